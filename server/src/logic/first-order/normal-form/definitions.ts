// Unfolds the premises that define a predicate, `![X]: (p(X) <=> F)`, in the other premises and the conclusion. The
// premises imply that each formula is equivalent to its unfolding, so a proof of the unfolded step proves the step.

import {
  atomsOf,
  type Formula,
  freeVariablesOf,
  mapChildren,
  not,
  substituteFormula,
  withoutUniversalPrefix,
} from "../formula";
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
export function unfoldDefinitions(premises: readonly Formula[], conclusion: Formula, work: Work): Unfolded {
  const definitions = new Map<TermSymbol, Definition>();
  const others: Formula[] = [];
  for (const premise of premises.toReversed()) {
    const definition = definitionIn(premise);
    if (definition && !definitions.has(definition.predicate)) definitions.set(definition.predicate, definition);
    else others.push(premise);
  }
  if (definitions.size === 0) return { premises, conclusion };
  return {
    premises: others.map((premise) => unfold(premise, definitions, work)),
    conclusion: unfold(conclusion, definitions, work),
  };
}

function definitionIn(premise: Formula): Definition | undefined {
  const formula = withoutUniversalPrefix(premise);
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

/** A definition is left out while its own body is unfolded, so that circular ones end. */
function unfold(formula: Formula, definitions: Map<TermSymbol, Definition>, work: Work): Formula {
  work.spend(20);
  if (formula.kind !== "atom") return mapChildren(formula, (child) => unfold(child, definitions, work));
  const { symbol, args } = formula.atom;
  const definition = definitions.get(symbol);
  if (!definition || definition.parameters.some(({ sort }, index) => sort !== args[index].sort)) return formula;
  const values = new Map(definition.parameters.map((parameter, index) => [parameter, args[index]]));
  definitions.delete(symbol);
  const unfolded = unfold(substituteFormula(definition.body, values), definitions, work);
  definitions.set(symbol, definition);
  return unfolded;
}
