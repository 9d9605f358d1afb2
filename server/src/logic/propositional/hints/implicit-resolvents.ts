// Guesses what a chain resolves to when its clause is not written. A guess counts only once propagation confirms it.
import type { IntLists } from "../../../proof/int-lists";
import type { ClauseId } from "../clause-arena";
import type { Literal } from "../literal";

export class ImplicitResolvents {
  /** By literal: 1 while it is held. */
  private readonly isHeld: Uint8Array;

  constructor(
    private readonly clauses: IntLists,
    variables: number,
  ) {
    this.isHeld = new Uint8Array(2 * variables + 2);
  }

  /** The literals whose complement no antecedent has: the resolvent in any order that resolves each variable for good. */
  unopposed(antecedents: Iterable<ClauseId>): Int32Array {
    const { isHeld } = this;
    const seen: Literal[] = [];
    for (const antecedent of antecedents) {
      const literals = this.clauses.get(antecedent);
      for (let at = 0; at < literals.length; at++) {
        if (isHeld[literals[at]] === 0) seen.push(literals[at]);
        isHeld[literals[at]] = 1;
      }
    }
    const resolvent = seen.filter((literal) => isHeld[literal ^ 1] === 0);
    for (const literal of seen) isHeld[literal] = 0;
    return new Int32Array(resolvent);
  }

  /** The resolvent in the given order, where a variable may come back. Nothing unless each step has one pivot. */
  inOrder(antecedents: Iterable<ClauseId>): Int32Array | undefined {
    let resolvent: Set<Literal> | undefined;
    for (const antecedent of antecedents) {
      const literals = this.clauses.get(antecedent);
      const pivots = literals.filter((literal) => resolvent?.has(literal ^ 1));
      if (resolvent && pivots.length !== 1) return undefined;
      resolvent ??= new Set();
      resolvent.delete(pivots[0] ^ 1);
      for (const literal of literals) if (literal !== pivots[0]) resolvent.add(literal);
    }
    return resolvent && Int32Array.from(resolvent);
  }
}
