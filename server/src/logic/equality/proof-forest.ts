// Why two nodes are equal: the proof forest and Explain of Nieuwenhuis and Oliveras, "Fast congruence closure and
// extensions". Each merge adds one edge, between the two sides of its equation, so the path between two nodes never
// changes once they are joined, and a congruence edge rests on older edges only.
import { IntVector } from "../../proof/int-vector";
import type { Applications, NodeId } from "./applications";

/** The caller's number for an equation, from 0, or one of the two reasons below. */
export type Reason = number;
/** Two applications of one symbol to equal arguments. */
export const BY_CONGRUENCE: Reason = -1;
/** The left node was made as the right node plus an offset. */
export const BY_OFFSET: Reason = -2;

export interface Edge {
  readonly left: NodeId;
  readonly right: NodeId;
  readonly reason: Reason;
}

const NONE = -1;

export class ProofForest {
  /** Oldest first. */
  readonly edges: Edge[] = [];
  /** For each node, the index of the edge towards its tree's root. */
  private readonly upward = new IntVector();
  /** Within one query, a union-find that leads past the edges already reported. Valid where `skippedIn` is current. */
  private readonly skipTo = new IntVector();
  private readonly skippedIn = new IntVector();
  private readonly seenIn = new IntVector();
  private query = 0;
  private walk = 0;

  constructor(private readonly applications: Applications) {}

  addNode(): void {
    this.upward.push(NONE);
    this.skipTo.push(NONE);
    this.skippedIn.push(0);
    this.seenIn.push(0);
  }

  /** Forgets the nodes from `nodes` on. Their edges must be gone. */
  truncate(nodes: number): void {
    this.upward.length = this.skipTo.length = this.skippedIn.length = this.seenIn.length = nodes;
  }

  clear(): void {
    this.truncate(0);
    this.edges.length = this.query = this.walk = 0;
  }

  /** Joins two trees. `lighter` is the end of the edge that lies in the smaller one. */
  link(edge: Edge, lighter: NodeId): void {
    const upward = this.upward.items;
    let incoming = this.edges.push(edge) - 1;
    for (let node = lighter; ;) {
      const outgoing = upward[node];
      upward[node] = incoming;
      if (outgoing === NONE) return;
      node = this.across(outgoing, node);
      incoming = outgoing;
    }
  }

  unlinkNewest(): void {
    const { left, right } = this.edges.pop()!;
    const upward = this.upward.items;
    upward[upward[left] === this.edges.length ? left : right] = NONE;
  }

  /** The edges that lead from one node to another in its tree, each turned so that it runs from left to right. */
  path(from: NodeId, to: NodeId): Edge[] {
    this.query++;
    const meeting = this.commonAncestor(from, to);
    const climb = (start: NodeId): Edge[] => {
      const edges: Edge[] = [];
      for (let left = start; left !== meeting; left = edges.at(-1)!.right) {
        edges.push({ left, right: this.parent(left), reason: this.edges[this.upward.items[left]].reason });
      }
      return edges;
    };
    const descent = climb(to).map(({ left, right, reason }) => ({ left: right, right: left, reason }));
    return climb(from).concat(descent.reverse());
  }

  /** The edges that join each pair in a flat list of pairs, and their arguments at congruences, oldest first. */
  explain(pairs: readonly NodeId[]): Edge[] {
    this.query++;
    const open = [...pairs];
    const found: number[] = [];
    while (open.length > 0) {
      const left = open.pop()!;
      const right = open.pop()!;
      const meeting = this.commonAncestor(left, right);
      this.reportUpTo(meeting, left, found, open);
      this.reportUpTo(meeting, right, found, open);
    }
    return found.sort((a, b) => a - b).map((index) => this.edges[index]);
  }

  private reportUpTo(meeting: NodeId, start: NodeId, found: number[], open: NodeId[]): void {
    for (let node = this.highest(start); node !== meeting; node = this.highest(node)) {
      const index = this.upward.items[node];
      const { left, right, reason } = this.edges[index];
      found.push(index);
      if (reason === BY_CONGRUENCE) this.applications.pushArgumentPairs(left, right, open);
      this.skipTo.items[node] = this.across(index, node);
      this.skippedIn.items[node] = this.query;
    }
  }

  /** Climbs from both ends in turn, so that the cost is bounded by the path and not by the tree's height. */
  private commonAncestor(first: NodeId, second: NodeId): NodeId {
    const seenIn = this.seenIn.items;
    const walk = ++this.walk;
    let climber = this.highest(first);
    let waiter = this.highest(second);
    while (climber !== NONE || waiter !== NONE) {
      let next = NONE;
      if (climber !== NONE) {
        if (seenIn[climber] === walk) return climber;
        seenIn[climber] = walk;
        if (this.upward.items[climber] !== NONE) next = this.highest(this.parent(climber));
      }
      climber = waiter;
      waiter = next;
    }
    throw new Error("asked why two nodes are equal that are not");
  }

  /** The top of the stretch of reported edges that a node lies on. */
  private highest(start: NodeId): NodeId {
    const skipTo = this.skipTo.items;
    let top = start;
    while (this.skippedIn.items[top] === this.query) top = skipTo[top];
    for (let node = start; node !== top;) {
      const next = skipTo[node];
      skipTo[node] = top;
      node = next;
    }
    return top;
  }

  private parent(node: NodeId): NodeId {
    return this.across(this.upward.items[node], node);
  }

  private across(index: number, node: NodeId): NodeId {
    const { left, right } = this.edges[index];
    return left === node ? right : left;
  }
}
