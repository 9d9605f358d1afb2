// What a step's symbols and sorts allow. The searches read every symbol as uninterpreted, which is sound for a proof.
// A countermodel counts only if no symbol or sort has a fixed meaning that the model could get wrong. Numbers
// without operations or variables are safe: the elements of a model can stand for any distinct numbers.

import { atomsOf, type Formula } from "../formula";
import { isNumericSort } from "../numeral";
import { printTerm } from "../print";
import { type Application, BOOLEAN, isEquation, type Sort, subtermsOf, type Term, type TermSymbol } from "../term";

export interface Vocabulary {
  readonly sorts: readonly Sort[];
  /** Numerals and distinct objects. */
  readonly values: readonly TermSymbol[];
  /** Why no countermodel can be trusted, if that is so. */
  readonly obstacle?: string;
}

const SHOWN = 60;

export function vocabularyOf(formulas: readonly Formula[]): Vocabulary {
  const terms = new Set<Term>();
  for (const formula of formulas) for (const atom of atomsOf(formula)) subtermsOf(atom, terms);
  const sorts = new Set<Sort>();
  const firstUses = new Map<TermSymbol, Application>();
  let obstacle: string | undefined;
  for (const term of terms) {
    if (term.sort !== BOOLEAN) sorts.add(term.sort);
    if (term.kind === "application" && !firstUses.has(term.symbol)) firstUses.set(term.symbol, term);
    obstacle ??= obstacleIn(term, firstUses);
  }
  return { sorts: [...sorts], values: [...firstUses.keys()].filter(({ kind }) => kind === "value"), obstacle };
}

function obstacleIn(term: Term, firstUses: ReadonlyMap<TermSymbol, Application>): string | undefined {
  if (term.sort === "$tType") return "it is polymorphic";
  if (term.kind === "variable") return isNumericSort(term.sort) ? "it quantifies over numbers" : undefined;
  const { symbol, args } = term;
  if (symbol.kind === "interpreted") return `it depends on the meaning of ${symbol.name}`;
  if (args.some(({ sort }) => sort === BOOLEAN)) return "it has formulas as terms";
  const expected = isEquation(term)
    ? [args[0].sort, args[0].sort]
    : (symbol.argumentSorts ?? firstUses.get(symbol)!.args.map(({ sort }) => sort));
  return args.every(({ sort }, index) => sort === expected[index])
    ? undefined
    : `the sorts in ${printTerm(term, SHOWN)} do not fit`;
}
