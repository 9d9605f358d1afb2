// E rewrites the leftmost innermost redex first. Knowing that rules out most orders of a long run of rewrites.
import type { Term } from "../term";
import { type Derived, picked, type Position } from "./inference";

/** Where the next rewrite may be, if the node comes from rewriting one position. */
export function positionsAfter({
  clause,
  inference,
  premises,
}: Derived): ((position: Position) => boolean) | undefined {
  if (inference?.rule !== "paramodulation" || inference.positions.length > 1) return undefined;
  if (clause.length !== premises[0].clause.length) return undefined;
  const [last] = inference.positions;
  const replacement = picked(premises[1].clause, inference.equation).atom.args[1];
  return ({ index, path }) => {
    if (index !== last.index || path[0] !== last.path[0]) return true;
    const fork = last.path.findIndex((argument, depth) => argument !== path[depth]);
    if (fork >= 0) return fork === path.length || path[fork] > last.path[fork];
    return !liesInVariable(replacement, path.slice(last.path.length));
  };
}

/** What a variable of the rule stood for was in normal form already. */
function liesInVariable(term: Term, path: readonly number[]): boolean {
  for (const argument of path) if (term.kind === "application") term = term.args[argument];
  return term.kind === "variable";
}
