// Matches the input clauses against a TPTP problem. SPASS does not print how it clausified the problem, so that is
// reconstructed, with its Skolem functions and subformula names.
import { justifyClauses } from "../../logic/first-order/clausification/justify";
import { decideEntailment } from "../../logic/first-order/entailment/entailment";
import { and, type Formula, formulaOfClause, not, symbolsOfFormula } from "../../logic/first-order/formula";
import type { TermSymbol } from "../../logic/first-order/term";
import type { Budget } from "../../proof/budget";
import { TSTP_FAULTS } from "../tstp/faults";
import { type Judgement, listed, rejected, unchecked, verified } from "../tstp/judging/judgement";
import { isConjecture, type Problem } from "../tstp/problem";
import type { Annotated } from "../tstp/reading/statement";
import type { Names } from "./names";
import type { ClauseStep } from "./steps";

/** An axiom, or the negation of all the conjectures. */
export interface Assumption {
  readonly formula: Formula;
  readonly statements: readonly Annotated[];
}

export interface InputMatch {
  readonly judgement: Judgement;
  /** What it was shown to rest on; if it was not, what it might. */
  readonly sources: readonly Assumption[];
}

const ADVICE = "SPASS's options -CNFOptSkolem=0 -CNFStrSkolem=0 -CNFRenaming=0 give clauses that are easier to match";
const MOST_FULL_SEARCHES = 20;

export class InputMatcher {
  private readonly assumptions: Assumption[];
  private readonly known = new Set<TermSymbol>();
  private searches = 0;

  constructor(
    private readonly problem: Problem,
    private readonly names: Names,
    private readonly budget: Budget,
  ) {
    this.assumptions = assumptionsOf(problem);
    for (const { statement } of problem.formulas) {
      if (statement.content.kind === "logical") for (const symbol of statement.content.symbols) this.known.add(symbol);
    }
  }

  /** `formulasUsed` only says where to look first. */
  match(inputs: readonly ClauseStep[], formulasUsed: readonly string[]): InputMatch[] {
    const wanted = new Set(formulasUsed);
    const named = this.assumptions.filter(({ statements }) => statements.some(({ name }) => wanted.has(name.text)));
    const likely =
      named.length > 0 && named.flatMap(({ statements }) => statements).length >= wanted.size
        ? named
        : this.assumptions;
    const fresh = new Set(
      inputs.flatMap((input) => this.strangersIn(input)).filter((symbol) => this.names.isIntroduced(symbol)),
    );
    const found = justifyClauses(
      likely.map(({ formula }) => formula),
      inputs.map(({ clause }) => clause),
      fresh,
      this.budget,
    );
    return inputs.map((input, index) => {
      const sources = found[index]?.map((source) => likely[source]);
      return sources ? { sources, judgement: verified(describeSources(sources)) } : this.matchAlone(input, likely);
    });
  }

  private strangersIn({ clause }: ClauseStep): TermSymbol[] {
    return [...symbolsOfFormula(formulaOfClause(clause))].filter(
      (symbol) => symbol.kind !== "equality" && !this.known.has(symbol),
    );
  }

  private matchAlone(input: ClauseStep, likely: readonly Assumption[]): InputMatch {
    const open = (reason: string): InputMatch => ({ sources: likely, judgement: unchecked(reason) });
    if (this.assumptions.length === 0) return open("the problem has no first-order formula in TPTP syntax");
    const strangers = this.strangersIn(input);
    if (strangers.some((symbol) => this.names.isIntroduced(symbol)))
      return open(`its clausification could not be reconstructed. ${ADVICE}`);
    if (this.searches++ >= MOST_FULL_SEARCHES)
      return open("it was not found among the formulas that SPASS says it used");
    const goal = formulaOfClause(input.clause);
    let isUnlikeAll = true;
    for (const source of this.assumptions) {
      const { kind } = decideEntailment([source.formula], goal, {
        budget: this.budget,
        effort: "quick",
        isHasty: true,
      });
      if (kind === "proved") return { sources: [source], judgement: verified(describeSources([source])) };
      isUnlikeAll &&= kind === "refuted";
    }
    const contents = this.problem.formulas.map(({ statement }) => statement.content);
    if (this.problem.faults.length > 0 || contents.some(({ kind }) => kind !== "logical")) {
      return open("it was not found in the part of the problem that could be read");
    }
    const wrong = (evidence: string): InputMatch => ({
      sources: likely,
      judgement: rejected(TSTP_FAULTS["unknown-input"], `${input.name} is not a clause of the problem: ${evidence}.`),
    });
    if (strangers.length > 0)
      return wrong(
        `that has no symbol ${listed(strangers.map((symbol) => `${this.names.nameOf(symbol)}/${symbol.arity}`))}`,
      );
    const isClausal = contents.every((content) => content.kind === "logical" && content.clause);
    return isUnlikeAll && isClausal
      ? wrong("none of its clauses implies this one")
      : open(`no one formula of the problem was found to imply it. ${ADVICE}`);
  }
}

function assumptionsOf({ formulas, lacksConjecture }: Problem): Assumption[] {
  const statements = formulas.map(({ statement }) => statement);
  const formulasOf = (some: readonly Annotated[]): Formula[] =>
    some.flatMap(({ content }) => (content.kind === "logical" ? [content.formula] : []));
  const axioms = statements.filter((statement) => !isConjecture(statement));
  const assumptions = axioms.flatMap((axiom) =>
    formulasOf([axiom]).map((formula) => ({ formula, statements: [axiom] })),
  );
  const conjectures = statements.filter(isConjecture);
  const isNegatable =
    !lacksConjecture && conjectures.length > 0 && formulasOf(conjectures).length === conjectures.length;
  return isNegatable
    ? [...assumptions, { formula: not(and(formulasOf(conjectures))), statements: conjectures }]
    : assumptions;
}

function describeSources(sources: readonly Assumption[]): string {
  const names = sources.flatMap(({ statements }) =>
    statements.map((statement) => (isConjecture(statement) ? "the negation of " : "") + statement.name.text),
  );
  return names.length > 0
    ? `It is a clause of ${listed(names)} in the problem.`
    : "It defines a name of SPASS's own, or is a tautology.";
}
