// Reads Z3's clause log into the same clause log as an eDRAT proof.
//
// Z3 leaves out of a lemma the literals that are already false for good, but its hint still lists them. They are put
// back, so that the lemma is valid alone, and Z3's shorter clause becomes a RUP step that lies on the hint.
import recipe from "../../../../syntaxes/z3log.ohm";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { complement, isNegated, variableOf } from "../../logic/propositional/literal";
import { atomOf, type Fact, factOf } from "../../logic/smt/facts";
import { BOOL } from "../../logic/smt/sorts";
import { Terms } from "../../logic/smt/terms";
import type { Budget } from "../../proof/budget";
import { IntVector } from "../../proof/int-vector";
import type { Source } from "../../proof/source";
import type { Span } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import { LogFile, type WrittenClause } from "../clausal/log-file";
import { AtomTable } from "../edrat/atom-table";
import { attempt, commandsOf, reportingUncheckedSorts } from "../smtlib/commands";
import { readDeclaration } from "../smtlib/declarations";
import { Signature } from "../smtlib/signature";
import { nameOf, SMTLIB_NESTING, SMTLIB_RULES } from "../smtlib/syntax";
import { TermReader } from "../smtlib/term-reader";
import { Parser, type SyntaxNode } from "../syntax/parser";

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
}

interface Hint {
  readonly rule: string;
  readonly premises: readonly Fact[];
}

const CLAUSIFYING_RULES = ["tseitin", "alldiff"];
const ANSWER = /^\s*(?:unsat|sat|unknown)\s/;

export function readZ3Log(source: Source, budget: Budget): Z3Log {
  const reader = new LogReader(source);
  const { file } = reader;
  const from = ANSWER.exec(source.head)?.[0].length;
  for (const { children } of commandsOf(z3logParser, "Entry", source, file.faults, budget, from)) {
    if (!attempt(source, file.faults, () => reader.entry(children[0]))) file.lacksClauses = true;
    if (reader.isRefuted) break;
  }
  return reader;
}

class LogReader implements Z3Log {
  readonly file: LogFile;
  readonly atoms = new AtomTable(new Terms());
  readonly signature: Signature;
  readonly declarations = new Set<string>();
  readonly clausifying = new Set<StepId>();
  isRefuted = false;

  private readonly reader: TermReader;
  /** Z3 gives a name such as `$12` to one term or hint after another. */
  private readonly hints = new Map<string, Hint>();
  private readonly bound = new Set<string>();
  private readonly numbers = new Map<number, number>();
  /** How often Z3 has each clause. Only the first copy is added, and only the last deleted. */
  private readonly copies = new Map<string, number>();

  constructor(source: Source) {
    this.file = new LogFile(source);
    this.signature = new Signature(this.atoms.terms, source);
    this.reader = new TermReader(this.signature, reportingUncheckedSorts(source, this.file.faults));
  }

  entry(command: SyntaxNode): void {
    const { rule, children } = command;
    if (rule === "Assume" || rule === "Infer" || rule === "Del") return this.clause(command);
    if (rule === "DefineConst") return this.define(nameOf(children[0]), children[1], children[2]);
    if (rule === "DeclareFun" && this.isProofSort(children.at(-1)!)) {
      if (children.length === 2) this.hints.set(nameOf(children[0]), { rule: nameOf(children[0]), premises: [] });
    } else if (!this.declarations.has(command.text)) {
      readDeclaration(this.reader, command);
      this.declarations.add(command.text);
    }
  }

  private isProofSort(sort: SyntaxNode): boolean {
    return sort.text === "Proof" && !this.signature.sorts.has("Proof");
  }

  private define(name: string, sort: SyntaxNode, body: SyntaxNode): void {
    const hint = this.isProofSort(sort) ? this.hintFrom(body) : undefined;
    const term = hint ? undefined : this.reader.termOfSort(body, this.signature.sort(sort));
    if (this.bound.delete(name)) this.reader.unbind(name);
    if (hint) return void this.hints.set(name, hint);
    this.hints.delete(name);
    this.reader.bind(name, term!);
    this.bound.add(name);
  }

