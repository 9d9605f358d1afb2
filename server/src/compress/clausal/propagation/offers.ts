import type { NodeId } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";

/** Literals that some clause could propagate, cheapest first. Each is in the heap once, with its cheapest clause. */
export class Offers {
  /** By literal. They stay readable after `take`. */
  readonly prices: Float32Array;
  readonly reasons: Int32Array;
  size = 0;

  private readonly heap: Int32Array;
  /** By literal: its place in the heap, plus 1; 0 if it is not there. */
  private readonly places: Int32Array;

  constructor(variables: number) {
    this.prices = new Float32Array(2 * variables + 2);
    this.reasons = new Int32Array(this.prices.length);
    this.heap = new Int32Array(this.prices.length);
    this.places = new Int32Array(this.prices.length);
  }

  get lowestPrice(): number {
    return this.size === 0 ? Infinity : this.prices[this.heap[0]];
  }

  offer(literal: Literal, reason: NodeId, price: number): void {
    const { heap, places, prices } = this;
    if (places[literal] !== 0 && prices[literal] <= price) return;
    prices[literal] = price;
    this.reasons[literal] = reason;
    let at = places[literal] === 0 ? this.size++ : places[literal] - 1;
    for (let above = (at - 1) >> 1; at > 0 && prices[heap[above]] > price; at = above, above = (at - 1) >> 1) {
      places[(heap[at] = heap[above])] = at + 1;
    }
    places[(heap[at] = literal)] = at + 1;
  }

  take(): Literal {
    const { heap, places, prices } = this;
    const cheapest = heap[0];
    const size = --this.size;
    const sinking = heap[size];
    let at = 0;
    for (let below = 1; below < size; at = below, below = 2 * at + 1) {
      if (below + 1 < size && prices[heap[below + 1]] < prices[heap[below]]) below++;
      if (prices[sinking] <= prices[heap[below]]) break;
      places[(heap[at] = heap[below])] = at + 1;
    }
    places[(heap[at] = sinking)] = at + 1;
    places[cheapest] = 0;
    return cheapest;
  }

  clear(): void {
    while (this.size > 0) this.places[this.heap[--this.size]] = 0;
  }
}
