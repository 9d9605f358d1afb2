// The heuristics of Fellner, "Space & Congruence Compression of Proofs": which of several nodes to take first.
// The highest score wins, and of equals the node that is written first.
import { IntVector } from "../../proof/int-vector";
import { type Dag, reversed, sizeOf, userCounts } from "../dag";

export interface Scorer {
  score(node: number): number;
  /** Present if scores change as nodes are pebbled. */
  onPebbled?(node: number): void;
}

/** The graph has premises before their users. */
export type Heuristic = (dag: Dag) => Scorer;

const fixed = (scores: ArrayLike<number>): Scorer => ({ score: (node) => scores[node] });

/** How many users a node has. */
export const children: Heuristic = (dag) => fixed(userCounts(dag));

/** How many nodes have it as their last user in the written order. */
export const lastChild: Heuristic = (dag) => {
  const { offsets, edges } = dag;
  const scores = new Int32Array(sizeOf(dag));
  const hasLaterUser = new Uint8Array(scores.length);
  for (let node = scores.length - 1; node >= 0; node--) {
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      scores[node] += 1 - hasLaterUser[edges[edge]];
      hasLaterUser[edges[edge]] = 1;
    }
  }
  return fixed(scores);
};

/** A fixed score, plus `factor` times the mean or maximum of the premises' scores, `depth` levels deep. */
export function decay(base: Heuristic, factor: number, depth: number, combine: "mean" | "maximum"): Heuristic {
  return (dag) => {
    const scorer = base(dag);
    const own = new Float64Array(sizeOf(dag)).map((_, node) => scorer.score(node));
    let scores = own;
    for (let level = 0; level < depth; level++) {
      const above = scores;
      scores = own.map((score, node) => score + factor * combinedScore(dag, node, above, combine === "mean"));
    }
    return fixed(scores);
  };
}

function combinedScore({ offsets, edges }: Dag, node: number, scores: Float64Array, isMean: boolean): number {
  const count = offsets[node + 1] - offsets[node];
  let combined = 0;
  for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
    combined = isMean ? combined + scores[edges[edge]] / count : Math.max(combined, scores[edges[edge]]);
  }
  return combined;
}

/** How near a pebbled node is, up to `radius`; then how many nodes are that near; then the latest pebble there. */
export function distance(radius: number): Heuristic {
  return (dag) => new DistanceScorer(dag, radius);
}

class DistanceScorer implements Scorer {
  private readonly directions: readonly Dag[];
  private readonly waiting: Int32Array;
  /** When each node got the pebble that it holds; 0 if it holds none. */
  private readonly pebbledAt: Int32Array;
  private readonly isInBall: Uint8Array;
  private readonly ball = new IntVector();
  private time = 0;

  constructor(
    private readonly dag: Dag,
    private readonly radius: number,
  ) {
    this.directions = [dag, reversed(dag)];
    this.waiting = userCounts(dag);
    this.pebbledAt = new Int32Array(sizeOf(dag));
    this.isInBall = new Uint8Array(sizeOf(dag));
  }

  onPebbled(node: number): void {
    const { offsets, edges } = this.dag;
    this.pebbledAt[node] = ++this.time;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (--this.waiting[edges[edge]] === 0) this.pebbledAt[edges[edge]] = 0;
    }
  }

  score(node: number): number {
    const { ball } = this;
    const scale = sizeOf(this.dag) + 1;
    let score = 0;
    this.enter(node);
    for (let reach = 1, rim = 0; reach <= this.radius && score === 0; reach++) {
      let latest = 0;
      for (const end = ball.length; rim < end; rim++) latest = Math.max(latest, this.enterNeighbours(ball.items[rim]));
      if (latest > 0) score = ((this.radius + 1 - reach) * scale + ball.length) * scale + latest;
    }
    while (ball.length > 0) this.isInBall[ball.pop()] = 0;
    return score;
  }

  /** Gives the time of the latest pebble among them. */
  private enterNeighbours(node: number): number {
    let latest = 0;
    for (const { offsets, edges } of this.directions) {
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
        latest = Math.max(latest, this.pebbledAt[edges[edge]]);
        this.enter(edges[edge]);
      }
    }
    return latest;
  }

  private enter(node: number): void {
    if (this.isInBall[node]) return;
    this.isInBall[node] = 1;
    this.ball.push(node);
  }
}
