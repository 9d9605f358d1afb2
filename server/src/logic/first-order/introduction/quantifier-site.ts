// Skolemisation of one named quantifier, in place, as annotated proofs do it.
//
// Replacing an existential variable by a new function is sound if the function takes every universal variable that
// the witness can depend on: those that its subformula mentions, directly or through an existential variable outside.

import {
  childrenOf,
  type Formula,
  freeVariablesOf,
  mapChildren,
  type Quantified,
  quantified,
  substituteFormula,
} from "../formula";
import type { Term, Variable } from "../term";

/** `both` is the force of a quantifier under an equivalence. */
export type Force = "universal" | "existential" | "both";

export interface Binder {
  readonly variable: Variable;
  readonly force: Force;
  readonly quantifier: Quantified;
  /** The next binder outward. */
  readonly outer?: Binder;
}

type Polarity = 1 | 0 | -1;

/** Every binder of a variable with this name. */
export function bindersNamed(formula: Formula, name: string): Binder[] {
  const found: Binder[] = [];
  const visit = (part: Formula, polarity: Polarity, outer: Binder | undefined): void => {
    if ("variables" in part) {
      const force = polarity === 0 ? "both" : polarity > 0 === (part.kind === "forall") ? "universal" : "existential";
      for (const variable of part.variables) {
        outer = { variable, force, quantifier: part, outer };
        if (variable.name === name) found.push(outer);
      }
    }
    childrenOf(part).forEach((child, index) => visit(child, (polarity * signOf(part, index)) as Polarity, outer));
  };
  visit(formula, 1, undefined);
  return found;
}

function signOf({ kind }: Formula, index: number): Polarity {
  if (kind === "iff" || kind === "xor") return 0;
  const negates = kind === "not" || kind === "nor" || kind === "nand";
  return negates || kind === (index === 0 ? "implies" : "implied-by") ? -1 : 1;
}

/** The binders around this one, outermost first. */
export function scopeOf(binder: Binder): Binder[] {
  const scope: Binder[] = [];
  for (let outer = binder.outer; outer; outer = outer.outer) scope.push(outer);
  return scope.reverse();
}

/** The universal binders on which the witness of an existential one can depend. */
export function dependenciesOf(binder: Binder): Binder[] {
  const reached = new Set([binder]);
  for (const member of reached) {
    if (member.force === "universal") continue;
    const scope = scopeOf(member).filter(({ quantifier }) => quantifier !== member.quantifier);
    for (const free of freeVariablesOf(member.quantifier)) {
      reached.add(scope.findLast(({ variable }) => variable === free)!);
    }
  }
  return scopeOf(binder).filter((outer) => outer.force === "universal" && reached.has(outer));
}

/** The formula without the binder, and with `witness` for its variable. No inner quantifier captures a variable. */
export function instantiateBinder(formula: Formula, binder: Binder, witness: Term): Formula {
  if (formula !== binder.quantifier) return mapChildren(formula, (child) => instantiateBinder(child, binder, witness));
  const { kind, variables, body } = binder.quantifier;
  const others = variables.filter((variable) => variable !== binder.variable);
  return substituteFormula(quantified(kind, others, body), new Map([[binder.variable, witness]]));
}
