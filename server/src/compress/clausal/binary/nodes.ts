import type { NodeId } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { NO_NODE } from "../graph/rebuilder";
import type { Clause, ClausePool } from "./clause-pool";

/**
 * The nodes of a resolution graph, premises first, no two with the same clause. A node is either a resolution or a
 * block: a node of the proof that is not taken apart, such as an input or an opaque step. A block has no pivot.
 */
export class Nodes {
  size = 0;
  /** The premise that holds the pivot, and the one that holds its complement. */
  readonly holders: Int32Array;
  readonly others: Int32Array;
  readonly pivots: Int32Array;
  readonly clauses: Int32Array;
  /** The node of the proof that it is or descends from, or `NO_NODE`. */
  readonly sources: Int32Array;
  /** Exact after `countUses`. While nodes are being added, as far as they can be foreseen. */
  readonly uses: Int32Array;

  /** Open addressing by clause. Each entry is a node plus 1, and its clause's hash. */
  private table = new Int32Array();
  private mask = 0;

  constructor(
    readonly capacity: number,
    public pool: ClausePool,
  ) {
    const column = (): Int32Array => new Int32Array(capacity);
    [this.holders, this.others, this.pivots] = [column(), column(), column()];
    [this.clauses, this.sources, this.uses] = [column(), column(), column()];
  }

  /** Makes room for so many new nodes, in place of the old. */
  reset(most: number): void {
    const length = 2 * 2 ** Math.ceil(Math.log2(1.25 * most + 1));
    this.table = length > this.table.length ? new Int32Array(length) : this.table.fill(0, 0, length);
    this.mask = length - 2;
    this.size = 0;
  }

  /** The node that has this clause, or `NO_NODE`. */
  find(clause: Clause): NodeId {
    return this.table[this.entryOf(clause)] - 1;
  }

  /** Gives the earlier node with the same clause, if there is one. */
  add(holder: NodeId, other: NodeId, pivot: Literal, clause: Clause): NodeId {
    const entry = this.entryOf(clause);
    if (this.table[entry] !== 0) return this.table[entry] - 1;
    const node = this.size++;
    this.table[entry] = node + 1;
    this.table[entry + 1] = this.pool.hash(clause);
    this.holders[node] = holder;
    this.others[node] = other;
    this.pivots[node] = pivot;
    this.clauses[node] = clause;
    this.sources[node] = NO_NODE;
    this.uses[node] = 0;
    return node;
  }

  /** Both premises must hold their side of the pivot. */
  resolve(holder: NodeId, other: NodeId, pivot: Literal): NodeId {
    return this.add(holder, other, pivot, this.pool.resolvent(this.clauses[holder], this.clauses[other], pivot));
  }

  /** See `ClausePool.signOf`. */
  signOf(node: NodeId, literal: Literal): number {
    return this.pool.signOf(this.clauses[node], literal);
  }

  private entryOf(clause: Clause): number {
    const { table, mask, pool } = this;
    const hash = pool.hash(clause);
    let entry = (hash << 1) & mask;
    for (; table[entry] !== 0; entry = (entry + 2) & mask) {
      if (table[entry + 1] !== hash) continue;
      const known = this.clauses[table[entry] - 1];
      if (pool.width(known) === pool.width(clause) && pool.isSubset(known, clause)) break;
    }
    return entry;
  }
}
