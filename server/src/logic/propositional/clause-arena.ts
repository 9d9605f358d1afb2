import { IntVector } from "../../proof/int-vector";
import type { Literal } from "./literal";

/** Clauses are numbered from 0 in the order in which they are added. */
export type ClauseId = number;

export const NO_CLAUSE: ClauseId = -1;

/** From this many literals on, the arena lies in memory that another thread can read without a copy. */
const SHARED_FROM = 1 << 16;

export const sharedIntegers = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));

const integers = (length: number): Int32Array =>
  length < SHARED_FROM ? new Int32Array(length) : sharedIntegers(length);

/** Clauses, end to end in one array. They never change. */
export class ClauseArena {
  largestLiteral: Literal = 0;

  /** For hot loops: clause c has the `items` from `start(c)` up to `start(c + 1)`. */
  items: Int32Array;
  private length = 0;
  private readonly bounds: IntVector;

  constructor(expectedLiterals = 0, expectedClauses = 16) {
    this.bounds = new IntVector(expectedClauses);
    this.items = integers(Math.ceil(expectedLiterals));
    this.bounds.push(0);
  }

  get allLiterals(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  get offsets(): Int32Array {
    return this.bounds.view();
  }

  add(literals: Int32Array, count: number): ClauseId {
    return this.addRange(literals, 0, count);
  }

  addRange(literals: Int32Array, from: number, to: number): ClauseId {
    const count = to - from;
    if (this.length + count > this.items.length) {
      const larger = integers(Math.ceil(1.5 * (this.length + count)) + 64);
      larger.set(this.allLiterals);
      this.items = larger;
    }
    const { items, length } = this;
    let largest = this.largestLiteral;
    for (let at = 0; at < count; at++) {
      const literal = literals[from + at];
      items[length + at] = literal;
      if (literal > largest) largest = literal;
    }
    this.largestLiteral = largest;
    this.length += count;
    this.bounds.push(this.length);
    return this.bounds.length - 2;
  }

  start(clause: ClauseId): number {
    return this.bounds.items[clause];
  }

  literals(clause: ClauseId): Int32Array {
    return this.items.subarray(this.bounds.items[clause], this.bounds.items[clause + 1]);
  }
}
