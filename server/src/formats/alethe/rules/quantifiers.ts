// Instantiation, and the rules that close a context (Barbosa, "New Techniques for Instantiation and Proof Production
// in SMT Solving", chapter 6).
//
// The thesis delays a context's substitution and guards each rule with side conditions. Here the substitution is
// carried out on every step's left side, without capture, so each rule can compare its subproof's last step with the
// very body that it needs. That subsumes the side conditions but one: a fixed variable must be arbitrary.
import { pointsOf } from "../../../logic/smt/binders/guards";
import { fits, UNKNOWN_SORT } from "../../../logic/smt/sorts";
import { binds, type Term } from "../../../logic/smt/term";
import type { Reasoner } from "../reasoner";
import { PremiseEquations, firstDifference } from "./equality";
import { shown } from "../show";
import { BY_RULE, equationOf, type Inference, type Outcome, type Rule } from "./rule";

/** A step `left = right` whose subproof ends in `from = to`. */
interface Closing extends Required<Inference> {
  readonly left: Term;
  readonly right: Term;
  readonly from: Term;
  readonly to: Term;
  /** `left` before the substitution of the outer contexts. */
  readonly written: Term;
}

function byInstance({ clause, step }: Inference, reasoner: Reasoner): Outcome {
  const literals = clause.length === 1 && clause[0].op === "or" ? clause[0].args : clause;
  const quantifier = literals.length === 2 && literals[0].op === "not" ? literals[0].args[0] : undefined;
  if (quantifier?.op !== "forall") return "its conclusion must be (or (not (forall …)) instance)";
  const values: Term[] = [];
  for (const [at, variable] of quantifier.bound.entries()) {
    const named = step.args.find(({ name }) => name === variable.head.name);
    const value = named?.term ?? (quantifier.args[0].free.includes(variable) ? step.args[at]?.term : variable);
    if (!value) return `its arguments give no value for ${shown(variable)}`;
    // A term of unknown sort is reported by itself, and keeps the proof from being verified.
    if (value.sort !== UNKNOWN_SORT && !fits(value.sort, variable.sort))
      return `${shown(value)} does not have the sort of ${shown(variable)}`;
    values.push(value);
  }
  const instance = reasoner.forms.instance(quantifier, values);
  const objection = mismatch("the instance", instance, literals[1], reasoner);
  // veriT may tidy the instance as it makes it.
  const follows = !objection || reasoner.entails([[instance]], [literals[1]]).kind === "valid";
  return follows ? { kind: "values", variables: quantifier.bound, values } : objection;
}

function mismatch(what: string, expected: Term, actual: Term, reasoner: Reasoner): string | undefined {
  const [needed, found] = firstDifference(expected, actual, new PremiseEquations([], reasoner), reasoner) ?? [];
  return needed && found && `${what} must have ${shown(needed)} where it has ${shown(found)}`;
}

function bodiesMismatch(
  { subproof, from, to }: Closing,
  left: Term,
  right: Term,
  reasoner: Reasoner,
): string | undefined {
  const { name } = subproof.last.step;
  return (
    mismatch(`the left side of ${name}, under its context,`, left, from, reasoner) ??
    mismatch(`the right side of ${name}`, right, to, reasoner)
  );
}

/** Why the subproof does not hold for all values of the variables, if it does not. */
function notArbitrary({ left, isAssumedOf }: Closing, variables: readonly Term[]): string | undefined {
  const captured = variables.find((variable) => left.free.includes(variable));
  if (captured) return `${shown(captured)} is free on the left, and would be captured on the right`;
  const assumed = variables.find(isAssumedOf);
  return assumed && `an open assumption speaks of ${shown(assumed)}, so that is not arbitrary`;
}

const sameSorts = (first: readonly Term[], second: readonly Term[]): boolean =>
  first.length === second.length && first.every(({ sort }, at) => sort === second[at].sort);

function byRenaming(closing: Closing, reasoner: Reasoner): Outcome {
  const { left, right } = closing;
  if (!binds(left) || left.op !== right.op || !sameSorts(left.bound, right.bound))
    return "both sides must have the same binder, over the same sorts";
  return (
    notArbitrary(closing, right.bound) ??
    bodiesMismatch(closing, reasoner.forms.instance(left, right.bound), right.args[0], reasoner) ??
    BY_RULE
  );
}

/** The choice terms for the variables on the left: the context's own, where they choose by an equivalent formula. */
function witnessesIn({ left, written, subproof, step }: Closing, reasoner: Reasoner): Term[] {
  const { forms, terms } = reasoner;
  let rest = left;
  return written.bound.map((variable) => {
    const [standard, given] = [forms.witness(rest), subproof.substitution.get(variable)];
    const candidate = terms.variable(`|chosen ${step.id}`, variable.sort);
    const choosesAlike = (choice: Term): boolean => {
      const [expected, actual] = [standard, choice].map((each) => forms.instance(each, [candidate]));
      return reasoner.entails([], [terms.equal(expected, actual)]).kind === "valid";
    };
    const isOther = given?.op === "choice" && given.sort === variable.sort && !forms.same(given, standard);
    const witness = isOther && choosesAlike(given) ? given : standard;
    rest = forms.instance(rest, [witness]);
    return witness;
  });
}

