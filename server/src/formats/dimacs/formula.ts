import type { Fault } from "../../proof/fault";
import type { Source } from "../../proof/source";
import type { Place, Span } from "../../proof/span";
import { IntVector } from "../../proof/int-vector";
import { VariableMap } from "../clausal/variable-map";

export interface Header {
  readonly span: Span;
  /** Both are absent in `p inccnf`. */
  readonly variables?: number;
  readonly clauses?: number;
}

/** A line `a literals 0` of an iCNF file. */
export interface Query {
  /** How many clauses are written before it. */
  readonly clauses: number;
  readonly assumptions: Int32Array;
  readonly span: Span;
}

/**
 * The clauses of a DIMACS or iCNF file, numbered from 0 as written: none is dropped or merged, so clause n has the
 * LRAT id n + 1. Each has its literals once, in their order.
 */
export class Formula {
  /** Readers of proofs go on to add their own variables to it. */
  readonly variables = new VariableMap();
  header?: Header;
  readonly queries: Query[] = [];
  faults: readonly Fault[] = [];

  private readonly arena = new IntVector();
  private readonly bounds = new IntVector();
  private readonly starts = new IntVector();
  private readonly ends = new IntVector();

  constructor(readonly source: Source) {
    this.bounds.push(0);
  }

  get size(): number {
    return this.starts.length;
  }

  /** For hot loops: clause n has the literals from `literalOffsets[n]` up to `literalOffsets[n + 1]`. */
  get allLiterals(): Int32Array {
    return this.arena.view();
  }

  get literalOffsets(): Int32Array {
    return this.bounds.view();
  }

  /** Adds the clause of the first `count` signed numbers. Returns its `Oddity` flags. */
  add(signed: Int32Array, count: number, { start, end }: Span): number {
    const oddities = this.variables.appendClause(signed, count, this.arena);
    this.bounds.push(this.arena.length);
    this.starts.push(start);
    this.ends.push(end);
    return oddities;
  }

  literals(clause: number): Int32Array {
    return this.arena.items.subarray(this.bounds.items[clause], this.bounds.items[clause + 1]);
  }

  place(clause: number): Place {
    return { source: this.source, start: this.starts.items[clause] >>> 0, end: this.ends.items[clause] >>> 0 };
  }
}
