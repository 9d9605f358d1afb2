// Replays a clause step: finds, by content, inferences that lead from the cited parents to a clause that subsumes the
// conclusion. The step's records are followed first; a search without them comes last. All of it is bounded by work.
//
// It is sound because every clause in a witness is a parent or is made by `infer`, and the last is tested for
// subsumption. Finding no witness says nothing about the step.

import type { Budget } from "../../../proof/budget";
import { type Clause, orientationsOf } from "../clause";
import { subsumes } from "../subsumption";
import { type ChainOptions, ChainSearch } from "./chain-search";
import { searchFreely } from "./free-search";
import { Goal } from "./goal";
import { replayGroundChain } from "./ground-chain";
import { type Chain, chainsOf, type Hint, type Stage } from "./hint";
import { type Derived, infer, isPositiveEquation } from "./inference";
import { factorAlong, Moves, chargedSizeOf } from "./moves";
import { type Witness, witnessOf } from "./witness";
import { Allowance } from "../allowance";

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

/** Where one parent would do, the inference that the step names is still preferred, if it is quickly found. */
const GLANCE_WORK = 5000;
const SHARE_OF_ONE_CHAIN = 0.7;
/** A step with more parents is replayed only as a ground chain. */
const MOST_PARENTS = 256;
const MOST_EQUATIONS = 3;

const PASSES: readonly ChainOptions[] = [{ inOrder: true }, {}, { anyRule: true }, { factorsFirst: true }];

export function replay(request: ReplayRequest): Witness | undefined {
  const { conclusion, budget } = request;
  const parents = leavesOf(request);
  const [asWritten] = chainsOf(hintOrDefault(request), 1);
  const ground = asWritten && replayGroundChain(parents, asWritten, conclusion);
  if (ground || parents.length > MOST_PARENTS) return ground;
  const units = workFor(request);
  const work = new Allowance(Infinity, budget);
  const goal = new Goal(conclusion, request.parents, work);
  const last =
    followHint(parents, goal, hintOrDefault(request), work, units) ??
    fromReflexivity(parents, goal, hintOrDefault(request), work.share(units)) ??
    searchFreely(parents, goal, new Moves(work.share(units)));
  return last && witnessOf(parents, factoredTo(last, conclusion, parents), conclusion);
}

export function leavesOf({ parents }: ReplayRequest): Derived[] {
  return parents.map((clause) => ({ clause, premises: [] }));
}

export function hintOrDefault({ parents, hint }: ReplayRequest): Hint {
  return hint ?? { rule: "", premises: parents.map((_, index) => index) };
}

export function workFor({ parents, conclusion }: Pick<ReplayRequest, "parents" | "conclusion">): number {
  const size = parents.reduce((total, parent) => total + chargedSizeOf(parent), chargedSizeOf(conclusion));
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
  const chains = likeliestFirst(chainsOf(hint), parents);
  if (direct) return (parents.length > 1 && followChains(parents, goal, chains, work.share(GLANCE_WORK), {})) || direct;
  const rewrites = chains[0]?.stages.filter(({ family }) => family === "rewriting").length ?? 0;
  for (const options of passes) {
    if (options.inOrder && rewrites < 2) continue;
    const last = followChains(parents, goal, chains, work.share(units), options);
    if (last) return last;
  }
  return undefined;
}

function followChains(
  parents: readonly Derived[],
  goal: Goal,
  chains: readonly Chain[],
  work: Allowance,
  options: ChainOptions,
): Derived | undefined {
  for (const chain of chains) {
    const moves = new Moves(chain === chains.at(-1) ? work : work.share(SHARE_OF_ONE_CHAIN * work.left));
    const last = new ChainSearch(parents, goal, moves, options).follow(chain);
    if (last) return last;
  }
  return undefined;
}

/** Twee proves `s = t` by rewriting a side of `s = s`, which it does not cite, with each of a few equations. */
function fromReflexivity(parents: readonly Derived[], goal: Goal, hint: Hint, work: Allowance): Derived | undefined {
  const isUnitEquation = (clause: Clause): boolean => clause.length === 1 && isPositiveEquation(clause[0]);
  const clauses = [goal.conclusion, ...parents.map(({ clause }) => clause)];
  if (typeof hint === "number" || hint.premises.length > MOST_EQUATIONS || !clauses.every(isUnitEquation)) {
    return undefined;
  }
  const stages = hint.premises.map((side): Stage => ({ family: "rewriting", side }));
  const sides = orientationsOf(goal.conclusion[0].atom).map((equation) => infer({ rule: "reflexivity", equation })!);
  for (const anyRule of [false, true]) {
    const search = new ChainSearch([...parents, ...sides], goal, new Moves(work), { anyRule });
    for (const order of [stages, stages.toReversed()]) {
      for (const index of sides.keys()) {
        const last = search.follow({ start: parents.length + index, stages: order });
        if (last) return last;
      }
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
