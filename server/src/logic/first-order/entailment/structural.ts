// Shows that one negation normal form implies another by following their structure, without multiplying either out.
// This settles renaming, reordering, moved quantifiers, distribution and picking a clause, whatever the formulas' size.
//
// The rules are Whitman's for lattices ("Free Lattices"), each a sound rule of the sequent calculus. A quantifier that
// may be instantiated gets a unification variable. One that may not gets a Skolem term over its own free variables,
// always with the same symbol (Beckert, Hähnle and Schmitt, "The Even More Liberalized δ-Rule"), so that the order in
// which quantifiers are met does not matter. The method is incomplete: failure says nothing.

import { orientationsOf } from "../clause";
import type { Nnf, NnfLiteral, NnfQuantified } from "../normal-form/nnf";
import { substitute, type Substitution } from "../substitution";
import { isEquation, type Term, TermSymbol, Variable } from "../term";
import { Unifier } from "../unification";
import type { Work } from "../work";
import { PairTable, Plausibility } from "./plausibility";

/** A subformula with the values of its free variables. */
interface Instance {
  readonly node: Nnf;
  readonly values: Substitution;
}

/** The rest of the proof. If it fails, the search tries another way to prove what came before. */
type Rest = () => boolean;

/** Goals that wait for one another are on the call stack. */
const MOST_OPEN_GOALS = 20_000;
const NO_VALUES: Substitution = new Map();
const DONE: Rest = () => true;

export class StructuralProver {
  private readonly unifier = new Unifier();
  private readonly skolems = new Map<NnfQuantified, TermSymbol[]>();
  private readonly rigidResults = new PairTable<Map<string, boolean>>();
  private readonly plausibility: Plausibility;
  private openGoals = 0;

  constructor(private readonly work: Work) {
    this.plausibility = new Plausibility(work);
  }

  /** Both must be closed. */
  implies(premise: Nnf, goal: Nnf): boolean {
    return this.prove({ node: premise, values: NO_VALUES }, { node: goal, values: NO_VALUES }, DONE);
  }

  private prove(premise: Instance, goal: Instance, rest: Rest): boolean {
    this.work.spend(3);
    if (this.openGoals > MOST_OPEN_GOALS || !this.plausibility.mayImply(premise.node, goal.node)) return false;
    this.openGoals++;
    const isProved = this.areRigid(premise, goal)
      ? this.proveOnce(premise, goal) && rest()
      : this.decompose(premise, goal, rest);
    this.openGoals--;
    return isProved;
  }

  /** Whether no proof of this goal can bind a variable that another goal sees, so that any one proof will do. */
  private areRigid(...instances: Instance[]): boolean {
    for (const { node, values } of instances) {
      this.work.spend(node.free.size);
      for (const free of node.free) if (!this.unifier.apply(values.get(free)!).isGround) return false;
    }
    return true;
  }

  private proveOnce(premise: Instance, goal: Instance): boolean {
    const prove = (): boolean => {
      const mark = this.unifier.mark;
      const isProved = this.decompose(premise, goal, DONE);
      this.unifier.undo(mark);
      return isProved;
    };
    if (premise.node.kind === "literal" || goal.node.kind === "literal") return prove();
    const results = this.rigidResults.get(premise.node, goal.node) ?? new Map<string, boolean>();
    this.rigidResults.set(premise.node, goal.node, results);
    this.work.spend(10);
    const key = [premise, goal]
      .map(({ node, values }) => [...node.free].map((free) => this.unifier.apply(values.get(free)!).id))
      .join();
    if (!results.has(key)) results.set(key, prove());
    return results.get(key)!;
  }

