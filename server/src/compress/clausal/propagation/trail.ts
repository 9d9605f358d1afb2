// The literals that hold while a lemma is proved again, and the chain that a conflict among them rests on.
import type { ClausalProof, NodeId } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { IntVector } from "../../../proof/int-vector";
import { NO_PIVOT } from "../graph/pivots";
import { NO_NODE } from "../graph/rebuilder";

/** Hints in the order of propagation, with the literal that each gives. */
export class Chain {
  readonly hints = new IntVector();
  readonly pivots = new IntVector();
  /** The literals that it takes to be false: the clause that it proves. */
  readonly literals = new IntVector();
}

export class Trail {
  /** By literal: 1 if true, -1 if false, 0 if open. */
  readonly values: Int8Array;
  /** The true literals in order. The first `fixed` follow from the clauses alone: they are the top level. */
  readonly literals: Int32Array;
  size = 0;
  fixed = 0;
  /** How many of the literals have been propagated. */
  visited = 0;
  /** The literals that are taken to be false. */
  readonly assumptions = new IntVector();

  /** By variable. */
  private readonly places: Int32Array;
  /** By place. */
  private readonly reasons: Int32Array;
  /** By literal. */
  private readonly isAssumed: Uint8Array;
  /** By literal: the last trace that reached it. */
  private readonly reachedIn: Int32Array;
  private traces = 0;
  private readonly reachedPlaces = new IntVector();

  constructor(private readonly proof: ClausalProof) {
    this.values = new Int8Array(2 * proof.variables + 2);
    this.reachedIn = new Int32Array(this.values.length);
    this.isAssumed = new Uint8Array(this.values.length);
    this.literals = new Int32Array(proof.variables + 1);
    this.places = new Int32Array(proof.variables + 1);
    this.reasons = new Int32Array(proof.variables + 1);
  }

  assign(literal: Literal, reason: NodeId): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.places[literal >> 1] = this.size;
    this.reasons[this.size] = reason;
    this.literals[this.size++] = literal;
  }

  /** Takes a literal to be false. If it is true, its reason is now a conflict and is given; otherwise `NO_NODE`. */
  assumeFalse(literal: Literal): NodeId {
    this.isAssumed[literal] = 1;
    this.assumptions.push(literal);
    if (this.values[literal] === 0) this.assign(literal ^ 1, NO_NODE);
    return this.values[literal] > 0 ? this.reasons[this.places[literal >> 1]] : NO_NODE;
  }

  /** Goes back to the top level, or to an earlier size of the trail and of the assumptions. */
  backtrack(size = this.fixed, assumptions = 0): void {
    const { values, literals } = this;
    for (let at = size; at < this.size; at++) values[literals[at]] = values[literals[at] ^ 1] = 0;
    while (this.assumptions.length > assumptions) this.isAssumed[this.assumptions.pop()] = 0;
    this.size = this.visited = size;
    this.fixed = Math.min(this.fixed, size);
  }

  fitnessToWatch(literal: Literal): number {
    const value = this.values[literal];
    return value < 0 ? this.places[literal >> 1] : this.size + value;
  }

  /** Fills a chain with what the falsity of a clause rests on. */
  trace(conflict: NodeId, chain = new Chain()): Chain {
    const { reachedPlaces, reasons } = this;
    this.traces++;
    reachedPlaces.length = chain.hints.length = chain.pivots.length = chain.literals.length = 0;
    this.reach(conflict, NO_PIVOT, chain);
    for (let at = 0; at < reachedPlaces.length; at++) {
      this.reach(reasons[reachedPlaces.items[at]], this.literals[reachedPlaces.items[at]], chain);
    }
    const places = reachedPlaces.view().sort();
    for (let at = 0; at < places.length; at++) {
      chain.hints.push(reasons[places[at]]);
      chain.pivots.push(this.literals[places[at]]);
    }
    chain.hints.push(conflict);
    chain.pivots.push(NO_PIVOT);
    return chain;
  }

  private reach(clause: NodeId, except: Literal, chain: Chain): void {
    const { reachedIn, traces } = this;
    const literals = this.proof.literalArena.items;
    const bounds = this.proof.literalBounds.items;
    for (let at = bounds[clause]; at < bounds[clause + 1]; at++) {
      const literal = literals[at];
      if (literal === except || reachedIn[literal] === traces) continue;
      reachedIn[literal] = traces;
      if (this.isAssumed[literal]) chain.literals.push(literal);
      else this.reachedPlaces.push(this.places[literal >> 1]);
    }
  }
}
