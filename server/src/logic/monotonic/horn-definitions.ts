// Clauses from which lemmas about reachability and comparisons follow propositionally, after Feng et al., "DRAT
// Proofs of Unsatisfiability for SAT Modulo Monotonic Theories", sections 4 and 5 and appendix C.1.
//
// These clauses join the formula and so are trusted. Each is made from the problem's own declarations, and holds in
// every model of the theory once its new variables get their intended meaning. A witness only selects among them.
import { complement, type Literal } from "../propositional/literal";
import type { Evidence } from "./evidence";
import type { Comparison, Edge, Predicate, Quantity, Reach } from "./theory";

/** A literal, or a constant bit. */
type Bit = Literal | boolean;

const negated = (bit: Bit): Bit => (typeof bit === "boolean" ? !bit : complement(bit));
const widthOf = (quantity: Quantity): number =>
  typeof quantity === "bigint" ? quantity.toString(2).length : quantity.bits.length;

function bitOf(quantity: Quantity, place: number): Bit {
  return typeof quantity === "bigint" ? ((quantity >> BigInt(place)) & 1n) === 1n : (quantity.bits[place] ?? false);
}

export class HornDefinitions {
  readonly clauses: Literal[][] = [];
  private readonly defined = new Set<Predicate>();
  private readonly cuts = new Set<string>();

  constructor(private readonly fresh: () => Literal) {}

  /** Adds what makes the evidence's conclusion follow. False if its predicate has no definition here. */
  cover({ predicate, witness, through }: Evidence): boolean {
    if (predicate.kind === "comparison") {
      for (const comparison of [predicate, ...through]) if (this.isNew(comparison)) this.defineComparison(comparison);
    } else if (predicate.kind !== "reach") return false;
    else if (witness.kind === "cut") this.instantiate(predicate, witness.edges);
    else if (this.isNew(predicate)) this.defineReach(predicate);
    return true;
  }

  private isNew(predicate: Predicate): boolean {
    return !this.defined.has(predicate) && this.defined.add(predicate).has(predicate);
  }

  private imply(conditions: readonly Bit[], conclusion: Literal): void {
    const literals = conditions.filter((bit) => typeof bit === "number").map(complement);
    if (!conditions.includes(false)) this.clauses.push([...new Set([...literals, conclusion])]);
  }

  /** The source is reached, a present edge passes that on, and a reached target makes the atom true. */
  private defineReach({ graph, source, target, literal }: Reach): void {
    const variables = new Map<number, Literal>();
    const reached = (node: number): Literal =>
      variables.get(node) ?? (variables.set(node, this.fresh()).get(node) as Literal);
    this.imply([], reached(source));
    for (const edge of graph.edges)
      if (edge.from !== edge.to) this.imply([reached(edge.from), edge.literal], reached(edge.to));
    this.imply([reached(target)], literal);
  }

  /** With a set of reached nodes put in for the variables above, only the edges that leave the set remain. */
  private instantiate({ literal }: Reach, cut: readonly Edge[]): void {
    const key = [literal, ...cut.map((edge) => edge.literal)].join(" ");
    if (this.cuts.has(key)) return;
    this.cuts.add(key);
    const selectors = cut.map(() => this.fresh());
    cut.forEach((edge, index) => this.imply([selectors[index]], edge.literal));
    this.imply(selectors.map(complement), complement(literal));
  }

  private defineComparison({ left, relation, right, literal }: Comparison): void {
    const [forward, backward] = [this.comparator(left, right), this.comparator(right, left)];
    if (relation === "==") this.imply([forward.atLeast, backward.atLeast], literal);
    else this.imply([relation === ">" ? forward.above : forward.atLeast], literal);
    if (relation === "==") this.imply([forward.above], complement(literal));
    this.imply([relation === ">" ? backward.atLeast : backward.above], complement(literal));
  }

  /** Bits that are forced true when `a` ≥ `b`, and when `a` > `b`. Each round takes in one less significant place. */
  private comparator(a: Quantity, b: Quantity): { atLeast: Bit; above: Bit } {
    let [atLeast, above]: Bit[] = [true, false];
    for (let place = Math.max(widthOf(a), widthOf(b)) - 1; place >= 0; place--) {
      const [isSet, otherIsClear] = [bitOf(a, place), negated(bitOf(b, place))];
      const [nextAtLeast, nextAbove] = [this.fresh(), this.fresh()];
      this.imply([above], nextAbove);
      this.imply([atLeast, isSet, otherIsClear], nextAbove);
      this.imply([nextAbove], nextAtLeast);
      this.imply([atLeast, isSet], nextAtLeast);
      // The paper leaves this one out, and then cannot derive 1 > 0.
      this.imply([atLeast, otherIsClear], nextAtLeast);
      [atLeast, above] = [nextAtLeast, nextAbove];
    }
    return { atLeast, above };
  }
}
