// Unfolds the premises that define a predicate, `![X]: (p(X) <=> F)`, in the other premises and the conclusion. The
// premises imply that each formula is equivalent to its unfolding, so a proof of the unfolded step proves the step.

import { atomsOf, type Formula, freeVariablesOf, mapChildren, not, sizeOf, substituteFormula } from "../formula";
import type { TermSymbol, Variable } from "../term";
import type { Work } from "../work";

interface Definition {
  readonly predicate: TermSymbol;
  readonly parameters: readonly Variable[];
  readonly body: Formula;
}

export interface Unfolded {
  readonly premises: readonly Formula[];
  readonly conclusion: Formula;
}

/** The same premises if none is a definition. The formulas must be closed. */
export function unfoldDefinitions(written: readonly Formula[], conclusion: Formula, work: Work): Unfolded {
  let premises = written;
  for (let index = premises.length - 1; index >= 0; index--) {
    const definition = definitionIn(premises[index]);
    if (!definition) continue;
    premises = premises.toSpliced(index, 1).map((premise) => unfold(premise, definition, work));
    conclusion = unfold(conclusion, definition, work);
  }
  return { premises, conclusion };
}

function definitionIn(formula: Formula): Definition | undefined {
  while (formula.kind === "forall") formula = formula.body;
  if (formula.kind !== "iff") return undefined;
  return definitionOf(formula.left, formula.right) ?? definitionOf(formula.right, formula.left);
}

function definitionOf(head: Formula, body: Formula): Definition | undefined {
  if (head.kind === "not") return definitionOf(head.body, not(body));
  if (head.kind !== "atom" || head.atom.symbol.kind !== "uninterpreted") return undefined;
  const { symbol: predicate, args } = head.atom;
  const parameters = new Set(args.filter((arg) => arg.kind === "variable"));
  if (parameters.size < args.length || [...freeVariablesOf(body)].some((free) => !parameters.has(free)))
    return undefined;
  if ([...atomsOf(body)].some(({ symbol }) => symbol === predicate)) return undefined;
  return { predicate, parameters: [...parameters], body };
}

function unfold(formula: Formula, definition: Definition, work: Work): Formula {
  work.spend(2);
  if (formula.kind !== "atom") return mapChildren(formula, (child) => unfold(child, definition, work));
  const { predicate, parameters, body } = definition;
  const { symbol, args } = formula.atom;
  if (symbol !== predicate || parameters.some(({ sort }, index) => sort !== args[index].sort)) return formula;
  work.spend(8 * sizeOf(body));
  return substituteFormula(body, new Map(parameters.map((parameter, index) => [parameter, args[index]])));
}
