// Replays a clause step: finds, by content, inferences that lead from the cited parents to a clause that subsumes the
// conclusion. The step's records are followed first; a search without them comes last. All of it is bounded by work.
//
// It is sound because every clause in a witness is a parent or is made by `infer`, and the last is tested for
// subsumption. Finding no witness says nothing about the step.

import type { Budget } from "../../../proof/budget";
import type { Clause } from "../clause";
import { subsumes } from "../subsumption";
import { type ChainOptions, ChainSearch } from "./chain-search";
import { searchFreely } from "./free-search";
import { Goal } from "./goal";
import { type Chain, chainsOf, type Hint } from "./hint";
import type { Derived } from "./inference";
import { factorAlong, Moves, sizeOf } from "./moves";
import { type Witness, witnessOf } from "./witness";
import { Allowance } from "./allowance";

export interface ReplayRequest {
  readonly parents: readonly Clause[];
  readonly conclusion: Clause;
  readonly hint?: Hint;
  readonly budget: Budget;
}

/** Work for each way of searching, to which the size of the step adds. */
const BASE_WORK = 150_000;
const WORK_PER_SYMBOL = 500;
const MOST_WORK = 5_000_000;

const PASSES: readonly ChainOptions[] = [{}, { anyRule: true }, { factorsFirst: true }];

export function replay(request: ReplayRequest): Witness | undefined {
  const { conclusion, budget } = request;
  const parents = leavesOf(request);
  const units = workFor(request);
  const work = new Allowance(Infinity, budget);
  const goal = new Goal(conclusion, request.parents, work);
  const last =
    followHint(parents, goal, hintOf(request), work, units) ??
    searchFreely(parents, goal, new Moves(work.share(units)));
  return last && witnessOf(parents, factoredTo(last, conclusion, parents), conclusion);
}

export function leavesOf({ parents }: ReplayRequest): Derived[] {
  return parents.map((clause) => ({ clause, premises: [] }));
}

export function hintOf({ parents, hint }: ReplayRequest): Hint {
  return hint ?? { rule: "", premises: parents.map((_, index) => index) };
}

export function workFor({ parents, conclusion }: Pick<ReplayRequest, "parents" | "conclusion">): number {
  const size = parents.reduce((total, parent) => total + sizeOf(parent), sizeOf(conclusion));
  return Math.min(BASE_WORK + WORK_PER_SYMBOL * size, MOST_WORK);
}

/** A parent or a clause derived along the hint that subsumes the goal's conclusion. `units` is for each pass. */
export function followHint(
  parents: readonly Derived[],
  goal: Goal,
  hint: Hint,
  work: Allowance,
  units: number,
  passes = PASSES,
): Derived | undefined {
  const direct = parents.map((parent) => goal.tidied(parent)).find(({ clause }) => goal.isReachedBy(clause));
  if (direct) return direct;
  const chains = likeliestFirst(chainsOf(hint), parents);
  for (const options of passes) {
    const pass = work.share(units);
    for (const [rank, chain] of chains.entries()) {
      const moves = new Moves(pass.share(rank === chains.length - 1 ? units : 0.7 * units));
      const last = new ChainSearch(parents, goal, moves, options).follow(chain);
      if (last) return last;
    }
  }
  return undefined;
}

/** With several side premises, the main one tends to be the widest. */
function likeliestFirst(chains: Chain[], parents: readonly Derived[]): Chain[] {
  const width = ({ start }: Chain): number => parents[start].clause.length;
  return chains.length > 2 ? chains.sort((one, other) => width(other) - width(one)) : chains;
}

/** Adds the factoring that a shorter conclusion implies, and makes one of it and any factoring just before. */
function factoredTo(last: Derived, conclusion: Clause, parents: readonly Derived[]): Derived {
  let source = last;
  while (!parents.includes(source) && source.inference?.rule === "factoring") source = source.premises[0];
  if (source.clause.length <= conclusion.length) return source;
  const match = subsumes(source.clause, conclusion);
  return match ? factorAlong(source, match) : last;
}
