import type { Source } from "./source";
import type { Edit, Place } from "./span";
import type { StepId } from "./step-graph";

/**
 * What a fault does to the verdict:
 * an `error` rejects the proof, a `gap` leaves it incomplete, a `warning` or an `info` changes nothing.
 */
export type Weight = "error" | "gap" | "warning" | "info";

/** One entry of the manual's list of diagnostics. */
export interface FaultKind {
  readonly code: string;
  readonly weight: Weight;
  /** A sentence or two of Markdown: what it means and what to do. */
  readonly meaning: string;
}

export interface Fix {
  readonly title: string;
  readonly source: Source;
  readonly edits: readonly Edit[];
}

export interface Fault {
  readonly kind: FaultKind;
  /** Plain text in the proof's own terms, with the evidence. */
  readonly message: string;
  readonly place: Place;
  readonly step?: StepId;
  readonly related?: readonly { readonly place: Place; readonly message: string }[];
  readonly fixes?: readonly Fix[];
}

/** Declares fault kinds by their codes, which are part of the product's interface. */
export function faultKinds<Code extends string>(
  entries: Record<Code, readonly [weight: Weight, meaning: string]>,
): Record<Code, FaultKind> {
  const kinds = Object.entries<readonly [Weight, string]>(entries).map(([code, [weight, meaning]]) => [
    code,
    { code, weight, meaning },
  ]);
  return Object.fromEntries(kinds) as Record<Code, FaultKind>;
}

/** The kinds that every format shares. */
export const COMMON_FAULTS = faultKinds({
  syntax: ["error", "A statement does not fit the format's grammar. Reading goes on with the next statement."],
  truncated: ["gap", "The file ends in the middle of a statement, as when a solver is killed. The rest is checked."],
  "no-refutation": ["gap", "The steps do not reach the empty clause, so they prove nothing yet."],
  "input-missing": ["gap", "The formula or problem that this proof needs was not found. Name it with `--input`."],
  "input-mismatch": ["warning", "The proof seems to belong to another formula or problem than the one it was given."],
  "limit-exceeded": ["gap", "A statement is beyond one of the [limits](limits.md), so it was not checked."],
  "unchecked-step": ["gap", "The step could be neither confirmed nor refuted. The message gives the reason."],
  "more-faults": ["info", "Further diagnostics of one kind were found and are not listed."],
});
