// Congruence closure with Explain and integer offsets, after Nieuwenhuis and Oliveras, "Fast congruence closure and
// extensions". A merge relabels the smaller class and looks its users up again, so n nodes cost O(n log n).
// Applications stay n-ary, which a hash that is updated one argument at a time makes as cheap as the paper's currying.
// Classes are joined only by a given equation, an offset's definition or congruence, each of which keeps truth.
import { IntVector } from "../../proof/int-vector";
import { Applications, NO_SLOT, type NodeId } from "./applications";
import { BY_CONGRUENCE, BY_OFFSET, type Edge, ProofForest, type Reason } from "./proof-forest";
import { hashPart, NO_NODE, SignatureTable } from "./signature-table";

/** A state to come back to. */
export interface Mark {
  readonly nodes: number;
  readonly unions: number;
  readonly clash: Edge | undefined;
}

interface Union {
  readonly absorbed: NodeId;
  readonly shift: bigint;
  /** Where its part of `rekeyed` starts. */
  readonly firstRekeyed: number;
}

const NO_SYMBOL = -1;
const NO_ARGUMENTS: readonly NodeId[] = [];

export class Congruence {
  readonly applications = new Applications();
  /** The first equation or congruence that would have made a node equal to itself plus a non-zero offset. */
  clash: Edge | undefined;

  private readonly forest = new ProofForest(this.applications);
  private readonly table = new SignatureTable();
  private readonly roots = new IntVector();
  /** The members of a class form a ring. */
  private readonly nextMembers = new IntVector();
  private readonly classSizes = new IntVector();
  /** A node's value is its root's plus its shift. Empty until an offset is made. */
  private readonly shifts: bigint[] = [];
  private readonly pending: Edge[] = [];
  private readonly unions: Union[] = [];
  /** The applications that each union took out of the table. */
  private readonly rekeyed = new IntVector();

  get size(): number {
    return this.roots.length;
  }

  /** The merges that joined two classes, oldest first. */
  get merges(): readonly Edge[] {
    return this.forest.edges;
  }

  /** A new node, so far equal to no other. */
  constant(): NodeId {
    return this.addNode(NO_SYMBOL, NO_ARGUMENTS);
  }

  /** A new node, equal at once to any with the same symbol (a number from 0) and equal arguments, if there are any. */
  apply(symbol: number, args: ArrayLike<NodeId>): NodeId {
    const node = this.addNode(symbol, args);
    this.listOrQueue(node);
    this.propagate();
    return node;
  }

  /** A new node for `base + amount`. */
  offset(base: NodeId, amount: bigint): NodeId {
    const node = this.constant();
    while (this.shifts.length < this.size) this.shifts.push(0n);
    this.unite({ left: node, right: base, reason: BY_OFFSET }, amount);
    return node;
  }

  merge(left: NodeId, right: NodeId, reason: Reason): void {
    this.unite({ left, right, reason }, 0n);
    this.propagate();
  }

  /** The representative of a node's class. With offsets, a class holds all nodes at a known distance. */
  find(node: NodeId): NodeId {
    return this.roots.items[node];
  }

  /** The node minus its representative. */
  shift(node: NodeId): bigint {
    return this.shifts.length === 0 ? 0n : this.shifts[node];
  }

  /** The same text for equal nodes, and only for them. */
  keyOf(node: NodeId): string {
    return `${this.find(node)}+${this.shift(node)}`;
  }

  areEqual(left: NodeId, right: NodeId): boolean {
    const roots = this.roots.items;
    return roots[left] === roots[right] && (this.shifts.length === 0 || this.shifts[left] === this.shifts[right]);
  }

  /** The given equations that put two nodes in one class, each once: the oldest explanation, not the smallest. */
  explain(left: NodeId, right: NodeId): Reason[] {
    return reasonsOf(this.edgesJoining(left, right));
  }

  /** Every merge that the explanation rests on, in an order in which each follows from those before it. */
  edgesJoining(left: NodeId, right: NodeId): Edge[] {
    return this.forest.explain([left, right]);
  }

  /** The merges that lead to `clash`, which comes last. */
  edgesToClash(clash: Edge): Edge[] {
    const pairs = [clash.left, clash.right];
    if (clash.reason === BY_CONGRUENCE) this.applications.pushArgumentPairs(clash.left, clash.right, pairs);
    return [...this.forest.explain(pairs), clash];
  }

  /** The chain of merges from one node to another in its class. Ask again for the arguments of a congruence. */
  path(from: NodeId, to: NodeId): Edge[] {
    return this.forest.path(from, to);
  }

  mark(): Mark {
    return { nodes: this.size, unions: this.unions.length, clash: this.clash };
  }

  /** Takes back every node and merge since the mark. */
  undo({ nodes, unions, clash }: Mark): void {
    while (this.unions.length > unions) this.separate(this.unions.pop()!);
    this.forest.truncate(nodes);
    this.truncate(nodes);
    this.clash = clash;
  }

  /** Starts afresh, and keeps the memory. */
  clear(): void {
    this.forest.clear();
    this.truncate(0);
    this.unions.length = this.rekeyed.length = 0;
    this.clash = undefined;
  }

