// Causes of a failure that lie outside the proof's steps: the wrong formula, or a damaged transfer.
import { Buffer } from "node:buffer";
import { BackwardWalk } from "../../logic/propositional/backward-walk";
import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import type { Source } from "../../proof/source";
import { StepStatus } from "../../proof/step-graph";
import type { LogOutcome } from "../clausal/checked-log";
import { DRAT_FAULTS } from "./faults";

const OPENING_LEMMAS = 12;
const LEAST_EVIDENCE = 3;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Of a rejected proof. */
export function wrongFormula(outcome: LogOutcome, budget: Budget): Fault[] {
  const { file } = outcome;
  const evidence = absentInputs(outcome) ?? failedOpening(outcome, budget);
  if (!evidence || !file.formula) return [];
  const queries = file.formula.queries.length > 1 ? ", or for another of its queries (choose one with --query)" : "";
  const message = `The proof seems to be for another formula than ${file.formula.source.path}${queries}: ${evidence}.`;
  return [{ kind: COMMON_FAULTS["input-mismatch"], place: file.place(file.firstOwn), message }];
}

/** A deletion names a lemma or a clause of the formula, so with another formula the second kind finds nothing. */
function absentInputs({ file: { log, firstOwn } }: LogOutcome): string | undefined {
  let [absent, found] = [0, 0];
  for (let deletion = 0; deletion < log.deletions; deletion++) {
    const clause = log.deletedClause(deletion);
    if (clause === NO_CLAUSE) absent++;
    else if (clause < firstOwn) found++;
  }
  return absent >= LEAST_EVIDENCE && absent > found ? `it deletes ${absent} clauses that are not there` : undefined;
}

function failedOpening({ file, check: { clauses, timeline } }: LogOutcome, budget: Budget): string | undefined {
  // Once a clause of the formula is deleted, that may be why lemmas fail.
  const firstDeleted = timeline.deleted.find((clause) => clause < file.firstOwn);
  const intactUntil = firstDeleted === undefined ? timeline.end : timeline.deaths[firstDeleted];
  const end = Math.min(intactUntil, file.firstOwn + OPENING_LEMMAS);
  const statuses = new Uint8Array(clauses.size + 1);
  new BackwardWalk(clauses, timeline, { rat: "live", everyStep: true }, { statuses, pivots: new Map() }).walk(
    end,
    0,
    budget,
  );
  const failed = statuses
    .subarray(0, end)
    .filter((status, step) => status === StepStatus.Rejected && file.literals(step).length > 0).length;
  const opening = end - file.firstOwn;
  return failed >= LEAST_EVIDENCE && 2 * failed >= opening
    ? `${failed} of its first ${opening} lemmas fail`
    : undefined;
}

/** Of a binary proof that fails. The byte 0a is the literal 5 or part of a larger one, and only by chance follows 0d. */
export function convertedLineEnds(proof: Source): Fault[] {
  let [count, first, offset, before] = [0, 0, 0, 0];
  for (const piece of proof.pieces()) {
    const bytes = Buffer.from(piece.buffer, piece.byteOffset, piece.length);
    for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) {
      if ((at === 0 ? before : bytes[at - 1]) !== CARRIAGE_RETURN) return [];
      if (count++ === 0) first = offset + at - 1;
    }
    before = bytes[bytes.length - 1];
    offset += bytes.length;
  }
  if (count === 0) return [];
  const found =
    count === 1 ? "The only byte 0a in this binary proof follows" : `All ${count} bytes 0a in this binary proof follow`;
  const message = `${found} a byte 0d. It was likely written or copied in text mode, which converts line ends: make or copy it again in binary mode.`;
  return [
    { kind: DRAT_FAULTS["line-ends-converted"], place: { source: proof, start: first, end: first + 2 }, message },
  ];
}
