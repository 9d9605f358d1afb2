// Carries witnesses over from an earlier version of a log, so that an edit costs a few checks and not all of them.
//
// The two versions are matched by the clauses that they start and end with. A chain of unit propagations holds
// wherever its lemma and all its hints are the same clauses and the hints are live, whatever else has changed.
// RAT steps and theory lemmas depend on more than their hints, and are always checked again.
import type { LogCheck } from "./check-log";
import { type ClauseId, NO_CLAUSE } from "./clause-arena";
import { ClauseKind, type LoggedClauses } from "./clause-log";
import type { Timeline } from "./timeline";
import { Witnesses } from "./witnesses";

/** `renamed` gives, for each literal of the earlier version, that of the later one, or 0. It must be one to one. */
export function carryWitnesses(
  earlier: LogCheck,
  renamed: Int32Array,
  clauses: LoggedClauses,
  { deaths, end }: Timeline,
): Witnesses {
  const old = earlier.witnesses;
  if (!old) return new Witnesses(clauses.size);
  const witnesses = new Witnesses(clauses.size, old.allHints.length);
  const successors = matchClauses(earlier.clauses, renamed, clauses);
  let hints = new Int32Array(64);
  for (let before = 0; before < earlier.timeline.end; before++) {
    const lemma = successors[before];
    if (lemma === NO_CLAUSE || lemma >= end || !old.has(before) || earlier.clauses.kinds[before] !== ClauseKind.Lemma)
      continue;
    const count = old.count(before);
    if (count > hints.length) hints = new Int32Array(2 * count);
    const holds = translate(old.allHints, old.start(before), count, successors, deaths, lemma, hints);
    if (holds && !earlier.pivots.has(before)) witnesses.set(lemma, hints, count);
  }
  return witnesses;
}

/** Whether each of the hints has a successor that is live at the lemma. They are written to `result`. */
function translate(
  hints: Int32Array,
  start: number,
  count: number,
  successors: Int32Array,
  deaths: Int32Array,
  lemma: ClauseId,
  result: Int32Array,
): boolean {
  for (let at = 0; at < count; at++) {
    const hint = hints[start + at] < 0 ? NO_CLAUSE : successors[hints[start + at]];
    if (hint === NO_CLAUSE || deaths[hint] <= lemma) return false;
    result[at] = hint;
  }
  return true;
}

/** For each earlier clause, the same clause of the later version, or `NO_CLAUSE`. It keeps their order. */
function matchClauses(earlier: LoggedClauses, renamed: Int32Array, later: LoggedClauses): Int32Array {
  const successors = new Int32Array(earlier.size).fill(NO_CLAUSE);
  const shorter = Math.min(earlier.size, later.size);
  let head = 0;
  for (; head < shorter && isSame(earlier, head, renamed, later, head); head++) successors[head] = head;
  for (let tail = 1; head + tail <= shorter; tail++) {
    if (!isSame(earlier, earlier.size - tail, renamed, later, later.size - tail)) break;
    successors[earlier.size - tail] = later.size - tail;
  }
  return successors;
}

function isSame(
  earlier: LoggedClauses,
  one: ClauseId,
  renamed: Int32Array,
  later: LoggedClauses,
  other: ClauseId,
): boolean {
  const from = earlier.offsets[one];
  const to = earlier.offsets[one + 1];
  const shift = later.offsets[other] - from;
  if (to + shift !== later.offsets[other + 1] || earlier.kinds[one] !== later.kinds[other]) return false;
  const before = earlier.literals;
  const after = later.literals;
  for (let at = from; at < to; at++) if (renamed[before[at]] !== after[at + shift]) return false;
  return true;
}
