// Reads Z3's clause log into the same clause log as an eDRAT proof.
//
// Z3 leaves out of a lemma the literals that are already false for good, but its hint still lists them. They are put
// back, so that the lemma is valid alone, and Z3's shorter clause becomes a RUP step that lies on the hint.
import recipe from "../../../../syntaxes/z3log.ohm";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { complement } from "../../logic/propositional/literal";
import { type Fact, factOf } from "../../logic/smt/facts";
import { orienter } from "../../logic/smt/orientation";
import { BOOL, type Sort, UNKNOWN_SORT } from "../../logic/smt/sorts";
import { binds, type Term } from "../../logic/smt/term";
import { Terms } from "../../logic/smt/terms";
import type { Budget } from "../../proof/budget";
import type { Source } from "../../proof/source";
import type { Span } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import { LogFile } from "../clausal/log-file";
import { AtomTable } from "../edrat/atom-table";
import { attempt, commandsOf, reportingUncheckedSorts } from "../smtlib/commands";
import { readDeclaration } from "../smtlib/declarations";
import { Signature } from "../smtlib/signature";
import { nameOf, SMTLIB_NESTING, SMTLIB_RULES } from "../smtlib/syntax";
import { TermReader } from "../smtlib/term-reader";
import { Parser, type SyntaxNode } from "../syntax/parser";
import { ClauseSet } from "./clause-set";
import { elementsDiffer, isAsserted } from "./distinct";

export const z3logParser = new Parser<string>(recipe, {
  keep: ["Entry", "Assume", "Infer", "Del", ...SMTLIB_RULES],
  nesting: SMTLIB_NESTING,
});

export interface Z3Log {
  readonly file: LogFile;
  readonly atoms: AtomTable;
  readonly signature: Signature;
  /** The text of each declaration of a sort or function, once. */
  readonly declarations: ReadonlySet<string>;
  /** The theory lemmas that are part of Z3's clausification. */
  readonly clausifying: ReadonlySet<StepId>;
  /** How many inputs stand for a `distinct`, and are not written as `assume`. */
  readonly distinctInputs: number;
  /** Whether Z3 used a theory for which it does not log every clause. */
  readonly hasGaps: boolean;
}

interface Hint {
  readonly rule: string;
  /** The clause as it was before Z3 simplified it. */
  readonly clause: readonly Fact[];
}

/** These list the literals of their clause. All others list the literals that contradict each other. */
const CLAUSIFYING_RULES = ["tseitin", "alldiff"];
/** Those of pseudo-Boolean constraints and non-linear arithmetic, which may use what is not in the log. */
const RULES_WITH_GAPS = ["smt", "nla"];
const ANSWER = /^\s*(?:unsat|sat|unknown)\s/;

export function readZ3Log(source: Source, budget: Budget): Z3Log {
  const reader = new LogReader(source);
  const { file } = reader;
  const from = ANSWER.exec(source.head)?.[0].length;
  for (const { children } of commandsOf(z3logParser, "Entry", source, file.faults, budget, from)) {
    if (!attempt(source, file.faults, () => reader.entry(children[0]))) file.lacksClauses = true;
    if (reader.isRefuted) break;
  }
  file.lacksClauses ||= reader.hasGaps;
  return reader;
}

class LogReader implements Z3Log {
  private readonly terms = new Terms();
  readonly atoms = new AtomTable(this.terms);
  readonly file: LogFile;
  readonly signature: Signature;
  readonly declarations = new Set<string>();
  readonly clausifying = new Set<StepId>();
  distinctInputs = 0;
  hasGaps = false;
  isRefuted = false;

  private readonly reader: TermReader;
  private readonly clauses: ClauseSet;
  private readonly oriented = orienter(this.terms);
  /** Z3 gives a name such as `$12` to one term or hint after another. */
  private readonly hints = new Map<string, Hint>();

  constructor(source: Source) {
    this.atoms.hasIntegers = true;
    this.file = new LogFile(source);
    this.clauses = new ClauseSet(this.file, this.atoms);
    this.signature = new Signature(this.terms, source);
    // Z3 does not declare the symbols of its own theories.
    const excuses = (name: string): boolean => !name.startsWith("$");
    this.reader = new TermReader(this.signature, { ...reportingUncheckedSorts(source, this.file.faults), excuses });
  }

