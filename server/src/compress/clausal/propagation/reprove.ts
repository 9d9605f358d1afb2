// Proves each needed lemma again, from the root upwards, by the cheapest propagation that can be found. This extends
// the core-first checking of Heule, Hunt and Wetzler, "Trimming while Checking Clausal Proofs". A clause that is needed
// anyway is cheap. Any other costs what keeping it would, shared among the users that it may still find. So a lemma
// that its users can do without is dropped. A new chain replaces the old only if it costs no more.
//
// A lemma may also be weakened by its safe literals, as in RPI, which gives propagation more to start from. It is sound
// because only earlier clauses take part, every path to the root removes the safe literals again, and each chain is
// resolved afresh in the end.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import { userCounts } from "../../../measure/dag";
import type { Effort } from "../effort";
import { pivotsOf } from "../graph/pivots";
import { NO_NODE } from "../graph/rebuilder";
import { Pruner } from "../graph/pruner";
import { Lifetimes } from "./lifetimes";
import { PricedPropagator } from "./priced-propagator";
import { Chain } from "./trail";

export interface Pricing {
  /** What it costs to keep a node. */
  weightOf(proof: ClausalProof, node: NodeId): number;
  /** The share of its premises' weight that a lemma bears. */
  readonly upstream: number;
  /** What each use of a clause costs. */
  readonly perHint: number;
}

export const BY_LITERALS: Pricing = {
  weightOf: (proof, node) => (proof.kind(node) === NodeKind.Input ? 0 : proof.width(node)),
  upstream: 0.5,
  perHint: 0,
};

export const BY_LENGTH: Pricing = {
  weightOf: (proof, node) => (proof.kind(node) === NodeKind.Chain ? proof.hintCount(node) - 1 : 1),
  upstream: 0,
  perHint: 1,
};

export interface Reproving {
  readonly pricing: Pricing;
  readonly weakens: boolean;
  /** See `Lifetimes`. */
  readonly slack: number;
}

export const reprove = (proof: ClausalProof, effort: Effort, { pricing, weakens, slack }: Reproving): ClausalProof =>
  new Reprover(proof, effort, pricing, weakens).run(new Lifetimes(proof, slack));

class Reprover {
  private readonly propagator: PricedPropagator;
  private readonly pruner: Pruner;
  private readonly hints: Int32Array;
  private readonly offsets: Int32Array;
  private readonly pivots: Int32Array;
  /** By node: its old users that the walk has yet to reach. */
  private readonly usersLeft: Int32Array;
  private readonly weights: Float32Array;
  /** By node: the size of the top level before it. */
  private readonly levels: Int32Array;
  private readonly chain = new Chain();

  constructor(
    private readonly proof: ClausalProof,
    private readonly effort: Effort,
    private readonly pricing: Pricing,
    weakens: boolean,
  ) {
    this.propagator = new PricedPropagator(proof, proof.size, effort);
    this.pruner = new Pruner(proof, weakens ? "intersection" : "nothing", effort);
    this.hints = proof.allHints;
    this.offsets = proof.hintOffsets;
    this.pivots = pivotsOf(proof, effort);
    this.usersLeft = userCounts({ offsets: this.offsets, edges: this.hints });
    this.weights = new Float32Array(proof.size);
    this.levels = new Int32Array(proof.size);
  }

  run(lifetimes: Lifetimes): ClausalProof {
    const { proof, propagator, pruner, hints, offsets } = this;
    const refutedAt = this.findTopLevels(lifetimes);
    propagator.retireAll();
    propagator.addsUp = this.pricing.perHint > 0;
    this.weigh();
    for (let node = proof.root, watchedFrom = proof.size; node >= 0; node--) {
      const isInReach = node <= refutedAt && !this.effort.isOver;
      if (isInReach) {
        this.goBackTo(node, lifetimes.endingBetween(node, watchedFrom));
        watchedFrom = node;
      }
      for (let place = offsets[node]; place < offsets[node + 1]; place++) this.usersLeft[hints[place]]--;
      if (pruner.enter(node)) {
        if (isInReach ? this.findsCheaper(node) : node === proof.root && refutedAt < node) this.keepNewChain();
        else pruner.keep(hints, this.pivots, offsets[node], offsets[node + 1]);
      }
      for (let place = offsets[node]; place < offsets[node + 1]; place++) this.reprice(hints[place]);
    }
    return pruner.rewiring.carryOut(this.effort);
  }

  private goBackTo(node: NodeId, revived: Int32Array): void {
    const { propagator } = this;
    propagator.retire(node);
    propagator.trail.backtrack(this.levels[node]);
    for (const clause of revived) if (clause < node) propagator.watch(clause);
  }

  /** Gives the node with which the top level reaches a conflict, whose chain it leaves in `chain`; else the root. */
  private findTopLevels(lifetimes: Lifetimes): NodeId {
    const { proof, propagator } = this;
    for (let node = 0; node < proof.root; node++) {
      this.levels[node] = propagator.trail.size;
      const conflict = propagator.assert(node);
      if (conflict !== NO_NODE) {
        propagator.trail.trace(conflict, this.chain);
        return node;
      }
      for (const ended of lifetimes.endingBetween(node, node + 1)) propagator.retire(ended);
    }
    this.levels[proof.root] = propagator.trail.size;
    return proof.root;
  }

  private weigh(): void {
    const { proof, weights, hints, offsets, usersLeft, pricing } = this;
    for (let node = 0; node < proof.size; node++) {
      let upstream = 0;
      for (let place = offsets[node]; place < offsets[node + 1]; place++) {
        upstream += weights[hints[place]] / usersLeft[hints[place]];
      }
      weights[node] = pricing.weightOf(proof, node) + pricing.upstream * upstream;
      this.reprice(node);
    }
  }

  private reprice(node: NodeId): void {
    const share = this.pruner.isNeeded[node] ? 0 : this.weights[node] / (1 + this.usersLeft[node]);
    this.propagator.prices[node] = this.pricing.perHint + share;
  }

  private keepNewChain(): void {
    const { hints, pivots } = this.chain;
    this.pruner.keep(hints.items, pivots.items, 0, hints.length);
    for (let at = 0; at < hints.length; at++) this.reprice(hints.items[at]);
  }

  private findsCheaper(node: NodeId): boolean {
    const { propagator, chain } = this;
    const { trail } = propagator;
    const oldPrice = this.priceOf(this.hints, this.pivots, this.offsets[node], this.offsets[node + 1]);
    if (oldPrice <= 2 * this.pricing.perHint) return false;
    for (const literal of this.pruner.safe.current.view()) if (trail.values[literal] <= 0) trail.assumeFalse(literal);
    const conflict = propagator.propagate();
    if (conflict !== NO_NODE) trail.trace(conflict, chain);
    trail.backtrack();
    return (
      conflict !== NO_NODE && this.priceOf(chain.hints.items, chain.pivots.items, 0, chain.hints.length) <= oldPrice
    );
  }

  /** Using a literal of the top level is free, since it can be lowered. */
  private priceOf(hints: Int32Array, pivots: Int32Array, from: number, to: number): number {
    const { prices, trail } = this.propagator;
    let price = 0;
    for (let at = from; at < to; at++)
      price += prices[hints[at]] - (trail.values[pivots[at]] > 0 ? this.pricing.perHint : 0);
    return price;
  }
}
