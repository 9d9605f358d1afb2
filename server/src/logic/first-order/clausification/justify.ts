// Checks clauses that another program made from formulas, with Skolem functions and names of its own.
//
// We clausify the formulas ourselves, guess one meaning for each of its functions in terms of ours, resolve its names
// away, and show that what remains follows from our clauses. Every model of the formulas then extends to a model of
// all the justified clauses together. A clause that is not justified may still be right.

import type { Budget } from "../../../proof/budget";
import { type Clause, isTautology, sizeOfClause } from "../clause";
import { decideEntailment } from "../entailment/entailment";
import { type Formula, formulaOfClause, sizeOf, symbolsOfFormula } from "../formula";
import { Clausifier } from "../normal-form/clausify";
import { miniscopedNnfOf } from "../normal-form/miniscope";
import { nnfOf } from "../normal-form/nnf";
import { subsumes } from "../subsumption";
import { BOOLEAN, type TermSymbol } from "../term";
import { Work } from "../work";
import { eliminateNames } from "./name-elimination";
import { Preferences } from "./preferences";
import { guessMeanings, withMeanings } from "./guess-meanings";

/** The indexes of the formulas that a clause rests on, or nothing if it was not justified. */
export type Justification = readonly number[] | undefined;

const BASE_WORK = 2_000_000;
const WORK_PER_SYMBOL = 2000;
const MOST_CLAUSES_UNNAMED = 1024;
/** After this many searches in vain, the remaining clauses are only tested for subsumption. */
const MOST_WASTED = 400;
/** A search that reaches its bound counts as this many that end in a countermodel. */
const COST_OF_UNKNOWN = 20;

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
  private readonly preferences: Preferences;
  private wasted = 0;

  constructor(
    formulas: readonly Formula[],
    private readonly work: Work,
    private readonly bound: () => Work,
  ) {
    this.clausifier = new Clausifier(work, MOST_CLAUSES_UNNAMED);
    this.clausesByFormula = formulas.map((formula) => {
      const before = this.clausifier.skolems.size;
      const clauses = this.clausifier.clausify(miniscopedNnfOf(formula, work));
      const alternatives = this.clausifier.skolems.size > before ? this.clausifier.clausify(nnfOf(formula)) : [];
      return [...clauses, ...alternatives];
    });
    this.preferences = new Preferences(this.clausifier);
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
      clausifier.equality,
      this.work,
    );
    const skolems = {
      ours: new Set(clausifier.skolems.keys()),
      theirs: new Set(symbols.filter(({ sort }) => sort !== BOOLEAN)),
    };
    const patterns = { likely: this.ours, possible: this.preferences.unguardedClauses() };
    const meanings = guessMeanings(
      obligations.map(({ clause }) => clause),
      patterns,
      skolems,
      this.bound,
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

  private sourcesOf(clause: Clause): Justification {
    if (isTautology(clause)) return [];
    this.work.spend(this.ours.length);
    const direct = this.clausesByFormula.findIndex((clauses) => clauses.some((ours) => subsumes(ours, clause)));
    return direct >= 0 ? [direct] : this.searchSources(clause);
  }

  private searchSources(clause: Clause): Justification {
    const goal = formulaOfClause(clause);
    const follows = (premises: readonly Clause[]): boolean => this.follows(premises, goal);
    const symbols = symbolsOfFormula(goal);
    const isRelated = (ours: Clause): boolean => ours.some(({ atom }) => symbols.has(atom.symbol));
    const related = [...this.clausesByFormula.entries()].filter(([, clauses]) => clauses.some(isRelated));
    for (const [index, clauses] of related) if (follows(clauses)) return [index];
    const sites = new Set([...symbols].flatMap((symbol) => this.clausifier.skolems.get(symbol) ?? []));
    const followsWithPreference = (clauses: readonly Clause[]): boolean =>
      [...sites].some((site) => this.preferences.grant(site, (granted) => follows([...granted, ...clauses])));
    for (const [index, clauses] of related) if (followsWithPreference(clauses)) return [index];
    return followsWithPreference(this.ours) ? [...this.clausesByFormula.keys()] : undefined;
  }

  private follows(premises: readonly Clause[], goal: Formula): boolean {
    if (this.wasted > MOST_WASTED) return false;
    const { kind } = decideEntailment(premises.map(formulaOfClause), goal, {
      budget: this.work.budget,
      effort: "quick",
      isHasty: true,
    });
    if (kind !== "proved") this.wasted += kind === "unknown" ? COST_OF_UNKNOWN : 1;
    return kind === "proved";
  }
}
