// Unit propagation that looks for a cheap conflict, not the first one. Each clause has a price. What a free clause
// implies is assigned at once; other implications wait in a heap until nothing cheaper is left. With `addsUp`, a
// literal's price includes those of its antecedents, as in Knuth, "A Generalization of Dijkstra's Algorithm", so that
// short chains win. The checker's core-first propagation is the case of two prices that do not add up.
import type { ClausalProof, NodeId } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { BEGIN, BOUNDS_SHIFT, END, WatchLists } from "../../../logic/propositional/watch-lists";
import { IntVector } from "../../../proof/int-vector";
import type { Effort } from "../effort";
import { NO_NODE } from "../graph/rebuilder";
import { Offers } from "./offers";
import { Trail } from "./trail";

/** A watched clause's literals start at its slot in the arena. These come before them. A retired one has width 0. */
const WIDTH = -1;
const NODE = -2;

/** Where prices add up, a conflict is accepted once every waiting literal costs this share of it. */
const PATIENCE = 0.5;

export class PricedPropagator {
  readonly trail: Trail;
  /** By node. */
  readonly prices: Float32Array;
  addsUp = false;

  private readonly arena = new IntVector();
  private readonly slots: Int32Array;
  private readonly watches: WatchLists;
  private readonly offers: Offers;
  /** By false literal: what it cost to make it so. */
  private readonly paid: Float32Array;
  private conflict = NO_NODE;
  private conflictPrice = Infinity;
  private ticks = 0;

  /** The proof may still grow, up to `mostNodes`. */
  constructor(
    private readonly proof: ClausalProof,
    mostNodes: number,
    private readonly effort: Effort,
  ) {
    this.trail = new Trail(proof);
    this.prices = new Float32Array(mostNodes);
    this.slots = new Int32Array(mostNodes);
    this.watches = new WatchLists(proof.variables);
    this.offers = new Offers(proof.variables);
    this.paid = new Float32Array(2 * proof.variables + 2);
  }

  /** Adds a clause at the top level and propagates. Gives a clause that is then false, or `NO_NODE`. */
  assert(node: NodeId): NodeId {
    const { trail } = this;
    const slot = this.store(node);
    const { items } = this.arena;
    const width = items[slot + WIDTH];
    if (width === 0 || trail.values[items[slot]] < 0) return node;
    if (trail.values[items[slot]] > 0) return NO_NODE;
    if (width > 1 && trail.values[items[slot + 1]] === 0) {
      this.attach(slot);
      return NO_NODE;
    }
    trail.assign(items[slot], node);
    const conflict = this.propagate();
    trail.fixed = trail.size;
    return conflict;
  }

  /** Adds a clause that the top level already takes account of, and will as it shrinks. */
  watch(node: NodeId): void {
    if (this.proof.width(node) > 1) this.attach(this.store(node));
  }

  retire(node: NodeId): void {
    if (this.slots[node] > 0) this.arena.items[this.slots[node] + WIDTH] = 0;
  }

  retireAll(): void {
    this.watches.clear();
    this.slots.fill(0);
    this.arena.length = 0;
  }

  /** Gives a false clause, or `NO_NODE` at a fixpoint. After a conflict the trail must be cut back. */
  propagate(): NodeId {
    const { trail, offers, paid } = this;
    this.conflict = NO_NODE;
    this.conflictPrice = Infinity;
    for (let at = trail.visited; at < trail.size; at++) paid[trail.literals[at] ^ 1] = 0;
    for (;;) {
      while (trail.visited < trail.size && this.conflictPrice > 0) this.visit(trail.literals[trail.visited++] ^ 1);
      if (offers.lowestPrice >= this.conflictPrice * (this.addsUp ? PATIENCE : 1)) break;
      const literal = offers.take();
      if (trail.values[literal] !== 0) continue;
      trail.assign(literal, offers.reasons[literal]);
      paid[literal ^ 1] = offers.prices[literal];
      this.ticks += 4;
    }
    offers.clear();
    this.effort.spend(this.ticks);
    this.ticks = 0;
    return this.conflict;
  }

  private visit(falsified: Literal): void {
    const { watches } = this;
    const { values } = this.trail;
    const arena = this.arena.items;
    const { bounds } = watches;
    const list = falsified << BOUNDS_SHIFT;
    let { items } = watches;
    let at = bounds[list + BEGIN];
    let end = bounds[list + END];
    let ticks = 2 + ((end - at) >> 2);
    while (at < end) {
      if (values[items[at]] > 0) {
        at += 2;
        continue;
      }
      ticks += 2;
      const slot = items[at + 1];
      const stop = slot + arena[slot + WIDTH];
      if (stop > slot) {
        const other = arena[slot] ^ arena[slot + 1] ^ falsified;
        if (values[other] > 0) {
          items[at] = other;
          at += 2;
          continue;
        }
        let place = slot + 2;
        while (place < stop && values[arena[place]] < 0) place++;
        if (place === stop) {
          this.imply(other, slot, stop);
          if (this.conflictPrice === 0) break;
          at += 2;
          continue;
        }
        const replacement = arena[place];
        if (values[replacement] > 0) {
          items[at] = replacement;
          at += 2;
          continue;
        }
        arena[slot] = other;
        arena[slot + 1] = replacement;
        arena[place] = falsified;
        watches.push(replacement, other, slot);
        items = watches.items;
      }
      end -= 2;
      items[at] = items[end];
      items[at + 1] = items[end + 1];
    }
    bounds[list + END] = end;
    this.ticks += ticks;
  }

  /** All the clause's other literals are false. */
  private imply(literal: Literal, slot: number, stop: number): void {
    const { paid, trail } = this;
    const arena = this.arena.items;
    const node = arena[slot + NODE];
    const isConflict = trail.values[literal] < 0;
    let price = this.prices[node];
    if (this.addsUp) {
      let carried = isConflict ? 0 : -paid[literal];
      for (let place = slot; place < stop; place++) carried += paid[arena[place]];
      price += carried;
      this.ticks += 2;
    }
    if (isConflict) {
      if (price >= this.conflictPrice) return;
      this.conflict = node;
      this.conflictPrice = price;
    } else if (price > 0) {
      this.offers.offer(literal, node, price);
    } else {
      trail.assign(literal, node);
      paid[literal ^ 1] = 0;
    }
  }

  /** Copies a clause with its two best watches first: true, then open, then the latest to become false. */
  private store(node: NodeId): number {
    const { arena, trail } = this;
    const literals = this.proof.literals(node);
    arena.push(node);
    arena.push(literals.length);
    const slot = (this.slots[node] = arena.length);
    arena.pushAll(literals);
    const { items } = arena;
    for (let first = slot; first < Math.min(slot + 2, arena.length); first++) {
      let best = first;
      for (let at = first + 1; at < arena.length; at++) {
        if (trail.fitnessToWatch(items[at]) > trail.fitnessToWatch(items[best])) best = at;
      }
      [items[first], items[best]] = [items[best], items[first]];
    }
    this.ticks += 10 + 2 * literals.length;
    return slot;
  }

  private attach(slot: number): void {
    const { items } = this.arena;
    this.watches.push(items[slot], items[slot + 1], slot);
    this.watches.push(items[slot + 1], items[slot], slot);
  }
}
