// The assignment under which one step's hints are followed, with the hint that implied each literal.
import type { IntLists } from "../../../proof/int-lists";
import type { ClauseId } from "../clause-arena";
import type { Literal } from "../literal";

const ASSUMED: ClauseId = -1;

export class HintTrail {
  /** By literal: 1 if it is false. */
  isFalse = new Int8Array(0);
  /** The false literals, in order, and for each the clause that implied its complement, or `ASSUMED`. */
  falsified = new Int32Array(0);
  reasons = new Int32Array(0);
  length = 0;

  private isNeeded = new Uint8Array(0);

  constructor(readonly clauses: IntLists) {}

  /** Empties the trail and makes room for the variables up to `variables`. */
  reset(variables: number): void {
    this.cutTo(0);
    if (variables < this.falsified.length) return;
    const capacity = 2 * variables + 2;
    this.isFalse = new Int8Array(2 * capacity);
    this.falsified = new Int32Array(capacity);
    this.reasons = new Int32Array(capacity);
    this.isNeeded = new Uint8Array(capacity);
  }

  cutTo(length: number): void {
    const { isFalse, falsified } = this;
    for (let at = this.length - 1; at >= length; at--) isFalse[falsified[at]] = 0;
    this.length = length;
  }

  /** The literal must be open. */
  falsify(literal: Literal, reason: ClauseId): void {
    this.isFalse[literal] = 1;
    this.falsified[this.length] = literal;
    this.reasons[this.length++] = reason;
  }

  /** Assumes that the literals in a range are false, but for `except`. Returns false if one of them is true. */
  assumeFalse(literals: Int32Array, from: number, to: number, except: Literal = 0): boolean {
    const { isFalse, falsified, reasons } = this;
    let { length } = this;
    let at = from;
    for (; at < to; at++) {
      const literal = literals[at];
      if (literal === except || isFalse[literal] === 1) continue;
      if (isFalse[literal ^ 1] === 1) break;
      isFalse[literal] = 1;
      falsified[length] = literal;
      reasons[length++] = ASSUMED;
    }
    this.length = length;
    return at === to;
  }

  /** The literals that hints have made true, in order. */
  implied(): Literal[] {
    const literals: Literal[] = [];
    for (let at = 0; at < this.length; at++) if (this.reasons[at] !== ASSUMED) literals.push(this.falsified[at] ^ 1);
    return literals;
  }

  /** What the false clause `conflict` rests on. */
  chainTo(conflict: ClauseId): Chain {
    const { isNeeded, falsified, reasons } = this;
    const chain = { hints: [conflict], units: [] as Literal[], resolvent: [] as Literal[] };
    this.markNeeded(conflict);
    for (let at = this.length - 1; at >= 0; at--) {
      const literal = falsified[at];
      if (isNeeded[literal >> 1] === 0) continue;
      if (reasons[at] === ASSUMED) {
        chain.resolvent.push(literal);
      } else {
        chain.hints.push(reasons[at]);
        chain.units.push(literal ^ 1);
        this.markNeeded(reasons[at]);
      }
      isNeeded[literal >> 1] = 0;
    }
    return { hints: chain.hints.reverse(), units: chain.units.reverse(), resolvent: chain.resolvent.reverse() };
  }

  private markNeeded(clause: ClauseId): void {
    const literals = this.clauses.arena.items;
    const bounds = this.clauses.bounds.items;
    for (let at = bounds[clause]; at < bounds[clause + 1]; at++) this.isNeeded[literals[at] >> 1] = 1;
  }
}

/** Resolving the hints from the last to the first gives the resolvent. */
export interface Chain {
  /** In the order of propagation. Each is needed, and the last is the conflict. */
  readonly hints: readonly ClauseId[];
  /** What each hint but the last implies. */
  readonly units: readonly Literal[];
  /** The literals of the step's clause that the conflict needs, in their order. */
  readonly resolvent: readonly Literal[];
}
