// Chain and star resolution, after Fontaine, Merz and Woltzenlogel Paleo, "Exploring and Exploiting Algebraic and
// Graphical Properties of Resolution": several resolutions become one step with many premises.
//
// Chains and stars are special cases of what one step of these formats can say, namely unit propagation. So a lemma
// with one user is merged into it whenever propagation over the lemma's hints gives the literal that the lemma gave.
// The resolutions remain; only steps are saved.
import { type ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import type { Literal } from "../../logic/propositional/literal";
import { userCounts } from "../../measure/dag";
import { IntVector } from "../../proof/int-vector";
import type { Effort, Pass } from "./effort";
import { NO_PIVOT } from "./graph/pivots";
import { Rewiring } from "./graph/rewiring";

/** Forward and back: a chain of clauses may have to propagate from both its ends. */
const SWEEPS = 4;
const NOT_UNIT: Literal = -1;

export const mergeChains: Pass = (proof, effort) => {
  for (let current = proof; ;) {
    const merged = new Merger(current, effort).run();
    if (merged.size >= current.size || effort.isOver) return merged;
    current = merged;
  }
};

class Merger {
  private readonly uses: Int32Array;
  /** By literal: the node in whose chain it is false. */
  private readonly falseIn: Int32Array;
  private node: NodeId = -1;
  /** The merged chain so far, with the literal that each hint gives. */
  private readonly hints = new IntVector();
  private readonly units = new IntVector();

  constructor(
    private readonly proof: ClausalProof,
    private readonly effort: Effort,
  ) {
    this.uses = userCounts({ offsets: proof.hintOffsets, edges: proof.allHints });
    this.falseIn = new Int32Array(2 * proof.variables + 2).fill(-1);
  }

  run(): ClausalProof {
    const { proof, hints, units } = this;
    const isNeeded = new Uint8Array(proof.size);
    const rewiring = new Rewiring(proof, isNeeded);
    isNeeded[proof.root] = 1;
    for (let node = proof.root; node >= 0; node--) {
      if (!isNeeded[node]) continue;
      if (proof.kind(node) === NodeKind.Chain) this.merge(node);
      const premises = proof.kind(node) === NodeKind.Chain ? hints.view() : proof.hints(node);
      premises.forEach((premise, at) => {
        isNeeded[premise] = 1;
        rewiring.add(node, premise, units.items[at]);
      });
    }
    return rewiring.carryOut(this.effort);
  }

  /** A false hint can always be replaced by its own chain, and so on up the proof. */
  private merge(node: NodeId): void {
    this.node = node;
    this.hints.length = this.units.length = 0;
    for (const literal of this.proof.literals(node)) this.falseIn[literal] = node;
    for (let link = node; !this.isClosed();) {
      const chain = this.withMergeableLast(link);
      link = chain[chain.length - 1];
      for (const hint of chain) {
        if (this.isClosed() || (hint === link && this.isMergeable(hint))) break;
        if (!this.isMergeable(hint) || !this.splice(hint)) this.use(hint);
      }
    }
  }

  /** A chain's last two hints can change places. */
  private withMergeableLast(node: NodeId): Int32Array {
    const chain = this.proof.hints(node);
    const last = chain.length - 1;
    if (last === 0 || this.isMergeable(chain[last]) || !this.isMergeable(chain[last - 1])) return chain;
    return chain.with(last, chain[last - 1]).with(last - 1, chain[last]);
  }

  /** Tries to get a lemma's unit from the lemma's hints. */
  private splice(lemma: NodeId): boolean {
    const { hints, units, falseIn } = this;
    const wanted = this.unitOf(lemma);
    if (wanted === NOT_UNIT) return true;
    const length = hints.length;
    const premises = [...this.proof.hints(lemma)];
    for (let sweep = 0; sweep < SWEEPS; sweep++, premises.reverse()) {
      for (const premise of premises) {
        this.use(premise);
        if (this.isClosed() || falseIn[wanted ^ 1] === this.node) return true;
      }
    }
    for (hints.length = length; units.length > length;) falseIn[units.pop() ^ 1] = -1;
    return false;
  }

  private use(hint: NodeId): void {
    const unit = this.unitOf(hint);
    if (unit === NOT_UNIT) return;
    this.hints.push(hint);
    this.units.push(unit);
    if (unit !== NO_PIVOT) this.falseIn[unit ^ 1] = this.node;
  }

  /** `NO_PIVOT` if the clause is false, and `NOT_UNIT` if it is true or has two open literals. */
  private unitOf(hint: NodeId): Literal {
    const { falseIn, node } = this;
    let unit = NO_PIVOT;
    this.effort.spend(this.proof.width(hint));
    const literals = this.proof.literalArena.items;
    const bounds = this.proof.literalBounds.items;
    for (let at = bounds[hint]; at < bounds[hint + 1]; at++) {
      const literal = literals[at];
      if (falseIn[literal] === node) continue;
      if (unit !== NO_PIVOT || falseIn[literal ^ 1] === node) return NOT_UNIT;
      unit = literal;
    }
    return unit;
  }

  private isClosed(): boolean {
    return this.units.length > 0 && this.units.items[this.units.length - 1] === NO_PIVOT;
  }

  private isMergeable(node: NodeId): boolean {
    return this.uses[node] === 1 && this.proof.kind(node) === NodeKind.Chain;
  }
}