function bySkolemising(quantifier: "exists" | "forall"): (closing: Closing, reasoner: Reasoner) => Outcome {
  return (closing, reasoner) => {
    const { left, right } = closing;
    if (left.op !== quantifier) return `its left side must be (${quantifier} …)`;
    const values = witnessesIn(closing, reasoner);
    return (
      bodiesMismatch(closing, reasoner.forms.instance(left, values), right, reasoner) ?? {
        kind: "values",
        variables: left.bound,
        values,
      }
    );
  };
}

/** `let` is expanded in reading, so its values need only be replaced by what the premises equate them with. */
function byExpanding({ left, right, from, to, premises, subproof }: Closing, reasoner: Reasoner): Outcome {
  const [expanded, proved] = firstDifference(left, from, new PremiseEquations(premises, reasoner), reasoner) ?? [];
  if (expanded && proved)
    return `expanding gives ${shown(expanded)} where ${subproof.last.step.name}, under its context, has ${shown(proved)}`;
  return mismatch(`the right side of ${subproof.last.step.name}`, right, to, reasoner) ?? BY_RULE;
}

function byOnePoint(closing: Closing, reasoner: Reasoner): Outcome {
  const { left, right, written, subproof, step } = closing;
  const { forms, terms } = reasoner;
  if (left.op !== "forall" && left.op !== "exists") return "its left side must be a quantifier";
  const pointOf = (variable: Term): Term | undefined =>
    step.closes?.context.findLast((entry) => entry.variable === variable)?.value;
  const kept = written.bound.filter((variable) => !pointOf(variable));
  // The variables to eliminate get names of their own, so that they cannot be confused with any that are free.
  const variables = written.bound.map((variable, at) =>
    pointOf(variable) ? terms.variable(`|point ${step.id}.${at}`, variable.sort) : variable,
  );
  const wanted = new Map(
    variables.map((variable, at) => [variable, subproof.substitution.get(written.bound[at]) ?? variable]),
  );
  let body = forms.instance(left, variables);
  for (const [at, variable] of variables.entries()) {
    if (kept.includes(variable)) continue;
    const points = pointsOf(variable, body, left.op === "forall");
    const point = points.find((each) => forms.same(forms.replace(each, wanted), wanted.get(variable)!)) ?? points[0];
    if (!point) return `no equation pins ${shown(written.bound[at])} to one point`;
    body = forms.replace(body, new Map([[variable, point]]));
  }
  if (kept.length > 0 && (right.op !== left.op || !sameSorts(kept, right.bound)))
    return "its right side must bind the remaining variables";
  if (kept.some((variable) => right.free.includes(variable))) return "a remaining variable is free on the right";
  return (
    notArbitrary(closing, kept) ??
    bodiesMismatch(closing, body, kept.length > 0 ? forms.instance(right, kept) : right, reasoner) ??
    BY_RULE
  );
}

/** Which side is the left one, in the step and in its subproof's last. veriT orders the sides as it likes. */
const ORIENTATIONS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
];

function closingRule(summary: string, check: (closing: Closing, reasoner: Reasoner) => Outcome): Rule {
  return {
    summary,
    isStrict: true,
    check(inference, reasoner) {
      const { subproof, clause } = inference;
      if (!subproof) return "it closes no subproof";
      if (subproof.assumptions.length > 0)
        return "its subproof has assumptions, which only the rule subproof discharges";
      const [sides, writtenSides, inner] = [clause, inference.step.clause!, subproof.last.clause].map(equationOf);
      if (!sides || !writtenSides || !inner) return "it and the last step of its subproof must each be one equation";
      let objection: string | undefined;
      for (const [own, last] of ORIENTATIONS) {
        const [left, right, written] = [sides[own], sides[1 - own], writtenSides[own]];
        // Where a variable of an outer context stands for the binder, its own variables are those that are written.
        const closing = { ...inference, subproof, left, right, written: binds(written) ? written : left };
        const outcome = check({ ...closing, from: inner[last], to: inner[1 - last] }, reasoner);
        if (typeof outcome === "object") return outcome;
        objection ??= outcome;
      }
      return objection!;
    },
  };
}

export const QUANTIFIER_RULES: Readonly<Record<string, Rule>> = {
  forall_inst: { summary: "a universal formula implies its instance", check: byInstance, isStrict: true },
  bind: closingRule("the bodies are equal for all values of the bound variables", byRenaming),
  let: closingRule("the names of a let are replaced by their values", byExpanding),
  sko_ex: closingRule("an existential variable is replaced by its choice term", bySkolemising("exists")),
  sko_forall: closingRule("a universal variable is replaced by its choice term", bySkolemising("forall")),
  onepoint: closingRule("a variable that an equation pins is replaced by its one value", byOnePoint),
};
