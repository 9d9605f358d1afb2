// Lets the techniques, which know only resolution, work on proofs with RAT steps.
//
// A RAT step holds only among the clauses that are live at its time. So the RAT steps, with all that they name, are
// set aside unchanged and in their order as the core. Everything else moves behind the core, where no RAT step sees
// it, and is free to change. One thing must not move: a user of a core clause that has to be dead at some RAT step,
// since it holds the negated pivot and is no candidate there. Such users join the core.
import { ClausalProof, type NodeId, NodeKind } from "../../../logic/propositional/clausal-proof";
import type { Literal } from "../../../logic/propositional/literal";
import { identityOrder, reversed } from "../../../measure/dag";
import type { Budget } from "../../../proof/budget";
import { IntVector } from "../../../proof/int-vector";
import { NO_STEP, type StepId } from "../../../proof/step-graph";
import { trim } from "../trim";

export interface FreePart {
  /** It has no RAT step and no unused node. Core nodes appear in it as leaves. */
  readonly proof: ClausalProof;
  /** The whole proof, with a rewritten free part. */
  rejoin(rewritten: ClausalProof): ClausalProof;
}

/** A leaf that stands for a core node has no origin of its own, so that field says which node it is. */
const standIn = (nodeOrOrigin: number): number => NO_STEP - 1 - nodeOrOrigin;

const named = (hint: number): NodeId => (hint < 0 ? ~hint : hint);

export function freePartOf(whole: ClausalProof, budget: Budget): FreePart {
  const rats = identityOrder(whole.size).filter((node) => whole.kind(node) === NodeKind.Rat);
  if (rats.length === 0) return { proof: trim(whole), rejoin: (rewritten) => rewritten };
  const isCore = coreOf(whole, rats, budget);
  const proof = new ClausalProof(whole.variables);
  for (let node = 0; node < whole.size; node++) {
    const leafKind = whole.kind(node) === NodeKind.Input ? NodeKind.Input : NodeKind.Theory;
    if (isCore[node]) proof.add(leafKind, whole.literals(node), [], standIn(node));
    else proof.add(whole.kind(node), whole.literals(node), whole.hints(node), whole.origin(node));
  }
  return { proof: trim(proof), rejoin: (rewritten) => joined(whole, rewritten) };
}

function coreOf(proof: ClausalProof, rats: Int32Array, budget: Budget): Uint8Array {
  const users = reversed({ offsets: proof.hintOffsets, edges: proof.allHints.map(named) });
  const blockers = new RatSteps(proof, rats);
  const isCore = new Uint8Array(proof.size);
  const open = new IntVector();
  open.pushAll(rats);
  open.pushAll(identityOrder(proof.size).filter((node) => proof.hintCount(node) === 0));
  while (open.length > 0) {
    const node = open.pop();
    if (isCore[node]) continue;
    isCore[node] = 1;
    budget.poll();
    open.pushAll(proof.hints(node).map(named));
    if (blockers.needDead(node)) open.pushAll(users.edges.subarray(users.offsets[node], users.offsets[node + 1]));
  }
  return isCore;
}

class RatSteps {
  private readonly byPivot = new Map<Literal, NodeId[]>();
  private readonly candidates = new Map<NodeId, Set<NodeId>>();

  constructor(
    private readonly proof: ClausalProof,
    rats: Int32Array,
  ) {
    for (const rat of rats) {
      const pivot = proof.literals(rat)[0];
      if (!this.byPivot.get(pivot)?.push(rat)) this.byPivot.set(pivot, [rat]);
      this.candidates.set(rat, new Set(proof.hints(rat).filter((hint) => hint < 0)));
    }
  }

  /** Whether some later RAT step might fail if the node were still live. */
  needDead(node: NodeId): boolean {
    const literals = this.proof.literals(node);
    const isBlocked = (rat: NodeId): boolean =>
      this.proof.literals(rat).some((literal, at) => at > 0 && literals.includes(literal ^ 1));
    const isHarmed = (rat: NodeId): boolean => rat > node && !this.candidates.get(rat)?.has(~node) && !isBlocked(rat);
    return literals.some((literal) => this.byPivot.get(literal ^ 1)?.some(isHarmed));
  }
}

function joined(whole: ClausalProof, free: ClausalProof): ClausalProof {
  const coreNodeOf = (node: NodeId): NodeId => (free.origin(node) < NO_STEP ? standIn(free.origin(node)) : -1);
  const isNeeded = new Uint8Array(whole.size);
  for (let node = 0; node < free.size; node++) if (coreNodeOf(node) >= 0) isNeeded[coreNodeOf(node)] = 1;
  const keptHints = new Map<NodeId, number[]>();
  for (let node = whole.root; node >= 0; node--) {
    if (isNeeded[node]) keptHints.set(node, markNeededHints(whole.hints(node), isNeeded));
  }
  const result = new ClausalProof(whole.variables);
  const add = (from: ClausalProof, node: NodeId, hints: ArrayLike<number>, origin: StepId): NodeId =>
    result.add(from.kind(node), from.literals(node), hints, origin);
  const coreImages = new Int32Array(whole.size);
  for (const [node, hints] of [...keptHints].reverse()) {
    const images = hints.map((hint) => (hint < 0 ? ~coreImages[~hint] : coreImages[hint]));
    coreImages[node] = add(whole, node, images, whole.origin(node));
  }
  const freeImages = new Int32Array(free.size);
  for (let node = 0; node < free.size; node++) {
    const images = free.hints(node).map((hint) => freeImages[hint]);
    freeImages[node] =
      coreNodeOf(node) >= 0 ? coreImages[coreNodeOf(node)] : add(free, node, images, free.origin(node));
  }
  return result;
}

/** Gives the hints without the groups of candidates that nothing needs from this step on, which are dead by then. */
function markNeededHints(hints: Int32Array, isNeeded: Uint8Array): number[] {
  for (let kept: number[] = [], before = -1; ; before = kept.length, kept = []) {
    let isKept = true;
    for (const hint of hints) {
      if (hint < 0) isKept = isNeeded[~hint] === 1;
      if (isKept) kept.push(hint);
      if (isKept && hint >= 0) isNeeded[hint] = 1;
    }
    if (kept.length === before || kept.length === hints.length) return kept;
  }
}