  private truncate(nodes: number): void {
    this.table.truncate(nodes);
    this.applications.truncate(nodes);
    this.roots.length = this.nextMembers.length = this.classSizes.length = nodes;
    if (this.shifts.length > nodes) this.shifts.length = nodes;
  }

  private addNode(symbol: number, args: ArrayLike<NodeId>): NodeId {
    let hash = hashPart(-1, symbol);
    for (let at = 0; at < args.length; at++) hash = (hash + hashPart(at, this.valueKey(args[at]))) | 0;
    const node = this.applications.add(symbol, args);
    this.table.addNode(hash);
    this.forest.addNode();
    this.roots.push(node);
    this.nextMembers.push(node);
    this.classSizes.push(1);
    if (this.shifts.length > 0) this.shifts.push(0n);
    return node;
  }

  /** The same for equal nodes. */
  private valueKey(node: NodeId): number {
    const root = this.roots.items[node];
    return this.shifts.length === 0 ? root : root ^ Math.imul(Number(this.shifts[node] % 0x7fffffffn), 0x01000193);
  }

  private propagate(): void {
    while (this.pending.length > 0) this.unite(this.pending.pop()!, 0n);
  }

  /** Records that the edge's left node is its right node plus `amount`. */
  private unite(edge: Edge, amount: bigint): void {
    const leftRoot = this.find(edge.left);
    const rightRoot = this.find(edge.right);
    const gap = this.shifts.length === 0 ? 0n : this.shifts[edge.right] + amount - this.shifts[edge.left];
    if (leftRoot === rightRoot) {
      if (gap !== 0n) this.clash ??= edge;
      return;
    }
    const sizes = this.classSizes.items;
    const leftIsLighter = sizes[leftRoot] <= sizes[rightRoot];
    const absorbed = leftIsLighter ? leftRoot : rightRoot;
    const root = leftIsLighter ? rightRoot : leftRoot;
    const shift = leftIsLighter || gap === 0n ? gap : -gap;
    const firstRekeyed = this.rekeyed.length;
    this.unions.push({ absorbed, shift, firstRekeyed });
    this.forest.link(edge, leftIsLighter ? edge.left : edge.right);
    this.relabel(absorbed, root, shift);
    this.spliceRings(absorbed, root);
    sizes[root] += sizes[absorbed];
    for (let at = firstRekeyed; at < this.rekeyed.length; at++) this.listOrQueue(this.rekeyed.items[at]);
  }

  private separate({ absorbed, shift, firstRekeyed }: Union): void {
    const root = this.find(absorbed);
    const end = this.rekeyed.length;
    this.forest.unlinkNewest();
    this.classSizes.items[root] -= this.classSizes.items[absorbed];
    this.spliceRings(absorbed, root);
    this.relabel(absorbed, absorbed, -shift);
    // What `relabel` has just taken out includes applications made since the union. `undo` is about to drop those.
    for (let at = firstRekeyed; at < end; at++) this.table.list(this.rekeyed.items[at]);
    this.rekeyed.length = firstRekeyed;
  }

  /** Joins two rings, or parts them again. */
  private spliceRings(first: NodeId, second: NodeId): void {
    const next = this.nextMembers.items;
    const afterFirst = next[first];
    next[first] = next[second];
    next[second] = afterFirst;
  }

  /** Gives a ring a new root, and moves the applications that use its members from the table to `rekeyed`. */
  private relabel(ring: NodeId, root: NodeId, shift: bigint): void {
    const { applications, table } = this;
    let member = ring;
    do {
      const oldKey = this.valueKey(member);
      this.roots.items[member] = root;
      if (shift !== 0n) this.shifts[member] += shift;
      const newKey = this.valueKey(member);
      for (let slot = applications.firstUse(member); slot !== NO_SLOT; slot = applications.nextUse(slot)) {
        const user = applications.owner(slot);
        const position = applications.position(slot);
        if (table.unlist(user)) this.rekeyed.push(user);
        table.adjustHash(user, hashPart(position, newKey) - hashPart(position, oldKey));
      }
      member = this.nextMembers.items[member];
    } while (member !== ring);
  }

  private listOrQueue(node: NodeId): void {
    let twin = this.table.candidate(node);
    while (twin !== NO_NODE && !this.areCongruent(node, twin)) twin = this.table.candidate(node, twin);
    if (twin === NO_NODE) this.table.list(node);
    else this.pending.push({ left: node, right: twin, reason: BY_CONGRUENCE });
  }

  private areCongruent(left: NodeId, right: NodeId): boolean {
    const { applications } = this;
    const arity = applications.arity(left);
    if (applications.symbol(left) !== applications.symbol(right) || arity !== applications.arity(right)) return false;
    for (let at = 0; at < arity; at++) {
      if (!this.areEqual(applications.argument(left, at), applications.argument(right, at))) return false;
    }
    return true;
  }
}

/** The caller's equations among some edges, each once. */
export function reasonsOf(edges: readonly Edge[]): Reason[] {
  return [...new Set(edges.map(({ reason }) => reason).filter((reason) => reason >= 0))];
}
