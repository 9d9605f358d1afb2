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
// resolvent. Swapping a shared resolvent adds a node unless the new one exists already. Early sweeps risk that now
// and then, as in annealing, since the other user may follow suit.
import type { ClausalProof, NodeId } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import type { Effort } from "../effort";
import { NO_PIVOT } from "../graph/pivots";
import { NO_NODE } from "../graph/rebuilder";
import { type Clause, NO_CLAUSE } from "./clause-pool";
import { folded } from "./fold";
import { ResolutionGraph, type Sweep } from "./resolution-graph";

/** How often a swap is tried. If it always were, a small proof would go round in a circle. */
const SWAPPING = 0.9;
/** How often a resolvent with two users is swapped all the same. */
const DARING = 0.2;
/** The share of the sweeps that may add nodes. */
const DARING_SHARE = 0.6;

export function reduceReconstruct(proof: ClausalProof, effort: Effort, sweeps: number): ClausalProof {
  const graph = new ResolutionGraph(proof, effort);
  const rewriter = new Rewriter(graph, effort.spent);
  for (let done = 0; done < sweeps && !effort.isOver; done++) {
    rewriter.daring = done > 0 && done < DARING_SHARE * sweeps ? DARING : 0;
    graph.sweep(rewriter);
  }
  return folded(graph, effort);
}

class Rewriter implements Sweep {
  daring = 0;

  constructor(
    private readonly graph: ResolutionGraph,
    private seed: number,
  ) {}

  resolve(holder: NodeId, other: NodeId, pivot: Literal, clause: Clause): NodeId {
    if (this.random() < 0.5) return this.rewritten(holder, other, pivot, clause);
    return this.rewritten(other, holder, pivot ^ 1, clause);
  }

  private rewritten(holder: NodeId, other: NodeId, pivot: Literal, clause: Clause): NodeId {
    let result = this.reduced(holder, other, pivot);
    if (result === NO_NODE) result = this.reduced(other, holder, pivot ^ 1);
    if (result !== NO_NODE) return result;
    const { nodes } = this.graph;
    if (clause === NO_CLAUSE) clause = nodes.pool.resolvent(nodes.clauses[holder], nodes.clauses[other], pivot);
    result = this.distributed(holder, other, pivot, clause);
    if (result === NO_NODE && this.random() < SWAPPING) {
      result = this.swapped(holder, other, pivot, clause);
      if (result === NO_NODE) result = this.swapped(other, holder, pivot ^ 1, clause);
    }
    return result === NO_NODE ? nodes.add(holder, other, pivot, clause) : result;
  }

  /** In each rule `inner` holds the pivot and `outer` its complement. It gives `NO_NODE` if it does not apply. */
  private reduced(inner: NodeId, outer: NodeId, pivot: Literal): NodeId {
    const { nodes } = this.graph;
    const sign = nodes.pivots[inner] === NO_PIVOT ? 0 : nodes.signOf(outer, nodes.pivots[inner]);
    if (sign === 0) return NO_NODE;
    const kept = sign > 0 ? nodes.holders[inner] : nodes.others[inner];
    if (nodes.signOf(kept, pivot) === 0) return kept;
    return nodes.resolve(kept, outer, pivot);
  }

  private swapped(inner: NodeId, outer: NodeId, pivot: Literal, clause: Clause): NodeId {
    const { nodes } = this.graph;
    if (nodes.pivots[inner] === NO_PIVOT) return NO_NODE;
    const isShared = nodes.uses[inner] !== 1 && !(nodes.uses[inner] === 2 && this.random() < this.daring);
    const isInHolder = nodes.signOf(nodes.holders[inner], pivot) !== 0;
    if (isInHolder && nodes.signOf(nodes.others[inner], pivot) !== 0) return NO_NODE;
    const first = isInHolder ? nodes.holders[inner] : nodes.others[inner];
    const second = isInHolder ? nodes.others[inner] : nodes.holders[inner];
    const firstClause = nodes.pool.resolvent(nodes.clauses[first], nodes.clauses[outer], pivot);
    if (isShared && nodes.find(firstClause) === NO_NODE) {
      nodes.pool.discard(firstClause);
      return NO_NODE;
    }
    const moved = nodes.add(first, outer, pivot, firstClause);
    nodes.uses[moved]++;
    nodes.uses[inner]--;
    return nodes.add(moved, second, isInHolder ? nodes.pivots[inner] : nodes.pivots[inner] ^ 1, clause);
  }

  private distributed(left: NodeId, right: NodeId, pivot: Literal, clause: Clause): NodeId {
    const { nodes } = this.graph;
    const { holders, others, pivots, uses } = nodes;
    if (pivots[left] === NO_PIVOT || (pivots[left] ^ pivots[right]) > 1 || (uses[left] > 1 && uses[right] > 1))
      return NO_NODE;
    const [rightHolder, rightOther] =
      pivots[left] === pivots[right] ? [holders[right], others[right]] : [others[right], holders[right]];
    if (holders[left] !== rightHolder && others[left] !== rightOther) return NO_NODE;
    const isHolderCommon = holders[left] === rightHolder;
    const joined = isHolderCommon
      ? nodes.resolve(others[left], rightOther, pivot)
      : nodes.resolve(holders[left], rightHolder, pivot);
    uses[joined]++;
    return isHolderCommon
      ? nodes.add(holders[left], joined, pivots[left], clause)
      : nodes.add(joined, others[left], pivots[left], clause);
  }

  /** From 0 up to 1, and the same on every run. */
  private random(): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
    return (this.seed >>> 8) / 2 ** 24;
  }
}
