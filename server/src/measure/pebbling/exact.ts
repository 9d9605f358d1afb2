// The exact pebbling number of a small proof: a depth-first search over the sets of nodes that can be done within a
// limit. The pebbles in use depend only on that set, so each is visited once. Free moves are made without branching.
import type { Budget } from "../../proof/budget";
import { type Dag, identityOrder, isLeaf, sizeOf } from "../dag";
import { Game } from "./game";

/** The search recurses once for each step. */
const MOST_STEPS = 150;
/** Up to this many nodes the search always runs to its end. */
const ALWAYS_EXACT_NODES = 20;
const MOST_EDGE_VISITS = 3_000_000;
const POLL_INTERVAL = 1024;

export class ExactSearch {
  private readonly steps: Int32Array;
  private readonly game: Game;
  private readonly visited = new Set<bigint>();
  private statesLeft: number;

  /** The last node of the graph rests on all the others. */
  constructor(
    private readonly dag: Dag,
    private readonly budget: Budget,
  ) {
    this.steps = identityOrder(sizeOf(dag)).filter((node) => !isLeaf(dag, node));
    this.game = new Game(dag);
    this.statesLeft = sizeOf(dag) <= ALWAYS_EXACT_NODES ? Infinity : MOST_EDGE_VISITS / dag.edges.length;
  }

  /** An order that needs at most `limit` pebbles, if there is one. */
  orderWithin(limit: number): Int32Array | "none" | "unknown" {
    if (this.steps.length > MOST_STEPS) return "unknown";
    this.visited.clear();
    this.game.rewind(0);
    if (this.canFinish(0n, limit)) return this.game.order.view().slice();
    return this.statesLeft < 0 ? "unknown" : "none";
  }

  private canFinish(done: bigint, limit: number): boolean {
    const { game } = this;
    const length = game.order.length;
    if (length === sizeOf(this.dag)) return true;
    if (this.visited.has(done) || --this.statesLeft < 0) return false;
    this.visited.add(done);
    if (this.visited.size % POLL_INTERVAL === 0) this.budget.poll();
    for (const index of this.movesWithin(limit)) {
      game.move(this.steps[index]);
      if (this.canFinish(done | (1n << BigInt(index)), limit)) return true;
      game.rewind(length);
    }
    return false;
  }

  /** As indexes into `steps`. */
  private movesWithin(limit: number): number[] {
    const { game, steps } = this;
    const moves: number[] = [];
    for (let index = 0; index < steps.length; index++) {
      if (game.isDone[steps[index]] || game.peakOf(steps[index]) > limit) continue;
      if (game.growthOf(steps[index]) <= 0) return [index];
      moves.push(index);
    }
    return moves;
  }
}
