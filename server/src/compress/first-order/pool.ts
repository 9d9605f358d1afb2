// The nodes of a proof by their literals, for finding other premises than the ones that the proof takes.
import type { Literal } from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import type { TermSymbol } from "../../logic/first-order/term";
import type { ProofGraph } from "./proof-graph";

export interface Occurrence {
  readonly node: ProofNode;
  readonly rank: number;
  readonly index: number;
}

export class Pool {
  private readonly bySign = [new Map<TermSymbol, Occurrence[]>(), new Map<TermSymbol, Occurrence[]>()];

  constructor(graph: ProofGraph) {
    graph.nodes.forEach((node, rank) => {
      node.clause.forEach(({ positive, atom }, index) => {
        const lists = this.bySign[Number(positive)];
        (lists.get(atom.symbol) ?? lists.set(atom.symbol, []).get(atom.symbol)!).push({ node, rank, index });
      });
    });
  }

  /** The literals with this one's predicate and the given sign. */
  like({ atom }: Literal, positive: boolean): readonly Occurrence[] {
    return this.bySign[Number(positive)].get(atom.symbol) ?? [];
  }
}
