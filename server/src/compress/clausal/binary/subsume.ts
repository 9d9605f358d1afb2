// Subsumption: replaces a node by an earlier one whose literals are all among its own. Its users are then mended, and
// can only lose literals, so the root stays empty. Since the stand-in is earlier, no cycle can form.
// Each clause is filed under its rarest literal, with a signature that rules out most candidates unseen.
import { type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import { BEGIN, BOUNDS_SHIFT, END, WatchLists } from "../../../logic/propositional/watch-lists";
import type { Effort, Pass } from "../effort";
import { NO_PIVOT } from "../graph/pivots";
import { folded } from "./fold";
import { ResolutionGraph, type Sweep } from "./resolution-graph";

/** Of the clauses filed under one literal, only so many of the latest are tried, which keeps the pass linear. */
const MOST_CANDIDATES = 500;

export const subsume: Pass = (proof, effort) => {
  const graph = new ResolutionGraph(proof, effort);
  graph.sweep(new Subsumer(graph, effort));
  return folded(graph, effort);
};

class Subsumer implements Sweep {
  private readonly lists: WatchLists;
  private readonly occurrences: Int32Array;

  constructor(
    private readonly graph: ResolutionGraph,
    private readonly effort: Effort,
  ) {
    const { variables, allLiterals } = graph.proof;
    this.lists = new WatchLists(variables);
    this.occurrences = new Int32Array(2 * variables + 2);
    allLiterals.forEach((literal) => this.occurrences[literal]++);
  }

  replace(node: NodeId): NodeId {
    const { occurrences } = this;
    const { nodes, proof } = this.graph;
    const literals = nodes.pool.literals(nodes.clauses[node]);
    if (literals.length === 0 || this.effort.isOver) return node;
    const isInput = nodes.pivots[node] === NO_PIVOT && proof.kind(nodes.sources[node]) === NodeKind.Input;
    const signature = literals.reduce((bits, literal) => bits | (1 << (Math.imul(literal, 0x9e3779b1) >>> 27)), 0);
    const narrowest = isInput ? node : this.narrowestWithin(node, literals, signature);
    const rarest = literals.reduce((best, literal) => (occurrences[literal] < occurrences[best] ? literal : best));
    if (narrowest === node) this.lists.push(rarest, signature, node);
    return narrowest;
  }

  private narrowestWithin(node: NodeId, literals: Int32Array, signature: number): NodeId {
    const { pool, clauses } = this.graph.nodes;
    const { items, bounds } = this.lists;
    let best = node;
    for (let at = 0; at < literals.length; at++) {
      const end = bounds[(literals[at] << BOUNDS_SHIFT) + END];
      const begin = Math.max(bounds[(literals[at] << BOUNDS_SHIFT) + BEGIN], end - 2 * MOST_CANDIDATES);
      for (let entry = begin; entry < end; entry += 2) {
        if ((items[entry] & ~signature) !== 0) continue;
        const candidate = clauses[items[entry + 1]];
        if (pool.width(candidate) < pool.width(clauses[best]) && pool.isSubset(candidate, clauses[node])) {
          best = items[entry + 1];
        }
      }
      this.effort.spend(1 + ((end - begin) >> 3));
    }
    return best;
  }
}
