// The least and the greatest value that each bit-vector can still take, and the literals that say so.
import { complement, type Literal } from "../propositional/literal";
import type { BitVector, Comparison, Quantity, Valuation } from "./theory";

export interface Bound {
  readonly value: bigint;
  /** True literals from which the bound follows. */
  readonly because: readonly Literal[];
  /** The comparisons among them. */
  readonly through: readonly Comparison[];
}

/** Cyclic comparisons tighten by one a round, so the rounds are capped; case splits take over from there. */
const MOST_ROUNDS = 16;

const exactly = (value: bigint): Bound => ({ value, because: [], through: [] });

export class Bounds {
  private readonly lowers = new Map<BitVector, Bound>();
  private readonly uppers = new Map<BitVector, Bound>();

  constructor(private readonly valueOf: Valuation) {}

  lower(quantity: Quantity): Bound {
    return typeof quantity === "bigint" ? exactly(quantity) : this.known(this.lowers, quantity, true);
  }

  upper(quantity: Quantity): Bound {
    return typeof quantity === "bigint" ? exactly(quantity) : this.known(this.uppers, quantity, false);
  }

  /** Narrows the bounds by the comparisons, each of which has a value. */
  narrowBy(comparisons: readonly Comparison[]): void {
    for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
      changed = comparisons.map((comparison) => this.narrowOnce(comparison)).includes(true);
    }
  }

  private narrowOnce(comparison: Comparison): boolean {
    const { left, relation, right } = comparison;
    const holds = this.valueOf(comparison.literal) === true;
    if (!holds) return relation !== "==" && this.separate(right, left, relation === ">=" ? 1n : 0n, comparison);
    const changed = this.separate(left, right, relation === ">" ? 1n : 0n, comparison);
    return (relation === "==" && this.separate(right, left, 0n, comparison)) || changed;
  }

  /** Takes it that `larger` ≥ `smaller` + `gap`. Bounds never cross here: that comparison is a conflict instead. */
  private separate(larger: Quantity, smaller: Quantity, gap: bigint, reason: Comparison): boolean {
    const literal = this.valueOf(reason.literal) ? reason.literal : complement(reason.literal);
    const shifted = (bound: Bound, by: bigint): Bound => ({
      value: bound.value + by,
      because: [...new Set([...bound.because, literal])],
      through: [...new Set([...bound.through, reason])],
    });
    const [floor, ceiling] = [this.lower(smaller), this.upper(larger)];
    if (floor.value + gap > ceiling.value) return false;
    const raises = typeof larger !== "bigint" && floor.value + gap > this.lower(larger).value;
    if (raises) this.lowers.set(larger, shifted(floor, gap));
    const lowers = typeof smaller !== "bigint" && ceiling.value - gap < this.upper(smaller).value;
    if (lowers) this.uppers.set(smaller, shifted(ceiling, -gap));
    return raises || lowers;
  }

  private known(bounds: Map<BitVector, Bound>, vector: BitVector, isLower: boolean): Bound {
    let bound = bounds.get(vector);
    if (!bound) bounds.set(vector, (bound = this.fromBits(vector, isLower)));
    return bound;
  }

  private fromBits({ bits }: BitVector, isLower: boolean): Bound {
    const because: Literal[] = [];
    let value = 0n;
    for (const bit of bits.toReversed()) {
      const isFixed = this.valueOf(bit) === isLower;
      if (isFixed) because.push(isLower ? bit : complement(bit));
      value = 2n * value + (isFixed === isLower ? 1n : 0n);
    }
    return { value, because, through: [] };
  }
}
