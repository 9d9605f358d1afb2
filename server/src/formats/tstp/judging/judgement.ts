// What is known of one step. It holds no offset into the file and no step number, so it stays right across edits.
import type { Clause } from "../../../logic/first-order/clause";
import type { Formula } from "../../../logic/first-order/formula";
import type { Model } from "../../../logic/first-order/models/model";
import type { Witness } from "../../../logic/first-order/replay/witness";
import type { Explanation } from "../../../proof/explanation";
import type { FaultKind } from "../../../proof/fault";
import type { Edit, Place, Span } from "../../../proof/span";
import { StepStatus } from "../../../proof/step-graph";

export interface LocalFix {
  readonly title: string;
  readonly edit: Edit;
}

export interface Complaint {
  readonly kind: FaultKind;
  readonly message: string;
  /** Counts from the statement's start, as the fix's edit does. The formula, if absent. */
  readonly span?: Span;
  readonly fix?: LocalFix;
  /** Only in judgements that are not remembered. */
  readonly related?: { readonly place: Place; readonly message: string };
}

export interface Verified {
  readonly status: "verified";
  explain(): Explanation;
  readonly witness?: Witness;
  readonly warning?: Complaint;
}

export interface Rejected extends Complaint {
  readonly status: "rejected";
  /** Lines for a fixed-width font. */
  readonly account?: readonly string[];
  /** A model of the premises in which the conclusion fails. */
  readonly model?: Model;
  /** What the step's rule does give. */
  readonly nearest?: Clause;
}

export interface Unchecked {
  readonly status: "unchecked";
  /** Completes "not checked because ...". Absent if another diagnostic already says why. */
  readonly reason?: string;
}

export type Judgement = Verified | Rejected | Unchecked;

export const STEP_STATUSES = {
  verified: StepStatus.Verified,
  rejected: StepStatus.Rejected,
  unchecked: StepStatus.Unchecked,
};

export interface Premise {
  readonly name: string;
  /** Closed. */
  readonly formula: Formula;
  /** A clause that the formula implies, for replay. */
  readonly clause?: Clause;
}

/** How much of a formula a message shows. */
export const SHOWN = 200;

export function verified(text: string, ...code: readonly string[]): Verified {
  const explanation: Explanation = [
    { kind: "text", text },
    ...(code.length > 0 ? [{ kind: "code" as const, text: code.join("\n") }] : []),
  ];
  return { status: "verified", explain: () => explanation };
}

export function rejected(kind: FaultKind, message: string, details: Partial<Rejected> = {}): Rejected {
  return { ...details, status: "rejected", kind, message };
}

export function unchecked(reason?: string): Unchecked {
  return { status: "unchecked", reason };
}

const MOST_LISTED = 6;

/** Such as "a, b and c". */
export function listed(names: readonly string[]): string {
  if (names.length > MOST_LISTED)
    return `${names.slice(0, MOST_LISTED - 1).join(", ")} and ${names.length - MOST_LISTED + 1} more`;
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : (names[0] ?? "nothing");
}

export function namesOf(things: Iterable<{ readonly name: string }>): string {
  return listed([...new Set([...things].map(({ name }) => name))]);
}
