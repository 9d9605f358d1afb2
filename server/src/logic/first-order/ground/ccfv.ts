// Congruence closure with free variables (Barbosa, "New Techniques for Instantiation and Proof Production in SMT
// Solving", chapter 4): finds the substitutions under which ground literals entail literals with variables. It assigns
// a variable, decomposes applications of one symbol, or matches an application against the ground terms, and
// backtracks. Unlike the thesis it does not list the entailed disequalities: it matches their sides, then tests them.
//
// Its answers are used only to choose instances, and every instance of a clause follows from the clause.

import { complement, type Literal, variablesOfClause } from "../clause";
import type { Substitution } from "../substitution";
import { type Application, BOOLEAN, isEquation, type Term, type Variable, variablesOf } from "../term";
import { Unifier } from "../unification";
import type { Work } from "../work";
import type { GroundContext } from "./ground-context";

/** Goes on with the search. Returns true to end it. */
type Rest = () => boolean;

export class Ccfv {
  private readonly unifier = new Unifier();
  private readonly representatives = new Map<number, Application>();

  constructor(
    private readonly context: GroundContext,
    private readonly work: Work,
  ) {
    for (const term of context.terms) {
      const known = this.representatives.get(context.classOf(term));
      if (term.sort !== BOOLEAN && (!known || term.size < known.size))
        this.representatives.set(context.classOf(term), term);
    }
  }

  /** Up to `most` ground substitutions that make the goals entailed, except that `slack` of them may stay undecided. */
  solutions(goals: readonly Literal[], slack: number, most: number): Substitution[] {
    const variables = [...variablesOfClause(goals)];
    const found = new Map<string, Substitution>();
    this.solve(goals, [], slack, () => {
      const terms = variables.map((variable) => this.unifier.apply(variable));
      if (!terms.every(({ isGround }) => isGround)) return false;
      found.set(
        terms.map(({ id }) => id).join(),
        new Map(variables.map((variable, index) => [variable, terms[index]])),
      );
      return found.size >= most;
    });
    this.unifier.undo();
    return [...found.values()];
  }

  private solve(written: readonly Literal[], skipped: readonly Literal[], slack: number, rest: Rest): boolean {
    if (written.length === 0) return skipped.every((goal) => this.isOpen(this.instance(goal))) && rest();
    const goals = written.map((goal) => this.instance(goal));
    const costs = goals.map(({ atom, positive }) => variablesOf(atom).size * (isEquation(atom) && !positive ? 100 : 1));
    const chosen = costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost)));
    const [goal, others] = [goals[chosen], goals.toSpliced(chosen, 1)];
    const next: Rest = () => this.solve(others, skipped, slack, rest);
    const skip: Rest = () => slack > 0 && this.solve(others, [...skipped, goal], slack - 1, rest);
    const { positive, atom } = goal;
    if (atom.isGround) return this.context.entails(goal) ? next() : skip();
    if (!isEquation(atom))
      return this.matchAny(atom, next, (known) => this.context.isTrue(known) === positive) || skip();
    if (positive) return this.equate(atom.args[0], atom.args[1], next) || skip();
    const again: Rest = () => this.solve(goals, skipped, slack, rest);
    const sides = atom.args.filter((side) => !side.isGround);
    const patterns = sides.filter((side) => side.kind === "application");
    return (patterns.length > 0 ? patterns : sides.slice(0, 1)).some((side) => this.matchAny(side, again));
  }

  private isOpen(goal: Literal): boolean {
    return goal.atom.isGround && !this.context.entails(complement(goal));
  }

  private instance({ positive, atom }: Literal): Literal {
    this.work.spend(3 + atom.size);
    return { positive, atom: this.unifier.apply(atom) };
  }

  private equate(writtenLeft: Term, writtenRight: Term, rest: Rest): boolean {
    this.work.spend(6);
    const [left, right] = [this.unifier.apply(writtenLeft), this.unifier.apply(writtenRight)];
    if (left === right) return rest();
    if (left.isGround)
      return right.isGround ? this.context.areEqual(left, right) && rest() : this.equate(right, left, rest);
    if (left.kind === "variable" || right.kind === "variable") {
      if (this.assign(left, right, rest)) return true;
      const [variable, other] = left.kind === "variable" ? [left, right] : [right as Variable, left];
      return variablesOf(other).has(variable) && this.matchAny(other, () => this.equate(left, right, rest));
    }
    if (left.symbol === right.symbol && this.equateArguments(left, right, 0, rest)) return true;
    if (!right.isGround) return this.matchAny(left, () => this.equate(left, right, rest));
    const isNew = (known: Application): boolean =>
      known.symbol !== right.symbol || known.args.some((arg, index) => !this.context.areEqual(arg, right.args[index]));
    return this.matchAny(left, rest, (known) => this.context.areEqual(known, right) && isNew(known));
  }

  /** Makes the pattern equal to each ground term in turn. */
  private matchAny(pattern: Term, rest: Rest, admits: (known: Application) => boolean = () => true): boolean {
    if (pattern.kind === "variable")
      return [...this.representatives.values()].some((term) => this.assign(pattern, term, rest));
    const candidates = this.context.applicationsOf(pattern.symbol);
    this.work.spend(candidates.length);
    return candidates.some((known) => admits(known) && this.equateArguments(pattern, known, 0, rest));
  }

  private equateArguments(left: Application, right: Application, index: number, rest: Rest): boolean {
    if (index === left.args.length) return rest();
    return this.equate(left.args[index], right.args[index], () => this.equateArguments(left, right, index + 1, rest));
  }

  private assign(left: Term, right: Term, rest: Rest): boolean {
    this.work.spend(2);
    const mark = this.unifier.mark;
    if (this.unifier.unify(left, right) && rest()) return true;
    this.unifier.undo(mark);
    return false;
  }
}
