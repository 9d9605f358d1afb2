// Writes numbered clauses, keeping the text and the comments of those that have not changed.
import { type ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import { isSameList } from "../../proof/same-list";
import type { Source } from "../../proof/source";
import { NO_STEP, type StepId } from "../../proof/step-graph";
import { type Layout, layoutOf } from "../clausal/layout";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import { SpanList } from "../clausal/span-list";
import type { VariableMap } from "../clausal/variable-map";
import type { JudgedSteps } from "./judged-steps";
import { RecordFlag } from "./record-table";

/** Where the records of a proof go. */
export interface ClauseOutput {
  readonly writer: RecordWriter;
  /** The id that the node would like to keep, or 0. */
  formerId(node: NodeId): number;
  /** Writes a whole record. `references` are ids. */
  clause(node: NodeId, id: number, references: Int32Array): void;
  finish(): Source;
}

function writeClause(writer: RecordWriter, id: number, literals: Int32Array, variables: VariableMap): RecordWriter {
  return writer.tag(Tag.None).number(id).literals(literals, variables);
}

/** A new file, which owes nothing to an earlier one. */
export function freshOutput(
  proof: ClausalProof,
  variables: VariableMap,
  writer: RecordWriter,
  path: string,
): ClauseOutput {
  return {
    writer,
    formerId: () => 0,
    clause: (node, id, references) =>
      writeClause(writer, id, proof.literals(node), variables).list(references).endRecord(),
    finish: () => writer.toSource(path),
  };
}

/** A new version of a file, from which the proof's nodes descend. */
export class RevisedOutput implements ClauseOutput {
  readonly writer: RecordWriter;
  private readonly layout: Layout;
  private writtenFixtures = 0;

  constructor(
    private readonly judged: JudgedSteps,
    private readonly proof: ClausalProof,
  ) {
    const { source, steps, others } = judged.reading;
    const [deletions, restores, statements] = [new SpanList(), new SpanList(), new SpanList()];
    for (let record = 0; record < others.size; record++) {
      const { start, end } = others.span(record);
      (others.has(record, RecordFlag.Unreadable) ? statements : deletions).push(start, end);
    }
    this.layout = layoutOf({ proof: source, additions: steps.spans, deletions, restores, statements });
    this.writer = RecordWriter.like(source);
    this.writeFixturesBefore(0);
  }

  formerId(node: NodeId): number {
    const origin = this.ownOrigin(node);
    return origin === NO_STEP ? 0 : this.judged.reading.steps.id(origin);
  }

  clause(node: NodeId, id: number, references: Int32Array): void {
    const { writer, layout } = this;
    const { source, steps, syntax, variables } = this.judged.reading;
    const origin = this.ownOrigin(node);
    const { start, end } = origin === NO_STEP ? { start: -1, end: -1 } : steps.span(origin);
    const comments = layout.trimmings.get(start);
    this.writeFixturesBefore(start);
    if (comments) writer.text(comments.before);
    const isCopied = origin !== NO_STEP && !syntax.unsignedIds && this.isAsWritten(node, origin, id, references);
    if (isCopied) writer.copy(source, start, end);
    else writeClause(writer, id, this.proof.literals(node), variables).list(references);
    if (comments) writer.text(comments.after);
    layout.trimmings.delete(start);
    writer.endRecord();
  }

  finish(): Source {
    this.writeFixturesBefore(Infinity);
    return this.writer.toSource(this.judged.reading.source.path);
  }

  private ownOrigin(node: NodeId): StepId {
    const origin = this.proof.origin(node);
    return origin < this.judged.reading.steps.firstOwn ? NO_STEP : origin;
  }

  private isAsWritten(node: NodeId, origin: StepId, id: number, references: Int32Array): boolean {
    const { judged } = this;
    const { steps } = judged.reading;
    const literals = this.proof.literals(node);
    const former = judged.literals(origin);
    if (id !== steps.id(origin) || !former || !isSameSet(literals, former)) return false;
    if (judged.isUnordered) return isSameSet(references, steps.references.get(origin));
    const keepsPivot = this.proof.kind(node) !== NodeKind.Rat || literals[0] === former[0];
    return keepsPivot && isSameList(references, steps.references.get(origin));
  }

  private writeFixturesBefore(offset: number): void {
    const { fixtures } = this.layout;
    while (this.writtenFixtures < fixtures.length && fixtures[this.writtenFixtures].offset < offset) {
      this.writer.text(fixtures[this.writtenFixtures++].text);
    }
  }
}

const isSameSet = (a: Int32Array, b: Int32Array): boolean =>
  a.length === b.length && (isSameList(a, b) || isSameList(a.toSorted(), b.toSorted()));
