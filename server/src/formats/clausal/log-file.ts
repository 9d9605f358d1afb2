// A clause log together with where everything in it is written. A format's reader fills it, in the file's order.
// Clause ids are step ids: those of the formula come first, then the proof's own.
import { type ClauseId, NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind, ClauseLog, type DeletionId, NO_DELETION } from "../../logic/propositional/clause-log";
import { IntVector } from "../../proof/int-vector";
import { linesOf } from "../../proof/lines";
import type { Source } from "../../proof/source";
import { type Place, placeIn, type Span } from "../../proof/span";
import type { Formula, Query } from "../dimacs/formula";
import { FaultList } from "./fault-list";
import { CLAUSAL_FAULTS, reportOddities } from "./faults";
import { SpanList } from "./span-list";
import { VariableMap } from "./variable-map";

/** A clause as written. A `RecordScanner` is one. */
export interface WrittenClause extends Span {
  readonly numbers: IntVector;
}

/** Rather too few than too many, to reserve enough. Memory that is never written costs nothing. */
const BYTES_PER_LITERAL = { text: 5, binary: 1.8 };
const LITERALS_PER_CLAUSE = 16;

export class LogFile {
  readonly log: ClauseLog;
  readonly variables: VariableMap;
  /** What is wrong with the proof as written. */
  readonly faults = new FaultList();
  /** The clauses below this come from the formula. */
  readonly firstOwn: ClauseId;
  /** Set it if a clause could not be read through no fault of the proof. A lemma that fails is then unchecked. */
  lacksClauses: boolean;

  /** Of the proof's own clauses, from `firstOwn` on. */
  readonly additions: SpanList;
  readonly deletions: SpanList;
  /** The additions that have a repeated literal or are tautologies. */
  readonly oddAdditions = new SpanList();
  readonly restores = new SpanList();
  /** For each restore step, the deletion that it undoes, or `NO_DELETION`. */
  readonly undone = new IntVector();
  /** Everything else that is neither space nor comment, such as declarations. */
  readonly statements = new SpanList();

  private readonly clause = new IntVector(256);
  private removals = new Int32Array(0);

  /** With a query, the formula is the clauses before it and one unit for each of its assumptions. */
  constructor(
    readonly proof: Source,
    readonly formula?: Formula,
    readonly query?: Query,
  ) {
    const literals = Math.min(
      2 ** 29,
      proof.length / (proof.isBinary ? BYTES_PER_LITERAL.binary : BYTES_PER_LITERAL.text),
    );
    const clauses = Math.ceil(literals / LITERALS_PER_CLAUSE) + 1;
    this.log = new ClauseLog((formula?.allLiterals.length ?? 0) + literals, (formula?.size ?? 0) + clauses);
    this.additions = new SpanList(clauses);
    this.deletions = new SpanList(clauses);
    this.variables = formula?.variables ?? new VariableMap();
    this.lacksClauses = formula?.faults.some(({ kind }) => kind.weight === "gap" || kind.weight === "error") ?? false;
    for (let clause = 0; formula && clause < (query?.clauses ?? formula.size); clause++) {
      this.log.add(ClauseKind.Input, formula.literals(clause));
    }
    for (const assumption of query?.assumptions ?? []) this.log.add(ClauseKind.Input, Int32Array.of(assumption));
    this.firstOwn = this.log.size;
  }

  add(kind: ClauseKind, written: WrittenClause): ClauseId {
    const oddities = this.translate(written);
    if (oddities !== 0) {
      const { items, length } = written.numbers;
      reportOddities(oddities, items, length, placeIn(this.proof, written), this.faults);
      this.oddAdditions.push(written.start, written.end);
    }
    this.additions.push(written.start, written.end);
    return this.log.add(kind, this.clause.items, this.clause.length);
  }

  delete(written: WrittenClause): ClauseId {
    this.translate(written);
    this.deletions.push(written.start, written.end);
    return this.log.delete(this.clause.items, this.clause.length);
  }

  deleteById(clause: ClauseId, span: Span): void {
    if (this.log.deleteById(clause)) return this.deletions.push(span.start, span.end);
    this.addStatement(span);
    this.faults.report(CLAUSAL_FAULTS["absent-deletion"], placeIn(this.proof, span), () => {
      return "No live clause has this id, so the deletion does nothing.";
    });
  }

  restore(written: WrittenClause): void {
    this.translate(written);
    const deletion = this.log.restore(this.clause.items, this.clause.length);
    this.restores.push(written.start, written.end);
    this.undone.push(deletion);
    if (deletion !== NO_DELETION) return;
    this.faults.report(CLAUSAL_FAULTS["stray-restore"], placeIn(this.proof, written), () => {
      return `${this.variables.show(this.clause.view())} cannot be restored: no deletion of it comes before, or each has been undone already.`;
    });
  }

  /** Notes a statement that is no clause. A rewritten proof keeps it. */
  addStatement({ start, end }: Span): void {
    this.statements.push(start, end);
  }

  /** An empty clause that is not written, with the id `log.size`, lies at the end of the proof. */
  place(clause: ClauseId): Place {
    const { proof, formula, query } = this;
    if (clause >= this.log.size) return { source: proof, start: proof.length, end: proof.length };
    if (!formula || clause >= this.firstOwn) return placeIn(proof, this.additions.span(clause - this.firstOwn));
    return query && clause >= query.clauses ? placeIn(formula.source, query.span) : formula.place(clause);
  }

  deletionPlace(deletion: DeletionId): Place {
    return placeIn(this.proof, this.deletions.span(deletion));
  }

  /** The deletion that removes a clause for good, or `NO_DELETION`. Ask only once the file is read. */
  deletionOf(clause: ClauseId): DeletionId {
    const { log } = this;
    if (this.removals.length !== log.size) {
      this.removals = new Int32Array(log.size).fill(NO_DELETION);
      for (let deletion = 0; deletion < log.deletions; deletion++) {
        const deleted = log.deletedClause(deletion);
        if (deleted !== NO_CLAUSE && !log.isUndone(deletion)) this.removals[deleted] = deletion;
      }
    }
    return this.removals[clause];
  }

  label(clause: ClauseId): string {
    if (clause >= this.log.size) return "the final conflict";
    if (clause >= this.firstOwn) return this.labelAt(this.place(clause).start);
    const given = this.query?.clauses ?? this.firstOwn;
    return clause < given ? `clause ${clause + 1}` : `assumption ${clause - given + 1}`;
  }

  /** What to call the record that starts at an offset of the proof. */
  labelAt(offset: number): string {
    if (!this.proof.isBinary) return `line ${linesOf(this.proof).positionAt(offset).line + 1}`;
    const lists = [this.additions, this.deletions, this.restores, this.statements];
    return `record ${lists.reduce((count, list) => count + list.countBefore(offset), 1)}`;
  }

  literals(clause: ClauseId): Int32Array {
    return clause < this.log.size ? this.log.literals(clause) : new Int32Array(0);
  }

  /** A clause for a message, cut short if it is long. */
  show(clause: ClauseId): string {
    return this.variables.show(this.literals(clause));
  }

  private translate({ numbers }: WrittenClause): number {
    this.clause.length = 0;
    return this.variables.appendClause(numbers.items, numbers.length, this.clause);
  }
}
