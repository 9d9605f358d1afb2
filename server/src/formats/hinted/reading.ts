// Reads numbered records into tables. It judges nothing and keeps no fault, so after an edit the records on either
// side of the change can be taken over as they are.
import type { Budget } from "../../proof/budget";
import type { Source } from "../../proof/source";
import { type Place, placeIn } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import { commonEnds } from "../clausal/common-ends";
import type { RecordScanner } from "../clausal/record-scanner";
import { type RecordSyntax, Scanned, Tag } from "../clausal/record-syntax";
import { scanRecords } from "../clausal/scan";
import type { VariableMap } from "../clausal/variable-map";
import type { Formula } from "../dimacs/formula";
import { RecordFlag, RecordTable } from "./record-table";

const RECORDS_PER_BATCH = 1 << 9;

/** The steps from `from` up to `to` were read anew. Those after them were `shift` further on in the earlier version. */
export interface Change {
  readonly from: StepId;
  readonly to: StepId;
  readonly shift: number;
}

export class Reading {
  /** Clauses, by `StepId`. A damaged record is one if its id could be read. */
  readonly steps: RecordTable;
  /** Deletions, and whatever else could not be read. */
  readonly others = new RecordTable();

  private readonly scanner: RecordScanner;
  private rescanner?: RecordScanner;

  /** The clauses of `formula`, whose variables must be `variables`, become the first steps. */
  constructor(
    readonly source: Source,
    readonly syntax: RecordSyntax,
    readonly variables: VariableMap,
    readonly formula?: Formula,
  ) {
    this.scanner = scanRecords(source, syntax);
    this.steps = new RecordTable(formula);
  }

  /** Reads some more records. Returns false once the file has ended. */
  readBatch(budget: Budget): boolean {
    budget.progress("reading the proof", this.scanner.end / this.source.length);
    for (let count = 0; count < RECORDS_PER_BATCH; count++) {
      const scanned = this.scanner.next();
      if (scanned === Scanned.End) return false;
      this.take(scanned);
    }
    return true;
  }

  /** Reads the whole file, given all of an earlier version with the same formula and variables. */
  readAfterEdit(earlier: Reading, budget: Budget): Change {
    const { scanner, source } = this;
    const { prefix, suffix } = commonEnds(earlier.source, source);
    const moved = source.length - earlier.source.length;
    this.steps.reserveLike(earlier.steps);
    const from = this.takeOverStart(earlier, prefix);
    for (let scanned = scanner.next(), count = 1; scanned !== Scanned.End; scanned = scanner.next(), count++) {
      if (scanner.start >= source.length - suffix) {
        const twin = earlier.steps.firstFrom(scanner.start - moved);
        if (earlier.steps.start(twin) === scanner.start - moved) return this.takeOverEnd(earlier, twin, from, moved);
      }
      this.take(scanned);
      if (count % RECORDS_PER_BATCH === 0) budget.progress("reading the proof", scanner.end / source.length);
    }
    return { from, to: this.steps.size, shift: 0 };
  }

  place(step: StepId): Place {
    const { formula, steps, source } = this;
    return formula && step < steps.firstOwn ? formula.place(step) : placeIn(source, steps.span(step));
  }

  /** A scanner on the record that starts at an offset. It is valid until the next call. */
  rescan(start: number): { scanner: RecordScanner; scanned: Scanned } {
    const scanner = (this.rescanner ??= scanRecords(this.source, this.syntax));
    scanner.seek(start);
    return { scanner, scanned: scanner.next() };
  }

  /** Takes the records that an edit after `prefix` cannot touch, and returns the first step that is left to read. */
  private takeOverStart({ steps, others }: Reading, prefix: number): StepId {
    // Where a damaged record ends depends on what follows it, so reading resumes after a whole one.
    const isSettled = (step: StepId): boolean =>
      steps.span(step).end < prefix && !steps.has(step, RecordFlag.Unreadable);
    let from = steps.firstFrom(prefix);
    while (from > steps.firstOwn && !isSettled(from - 1)) from--;
    const resumeAt = from > steps.firstOwn ? steps.span(from - 1).end : 0;
    this.steps.addAll(steps, steps.firstOwn, from, 0);
    this.others.addAll(others, 0, others.firstFrom(resumeAt), 0);
    this.scanner.seek(resumeAt);
    return from;
  }

  private takeOverEnd({ steps, others }: Reading, twin: StepId, from: StepId, moved: number): Change {
    const change = { from, to: this.steps.size, shift: twin - this.steps.size };
    this.steps.addAll(steps, twin, steps.size, moved);
    this.others.addAll(others, others.firstFrom(steps.start(twin)), others.size, moved);
    return change;
  }

  private take(scanned: Scanned): void {
    const { id, tag, numbers, split, start, end } = this.scanner;
    if (scanned !== Scanned.Record) {
      const table = id > 0 && tag !== Tag.D && scanned !== Scanned.Cut ? this.steps : this.others;
      table.add(id, RecordFlag.Unreadable, start, end);
      table.literals.close();
      table.references.close();
      return;
    }
    const table = tag === Tag.D ? this.others : this.steps;
    const literals = tag === Tag.None ? split : 0;
    const oddities = this.variables.appendClause(numbers.items, literals, table.literals.arena);
    table.literals.close();
    table.references.add(numbers.items, literals, numbers.length);
    table.add(id, tag === Tag.Star ? RecordFlag.Implicit : oddities, start, end);
  }
}
