// Lemma shortening by vivification, after Piette, Hamadi and Saïs, "Vivifying Propositional Clausal Formulae".
// A lemma's literals are made false one at a time, with propagation over the clauses before it. The literals that the
// first conflict rests on are a lemma too, and the conflict is its chain. Going from the leaves down, each shortened
// lemma helps to shorten the later ones.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Effort } from "../effort";
import { NO_NODE, Rebuilder } from "../graph/rebuilder";
import { Lifetimes } from "./lifetimes";
import { PricedPropagator } from "./priced-propagator";
import type { Chain } from "./trail";
import { Minimizer } from "./minimizer";

/** For `slack`, see `Lifetimes`. */
export const vivify = (proof: ClausalProof, effort: Effort, slack: number): ClausalProof =>
  new Vivifier(proof, effort).run(new Lifetimes(proof, slack));

class Vivifier extends Rebuilder {
  private readonly propagator: PricedPropagator;
  private readonly minimizer: Minimizer;
  private conflict = NO_NODE;

  constructor(old: ClausalProof, effort: Effort) {
    super(old, effort);
    this.propagator = new PricedPropagator(this.proof, old.size, effort);
    this.minimizer = new Minimizer(this.propagator, old);
  }

  run(lifetimes: Lifetimes): ClausalProof {
    const { old, propagator, images } = this;
    /** By new node: how many old nodes that it stands for are still live. */
    const liveCounts = new Int32Array(old.size);
    for (let node = 0; node < old.size; node++) {
      const known = this.proof.size;
      const image = this.carry(node);
      liveCounts[image]++;
      if (image === known && this.isSearching) this.conflict = propagator.assert(image);
      if (this.conflict !== NO_NODE && old.kind(old.root) === NodeKind.Chain) return this.concluded();
      for (const ended of lifetimes.endingBetween(node, node + 1)) {
        if (--liveCounts[images[ended]] === 0) propagator.retire(images[ended]);
      }
    }
    return this.result();
  }

  override finish(node: NodeId): NodeId {
    const shorter = this.isSearching ? this.minimizer.shorten(this.resolvent.literals()) : undefined;
    if (shorter) this.follow(shorter);
    return super.finish(node);
  }

  private get isSearching(): boolean {
    return this.conflict === NO_NODE && !this.effort.isOver;
  }

  /** The lemmas so far are enough. */
  private concluded(): ClausalProof {
    this.follow(this.propagator.trail.trace(this.conflict));
    super.finish(this.old.root);
    return this.result();
  }

  private follow({ hints, pivots }: Chain): void {
    for (let at = hints.length - 1; at >= 0; at--) this.resolve(hints.items[at], pivots.items[at]);
  }
}
