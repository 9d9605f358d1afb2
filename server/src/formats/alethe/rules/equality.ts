// Reflexivity, symmetry, transitivity and congruence, with equations read in either direction.
import { binds, type Term } from "../../../logic/smt/term";
import type { Reasoner } from "../reasoner";
import { shown } from "../show";
import { BY_RULE, equationOf, type Inference, type Outcome, type Premise, type Rule } from "./rule";

const NO_EQUATION = "its conclusion must be one equation";

/** The premises that are equations, in canonical form. */
export class PremiseEquations {
  private readonly neighbours = new Map<Term, Term[]>();

  constructor(
    premises: readonly Premise[],
    private readonly reasoner: Reasoner,
  ) {
    for (const sides of premises.map(({ clause }) => equationOf(clause)).filter((found) => found !== undefined)) {
      const [left, right] = sides.map((side) => reasoner.forms.of(side));
      for (const [from, to] of [
        [left, right],
        [right, left],
      ])
        if (!this.neighbours.get(from)?.push(to)) this.neighbours.set(from, [to]);
    }
  }

  /** Whether a path of equations joins the terms. */
  join(first: Term, second: Term): boolean {
    if (first === second) return true;
    const reached = new Set([this.reasoner.forms.of(first)]);
    for (const term of reached) for (const next of this.neighbours.get(term) ?? []) reached.add(next);
    return reached.has(this.reasoner.forms.of(second));
  }
}

/**
 * The first corresponding subterms that keep two terms from being equal by the equations, at any depth.
 * Below a binder the variables get new names, which no equation can speak of.
 */
export function firstDifference(
  first: Term,
  second: Term,
  equations: PremiseEquations,
  reasoner: Reasoner,
): [Term, Term] | undefined {
  const { forms, terms } = reasoner;
  const known = new Map<string, [Term, Term] | undefined>();
  const compareArguments = (left: Term, right: Term): [Term, Term] | undefined => {
    if (left.head !== right.head || left.args.length !== right.args.length || left.args.length === 0)
      return [left, right];
    if (binds(left)) {
      if (left.bound.length !== right.bound.length || left.bound.some(({ sort }, at) => sort !== right.bound[at].sort))
        return [left, right];
      const fresh = left.bound.map(({ sort }, at) => terms.variable(`|new ${left.id}.${right.id}.${at}`, sort));
      return compare(forms.instance(left, fresh), forms.instance(right, fresh));
    }
    const inOrder = (args: readonly Term[]): [Term, Term] | undefined =>
      left.args.reduce<[Term, Term] | undefined>((found, arg, at) => found ?? compare(arg, args[at]), undefined);
    const difference = inOrder(right.args);
    return difference && left.op === "=" && left.args.length === 2 && !inOrder(right.args.toReversed())
      ? undefined
      : difference;
  };
  const compare = (left: Term, right: Term): [Term, Term] | undefined => {
    if (left === right) return undefined;
    const key = `${left.id} ${right.id}`;
    if (!known.has(key)) known.set(key, equations.join(left, right) ? undefined : compareArguments(left, right));
    return known.get(key);
  };
  return compare(first, second);
}

function byEquations({ clause, premises }: Inference, reasoner: Reasoner): Outcome {
  const sides = equationOf(clause);
  if (!sides) return NO_EQUATION;
  const difference = firstDifference(...sides, new PremiseEquations(premises, reasoner), reasoner);
  if (!difference) return BY_RULE;
  const [left, right] = difference.map(shown);
  return premises.length === 0 ? `${left} is not ${right}` : `its premises do not make ${left} equal to ${right}`;
}

function bySymmetry({ clause, premises: [premise] }: Inference, reasoner: Reasoner): Outcome {
  if (!premise) return "it has no premise";
  const [lost] = reasoner.lacking(clause, premise.clause);
  return lost ? `${premise.step.name} has ${shown(lost)}, which this clause lacks in either direction` : BY_RULE;
}

const equational = (summary: string): Rule => ({ summary, check: byEquations, isStrict: true });
const symmetric: Rule = { summary: "equality is symmetric", check: bySymmetry, isStrict: true };

export const EQUALITY_RULES: Readonly<Record<string, Rule>> = {
  refl: equational("both sides are the same, under the context's substitution"),
  eq_reflexive: equational("both sides are the same"),
  trans: equational("the premises form a path from one side to the other"),
  cong: equational("the premises make the arguments equal"),
  symm: symmetric,
  not_symm: symmetric,
  eq_symmetric: { summary: "equality is symmetric", isStrict: true },
  eq_transitive: { summary: "equality is transitive", isStrict: true },
  eq_congruent: { summary: "a function gives equal values for equal arguments", isStrict: true },
  eq_congruent_pred: { summary: "a predicate holds alike for equal arguments", isStrict: true },
};
