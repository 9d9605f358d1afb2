// A given-clause loop for superposition, in which only active clauses simplify (Schulz, "E – A Brainiac Theorem
// Prover"). Clauses that speak of the goal's terms come first, since a proof step rarely needs any others.
//
// A refutation is sound under every strategy. Running out of clauses shows that they have a model only if the strategy
// is cautious and no clause was dropped for its size.

import { type Clause, type Literal, literalKey, renumbered, sizeOfClause } from "../clause";
import { isEquation, subtermsOf, type Term, type TermSymbol, variablesOf } from "../term";
import type { Work } from "../work";
import { Inferences } from "./inferences";
import { KeptClause } from "./kept-clause";
import { Ordering } from "./ordering";
import { PassiveQueue } from "./passive-queue";
import { Simplifier } from "./simplifier";

export interface Strategy {
  /** Whether a clause with negative literals is worked on at one of those alone. */
  readonly selects: boolean;
  /** Whether the symbols are ordered the other way round. */
  readonly reverses: boolean;
  readonly isCautious: boolean;
  readonly turnsPerOldest: number;
}

export type Saturation =
  | { readonly kind: "refutation"; readonly derived: readonly Clause[] }
  | { readonly kind: "saturated"; readonly isComplete: boolean; readonly clauses: readonly Clause[] };

const SMALLEST_SIZE_LIMIT = 200;

export function saturate(
  premises: readonly Clause[],
  goal: readonly Clause[],
  strategy: Strategy,
  work: Work,
): Saturation {
  return new Loop(premises, goal, strategy, work).run();
}

class Loop {
  private readonly goalTerms = new Set<Term>();
  private readonly passive: PassiveQueue;
  private readonly simplifier: Simplifier;
  private readonly inferences: Inferences;
  private readonly queued = new Set<string>();
  private readonly sizeLimit: number;
  private active: KeptClause[] = [];
  private empty: KeptClause | undefined;
  private isComplete: boolean;

  constructor(
    premises: readonly Clause[],
    goal: readonly Clause[],
    strategy: Strategy,
    private readonly work: Work,
  ) {
    const inputs = [...goal, ...premises];
    const sizes = inputs.map(sizeOfClause);
    for (const size of sizes) work.spend(size);
    for (const { atom } of goal.flat()) subtermsOf(atom, this.goalTerms);
    const ordering = new Ordering(precedenceOf(inputs, strategy.reverses), work);
    this.sizeLimit = sizes.reduce((limit, size) => Math.max(limit, 4 * size), SMALLEST_SIZE_LIMIT);
    this.isComplete = strategy.isCautious;
    this.passive = new PassiveQueue(strategy.turnsPerOldest);
    this.simplifier = new Simplifier(ordering, strategy.isCautious, work);
    const select = strategy.selects ? mostSpecificNegative : () => undefined;
    this.inferences = new Inferences(ordering, select, work, (literals, parents) =>
      this.consider(new KeptClause(literals, parents)),
    );
    inputs.forEach((literals, index) =>
      this.passive.add(new KeptClause(literals, [], index < goal.length), -1 / sizes[index]),
    );
  }

  run(): Saturation {
    while (!this.empty) {
      const given = this.passive.take();
      if (!given)
        return { kind: "saturated", isComplete: this.isComplete, clauses: this.active.map(({ literals }) => literals) };
      this.process(given);
    }
    return { kind: "refutation", derived: this.empty.derivation().map(({ literals }) => literals) };
  }

  private process(given: KeptClause): void {
    const rewritten = this.simplifier.byUnits(given);
    const simplified = rewritten && this.simplifier.byLongerClauses(rewritten);
    if (!simplified) return;
    const clause = new KeptClause(renumbered(simplified.literals), simplified.parents, simplified.fromGoal);
    if (clause.literals.length === 0) {
      this.empty = clause;
      return;
    }
    for (const old of this.active) old.isRemoved ||= this.simplifier.subsumes(clause.literals, old.literals);
    const rewritable = this.simplifier.add(clause).flatMap((side) => [...this.inferences.clausesNear(side)]);
    for (const old of rewritable) this.requeueIfRewritable(old);
    this.active = [...this.active.filter(({ isRemoved }) => !isRemoved), clause];
    this.inferences.activate(clause);
  }

  private requeueIfRewritable(old: KeptClause): void {
    if (old.isRemoved) return;
    old.isRemoved = true;
    if (this.simplifier.isRewritable(old)) this.passive.add(new KeptClause(old.literals, old.parents, old.fromGoal), 0);
    else old.isRemoved = false;
  }

  private consider(conclusion: KeptClause): void {
    if (this.empty) return;
    if (sizeOfClause(conclusion.literals) > this.sizeLimit) {
      this.isComplete = false;
      return;
    }
    const clause = this.simplifier.byUnits(conclusion);
    if (!clause) return;
    if (clause.literals.length === 0) this.empty = clause;
    this.work.spend(20 + 2 * sizeOfClause(clause.literals));
    const key = renumbered(clause.literals).map(literalKey).join();
    if (this.queued.has(key)) return;
    this.queued.add(key);
    const weight = clause.literals.reduce((sum, { atom }) => sum + 1 + this.weightOf(atom), 0);
    this.passive.add(clause, clause.fromGoal ? weight : 1.5 * weight);
  }

  private weightOf(term: Term): number {
    if (term.kind === "variable" || this.goalTerms.has(term)) return 1;
    return term.args.reduce((sum, arg) => sum + this.weightOf(arg), 2);
  }
}

/** The literal that is likely to have the fewest partners. */
function mostSpecificNegative(clause: Clause): Literal | undefined {
  let best: Literal | undefined;
  let bestScore = -Infinity;
  for (const literal of clause) {
    if (literal.positive) continue;
    const { atom } = literal;
    const isSolved = isEquation(atom) && atom.args.some((side) => side.kind === "variable");
    const score = (isSolved || atom.isGround ? 1000 : 0) + atom.size - variablesOf(atom).size;
    if (score > bestScore) [best, bestScore] = [literal, score];
  }
  return best;
}

/** Constants are smallest. Among symbols of one arity the order is that of first occurrence, or its reverse. */
function precedenceOf(clauses: readonly Clause[], reverses: boolean): Map<TermSymbol, number> {
  const terms = new Set<Term>();
  for (const { atom } of clauses.flat()) subtermsOf(atom, terms);
  const symbols = [...new Set([...terms].flatMap((term) => (term.kind === "application" ? [term.symbol] : [])))];
  if (reverses) symbols.reverse();
  symbols.sort((left, right) => (reverses ? Math.sign(left.arity) - Math.sign(right.arity) : left.arity - right.arity));
  return new Map(symbols.map((symbol, rank) => [symbol, rank]));
}
