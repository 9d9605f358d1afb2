// Turns a model of a simplified formula into one of the original (Järvisalo, Heule and Biere, "Inprocessing Rules").
// Nothing about the stack is verified, so the result must be checked against the original formula.
import { complement, type Literal } from "./literal";

/** A clause that a solver removed, and the literals whose truth makes up for it. */
export interface StackEntry {
  readonly clause: Int32Array;
  readonly witness: Int32Array;
}

/** `isTrue` has 1 for the true literal of each variable and is changed in place. The stack is listed bottom first. */
export function reconstruct(isTrue: Uint8Array, stack: readonly StackEntry[]): void {
  for (const { clause, witness } of stack.toReversed()) {
    if (!satisfies(isTrue, clause)) for (const literal of witness) makeTrue(isTrue, literal);
  }
}

export const satisfies = (isTrue: Uint8Array, clause: Int32Array): boolean =>
  clause.some((literal) => isTrue[literal] === 1);

export function makeTrue(isTrue: Uint8Array, literal: Literal): void {
  isTrue[literal] = 1;
  isTrue[complement(literal)] = 0;
}
