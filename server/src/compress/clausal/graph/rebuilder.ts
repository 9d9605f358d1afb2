// Builds a new proof from an old one, node by node. Every chain is resolved afresh, so whatever premises and pivots a
// technique chooses, each new clause follows from its hints.
import { ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { IntVector } from "../../../proof/int-vector";
import { NO_STEP } from "../../../proof/step-graph";
import type { Effort } from "../effort";
import { trim } from "../trim";
import { pivotsOf } from "./pivots";
import { Resolvent } from "./resolvent";

export const NO_NODE: NodeId = -1;

export class Rebuilder {
  readonly proof: ClausalProof;
  /** For each old node, the new one that stands for it. */
  readonly images: Int32Array;
  /** The chain under way, over new nodes. */
  readonly resolvent: Resolvent;

  private readonly oldHints: Int32Array;
  private readonly oldOffsets: Int32Array;
  private knownPivots?: Int32Array;
  private readonly literals = new IntVector();
  private readonly hints = new IntVector();

  constructor(
    readonly old: ClausalProof,
    protected readonly effort: Effort,
  ) {
    this.proof = new ClausalProof(old.variables);
    this.proof.literalArena.reserve(old.literalArena.length);
    this.images = new Int32Array(old.size).fill(NO_NODE);
    this.resolvent = new Resolvent(this.proof);
    this.oldHints = old.allHints;
    this.oldOffsets = old.hintOffsets;
  }

  /** For each place in the old proof's hints. */
  get pivots(): Int32Array {
    return (this.knownPivots ??= pivotsOf(this.old, this.effort));
  }

  /** Carries an old node over, mended to fit the images of its premises. */
  carry(node: NodeId): NodeId {
    const { old, images, oldHints, oldOffsets } = this;
    if (old.kind(node) !== NodeKind.Chain) {
      const premises = old.hints(node).map((hint) => images[hint]);
      this.effort.spend(20);
      return (images[node] = this.proof.add(old.kind(node), old.literals(node), premises, old.origin(node)));
    }
    return this.replay(node, oldHints, this.pivots, oldOffsets[node], oldOffsets[node + 1]);
  }

  /** Derives the image of an old node from the images of a stretch of hints. */
  replay(node: NodeId, hints: Int32Array, pivots: Int32Array, from: number, to: number): NodeId {
    for (let at = to - 1; at >= from; at--) this.resolve(this.images[hints[at]], pivots[at]);
    return this.finish(node);
  }

  /** Resolves the chain under way with a new node, which should hold the pivot. */
  resolve(premise: NodeId, pivot: Literal): void {
    this.resolvent.resolve(premise, pivot);
  }

  /** Ends the chain under way, and makes it the image of an old node if one is given. */
  finish(node: NodeId = NO_NODE): NodeId {
    const { resolvent } = this;
    resolvent.regularize();
    const image = resolvent.premises.length === 1 ? resolvent.premises.items[0] : this.addChain(node);
    if (node !== NO_NODE) this.images[node] = image;
    resolvent.clear();
    this.effort.spend(10 + resolvent.ticks);
    resolvent.ticks = 0;
    return image;
  }

  /** What the image of the old root rests on. */
  result(): ClausalProof {
    const { old, proof } = this;
    const root = this.images[old.root];
    if (proof.kind(root) === NodeKind.Chain || old.kind(old.root) !== NodeKind.Chain) return trim(proof, root);
    // Formats end a refutation with a derived step.
    return trim(proof, proof.add(NodeKind.Chain, proof.literals(root).slice(), [root], old.origin(old.root)));
  }

  private addChain(node: NodeId): NodeId {
    const { old, resolvent, literals, hints } = this;
    const bounds = old.literalBounds.items;
    if (node === NO_NODE) resolvent.moveTo(literals, bounds, 0, 0);
    else resolvent.moveTo(literals, old.literalArena.items, bounds[node], bounds[node + 1]);
    hints.length = 0;
    for (let at = resolvent.premises.length - 1; at >= 0; at--) hints.push(resolvent.premises.items[at]);
    return this.proof.addFrom(NodeKind.Chain, literals, hints, node === NO_NODE ? NO_STEP : old.origin(node));
  }
}

/** Makes every hint needed again, after some clauses have been replaced by subsets of themselves. */
export function mended(proof: ClausalProof, effort: Effort): ClausalProof {
  const rebuilder = new Rebuilder(proof, effort);
  for (let node = 0; node < proof.size; node++) rebuilder.carry(node);
  return rebuilder.result();
}
