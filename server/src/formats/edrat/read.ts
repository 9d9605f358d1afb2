// Reads an eDRAT proof: clauses through the scanner, and the commands between them through the grammar.
import recipe from "../../../../syntaxes/edrat.ohm";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { variableOf } from "../../logic/propositional/literal";
import type { Terms } from "../../logic/smt/terms";
import { COMMON_FAULTS } from "../../proof/fault";
import { IntVector } from "../../proof/int-vector";
import { LIMITS } from "../../proof/limits";
import { placeIn, type Span } from "../../proof/span";
import { isChatter } from "../clausal/chatter";
import { LogFile } from "../clausal/log-file";
import type { RecordScanner } from "../clausal/record-scanner";
import { type RecordSyntax, Scanned, Tag } from "../clausal/record-syntax";
import { reportUnscanned, wordingBy } from "../clausal/scan-faults";
import { TextScanner } from "../clausal/text-scanner";
import type { CheckRequest } from "../format";
import { attempt, reportingUncheckedSorts, reportUnparsed, skipSpace } from "../smtlib/commands";
import { readDeclaration } from "../smtlib/declarations";
import { Unreadable } from "../smtlib/faults";
import { SymbolMentions } from "../smtlib/mentions";
import { Signature } from "../smtlib/signature";
import { SMTLIB_NESTING, SMTLIB_RULES } from "../smtlib/syntax";
import { TermReader } from "../smtlib/term-reader";
import { type ParseFailure, Parser } from "../syntax/parser";
import { SyntaxNode } from "../syntax/syntax-node";
import { AtomTable } from "./atom-table";
import { Deletions } from "./deletions";
import { EDRAT_FAULTS } from "./faults";

export const EDRAT_SYNTAX: RecordSyntax = { lists: { "": 1, a: 1, t: 1, d: 1 }, comments: "c;" };

export const edratParser = new Parser<string>(recipe, {
  keep: ["Definition", "DefineLet", "DefineLiteral", "Setting", "variable", "statement", ...SMTLIB_RULES],
  nesting: SMTLIB_NESTING,
});

export interface EdratFile {
  readonly file: LogFile;
  readonly atoms: AtomTable;
  readonly signature: Signature;
  readonly hasClauseIds: boolean;
  /** Empty unless witnesses are kept. */
  readonly mentions: SymbolMentions;
  /** For each of the file's statements, how many mentions there are up to its end. */
  readonly mentionCounts: IntVector;
}

