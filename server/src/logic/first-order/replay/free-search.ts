// Looks for a chain of inferences when the step's records do not lead to one: any parent, any number of times, in any
// order. It is a best-first search, and works only on the first literal that cannot stay, if there is one.

import { clauseKey, type Goal } from "./goal";
import type { Derived } from "./inference";
import type { Moves } from "./moves";

/** What an inference costs, and what using a parent for the first time earns, in units of `Goal.distance`. */
const STEP_COST = 1;
const UNUSED_PARENT_COST = 4;
const WORST_RANK = 4096;

interface State {
  readonly node: Derived;
  readonly steps: number;
  readonly unused: readonly Derived[];
}

export function searchFreely(parents: readonly Derived[], goal: Goal, moves: Moves): Derived | undefined {
  const ranks: State[][] = [];
  const seen = new Set<string>();
  let best = 0;
  const add = (state: State): void => {
    const { node, steps, unused } = state;
    if (seen.size === seen.add(clauseKey(node.clause)).size) return;
    const rank = Math.min(
      goal.distance(node.clause) + STEP_COST * steps + UNUSED_PARENT_COST * unused.length,
      WORST_RANK,
    );
    (ranks[rank] ??= []).push(state);
    best = Math.min(best, rank);
  };
  for (const node of parents) add({ node, steps: 0, unused: parents.filter((other) => other !== node) });
  while (best < ranks.length && moves.work.spend(parents.length)) {
    const state = ranks[best]?.shift();
    if (!state) {
      best++;
      continue;
    }
    for (const [result, side] of successors(state.node, parents, goal.firstStray(state.node.clause), moves)) {
      const node = goal.tidied(result);
      if (goal.isReachedBy(node.clause)) return node;
      add({ node, steps: state.steps + 1, unused: state.unused.filter((other) => other !== side) });
    }
  }
  return undefined;
}

function* successors(
  node: Derived,
  parents: readonly Derived[],
  focus: number | undefined,
  moves: Moves,
): Generator<[result: Derived, side?: Derived]> {
  for (const result of moves.equalityResolvents(node)) yield [result];
  for (const side of parents) {
    for (const result of moves.resolvents(node, side, focus)) yield [result, side];
    for (const result of moves.paramodulants(node, side, { focus })) yield [result, side];
  }
  for (const result of moves.factors(node, focus)) yield [result];
  for (const result of moves.equalityFactors(node)) yield [result];
}
