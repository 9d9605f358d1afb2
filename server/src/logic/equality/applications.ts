// The nodes of a congruence closure as symbols applied to arguments, with the places where each node is an argument.
import { IntVector } from "../../proof/int-vector";

/** Nodes are numbered from 0 as they are made. */
export type NodeId = number;

/** One argument of one application. The slots of an application are consecutive. */
export type Slot = number;

export const NO_SLOT: Slot = -1;

export class Applications {
  private readonly symbols = new IntVector();
  private readonly slotBounds = new IntVector();
  private readonly firstUses = new IntVector();
  private readonly fillers = new IntVector();
  private readonly owners = new IntVector();
  private readonly nextUses = new IntVector();

  constructor() {
    this.slotBounds.push(0);
  }

  get size(): number {
    return this.symbols.length;
  }

  add(symbol: number, args: ArrayLike<NodeId>): NodeId {
    const node = this.size;
    this.symbols.push(symbol);
    this.firstUses.push(NO_SLOT);
    for (let at = 0; at < args.length; at++) {
      this.nextUses.push(this.firstUses.items[args[at]]);
      this.firstUses.items[args[at]] = this.fillers.length;
      this.fillers.push(args[at]);
      this.owners.push(node);
    }
    this.slotBounds.push(this.fillers.length);
    return node;
  }

  /** Forgets the nodes from `nodes` on. */
  truncate(nodes: number): void {
    const slots = this.slotBounds.items[nodes];
    for (let slot = this.fillers.length - 1; slot >= slots; slot--) {
      this.firstUses.items[this.fillers.items[slot]] = this.nextUses.items[slot];
    }
    this.fillers.length = this.owners.length = this.nextUses.length = slots;
    this.symbols.length = this.firstUses.length = nodes;
    this.slotBounds.length = nodes + 1;
  }

  symbol(node: NodeId): number {
    return this.symbols.items[node];
  }

  arity(node: NodeId): number {
    return this.slotBounds.items[node + 1] - this.slotBounds.items[node];
  }

  argument(node: NodeId, position: number): NodeId {
    return this.fillers.items[this.slotBounds.items[node] + position];
  }

  /** Appends the first arguments of both applications, then the second ones, and so on. */
  pushArgumentPairs(left: NodeId, right: NodeId, pairs: NodeId[]): void {
    for (let at = 0; at < this.arity(left); at++) pairs.push(this.argument(left, at), this.argument(right, at));
  }

  firstUse(node: NodeId): Slot {
    return this.firstUses.items[node];
  }

  nextUse(slot: Slot): Slot {
    return this.nextUses.items[slot];
  }

  owner(slot: Slot): NodeId {
    return this.owners.items[slot];
  }

  position(slot: Slot): number {
    return slot - this.slotBounds.items[this.owners.items[slot]];
  }
}
