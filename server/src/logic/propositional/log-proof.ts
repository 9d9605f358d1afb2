// Between clause logs, whose premises are implicit, and proofs that name them.
import type { Budget } from "../../proof/budget";
import { IntVector } from "../../proof/int-vector";
import { NO_STEP, type StepId, StepStatus } from "../../proof/step-graph";
import { checkLog, type LogCheck } from "./check-log";
import { ClausalProof, NodeKind } from "./clausal-proof";
import { type ClauseId, NO_CLAUSE } from "./clause-arena";
import { ClauseKind, ClauseLog } from "./clause-log";
import type { Literal } from "./literal";
import { Witnesses } from "./witnesses";

export interface Naming {
  /** At least as many as the log uses. */
  readonly variables: number;
  origin(clause: ClauseId): StepId;
  /** Overrides the kind of node that a clause becomes. */
  kind?(clause: ClauseId): NodeKind | undefined;
}

/** The core of a refutation that was checked with witnesses. */
export function proofOfCore(check: LogCheck, naming: Naming): ClausalProof {
  const { log, core, root, witnesses, pivots } = check;
  if (!witnesses || root === NO_CLAUSE) throw new Error("only a refutation with witnesses has a core");
  const proof = new ClausalProof(naming.variables);
  const nodes = new Int32Array(root);
  const hints = new IntVector();
  for (const clause of coreInOrder(check)) {
    hints.length = 0;
    // The resolvents with clauses outside the core drop out with those clauses.
    let isKept = true;
    for (const hint of witnesses.hints(clause)) {
      if (hint < 0) isKept = core[~hint] === 1;
      if (isKept) hints.push(hint < 0 ? ~nodes[~hint] : nodes[hint]);
    }
    const literals = clause === root ? [] : withFirst(log.literals(clause), pivots.get(clause));
    const kind = (clause < log.size ? naming.kind?.(clause) : undefined) ?? nodeKindOf(check, clause);
    const node = proof.add(kind, literals, hints.view(), naming.origin(clause));
    if (clause < root) nodes[clause] = node;
  }
  return proof;
}

/** The log's order, but with the inputs first if there is a RAT step, whose witness may name a later one. */
function coreInOrder({ clauses: { kinds }, core, root, pivots }: LogCheck): Int32Array {
  const [first, rest] = [new IntVector(), new IntVector()];
  for (let clause = 0; clause <= root; clause++) {
    if (core[clause] === 1) (pivots.size > 0 && kinds[clause] === ClauseKind.Input ? first : rest).push(clause);
  }
  first.pushAll(rest.view());
  return first.view();
}

function nodeKindOf({ log, root, pivots, witnesses }: LogCheck, clause: ClauseId): NodeKind {
  const kind = clause === root ? ClauseKind.Lemma : log.kind(clause);
  if (kind === ClauseKind.Input) return NodeKind.Input;
  if (kind === ClauseKind.Theory) return witnesses?.count(clause) === 0 ? NodeKind.Theory : NodeKind.Opaque;
  return pivots.has(clause) ? NodeKind.Rat : NodeKind.Chain;
}

function withFirst(literals: Int32Array, pivot: Literal | undefined): ArrayLike<Literal> {
  return pivot === undefined ? literals : [pivot, ...literals.filter((literal) => literal !== pivot)];
}

/** For each node, the last node that names it; -1 if none does. */
export function lastUses(proof: ClausalProof): Int32Array {
  const { allHints, hintOffsets } = proof;
  const last = new Int32Array(proof.size).fill(-1);
  for (let node = 0; node < proof.size; node++) {
    for (let at = hintOffsets[node]; at < hintOffsets[node + 1]; at++) {
      last[allHints[at] < 0 ? ~allHints[at] : allHints[at]] = node;
    }
  }
  return last;
}

/** The nodes that each node is the last to name, as chains: the first, and from each the next. -1 ends a chain. */
export function expiries(proof: ClausalProof): { first: Int32Array; next: Int32Array } {
  const last = lastUses(proof);
  const first = new Int32Array(proof.size).fill(-1);
  const next = new Int32Array(proof.size);
  for (let node = proof.size - 1; node >= 0; node--) {
    if (last[node] < 0) continue;
    next[node] = first[last[node]];
    first[last[node]] = node;
  }
  return { first, next };
}

/**
 * Checks a refutation's clauses afresh, core first, and returns what is needed of them, with new hints and the same
 * origins. Only opaque nodes keep their hints. With `deleting`, a clause is live only up to its last use by the old
 * hints, which is faster; without, the old hints are ignored. Returns nothing if the clauses are no refutation.
 */
export function rederive(proof: ClausalProof, deleting: boolean, budget: Budget): ClausalProof | undefined {
  const log = new ClauseLog(proof.allLiterals.length);
  const witnesses = new Witnesses(proof.size);
  const expiring = deleting ? expiries(proof) : undefined;
  for (let node = 0; node < proof.size; node++) {
    const kind = proof.kind(node);
    const isGiven = kind === NodeKind.Input || kind === NodeKind.Theory;
    // An empty opaque node is the conflict itself, so it cannot be a lemma.
    const isFinal = kind === NodeKind.Opaque && proof.width(node) === 0;
    if (isFinal) return proof;
    log.add(isGiven ? ClauseKind.Input : ClauseKind.Lemma, proof.literals(node));
    if (kind === NodeKind.Opaque) witnesses.set(node, proof.hints(node));
    if (expiring) for (let dead = expiring.first[node]; dead >= 0; dead = expiring.next[dead]) log.deleteById(dead);
  }
  const options = { deletion: "operational", rat: true, everyStep: false, keepWitnesses: true } as const;
  const check = checkLog(log, { ...options, known: () => witnesses }, budget);
  const isWrong = (status: number, clause: ClauseId): boolean =>
    status === StepStatus.Rejected && check.core[clause] === 1;
  if (check.root === NO_CLAUSE || check.statuses.some(isWrong)) return undefined;
  const kept: NodeKind[] = [NodeKind.Theory, NodeKind.Opaque];
  return proofOfCore(check, {
    variables: proof.variables,
    origin: (clause) => (clause < proof.size ? proof.origin(clause) : NO_STEP),
    kind: (clause) => kept.find((kind) => kind === proof.kind(clause)),
  });
}
