// The pebbling number of each step's own subproof, by Bottom-Up with Last Child, fast enough for inlay hints.
//
// A subproof that is too large to walk gets a weaker bound at once. An order of the whole proof, cut off after the
// step and with all else left out, is an order of its subproof, and needs no more space than it did up to there.
import { NO_STEP, type StepGraph, type StepId } from "../../proof/step-graph";
import { type Dag, dagOf, sizeOf, SubproofCutter } from "../dag";
import type { Pebbling } from "../measures";
import { bottomUp } from "./bottom-up";
import { lastChild } from "./heuristics";
import { treeBound } from "./lower-bound";
import { liveCounts, spaceOf } from "./space";

const MOST_EDGES_WALKED = 8000;

export class SubproofPebbling {
  private readonly dag: Dag;
  private readonly cutter: SubproofCutter;
  /** For each step, a bound from an order of a larger proof; 0 until one is worked out. */
  private readonly ceilings: Int32Array;
  private hasRootCeilings = false;

  constructor(private readonly graph: StepGraph) {
    this.dag = dagOf(graph);
    this.cutter = new SubproofCutter(this.dag);
    this.ceilings = new Int32Array(graph.size);
  }

  /** Does ahead of time the linear work that the first large subproof would cause. */
  prepare(): void {
    if (this.hasRootCeilings || this.graph.root === NO_STEP) return;
    this.hasRootCeilings = true;
    const proof = this.cutter.cut(this.graph.root);
    this.recordCeilings(proof, (node) => proof.ids[node]);
  }

  /** `upper` is the number to show. It is only a bound unless `lower` equals it. */
  of(step: StepId): Pebbling {
    const subproof = this.cutter.cut(step, MOST_EDGES_WALKED);
    if (subproof) return { lower: treeBound(subproof), upper: spaceOf(subproof, bottomUp(subproof, lastChild)) };
    this.prepare();
    if (this.ceilings[step] === 0) this.recordCeilings(this.dag, (node) => node);
    return { lower: this.graph.premises(step).length + 1, upper: this.ceilings[step] };
  }

  private recordCeilings(dag: Dag, stepOf: (node: number) => StepId): void {
    const order = bottomUp(dag, lastChild);
    const counts = liveCounts(dag, order);
    for (let at = 0, most = 0; at < sizeOf(dag); at++) {
      most = Math.max(most, counts[at]);
      this.ceilings[stepOf(order[at])] ||= most;
    }
  }
}
