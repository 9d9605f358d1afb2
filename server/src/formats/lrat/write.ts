// Writes a proof as LRAT, with each clause deleted right after its last use.
import { type ClausalProof, NodeKind } from "../../logic/propositional/clausal-proof";
import { expiries } from "../../logic/propositional/log-proof";
import { LIMITS } from "../../proof/limits";
import type { Source } from "../../proof/source";
import { Tag } from "../clausal/record-syntax";
import type { RecordWriter } from "../clausal/record-writer";
import type { ClauseOutput } from "../hinted/output";

/** The origin of each input must be its position among the formula's `formulaSize` clauses. */
export function writeLrat(proof: ClausalProof, formulaSize: number, output: ClauseOutput): Source {
  const { writer } = output;
  const { first, next } = expiries(proof);
  const ids = new Int32Array(proof.size);
  let latest = formulaSize;
  writeDeletion(writer, latest, inputsInTheWayOfRat(proof, formulaSize));
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) === NodeKind.Input) {
      ids[node] = proof.origin(node) + 1;
      continue;
    }
    const former = output.formerId(node);
    const canKeepId = former > latest && former <= LIMITS.largestInteger - (proof.root - node);
    ids[node] = latest = canKeepId ? former : latest + 1;
    const hints = proof.hints(node).map((hint) => (hint < 0 ? -ids[~hint] : ids[hint]));
    output.clause(node, latest, proof.kind(node) === NodeKind.Rat ? withGroupsSorted(hints) : hints);
    const expired: number[] = [];
    for (let dead = first[node]; dead >= 0 && node < proof.root; dead = next[dead]) expired.push(ids[dead]);
    writeDeletion(writer, latest, expired);
  }
  // Other checkers want the empty clause added, even if the formula has it.
  if (proof.kind(proof.root) === NodeKind.Input) output.clause(proof.root, latest + 1, ids.subarray(proof.root));
  return output.finish();
}

/** The format wants a RAT step's groups by ascending candidate, and other checkers rely on it. */
function withGroupsSorted(hints: Int32Array): Int32Array {
  const shared: number[] = [];
  const groups: number[][] = [];
  for (const hint of hints) {
    if (hint < 0) groups.push([]);
    (groups.at(-1) ?? shared).push(hint);
  }
  groups.sort(([one], [other]) => other - one);
  return Int32Array.from([shared, ...groups].flat());
}

function writeDeletion(writer: RecordWriter, latest: number, ids: readonly number[]): void {
  if (ids.length === 0) return;
  if (!writer.isBinary) writer.number(latest);
  writer.tag(Tag.D).list(ids).endRecord();
}

/** A RAT step has groups only for the clauses that the proof uses, so the others must be gone. */
function inputsInTheWayOfRat(proof: ClausalProof, formulaSize: number): number[] {
  const isUsed = new Uint8Array(formulaSize);
  let hasRat = false;
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) === NodeKind.Input) isUsed[proof.origin(node)] = 1;
    hasRat ||= proof.kind(node) === NodeKind.Rat;
  }
  return hasRat ? [...isUsed.keys()].filter((clause) => isUsed[clause] === 0).map((clause) => clause + 1) : [];
}
