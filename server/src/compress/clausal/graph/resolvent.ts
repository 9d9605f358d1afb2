// A clause that is being resolved with one premise after another, which mends the steps that no longer fit.
// This is Reconstruct-Proof of Bar-Ilan, Fuhrmann, Hoory, Shacham and Strichman, "Reducing the Size of Resolution
// Proofs in Linear Time": where one side has lost its pivot, that side alone subsumes the old resolvent.
import type { ClausalProof, NodeId } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { IntVector } from "../../../proof/int-vector";
import { NO_PIVOT } from "./pivots";

export class Resolvent {
  /** The premises so far, in the order of resolution, and the pivot that each holds. */
  readonly premises = new IntVector();
  readonly pivots = new IntVector();
  /** Literals looked at so far. */
  ticks = 0;

  /** By literal: `stamp` if the clause holds it. */
  private readonly marks: Int32Array;
  private stamp = 1;
  /** Every literal that has entered the clause, perhaps twice. Some have been resolved away since. */
  private readonly entered = new IntVector();
  /** By literal: `walk` if it is false at this point of `regularize`. */
  private readonly falseIn: Int32Array;
  private walk = 0;

  constructor(private readonly proof: ClausalProof) {
    this.marks = new Int32Array(2 * proof.variables + 2);
    this.falseIn = new Int32Array(this.marks.length);
  }

  holds(literal: Literal): boolean {
    return this.marks[literal] === this.stamp;
  }

  literals(): Literal[] {
    return [...new Set(this.entered.view().filter((literal) => this.holds(literal)))];
  }

  clear(): void {
    this.stamp++;
    this.entered.length = this.premises.length = this.pivots.length = 0;
  }

  /** Starts afresh from the premise if the clause is blank or the premise lacks the pivot, as with `NO_PIVOT`. */
  resolve(premise: NodeId, pivot: Literal): void {
    if (pivot !== NO_PIVOT && this.premises.length > 0) {
      if (!this.holds(pivot ^ 1)) return;
      this.marks[pivot ^ 1] = 0;
      if (this.take(premise, pivot)) return;
    }
    this.clear();
    this.take(premise, NO_PIVOT);
  }

  /**
   * Drops resolutions until no variable is resolved upon twice or stays in the clause, so that the premises, last
   * first, are hints. A tautology is left alone: no clause that is not one can rest on it after this.
   */
  regularize(): void {
    const { premises, pivots, falseIn } = this;
    const walk = ++this.walk;
    if (!this.falsify(walk)) return;
    let first = premises.length - 1;
    let isRegular = true;
    for (; first > 0 && falseIn[pivots.items[first]] !== walk; first--) {
      const complement = pivots.items[first] ^ 1;
      if (falseIn[complement] === walk) {
        premises.items[first] = -1;
        isRegular = false;
      }
      falseIn[complement] = walk;
    }
    if (first === 0 && isRegular) return;
    const end = premises.length;
    this.clear();
    // Resolving writes no further into the two vectors than it has read.
    for (let at = first; at < end; at++) {
      if (premises.items[at] >= 0) this.resolve(premises.items[at], pivots.items[at]);
    }
  }

  /** Empties the clause into `literals`: first those of `model`, in its order. */
  moveTo(literals: IntVector, model: Int32Array, from: number, to: number): void {
    literals.length = 0;
    this.moveHeld(literals, model, from, to);
    this.moveHeld(literals, this.entered.items, 0, this.entered.length);
  }

  private moveHeld(literals: IntVector, candidates: Int32Array, from: number, to: number): void {
    const { marks, stamp } = this;
    for (let at = from; at < to; at++) {
      if (marks[candidates[at]] !== stamp) continue;
      marks[candidates[at]] = 0;
      literals.push(candidates[at]);
    }
  }

  /** Adds the premise's other literals, and tells whether it holds the pivot. */
  private take(premise: NodeId, pivot: Literal): boolean {
    const { marks, stamp, entered, proof } = this;
    const literals = proof.literalArena.items;
    const from = proof.literalBounds.items[premise];
    const to = proof.literalBounds.items[premise + 1];
    entered.reserve(to - from);
    const { items } = entered;
    let { length } = entered;
    let holdsPivot = false;
    for (let at = from; at < to; at++) {
      const literal = literals[at];
      if (literal === pivot) holdsPivot = true;
      else if (marks[literal] !== stamp) marks[(items[length++] = literal)] = stamp;
    }
    entered.length = length;
    this.premises.push(premise);
    this.pivots.push(pivot);
    this.ticks += 4 + ((to - from) >> 1);
    return holdsPivot;
  }

  /** False if the clause is a tautology. */
  private falsify(walk: number): boolean {
    const { marks, stamp, falseIn } = this;
    const { items, length } = this.entered;
    for (let at = 0; at < length; at++) {
      if (marks[items[at]] !== stamp) continue;
      if (marks[items[at] ^ 1] === stamp) return false;
      falseIn[items[at]] = walk;
    }
    return true;
  }
}