  private hintFrom(body: SyntaxNode): Hint {
    const [head, ...args] = body.rule === "Application" ? body.children : [body];
    const terms = args.filter((arg) => !this.hintNamedBy(arg)).map((arg) => this.reader.term(arg));
    return { rule: head.text, premises: terms.filter(({ sort }) => sort === BOOL).map(factOf) };
  }

  private hintNamedBy(node: SyntaxNode | undefined): Hint | undefined {
    return node?.rule === "symbol" ? this.hints.get(nameOf(node)) : undefined;
  }

  private clause(command: SyntaxNode): void {
    const { rule, children, start, end } = command;
    const hint = this.hintNamedBy(children.at(-1));
    const facts = (hint ? children.slice(0, -1) : children).map((literal) => factOf(this.reader.termOfSort(literal)));
    if (rule === "Del") return this.delete(facts, command);
    if (rule === "Assume") return void this.add(ClauseKind.Input, facts, command);
    if (!hint || hint.rule === "rup") return void this.add(ClauseKind.Lemma, facts, command);
    const present = new Set(facts.map(variableOf));
    const omitted = hint.premises.filter((premise) => !present.has(variableOf(premise))).map(complement);
    const isClausifying = CLAUSIFYING_RULES.includes(hint.rule);
    if (isClausifying || omitted.length === 0) {
      if (this.add(ClauseKind.Theory, facts, command) && isClausifying) this.clausifying.add(this.file.log.size - 1);
      return;
    }
    const hintStart = children.at(-1)!.start;
    this.add(ClauseKind.Theory, [...facts, ...omitted], { start, end: hintStart - 1 });
    this.add(ClauseKind.Lemma, facts, { start: hintStart, end });
  }

  private add(kind: ClauseKind, facts: readonly Fact[], span: Span): boolean {
    const clause = this.simplified(facts);
    if (!clause || this.countCopies(clause, 1) > 1) return false;
    this.file.add(kind, this.written(clause, span));
    this.isRefuted = clause.length === 0 && kind === ClauseKind.Lemma;
    return true;
  }

  private delete(facts: readonly Fact[], span: Span): void {
    const clause = this.simplified(facts);
    if (clause && this.countCopies(clause, 0) > 0 && this.countCopies(clause, -1) === 0)
      this.file.delete(this.written(clause, span));
  }

  /** Without repeats and without `false`. Nothing if the clause is always true. */
  private simplified(facts: readonly Fact[]): Fact[] | undefined {
    const [truth, falsehood] = [this.atoms.terms.true, this.atoms.terms.false].map(factOf);
    const clause = new Set(facts.filter((fact) => fact !== falsehood && fact !== complement(truth)));
    const isTrue = facts.some(
      (fact) => fact === truth || fact === complement(falsehood) || clause.has(complement(fact)),
    );
    return isTrue ? undefined : [...clause];
  }

  private countCopies(clause: readonly Fact[], change: number): number {
    const key = clause.toSorted().join();
    const count = (this.copies.get(key) ?? 0) + change;
    this.copies.set(key, count);
    return count;
  }

  /** Atoms are numbered as they first appear. */
  private written(clause: readonly Fact[], { start, end }: Span): WrittenClause {
    const numbers = new IntVector(clause.length + 1);
    for (const fact of clause) {
      const number = this.numbers.get(variableOf(fact)) ?? this.numbers.size + 1;
      if (number > this.numbers.size) {
        this.numbers.set(variableOf(fact), number);
        const definition = { atom: atomOf(this.atoms.terms, fact), span: { start, end } };
        this.atoms.definitions.set(variableOf(this.file.variables.literal(number)), definition);
      }
      numbers.push(isNegated(fact) ? -number : number);
    }
    return { numbers, start, end };
  }
}
