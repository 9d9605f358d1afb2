// Sorted clauses in one array, so that resolving is merging and looking for a literal is a binary search.
import type { Literal } from "../../../logic/propositional/literal";
import { IntVector } from "../../../proof/int-vector";

/** Where a clause's literals start. Its hash and width come before them. */
export type Clause = number;

export const NO_CLAUSE: Clause = 0;

const WIDTH = -1;
const HASH = -2;
const HEADER = 2;

function hashOfLiteral(literal: Literal): number {
  const mixed = Math.imul(literal, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

export class ClausePool {
  private readonly arena: IntVector;

  constructor(capacity: number) {
    this.arena = new IntVector(capacity);
  }

  /** In integers. */
  get size(): number {
    return this.arena.length;
  }

  width(clause: Clause): number {
    return this.arena.items[clause + WIDTH];
  }

  hash(clause: Clause): number {
    return this.arena.items[clause + HASH];
  }

  literals(clause: Clause): Int32Array {
    return this.arena.items.subarray(clause, clause + this.width(clause));
  }

  add(literals: Int32Array): Clause {
    const clause = this.open(literals.length);
    this.arena.items.set(literals.toSorted(), clause);
    return this.close(clause, clause + literals.length);
  }

  copy(pool: ClausePool, original: Clause): Clause {
    const width = pool.width(original);
    const clause = this.open(width);
    const [from, to] = [pool.arena.items, this.arena.items];
    for (let at = -HEADER; at < width; at++) to[clause + at] = from[original + at];
    this.arena.length = clause + width;
    return clause;
  }

  /** The two must clash on the pivot's variable and on no other. */
  resolvent(one: Clause, another: Clause, pivot: Literal): Clause {
    const [oneEnd, anotherEnd] = [one + this.width(one), another + this.width(another)];
    const clause = this.open(oneEnd - one + anotherEnd - another);
    const { items } = this.arena;
    let end = clause;
    while (one < oneEnd && another < anotherEnd) {
      const left = items[one];
      const right = items[another];
      // No branch here depends on which is less, since the processor cannot predict that.
      const isLeftGreater = (right - left) >>> 31;
      const isRightGreater = (left - right) >>> 31;
      items[end] = left + ((right - left) & -isLeftGreater);
      one += 1 - isLeftGreater;
      another += 1 - isRightGreater;
      if ((items[end] ^ pivot) > 1) end++;
    }
    for (; one < oneEnd; one++) if ((items[one] ^ pivot) > 1) items[end++] = items[one];
    for (; another < anotherEnd; another++) if ((items[another] ^ pivot) > 1) items[end++] = items[another];
    return this.close(clause, end);
  }

  /** Frees a clause if it is the latest. */
  discard(clause: Clause): void {
    if (clause + this.width(clause) === this.arena.length) this.arena.length = clause - HEADER;
  }

  /** 1 if the clause holds the literal, -1 if it holds the complement, and otherwise 0. */
  signOf(clause: Clause, literal: Literal): number {
    const { items } = this.arena;
    const positive = literal & ~1;
    let at = clause;
    let count = items[clause + WIDTH];
    if (count === 0) return 0;
    for (; count > 1; count -= count >> 1) at += (count >> 1) & ((items[at + (count >> 1) - 1] - positive) >> 31);
    return items[at] === literal ? 1 : items[at] === (literal ^ 1) ? -1 : 0;
  }

  isSubset(part: Clause, whole: Clause): boolean {
    const { items } = this.arena;
    const [partEnd, wholeEnd] = [part + this.width(part), whole + this.width(whole)];
    for (; part < partEnd && whole < wholeEnd && items[whole] <= items[part]; whole++) {
      if (items[whole] === items[part]) part++;
    }
    return part === partEnd;
  }

  private open(width: number): Clause {
    this.arena.reserve(HEADER + width);
    return this.arena.length + HEADER;
  }

  private close(clause: Clause, end: number): Clause {
    const { items } = this.arena;
    let hash = 0;
    for (let at = clause; at < end; at++) hash = (hash + hashOfLiteral(items[at])) | 0;
    items[clause + HASH] = hash ^ (hash >>> 16);
    items[clause + WIDTH] = end - clause;
    this.arena.length = end;
    return clause;
  }
}