  entry(command: SyntaxNode): void {
    const { rule, children } = command;
    if (rule === "Infer") return this.infer(command);
    if (rule === "Assume") return void this.clauses.add(ClauseKind.Input, this.factsOf(children), command);
    if (rule === "Del") return this.clauses.delete(this.factsOf(children), command);
    if (rule === "DefineConst") return this.define(nameOf(children[0]), children[1], children[2]);
    if (rule === "DeclareFun" && this.isProofSort(children.at(-1)!)) {
      if (children.length === 2) this.hints.set(nameOf(children[0]), { rule: nameOf(children[0]), clause: [] });
    } else if (!this.declarations.has(command.text)) {
      readDeclaration(this.reader, command);
      this.declarations.add(command.text);
    }
  }

  private factsOf(literals: readonly SyntaxNode[]): Fact[] {
    return literals.map((literal) => this.oriented(factOf(this.reader.termOfSort(literal))));
  }

  private isProofSort(sort: SyntaxNode): boolean {
    return sort.text === "Proof" && !this.signature.sorts.has("Proof");
  }

  private define(name: string, sortNode: SyntaxNode, body: SyntaxNode): void {
    const { reader, terms } = this;
    if (this.isProofSort(sortNode)) return void this.hints.set(name, this.hintFrom(body));
    const sort = this.signature.sort(sortNode);
    let term: Term | undefined;
    try {
      term = reader.requireSort(body, this.ascribed(reader.term(body), sort), sort);
    } finally {
      // A term that cannot be read is opaque, so that its uses are no faults, and do not get the name's last meaning.
      term ??= terms.apply(terms.symbol("foreign", `${name}@${body.start}`, [], sort));
      this.hasGaps ||= term.op === "foreign" || term.sort.kind === "foreign" || binds(term);
      this.hints.delete(name);
      if (reader.local(name)) reader.unbind(name);
      reader.bind(name, term);
    }
  }

  /** A symbol of another theory has the sort that Z3 writes for it. */
  private ascribed(term: Term, sort: Sort): Term {
    if (term.op !== "foreign" || term.sort !== UNKNOWN_SORT) return term;
    return this.terms.apply(this.terms.symbol("foreign", term.head.name, undefined, sort), term.args);
  }

  private hintFrom(body: SyntaxNode): Hint {
    const [{ text: rule }, ...args] = body.rule === "Application" ? body.children : [body];
    const terms = args.filter((arg) => !this.hintNamedBy(arg)).map((arg) => this.reader.term(arg));
    const facts = terms.filter(({ sort }) => sort === BOOL).map((formula) => this.oriented(factOf(formula)));
    return { rule, clause: CLAUSIFYING_RULES.includes(rule) ? facts : facts.map(complement) };
  }

  private hintNamedBy(node: SyntaxNode | undefined): Hint | undefined {
    return node?.rule === "symbol" ? this.hints.get(nameOf(node)) : undefined;
  }

  private infer(command: SyntaxNode): void {
    const hint = this.hintNamedBy(command.children.at(-1));
    const facts = this.factsOf(hint ? command.children.slice(0, -1) : command.children);
    if (!hint || hint.rule === "rup") this.clauses.add(ClauseKind.Lemma, facts, command);
    else this.addLemma(facts, hint, command);
    const { log } = this.file;
    this.isRefuted =
      log.size > 0 && log.kind(log.size - 1) === ClauseKind.Lemma && log.literals(log.size - 1).length === 0;
  }

  private addLemma(facts: readonly Fact[], { rule, clause }: Hint, { start, end, children }: SyntaxNode): void {
    this.hasGaps ||= RULES_WITH_GAPS.includes(rule);
    const isClausifying = CLAUSIFYING_RULES.includes(rule);
    const present = new Set(isClausifying ? facts : [...facts, ...facts.map(complement)]);
    const omitted = clause.filter((fact) => !present.has(fact));
    const differ = elementsDiffer(this.terms, [...facts, ...omitted]);
    if (differ !== undefined) {
      this.addDistinctInput([differ], { start, end: start + 1 });
      omitted.push(complement(differ));
    }
    const whole = [...facts, ...omitted];
    const hintStart = children.at(-1)!.start;
    const span = { start: differ === undefined ? start : start + 1, end: omitted.length > 0 ? hintStart - 1 : end };
    if (rule === "alldiff" && isAsserted(this.terms, whole)) this.addDistinctInput(whole, span);
    else {
      const lemma = this.clauses.add(ClauseKind.Theory, whole, span);
      if (lemma !== undefined && isClausifying) this.clausifying.add(lemma);
    }
    if (omitted.length > 0) this.clauses.add(ClauseKind.Lemma, facts, { start: hintStart, end });
  }

  private addDistinctInput(facts: readonly Fact[], span: Span): void {
    if (this.clauses.add(ClauseKind.Input, facts, span) !== undefined) this.distinctInputs++;
  }
}