const OPENING_BRACKET = 0x28;
const STATEMENTS_PER_POLL = 1 << 9;
/** A line that starts a command or is a clause. */
const NEXT_STATEMENT = /(?<=[\r\n])(?:\((?:de[cf]|set-)|[ \t]*(?:[atd][ \t]+)?(?:-?\d+[ \t]+)*0[ \t]*$)/gm;
const INTEGER_LOGIC = /^\(\s*set-logic\s+(?:ALL|\w*(?:[LN]IR?A|IDL))\s*\)$/;
const DEFINED_NAME = /^(\(\s*de(?:fine|clare)-(let|literal|fun|const)\s+)(\|[^|]*\||[^\s()|;]+)/;

export function readEdrat(request: CheckRequest, terms: Terms): EdratFile {
  return new EdratReader(request, terms).read();
}

class EdratReader {
  private readonly source = this.request.proof;
  private readonly file = new LogFile(this.source);
  private readonly atoms = new AtomTable(this.terms);
  private readonly signature = new Signature(this.terms, this.source);
  private readonly reader = new TermReader(this.signature, reportingUncheckedSorts(this.source, this.file.faults));
  private readonly mentions = new SymbolMentions(this.signature);
  private readonly mentionCounts = new IntVector();
  private readonly deletions = new Deletions(this.file, this.request.settings.edratDialect);
  private statements = 0;

  constructor(
    private readonly request: CheckRequest,
    private readonly terms: Terms,
  ) {
    if (!request.keepWitnesses) this.signature.onMention = undefined;
  }

  read(): EdratFile {
    const { file, atoms, signature, mentions, mentionCounts, deletions } = this;
    const scanner = new TextScanner(this.source, EDRAT_SYNTAX);
    for (let scanned = scanner.next(); scanned !== Scanned.End; scanned = scanner.next()) {
      if (scanned === Scanned.Record) this.clause(scanner);
      else if (this.source.text.charCodeAt(scanner.start) === OPENING_BRACKET)
        scanner.seek(this.commands(scanner.start));
      else this.other(scanner, scanned);
      this.count(scanner.end);
    }
    deletions.suggestDialect();
    return { file, atoms, signature, mentions, mentionCounts, hasClauseIds: deletions.usesIds };
  }

  private count(offset: number): void {
    if (++this.statements % STATEMENTS_PER_POLL === 0) {
      this.request.budget.progress("reading the proof", offset / this.source.length);
    }
  }

  private clause(scanner: RecordScanner): void {
    const { tag } = scanner;
    if (tag === Tag.D) this.deletions.take(scanner);
    else
      this.file.add(tag === Tag.A ? ClauseKind.Input : tag === Tag.T ? ClauseKind.Theory : ClauseKind.Lemma, scanner);
    this.closeStatements();
  }

  private other(scanner: RecordScanner, scanned: Scanned): void {
    const { file } = this;
    this.addStatement(scanner);
    if (scanned === Scanned.TooLarge) file.lacksClauses = true;
    if (scanned === Scanned.Other && isChatter(scanner.place)) return;
    reportUnscanned(scanner, scanned, file.faults, wordingBy(edratParser as Parser<"statement">));
  }

  /** Reads the commands that follow each other from an offset on. Returns where they end. */
  private commands(from: number): number {
    const { source, file } = this;
    const { text } = source;
    let end = from;
    for (let start = from; text.charCodeAt(start) === OPENING_BRACKET; start = skipSpace(text, end)) {
      const parsed = edratParser.parsePrefix("Definition", text, start);
      if (parsed.kind === "parsed") attempt(source, file.faults, () => this.command(parsed.node.children[0]));
      end = parsed.kind === "parsed" ? parsed.node.end : this.recover(start, parsed);
      this.addStatement({ start, end });
      this.count(end);
    }
    return end;
  }

  private command(command: SyntaxNode): void {
    const [name, body] = command.children;
    if (command.rule === "DefineLiteral") return this.defineLiteral(name, body);
    if (command.rule === "Setting") return void (this.atoms.hasIntegers ||= INTEGER_LOGIC.test(command.text));
    if (command.rule !== "DefineLet") return void readDeclaration(this.reader, command);
    try {
      this.signature.declare(name, { term: this.reader.term(body) });
    } catch (error) {
      if (error instanceof Unreadable) this.signature.excuse(name);
      throw error;
    }
  }

  /** Without a `body` that can be read, the variable counts as defined but has no atom. */
  private defineLiteral(number: SyntaxNode, body?: SyntaxNode): void {
    const { definitions } = this.atoms;
    if (Number(number.text) > LIMITS.largestInteger) {
      throw new Unreadable(COMMON_FAULTS["limit-exceeded"], `This variable is above ${LIMITS.largestInteger}`, number);
    }
    const variable = variableOf(this.file.variables.literal(Number(number.text)));
    const earlier = definitions.get(variable);
    if (earlier) {
      const message = `The literal ${number.text} is already defined, on ${this.file.labelAt(earlier.span.start)}`;
      throw new Unreadable(EDRAT_FAULTS["literal-redefined"], message, number, placeIn(this.source, earlier.span));
    }
    let atom;
    try {
      atom = body && this.reader.termOfSort(body);
    } finally {
      definitions.set(variable, { atom, span: { start: number.start, end: number.end } });
    }
  }

  /** Reports a command that does not fit the grammar, excuses what it was to define, and returns where it ends. */
  private recover(start: number, failure: ParseFailure): number {
    const { source, file } = this;
    const { text } = source;
    NEXT_STATEMENT.lastIndex = start + 1;
    const next = NEXT_STATEMENT.exec(text)?.index ?? text.length;
    const isUnclosed = failure.kind !== "too-deep" && failure.offset >= next && next < text.length;
    reportUnparsed(isUnclosed ? { ...failure, kind: "truncated", offset: start } : failure, source, start, file.faults);
    const [, before, kind, name] = DEFINED_NAME.exec(text.slice(start, next)) ?? [];
    const symbol =
      name && new SyntaxNode("symbol", start + before.length, start + before.length + name.length, [], text);
    if (symbol && kind !== "literal") this.signature.excuse(symbol);
    else if (symbol && /^[1-9]\d*$/.test(name)) attempt(source, file.faults, () => this.defineLiteral(symbol));
    const balanced = edratParser.parsePrefix("List", text, start, next);
    return balanced.kind === "parsed" ? balanced.node.end : start + text.slice(start, next).trimEnd().length;
  }

  private addStatement(span: Span): void {
    this.file.addStatement(span);
    this.closeStatements();
  }

  private closeStatements(): void {
    while (this.mentionCounts.length < this.file.statements.size) this.mentionCounts.push(this.mentions.named.length);
  }
}
