// Checks clauses that another program made from formulas, with Skolem functions and names of its own.
//
// We clausify the formulas ourselves, guess one meaning for each of its functions in terms of ours, resolve its names
// away, and show that what remains follows from one formula's clauses. Every model of the formulas then extends to a model of
// all the justified clauses together. A clause that is not justified may still be right.

import type { Budget } from "../../../proof/budget";
import { type Clause, isTautology, sizeOfClause } from "../clause";
import { decideEntailment } from "../entailment/entailment";
import { type Formula, formulaOfClause, sizeOf, symbolsOfFormula } from "../formula";
import { Clausifier } from "../normal-form/clausify";
import { miniscopedNnfOf } from "../normal-form/miniscope";
import { nnfOf } from "../normal-form/nnf";
import { subsumes } from "../subsumption";
import { BOOLEAN, symbolsOf, type TermSymbol } from "../term";
import { Work } from "../work";
import { eliminateNames } from "./name-elimination";
import { MeaningSearch, type Meanings, withMeanings } from "./skolem-meanings";

/** The indexes of the formulas that a clause rests on, or nothing if it was not justified. */
export type Justification = readonly number[] | undefined;

const BASE_WORK = 2_000_000;
const WORK_PER_SYMBOL = 2000;
const MOST_CLAUSES_UNNAMED = 1024;
/** The joint search keeps all its clauses on the call stack. */
const MOST_JOINT_SYMBOLS = 1500;
/** After this many searches in vain, the remaining clauses are only tested for subsumption. */
const MOST_FAILED_SEARCHES = 10;

/** The formulas must be closed. A symbol of `fresh` that occurs in one of them is not treated as fresh. */
export function justifyClauses(
  formulas: readonly Formula[],
  clauses: readonly Clause[],
  fresh: ReadonlySet<TermSymbol>,
  budget: Budget,
): Justification[] {
  const size = formulas.reduce((sum, formula) => sum + sizeOf(formula), sizeOfClause(clauses.flat()));
  const bound = (): Work => new Work(budget, BASE_WORK + WORK_PER_SYMBOL * size);
  const known = formulas.reduce((all, formula) => symbolsOfFormula(formula, all), new Set<TermSymbol>());
  const symbols = [...fresh].filter((symbol) => symbol.kind === "uninterpreted" && !known.has(symbol));
  return (
    bound().run((work) => new Justifier(formulas, work, bound).justify(clauses, symbols)) ??
    clauses.map(() => undefined)
  );
}

class Justifier {
  private readonly clausifier: Clausifier;
  private readonly clausesByFormula: Clause[][];
  private readonly ours: Clause[];
  private failedSearches = 0;

  constructor(
    formulas: readonly Formula[],
    private readonly work: Work,
    private readonly bound: () => Work,
  ) {
    this.clausifier = new Clausifier(work, MOST_CLAUSES_UNNAMED);
    this.clausesByFormula = formulas.map((formula) => {
      const before = this.clausifier.skolems.length;
      const clauses = this.clausifier.clausify(miniscopedNnfOf(formula, work));
      const alternatives = this.clausifier.skolems.length > before ? this.clausifier.clausify(nnfOf(formula)) : [];
      return [...clauses, ...alternatives];
    });
    this.ours = this.clausesByFormula.flat();
  }

  justify(written: readonly Clause[], fresh: readonly TermSymbol[]): Justification[] {
    const { clausifier } = this;
    const clauses = written.map((clause) =>
      clause.map(({ positive, atom }) => ({ positive, atom: clausifier.copy(atom) })),
    );
    const symbols = fresh.map((symbol) => clausifier.copyOf(symbol));
    const obligations = eliminateNames(
      clauses,
      symbols.filter(({ sort }) => sort === BOOLEAN),
      this.work,
    );
    const meanings = this.guessMeanings(
      obligations.map(({ clause }) => clause),
      new Set(symbols.filter(({ sort }) => sort !== BOOLEAN)),
    );
    const sources: (Set<number> | undefined)[] = clauses.map(() => new Set());
    for (const { clause, origins } of obligations) {
      const found = origins.some((origin) => sources[origin])
        ? this.sourcesOf(withMeanings(clause, meanings))
        : undefined;
      for (const origin of origins)
        sources[origin] = found && sources[origin] && new Set([...sources[origin], ...found]);
    }
    return sources.map((found) => found && [...found]);
  }

  private guessMeanings(clauses: readonly Clause[], skolems: ReadonlySet<TermSymbol>): Meanings {
    const searchWith = (work: Work): MeaningSearch =>
      new MeaningSearch(this.ours, new Set(this.clausifier.skolems), skolems, work);
    const search = searchWith(this.work);
    const targets = clauses
      .filter((clause) => sizeOfClause(clause) <= MOST_JOINT_SYMBOLS)
      .filter((clause) => clause.some(({ atom }) => [...symbolsOf(atom)].some((symbol) => skolems.has(symbol))))
      .map((clause) => [clause, search.candidatesFor(clause)] as const)
      .filter(([, candidates]) => candidates.length > 0)
      .sort(([, left], [, right]) => left.length - right.length);
    const isSmall = sizeOfClause(targets.flatMap(([clause]) => clause)) <= MOST_JOINT_SYMBOLS;
    const joint = this.bound().run((work) => {
      const attempt = searchWith(work);
      return isSmall && attempt.matchAll(targets) ? attempt.meanings : undefined;
    });
    if (!joint) for (const target of targets) search.matchAll([target]);
    return joint ?? search.meanings;
  }

  private sourcesOf(clause: Clause): Justification {
    if (isTautology(clause)) return [];
    this.work.spend(this.ours.length);
    const direct = this.clausesByFormula.findIndex((clauses) => clauses.some((ours) => subsumes(ours, clause)));
    if (direct >= 0) return [direct];
    if (this.failedSearches >= MOST_FAILED_SEARCHES) return undefined;
    const goal = formulaOfClause(clause);
    const predicates = new Set(clause.map(({ atom }) => atom.symbol));
    for (const [index, clauses] of this.clausesByFormula.entries()) {
      if (!clauses.some((ours) => ours.some(({ atom }) => predicates.has(atom.symbol)))) continue;
      const answer = decideEntailment(clauses.map(formulaOfClause), goal, {
        budget: this.work.budget,
        effort: "quick",
      });
      if (answer.kind === "proved") return [index];
    }
    this.failedSearches++;
    return undefined;
  }
}
