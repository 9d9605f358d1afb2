// The techniques that shorten a proof, as functions on its graph, each with the work that it may do.
import { Allowance } from "../../logic/first-order/allowance";
import type { Budget } from "../../proof/budget";
import { lowerExactly, lowerGreedily } from "./lower-units";
import { mergeDuplicates } from "./merge-duplicates";
import { type ProofGraph, smallerOf } from "./proof-graph";
import { reprove } from "./reprove";
import { recyclePivots } from "./rpi";
import { subsume } from "./subsume";

/** Gives the very same graph unless it has a smaller one. */
type Pass = (graph: ProofGraph, budget: Budget) => ProofGraph;

/** A pass gets this much work, and more for each node so that a linear one always ends. */
const PASS_WORK = { base: 2_000_000, perNode: 1000 };
/** A pass that tries one change after another gets no more than this. */
const MOST_SEARCH_WORK = 4_000_000;
/** A small proof has few ways to change, so it gets work by the square of its nodes, up to a limit. */
const REPROVE_WORK = { perNodePair: 1000, most: 8_000_000 };
/** With a time limit, the searches may go on this many times longer. */
const TIMED_FACTOR = 200;

function allowance(units: number, budget: Budget): Allowance {
  return new Allowance(budget.isTimed ? TIMED_FACTOR * units : units, budget);
}

export function forPass({ nodes }: ProofGraph, budget: Budget): Allowance {
  return allowance(PASS_WORK.base + PASS_WORK.perNode * nodes.length, budget);
}

function forSearch(graph: ProofGraph, budget: Budget): Allowance {
  return allowance(Math.min(PASS_WORK.base + PASS_WORK.perNode * graph.nodes.length, MOST_SEARCH_WORK), budget);
}

export const PASSES = {
  "merge-duplicates": (graph, budget) => smallerOf(graph, mergeDuplicates(graph, forPass(graph, budget))),
  "lower-units": (graph, budget) => {
    // Between equals, lowering one unit at a time wins: it stops where the uses meet, and so changes fewer steps.
    const starts = new Set([graph, smallerOf(graph, lowerGreedily(graph, forPass(graph, budget)))]);
    return [...starts].map((start) => lowerExactly(start, forSearch(start, budget))).reduce(smallerOf);
  },
  rpi: (graph, budget) => smallerOf(graph, recyclePivots(graph, forPass(graph, budget))),
  subsume: (graph, budget) => subsume(graph, forSearch(graph, budget)),
  reprove: (graph, budget) => {
    const units = Math.min(REPROVE_WORK.perNodePair * graph.nodes.length ** 2, REPROVE_WORK.most);
    return reprove(graph, allowance(units, budget));
  },
} satisfies Record<string, Pass>;

export type PassName = keyof typeof PASSES;
