// The nodes of a proof by their literals, for finding other premises than the ones that the proof takes.
import type { Literal } from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import type { TermSymbol } from "../../logic/first-order/term";
import { bisect } from "../../proof/bisect";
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

  /** The literals with this one's predicate and the given sign, by rank. */
  like({ atom }: Literal, positive: boolean): readonly Occurrence[] {
    return this.bySign[Number(positive)].get(atom.symbol) ?? [];
  }

  /** Those of a list from `like` whose ranks are nearest to the given one. */
  static near(occurrences: readonly Occurrence[], rank: number, most: number): readonly Occurrence[] {
    const below = bisect(0, occurrences.length, (at) => occurrences[at].rank < rank);
    const start = Math.max(0, Math.min(below - (most >> 1), occurrences.length - most));
    return occurrences.slice(start, start + most);
  }
}