  private decompose(premise: Instance, goal: Instance, rest: Rest): boolean {
    const [from, to] = [premise.node, goal.node];
    if (to.kind === "and")
      return this.all(
        to.parts.map((node) => [premise, { ...goal, node }]),
        0,
        rest,
      );
    if (to.kind === "forall") return this.prove(premise, this.skolemized(to, goal.values), rest);
    if (from.kind === "or")
      return this.all(
        from.parts.map((node) => [{ ...premise, node }, goal]),
        0,
        rest,
      );
    if (from.kind === "exists") return this.prove(this.skolemized(from, premise.values), goal, rest);
    if (from.kind === "literal" && to.kind === "literal")
      return this.close(from, premise.values, to, goal.values, rest);
    if (this.choose(premise, goal, true, rest) || this.choose(premise, goal, false, rest)) return true;
    if (from.kind === "forall") return this.prove(instantiated(from, premise.values), goal, rest);
    return to.kind === "exists" && this.prove(premise, instantiated(to, goal.values), rest);
  }

  private all(goals: readonly [Instance, Instance][], start: number, rest: Rest): boolean {
    for (let index = start; index < goals.length; index++) {
      const [premise, goal] = goals[index];
      if (!this.areRigid(premise, goal)) return this.prove(premise, goal, () => this.all(goals, index + 1, rest));
      if (!this.prove(premise, goal, DONE)) return false;
    }
    return rest();
  }

  /** Tries one conjunct of the premise or one disjunct of the goal: those shaped like the other side, or the others. */
  private choose(premise: Instance, goal: Instance, alike: boolean, rest: Rest): boolean {
    const [from, to] = [premise.node, goal.node];
    if (from.kind === "and") {
      this.work.spend(from.parts.length >> 3);
      for (const node of from.parts) {
        if ((node.shape === to.shape) !== alike || (node.kind === "literal" && to.kind === "exists")) continue;
        if (this.prove({ ...premise, node }, goal, rest)) return true;
      }
    }
    if (to.kind === "or") {
      this.work.spend(to.parts.length >> 3);
      for (const node of to.parts) {
        if ((node.shape === from.shape) !== alike || (node.kind === "literal" && from.kind !== "literal")) continue;
        if (this.prove(premise, { ...goal, node }, rest)) return true;
      }
    }
    return false;
  }

  private close(
    from: NnfLiteral,
    fromValues: Substitution,
    to: NnfLiteral,
    toValues: Substitution,
    rest: Rest,
  ): boolean {
    const [known, wanted] = [substitute(from.atom, fromValues), substitute(to.atom, toValues)];
    this.work.spend(Math.min(known.size + wanted.size, 1000));
    const pairs: (readonly Term[])[] =
      from.positive === to.positive ? orientationsOf(wanted).map((atom) => [known, atom]) : [];
    if (!from.positive && isEquation(known)) pairs.push(known.args);
    if (to.positive && isEquation(wanted)) pairs.push(wanted.args);
    const mark = this.unifier.mark;
    for (const [left, right] of pairs) {
      if (this.unifier.unify(left, right) && rest()) return true;
      this.unifier.undo(mark);
    }
    return false;
  }

  private skolemized(node: NnfQuantified, outer: Substitution): Instance {
    const args = [...node.free].map((free) => outer.get(free)!);
    if (!this.skolems.has(node)) {
      this.skolems.set(
        node,
        node.variables.map(({ name, sort }) => new TermSymbol(name, args.length, sort)),
      );
    }
    return bodyOf(
      node,
      outer,
      this.skolems.get(node)!.map((symbol) => symbol.apply(args)),
    );
  }
}

function instantiated(node: NnfQuantified, outer: Substitution): Instance {
  return bodyOf(
    node,
    outer,
    node.variables.map(({ name, sort }) => new Variable(name, sort)),
  );
}

function bodyOf(node: NnfQuantified, outer: Substitution, terms: readonly Term[]): Instance {
  const values = new Map<Variable, Term>();
  for (const free of node.free) values.set(free, outer.get(free)!);
  node.variables.forEach((bound, index) => values.set(bound, terms[index]));
  return { node: node.body, values };
}
