// Writes a proof back as a clause log of the same kind as the file that it came from. Each lemma is deleted right
// after its last use, and whatever has not changed keeps its text and its comments.
import { type ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import { type ClauseId, NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind, type DeletionId, NO_DELETION } from "../../logic/propositional/clause-log";
import { expiries } from "../../logic/propositional/log-proof";
import type { Source } from "../../proof/source";
import type { Span } from "../../proof/span";
import { type Layout, layoutOf } from "./layout";
import type { LogFile } from "./log-file";
import { Tag } from "./record-syntax";
import { RecordWriter } from "./record-writer";

export interface WritingHooks {
  /** Whether to keep one of `LogFile.statements`, by its index. All are kept if absent. */
  keepsStatement?(statement: number): boolean;
  /** Whole lines to put before a node, such as the definitions of new literals. */
  before?(node: NodeId): string;
  /** The number by which a deletion names the clause that was written as the nth, from 0, if not by its literals. */
  deletionId?(nth: number): number;
}

export function writeLog(file: LogFile, proof: ClausalProof, hooks: WritingHooks = {}): Source {
  return new LogWriter(file, proof, hooks).write();
}

const holdsAny = (literals: Int32Array, flags: Uint8Array): boolean => literals.some((literal) => flags[literal] === 1);

class LogWriter {
  private readonly writer: RecordWriter;
  private readonly layout: Layout;
  private writtenFixtures = 0;
  private writtenClauses = 0;
  /** By node: which of the written clauses it is, and whether it is its origin unchanged. */
  private readonly ordinals: Int32Array;
  private readonly isUnchanged: Uint8Array;
  /** By literal: the last node that held it, plus 1. */
  private readonly holders: Int32Array;

  constructor(
    private readonly file: LogFile,
    private readonly proof: ClausalProof,
    private readonly hooks: WritingHooks,
  ) {
    this.writer = RecordWriter.like(file.proof);
    this.layout = layoutOf(file);
    this.ordinals = new Int32Array(proof.size);
    this.isUnchanged = new Uint8Array(proof.size);
    this.holders = new Int32Array(2 * Math.max(proof.variables, file.variables.size) + 2);
  }

  write(): Source {
    const { file, proof } = this;
    const { first, next } = expiries(proof);
    const isNegatedPivot = this.negatedPivots();
    this.writeFixturesBefore(0);
    const hasRat = isNegatedPivot.includes(1);
    if (hasRat) this.deleteUnusedInputs(isNegatedPivot);
    for (let node = 0; node < proof.size; node++) {
      this.add(node);
      for (let dead = first[node]; dead >= 0 && node < proof.root; dead = next[dead]) {
        const original = this.isUnchanged[dead] ? file.deletionOf(proof.origin(dead)) : NO_DELETION;
        if (this.isWorthDeleting(dead, original) || (hasRat && holdsAny(proof.literals(dead), isNegatedPivot))) {
          this.delete(dead, original);
        }
      }
    }
    if (proof.kind(proof.root) !== NodeKind.Chain && proof.width(proof.root) === 0)
      this.writer.clause(Tag.None, [], file.variables);
    this.writeFixturesBefore(Infinity);
    return this.writer.toSource(file.proof.path);
  }

  private add(node: NodeId): void {
    const { file, proof, writer } = this;
    const origin = proof.origin(node) < file.log.size ? proof.origin(node) : NO_CLAUSE;
    const isUnchanged = origin !== NO_CLAUSE && this.isSameAs(node, origin);
    this.isUnchanged[node] = Number(isUnchanged);
    if (proof.kind(node) === NodeKind.Input && origin < file.firstOwn) return;
    const span = origin < file.firstOwn ? undefined : file.additions.span(origin - file.firstOwn);
    if (span) this.writeFixturesBefore(span.start);
    if (this.hooks.before) writer.text(this.hooks.before(node));
    this.ordinals[node] = this.writtenClauses++;
    const tag = this.clauseKindOf(node) === ClauseKind.Theory ? Tag.T : Tag.None;
    this.writeRecord(
      span,
      isUnchanged ? undefined : () => writer.tag(tag).literals(proof.literals(node), file.variables),
    );
  }

  /** Checkers differ on deleting a unit. Deleting inputs that the original kept could outweigh the whole proof. */
  private isWorthDeleting(node: NodeId, original: DeletionId): boolean {
    return this.proof.width(node) > 1 && (this.proof.kind(node) !== NodeKind.Input || original !== NO_DELETION);
  }

  private delete(node: NodeId, original: DeletionId): void {
    const { file, writer, hooks } = this;
    if (hooks.deletionId)
      writer
        .tag(Tag.D)
        .list([hooks.deletionId(this.ordinals[node])])
        .endRecord();
    else if (original === NO_DELETION) writer.clause(Tag.D, this.proof.literals(node), file.variables);
    else this.writeRecord(file.deletions.span(original));
  }

  /** Writes a record with the comments of the one at `span`, and its text too unless `body` writes another. */
  private writeRecord(span: Span | undefined, body?: () => void): void {
    const { writer } = this;
    const { trimmings } = this.layout;
    const own = span && trimmings.size > 0 ? trimmings.get(span.start) : undefined;
    if (own) writer.text(own.before);
    if (body) body();
    else if (span) writer.copy(this.file.proof, span.start, span.end);
    if (span && own) {
      writer.text(own.after);
      trimmings.delete(span.start);
    }
    writer.endRecord();
  }

  private writeFixturesBefore(offset: number): void {
    const { fixtures } = this.layout;
    for (; this.writtenFixtures < fixtures.length && fixtures[this.writtenFixtures].offset < offset;) {
      const { text, statement } = fixtures[this.writtenFixtures++];
      if (statement === undefined || (this.hooks.keepsStatement?.(statement) ?? true)) this.writer.text(text);
    }
  }

  /** A RAT step was checked against the used clauses only, so the others must not be in its way. */
  private deleteUnusedInputs(isNegatedPivot: Uint8Array): void {
    const { file, proof } = this;
    const isUsed = new Uint8Array(file.firstOwn);
    for (let node = 0; node < proof.size; node++)
      if (proof.kind(node) === NodeKind.Input) isUsed[proof.origin(node)] = 1;
    for (let clause = 0; clause < file.firstOwn; clause++) {
      const literals = file.literals(clause);
      if (isUsed[clause] === 0 && holdsAny(literals, isNegatedPivot)) {
        this.writer.clause(Tag.D, literals, file.variables);
      }
    }
  }

  private negatedPivots(): Uint8Array {
    const { proof } = this;
    const isNegatedPivot = new Uint8Array(this.holders.length);
    for (let node = 0; node < proof.size; node++) {
      if (proof.kind(node) === NodeKind.Rat) isNegatedPivot[proof.literals(node)[0] ^ 1] = 1;
    }
    return isNegatedPivot;
  }

  private clauseKindOf(node: NodeId): ClauseKind {
    const kind = this.proof.kind(node);
    if (kind === NodeKind.Opaque) return this.file.log.kind(this.proof.origin(node));
    return kind === NodeKind.Input ? ClauseKind.Input : kind === NodeKind.Theory ? ClauseKind.Theory : ClauseKind.Lemma;
  }

  /** Whether a node has the literals of a clause, and its pivot first if it needs one. */
  private isSameAs(node: NodeId, clause: ClauseId): boolean {
    const { holders } = this;
    const literals = this.proof.literals(node);
    const original = this.file.literals(clause);
    if (literals.length !== original.length || this.clauseKindOf(node) !== this.file.log.kind(clause)) return false;
    if (this.proof.kind(node) === NodeKind.Rat && literals[0] !== original[0]) return false;
    for (let at = 0; at < literals.length; at++) holders[literals[at]] = node + 1;
    for (let at = 0; at < original.length; at++) if (holders[original[at]] !== node + 1) return false;
    return true;
  }
}
