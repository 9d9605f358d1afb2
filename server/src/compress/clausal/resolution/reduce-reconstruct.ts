// Reduce&Reconstruct, after Rollini, Bruttomesso and Sharygina, "An Efficient and Flexible Approach to Resolution
// Proof Reduction". It rewrites two resolutions in a row, (A ⊙ B) ⊙ C, where A holds the inner pivot s and the outer
// pivot t, and mends what follows:
//
//   C holds s                      A ⊙ C            since s comes back in any case
//   C holds ¬s, and B lacks t      B                since ¬s comes back
//   B lacks t                      (A ⊙ C) ⊙ B      no gain yet, but it brings other resolutions together
//
// The fourth rule is distributivity, from Fontaine, Merz and Woltzenlogel Paleo, "Exploring and Exploiting Algebraic
// and Graphical Properties of Resolution": (A ⊙ C) ⊙ (B ⊙ C) becomes (A ⊙ B) ⊙ C. Each result subsumes the old
// resolvent. The last two rules apply only to inner resolvents with one user, so no round lengthens the proof.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { userCounts } from "../../../measure/dag";
import { IntVector } from "../../../proof/int-vector";
import type { Effort, Pass } from "../effort";
import { NO_PIVOT } from "../graph/pivots";
import { Rebuilder } from "../graph/rebuilder";
import { lengthOf } from "../graph/size";
import { DistinctClauses } from "./merge-duplicates";

const MOST_IDLE_ROUNDS = 8;

/** It rewrites only chains of two hints. */
export const reduceReconstruct: Pass = (proof, effort) => {
  let [best, current] = [proof, proof];
  for (let round = 0, idle = 0; idle < MOST_IDLE_ROUNDS && !effort.isOver; round++, idle++) {
    current = new Rewriter(current, round, effort).run();
    if (lengthOf(current) < lengthOf(best)) [best, idle] = [current, -1];
  }
  return best;
};

/** Two new nodes, of which `holder` holds the pivot and `other` its complement. */
interface Resolution {
  readonly holder: NodeId;
  readonly other: NodeId;
  readonly pivot: Literal;
}

const flipped = ({ holder, other, pivot }: Resolution): Resolution => ({
  holder: other,
  other: holder,
  pivot: pivot ^ 1,
});

class Rewriter extends Rebuilder {
  private readonly oldUses: Int32Array;
  /** By new node: its users, as far as they can be foreseen. */
  private readonly uses = new IntVector();
  private readonly clauses: DistinctClauses;

  constructor(
    old: ClausalProof,
    private readonly round: number,
    effort: Effort,
  ) {
    super(old, effort);
    this.oldUses = userCounts({ offsets: old.hintOffsets, edges: old.allHints });
    this.clauses = new DistinctClauses(this.proof, 2 * old.size);
  }

  run(): ClausalProof {
    const { old, images, pivots } = this;
    const { allHints, hintOffsets } = old;
    for (let node = 0; node < old.size; node++) {
      const first = hintOffsets[node];
      if (isBinary(old, node)) {
        this.rewrite(
          { holder: images[allHints[first]], other: images[allHints[first + 1]], pivot: pivots[first] },
          node,
        );
      }
      images[node] = this.counted(isBinary(old, node) ? this.finish(node) : this.carry(node), this.oldUses[node]);
    }
    return this.result();
  }

  /** Leaves the chain under way with a clause that subsumes the resolvent. */
  private rewrite(outer: Resolution, node: NodeId): void {
    const isSound = this.holds(outer.holder, outer.pivot) && this.holds(outer.other, outer.pivot ^ 1);
    const [one, another] = this.coin(node, 1) ? [outer, flipped(outer)] : [flipped(outer), outer];
    const isRewritten =
      isSound &&
      (this.reduce(one) ||
        this.reduce(another) ||
        this.distribute(outer) ||
        (this.coin(node, 2) && (this.swap(one) || this.swap(another))));
    if (!isRewritten) this.begin(outer);
  }

  private reduce(outer: Resolution): boolean {
    const inner = this.innerOf(outer);
    if (!inner) return false;
    const isInBoth = this.holds(inner.other, outer.pivot);
    if (this.holds(outer.other, inner.pivot)) this.begin({ ...outer, holder: inner.holder });
    else if (!this.holds(outer.other, inner.pivot ^ 1)) return false;
    else if (isInBoth) this.begin({ ...outer, holder: inner.other });
    else this.resolve(inner.other, NO_PIVOT);
    return true;
  }

  private swap(outer: Resolution): boolean {
    const inner = this.uses.items[outer.holder] === 1 ? this.innerOf(outer) : undefined;
    if (!inner || this.holds(inner.other, outer.pivot)) return false;
    this.begin({ ...outer, holder: inner.holder });
    this.begin({ ...inner, holder: this.counted(this.finish(), 1) });
    return true;
  }

  private distribute(outer: Resolution): boolean {
    if (this.uses.items[outer.holder] !== 1 || this.uses.items[outer.other] !== 1) return false;
    const [left, right] = [this.innerOf(outer), this.innerOf(flipped(outer))];
    if (!left || !right || left.other !== right.other || left.pivot !== right.pivot) return false;
    this.begin({ holder: left.holder, other: right.holder, pivot: outer.pivot });
    this.begin({ ...left, holder: this.counted(this.finish(), 1) });
    return true;
  }

  /** How the holder of the outer pivot was derived, with a premise that holds that pivot as its own holder. */
  private innerOf(outer: Resolution): Resolution | undefined {
    const { proof } = this;
    if (!isBinary(proof, outer.holder)) return undefined;
    const [holder, other] = proof.hints(outer.holder);
    const pivot = proof.literals(holder).find((literal) => !this.holds(outer.holder, literal));
    if (pivot === undefined) return undefined;
    return this.holds(holder, outer.pivot) ? { holder, other, pivot } : flipped({ holder, other, pivot });
  }

  private begin({ holder, other, pivot }: Resolution): void {
    this.resolve(holder, NO_PIVOT);
    this.resolve(other, pivot ^ 1);
  }

  /** The first node with the same clause, which gains these users. */
  private counted(node: NodeId, users: number): NodeId {
    while (this.uses.length < this.proof.size) this.uses.push(0);
    const first = this.clauses.firstLike(node);
    this.uses.items[first] += users;
    return first;
  }

  private holds(node: NodeId, literal: Literal): boolean {
    const { literalArena, literalBounds } = this.proof;
    const { items } = literalArena;
    for (let at = literalBounds.items[node], end = literalBounds.items[node + 1]; at < end; at++) {
      if (items[at] === literal) return true;
    }
    return false;
  }

  /** Looks random, and is the same on every run. */
  private coin(node: NodeId, toss: number): boolean {
    const mixed = Math.imul(node * 4 + toss, 0x9e3779b1) ^ Math.imul(this.round + 1, 0x85ebca6b);
    return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) < 0;
  }
}

const isBinary = (proof: ClausalProof, node: NodeId): boolean =>
  proof.kind(node) === NodeKind.Chain && proof.hintCount(node) === 2;
