// A literal is safe at a node if every path from there to the root resolves it away, or the conclusion holds it.
// The node may then be replaced by any clause of safe literals. Its own literals are always safe, so only the
// others are stored, and only until the walk from the root reaches the node.
import { type ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { IntVector } from "../../../proof/int-vector";

/** Sets grow with the proof's height. Keeping only the latest literals keeps the walk linear, and is sound. */
const MOST_INHERITED = 256;

const NONE: Literal[] = [];

/** What a premise inherits: what is safe for all its users, or for its only user, or nothing. */
export type Inheritance = "intersection" | "only user" | "nothing";

export class SafeLiterals {
  /** The literals that are safe at this point of the chain being visited. */
  readonly current = new IntVector();
  /** Literals looked at so far. */
  ticks = 0;

  private readonly inherited: Literal[][];
  /** By literal: the node whose chain has it in `current`. */
  private readonly safeIn: Int32Array;
  private readonly heldBy: Int32Array;
  private node: NodeId = -1;

  constructor(
    private readonly proof: ClausalProof,
    private readonly inheritance: Inheritance,
  ) {
    this.inherited = new Array<Literal[]>(proof.size).fill(NONE);
    this.safeIn = new Int32Array(2 * proof.variables + 2).fill(-1);
    this.heldBy = new Int32Array(2 * proof.variables + 2).fill(-1);
  }

  /** Starts on a chain, all of whose users have been visited. Its own literals come first. */
  enter(node: NodeId): void {
    const { literalArena, literalBounds } = this.proof;
    this.node = node;
    this.current.length = 0;
    for (let at = literalBounds.items[node]; at < literalBounds.items[node + 1]; at++) this.add(literalArena.items[at]);
    for (const literal of this.inherited[node]) this.add(literal);
    this.inherited[node] = NONE;
  }

  has(literal: Literal): boolean {
    return this.safeIn[literal] === this.node;
  }

  /** Passes what is safe now on to the chain's next hint. */
  bequeath(hint: NodeId, isFirstUser: boolean): void {
    const { inherited, inheritance } = this;
    if (isFirstUser) {
      if (inheritance !== "nothing" && this.proof.kind(hint) === NodeKind.Chain)
        inherited[hint] = this.latestOutside(hint);
    } else if (inherited[hint] !== NONE) {
      inherited[hint] = inheritance === "intersection" ? this.narrowed(inherited[hint]) : NONE;
    }
  }

  /** The premise of an opaque step must not gain any literal. */
  disinherit(premise: NodeId): void {
    this.inherited[premise] = NONE;
  }

  add(literal: Literal): void {
    this.safeIn[literal] = this.node;
    this.current.push(literal);
  }

  private latestOutside(hint: NodeId): Literal[] {
    const { heldBy, proof } = this;
    const { items, length } = this.current;
    for (let at = proof.literalBounds.items[hint]; at < proof.literalBounds.items[hint + 1]; at++) {
      heldBy[proof.literalArena.items[at]] = hint;
    }
    const literals: Literal[] = [];
    for (let at = Math.max(0, length - MOST_INHERITED); at < length; at++) {
      if (heldBy[items[at]] !== hint) literals.push(items[at]);
    }
    this.ticks += literals.length;
    return literals;
  }

  private narrowed(literals: Literal[]): Literal[] {
    const { safeIn, node } = this;
    let kept = 0;
    for (let at = 0; at < literals.length; at++) if (safeIn[literals[at]] === node) literals[kept++] = literals[at];
    this.ticks += literals.length >> 1;
    if (kept < literals.length) literals.length = kept;
    return kept === 0 ? NONE : literals;
  }
}
