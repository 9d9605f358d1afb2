// A propositional proof with every premise named: the form in which formats hand proofs to compressors and
// converters, and take them back. Nodes are numbered in the order in which they are to be written, premises first.
import { IntVector } from "../../proof/int-vector";
import { NO_STEP, type StepId } from "../../proof/step-graph";
import type { Literal } from "./literal";

export type NodeId = number;

export const NodeKind = {
  /** A clause of the formula. */
  Input: 0,
  /** A theory lemma. It has no hints, and may be replaced by a valid subset of its literals. */
  Theory: 1,
  /**
   * Follows by unit propagation, as in LRAT: with its literals false, each hint in turn is unit and the last is
   * false. Every hint is needed for that conflict, so it stands for one resolution fewer than it has hints.
   */
  Chain: 2,
  /**
   * RAT on its first literal, with hints as in LRAT: the shared ones, then for each clause that holds the negated
   * pivot `~node` and that resolvent's hints. It depends on which clauses are live, and so on the order.
   */
  Rat: 3,
  /**
   * Any other inference, or an unchecked one. Its literals stay as they are, and its hints are its premises, in
   * their order. A premise may be replaced by one that subsumes it; the format then weakens it again in writing.
   */
  Opaque: 4,
} as const;
export type NodeKind = (typeof NodeKind)[keyof typeof NodeKind];

export class ClausalProof {
  /** Read directly only by loops over a proof that is still growing. Nothing but `add` may change them. */
  readonly literalBounds = new IntVector();
  readonly literalArena = new IntVector();

  private readonly kinds = new IntVector();
  private readonly origins = new IntVector();
  private readonly hintBounds = new IntVector();
  private readonly hintArena = new IntVector();

  /** Variables run from 1 to `variables`. */
  constructor(readonly variables: number) {
    this.literalBounds.push(0);
    this.hintBounds.push(0);
  }

  get size(): number {
    return this.kinds.length;
  }

  /** The conclusion is the last node. */
  get root(): NodeId {
    return this.size - 1;
  }

  /** For hot loops: node n has the literals from `literalOffsets[n]` up to `literalOffsets[n + 1]`. */
  get allLiterals(): Int32Array {
    return this.literalArena.view();
  }

  get literalOffsets(): Int32Array {
    return this.literalBounds.view();
  }

  /** For hot loops: node n has the hints from `hintOffsets[n]` up to `hintOffsets[n + 1]`. */
  get allHints(): Int32Array {
    return this.hintArena.view();
  }

  get hintOffsets(): Int32Array {
    return this.hintBounds.view();
  }

  /** The literals must be distinct. */
  add(kind: NodeKind, literals: ArrayLike<Literal>, hints: ArrayLike<NodeId>, origin: StepId = NO_STEP): NodeId {
    this.kinds.push(kind);
    this.origins.push(origin);
    this.literalArena.pushAll(literals);
    this.literalBounds.push(this.literalArena.length);
    this.hintArena.pushAll(hints);
    this.hintBounds.push(this.hintArena.length);
    return this.root;
  }

  /** The same as `add`, for loops that fill the same two vectors again and again. */
  addFrom(kind: NodeKind, literals: IntVector, hints: IntVector, origin: StepId): NodeId {
    this.kinds.push(kind);
    this.origins.push(origin);
    append(this.literalArena, this.literalBounds, literals);
    append(this.hintArena, this.hintBounds, hints);
    return this.root;
  }

  kind(node: NodeId): NodeKind {
    return this.kinds.items[node] as NodeKind;
  }

  /**
   * The step of the checked proof that this node is, or descends from; `NO_STEP` for a new one. Inputs and opaque
   * nodes always have one. A writer keeps that step's name and comments, and its text too if nothing has changed.
   */
  origin(node: NodeId): StepId {
    return this.origins.items[node];
  }

  width(node: NodeId): number {
    return this.literalBounds.items[node + 1] - this.literalBounds.items[node];
  }

  hintCount(node: NodeId): number {
    return this.hintBounds.items[node + 1] - this.hintBounds.items[node];
  }

  literals(node: NodeId): Int32Array {
    return this.literalArena.items.subarray(this.literalBounds.items[node], this.literalBounds.items[node + 1]);
  }

  hints(node: NodeId): Int32Array {
    return this.hintArena.items.subarray(this.hintBounds.items[node], this.hintBounds.items[node + 1]);
  }
}

function append(arena: IntVector, bounds: IntVector, { items, length }: IntVector): void {
  arena.reserve(length);
  const target = arena.items;
  for (let at = 0, base = arena.length; at < length; at++) target[base + at] = items[at];
  arena.length += length;
  bounds.push(arena.length);
}
