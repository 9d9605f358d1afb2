// What the search hands the validator. Each inference yields valid clauses, and the last one yields the conclusion.
import type { Rational } from "../arithmetic/rational";
import { BY_CONGRUENCE, BY_OFFSET } from "../equality/proof-forest";
import type { Fact } from "./facts";
import type { Term } from "./term";

export { BY_CONGRUENCE, BY_OFFSET };

/** The `true` and `false` of the logic differ. */
export const BY_TRUTH = -3;

/** Two terms, and why they are equal or differ: a fact that is assumed, or one of the negative reasons above. */
export interface Link {
  readonly left: Term;
  readonly right: Term;
  readonly reason: Fact;
}

/** Assumed facts make two terms equal that differ. It yields the clause that one of those facts is false. */
export interface EqualityPath {
  readonly kind: "equality";
  readonly merges: readonly Link[];
  /** Absent if the last merge makes a term equal to itself plus an offset. */
  readonly conflict?: Link;
}

/** Multiples of assumed facts add up to a contradiction. It yields the clause that one of those facts is false. */
export interface FarkasSum {
  readonly kind: "farkas";
  readonly assumed: readonly Fact[];
  readonly multipliers: readonly Rational[];
  /** Whether the facts about integers are rounded before they are added. */
  readonly isRounded?: boolean;
}

export type Inference =
  | EqualityPath
  | FarkasSum
  /** Yields the clauses of `meaningOf`. */
  | { readonly kind: "meaning"; readonly term: Term }
  /** Yields the clause of `integerGap`. */
  | { readonly kind: "gap"; readonly term: Term; readonly below: bigint }
  /** Yields a clause that follows from the earlier ones by unit propagation. This is how cases are joined. */
  | { readonly kind: "propagation"; readonly clause: readonly Fact[] };

export type Certificate = readonly Inference[];

/** The facts that a path or a sum shows cannot all hold. They may repeat. */
export function assumedBy(inference: EqualityPath | FarkasSum): readonly Fact[] {
  if (inference.kind === "farkas") return inference.assumed;
  const { merges, conflict } = inference;
  const assumed = conflict && conflict.reason >= 0 ? [conflict.reason] : [];
  for (const { reason } of merges) if (reason >= 0) assumed.push(reason);
  return assumed;
}

/** Whether an inference would be wrong if terms of the sort Int could take any real value. */
export function restsOnIntegers(inference: Inference): boolean {
  return inference.kind === "gap" || (inference.kind === "farkas" && inference.isRounded === true);
}
