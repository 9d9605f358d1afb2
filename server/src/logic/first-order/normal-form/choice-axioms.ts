// Applies the premises of the form `![X]: (?[Y]: F => G)`, with which Vampire justifies a Skolemisation: where an
// instance of the left side occurs positively in another premise, the right side takes its place. The premises imply
// the result, since conjunction, disjunction and the quantifiers are monotone.

import { alphaEquivalent } from "../alpha-equivalence";
import {
  type Formula,
  freeVariablesOf,
  mapChildren,
  sizeOf,
  substituteFormula,
  universalClosure,
  withoutUniversalPrefix,
} from "../formula";
import type { Variable } from "../term";
import type { Work } from "../work";

interface ChoiceAxiom {
  readonly premise: Formula;
  readonly from: Formula;
  readonly to: Formula;
  readonly parameters: readonly Variable[];
  readonly size: number;
}

/** The other premises with the axioms applied; the premises themselves if there is no such axiom. */
export function applyChoiceAxioms(premises: readonly Formula[], work: Work): readonly Formula[] {
  const axioms = premises.flatMap((premise) => axiomIn(premise) ?? []);
  if (axioms.length === 0) return premises;
  const rewrite = (formula: Formula, unused: readonly ChoiceAxiom[]): Formula => {
    if (formula.kind === "exists") {
      const [size, free] = [sizeOf(formula), [...freeVariablesOf(formula)]];
      work.spend(size + unused.length);
      for (const axiom of unused) {
        const result = axiom.size === size && applied(axiom, formula, free, work);
        if (result)
          return rewrite(
            result,
            unused.filter((other) => other !== axiom),
          );
      }
    }
    return "parts" in formula || "variables" in formula
      ? mapChildren(formula, (child) => rewrite(child, unused))
      : formula;
  };
  const others = premises.filter((premise) => !axioms.some((axiom) => axiom.premise === premise));
  return others.map((premise) => universalClosure(rewrite(premise, axioms)));
}

function axiomIn(premise: Formula): ChoiceAxiom | undefined {
  const body = withoutUniversalPrefix(premise);
  if (body.kind !== "implies" || body.left.kind !== "exists") return undefined;
  return {
    premise,
    from: body.left,
    to: body.right,
    parameters: [...freeVariablesOf(body.left)],
    size: sizeOf(body.left),
  };
}

function applied(
  { from, to, parameters, size }: ChoiceAxiom,
  formula: Formula,
  free: readonly Variable[],
  work: Work,
): Formula | undefined {
  if (parameters.length !== free.length || parameters.some(({ sort }, index) => sort !== free[index].sort))
    return undefined;
  work.spend(4 * size);
  const renaming = new Map(parameters.map((parameter, index) => [parameter, free[index]]));
  return alphaEquivalent(substituteFormula(from, renaming), formula) ? substituteFormula(to, renaming) : undefined;
}
