// The records of a format whose steps name their premises by id, as they are written.
import { IntLists } from "../../proof/int-lists";
import { IntVector } from "../../proof/int-vector";
import type { Span } from "../../proof/span";
import { SpanList } from "../clausal/span-list";
import { Oddity } from "../clausal/variable-map";
import type { Formula } from "../dimacs/formula";

export const RecordFlag = {
  Oddities: Oddity.RepeatedLiteral | Oddity.Tautology,
  /** Has `*` in place of its literals. */
  Implicit: 4,
  /** The scanner could not take it, so it has neither literals nor references. */
  Unreadable: 8,
} as const;

const SPARE_ROOM = 1 << 10;

export class RecordTable {
  readonly ids = new IntVector();
  readonly flags = new IntVector();
  /** Each once, in their order. */
  readonly literals = new IntLists();
  /** The ids that each record names: its hints, antecedents or deleted clauses. */
  readonly references = new IntLists();
  /** Of the records from `firstOwn` on. */
  readonly spans = new SpanList();
  /** How many records are clauses of the formula. */
  readonly firstOwn: number;

  /** The clauses of `formula` come first, with ids from 1. */
  constructor(formula?: Formula) {
    this.firstOwn = formula?.size ?? 0;
    if (formula) this.literals.addAll(formula.allLiterals, formula.literalOffsets);
    for (let id = 1; id <= this.firstOwn; id++) {
      this.ids.push(id);
      this.flags.push(0);
      this.references.close();
    }
  }

  get size(): number {
    return this.ids.length;
  }

  /** The caller adds the record's two lists. */
  add(id: number, flags: number, start: number, end: number): void {
    this.ids.push(id);
    this.flags.push(flags);
    this.spans.push(start, end);
  }

  id(record: number): number {
    return this.ids.items[record];
  }

  has(record: number, flag: number): boolean {
    return (this.flags.items[record] & flag) !== 0;
  }

  /** `Infinity` past the last. */
  start(record: number): number {
    return this.spans.start(record - this.firstOwn);
  }

  span(record: number): Span {
    return this.spans.span(record - this.firstOwn);
  }

  /** The first of the file's records that starts at or after `offset`; `size` if there is none. */
  firstFrom(offset: number): number {
    return this.firstOwn + this.spans.countBefore(offset);
  }

  /** The record that holds or ends at an offset. */
  recordAt(offset: number): number | undefined {
    const index = this.spans.indexAt(offset);
    return index < 0 ? undefined : this.firstOwn + index;
  }

  /** Makes room for another table's lists and a little more, to spare the copies of growing. */
  reserveLike({ literals, references }: RecordTable): void {
    this.literals.arena.reserve(literals.arena.length + SPARE_ROOM);
    this.references.arena.reserve(references.arena.length + SPARE_ROOM);
  }

  /** Adds a range of another table's records, moved by `shift` within the file. */
  addAll(other: RecordTable, from: number, to: number, shift: number): void {
    for (let record = from; record < to; record++) {
      const end = other.spans.end(record - other.firstOwn);
      this.add(other.id(record), other.flags.items[record], other.start(record) + shift, end + shift);
    }
    this.literals.addAll(other.literals.arena.items, other.literals.bounds.items.subarray(from, to + 1));
    this.references.addAll(other.references.arena.items, other.references.bounds.items.subarray(from, to + 1));
  }
}
