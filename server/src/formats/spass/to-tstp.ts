// Writes a SPASS proof as TSTP, a record for each clause. A case of a split becomes a defined proposition, and a clause
// that rests on the case gets that proposition's negation as a further literal, so every step is a plain consequence.
import { type Clause, renumbered } from "../../logic/first-order/clause";
import { formulaOfClause, symbolsOfFormula } from "../../logic/first-order/formula";
import { printClause, printFormula } from "../../logic/first-order/print";
import { spellingOf } from "../../logic/first-order/spelling";
import { variantOf } from "../../logic/first-order/subsumption";
import { Refusal } from "../../proof/refusal";
import { Source } from "../../proof/source";
import { isConjecture } from "../tstp/problem";
import type { Annotated, Logical } from "../tstp/reading/statement";
import type { Assumption, InputMatch } from "./inputs";
import type { Reading } from "./reading";
import { premisesOf, ruleNamed } from "./rules";
import { type ClauseStep, isClauseStep, type Step } from "./steps";

export function toTstp(proof: Source, reading: Reading, matches: ReadonlyMap<Step, InputMatch>): Source {
  const { steps } = reading;
  if (steps.length === 0 || !steps.every(isClauseStep))
    throw new Refusal("Only a proof whose clauses can all be read is written as TSTP.");
  const writer = new Writer(reading, matches, steps);
  for (const step of steps) writer.write(step);
  return Source.fromText(proof.path, writer.records.map((record) => record + proof.lineEnd).join(""));
}

class Writer {
  readonly records: string[] = [];
  private readonly written = new Map<Assumption, string>();
  /** The clauses with SPASS's own symbols are justified only together, so they all cite all their sources. */
  private readonly skolemised: readonly Assumption[];
  private readonly casePrefix: string = "case_";

  constructor(
    private readonly reading: Reading,
    private readonly matches: ReadonlyMap<Step, InputMatch>,
    steps: readonly ClauseStep[],
  ) {
    const contents = reading.problem?.formulas.map(({ statement }) => statement.content) ?? [];
    const symbols = new Set(contents.flatMap((content) => (content.kind === "logical" ? [...content.symbols] : [])));
    for (const { clause } of steps) symbolsOfFormula(formulaOfClause(clause), symbols);
    while ([...symbols].some(({ name }) => name.startsWith(this.casePrefix))) this.casePrefix += "_";
    const introducing = steps.filter((step) => matches.has(step) && this.hasIntroducedSymbol(step));
    this.skolemised = [...new Set(introducing.flatMap((step) => matches.get(step)!.sources))];
  }

  write(step: ClauseStep): void {
    const [role, source] = step.isInput ? this.originOfInput(step) : ["plain", this.originOfDerived(step)];
    const guards = step.cases.map((opened) => `~${this.casePrefix}${opened.name}`);
    const literals = step.clause.length > 0 || guards.length === 0 ? [printed(step.clause), ...guards] : guards;
    this.records.push(`cnf(c${step.name}, ${role}, ${literals.join(" | ")}${source && `, ${source}`}).`);
  }

  private originOfDerived(step: ClauseStep): string {
    if (step.opensCase) {
      const proposition = this.casePrefix + step.name;
      const definition = `${proposition} <=> (${printFormula(formulaOfClause(renumbered(step.clause)))})`;
      this.records.push(
        `fof(d${step.name}, plain, ${definition}, introduced(definition, [new_symbols(definition, [${proposition}])], [])).`,
      );
      return inference("split_case", "thm", [`d${step.name}`]);
    }
    const names = (step.rule === "Spt" ? step.parents.slice(0, 2) : premisesOf(step)).map(({ name }) => `c${name}`);
    return inference(
      ruleNamed(step.line.rule).tstpName,
      "thm",
      step.closes ? [...names, `d${step.closes.name}`] : names,
    );
  }

  private originOfInput(step: ClauseStep): [role: string, source: string] {
    const sources = this.matches.get(step)?.sources;
    if (!sources) return ["axiom", ""];
    const statement = sources.length === 1 ? sources[0].statements[0] : undefined;
    const stated = statement && !isConjecture(statement) && (statement.content as Logical).clause;
    if (stated && variantOf(stated, step.clause)) return [statement.role.text, this.fileOf(statement)];
    const [status, cited] = this.hasIntroducedSymbol(step) ? ["esa", this.skolemised] : ["thm", sources];
    return [
      "plain",
      inference(
        "clausify",
        status,
        cited.map((source) => this.nameOf(source)),
      ),
    ];
  }

  private hasIntroducedSymbol({ clause }: ClauseStep): boolean {
    return [...symbolsOfFormula(formulaOfClause(clause))].some((symbol) => this.reading.names.isIntroduced(symbol));
  }

  /** Writes the assumption's records when it is first cited. */
  private nameOf(assumption: Assumption): string {
    if (this.written.has(assumption)) return this.written.get(assumption)!;
    const name = `f${this.written.size + 1}`;
    this.written.set(assumption, name);
    const isNegation = isConjecture(assumption.statements[0]);
    const leaves = assumption.statements.map((statement, index) => {
      const leaf = isNegation ? `${name}_${index + 1}` : name;
      const formula = printFormula((statement.content as Logical).formula);
      this.records.push(`fof(${leaf}, ${statement.role.text}, ${formula}, ${this.fileOf(statement)}).`);
      return leaf;
    });
    if (isNegation) {
      this.records.push(
        `fof(${name}, negated_conjecture, ${printFormula(assumption.formula)}, ${inference("negated_conjecture", "cth", leaves)}).`,
      );
    }
    return name;
  }

  private fileOf({ name }: Annotated): string {
    const path = this.reading.problem!.source.path.replace(/['\\]/g, "\\$&").replace(/[\r\n]/g, " ");
    return `file('${path}', ${/^\d+$/.test(name.text) ? name.text : spellingOf(name.text)})`;
  }
}

function printed(clause: Clause): string {
  return printClause(renumbered(clause));
}

function inference(rule: string, status: string, parents: readonly string[]): string {
  return `inference(${rule}, [status(${status})], [${parents.join(", ")}])`;
}
