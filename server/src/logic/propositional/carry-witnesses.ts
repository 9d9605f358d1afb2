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
  const match = matchClauses(earlier.clauses, renamed, clauses, deaths);
  for (let before = 0; before < earlier.timeline.end; before++) {
    const lemma = match.successorOf(before);
    if (lemma === NO_CLAUSE || lemma >= end || !old.has(before) || earlier.clauses.kinds[before] !== ClauseKind.Lemma)
      continue;
    if (!earlier.pivots.has(before)) carry(old, before, match, witnesses, lemma);
  }
  return witnesses;
}

/** The clauses below `head` keep their ids. Those from `tail` on move by `shift`. The others have no successor. */
class Match {
  /** By earlier clause: when its successor dies, or 0 if it has none. */
  readonly deaths: Int32Array;

  constructor(
    readonly head: ClauseId,
    readonly tail: ClauseId,
    readonly shift: number,
    laterDeaths: Int32Array,
  ) {
    this.deaths = new Int32Array(laterDeaths.length - shift);
    this.deaths.set(laterDeaths.subarray(0, head));
    this.deaths.set(laterDeaths.subarray(tail + shift), tail);
  }

  successorOf(clause: ClauseId): ClauseId {
    return clause < this.head ? clause : clause < this.tail ? NO_CLAUSE : clause + this.shift;
  }
}

/** Gives a lemma its earlier witness if each hint has a successor that is live at it. */
function carry(old: Witnesses, before: ClauseId, match: Match, witnesses: Witnesses, lemma: ClauseId): void {
  const { deaths, tail, shift } = match;
  const count = old.count(before);
  const from = old.start(before);
  const to = witnesses.draft(count);
  const source = old.allHints;
  const target = witnesses.allHints;
  for (let at = 0; at < count; at++) {
    const hint = source[from + at];
    if (hint < 0 || deaths[hint] <= lemma) return;
    // The sign bit picks the shift: a branch here would often be mispredicted.
    target[to + at] = hint + (shift & ((tail - 1 - hint) >> 31));
  }
  witnesses.keepDraft(lemma);
}

function matchClauses(earlier: LoggedClauses, renamed: Int32Array, later: LoggedClauses, deaths: Int32Array): Match {
  const shift = later.size - earlier.size;
  let head = 0;
  while (head < Math.min(earlier.size, later.size) && isSame(earlier, head, renamed, later, head)) head++;
  let tail = earlier.size;
  while (Math.min(tail, tail + shift) > head && isSame(earlier, tail - 1, renamed, later, tail - 1 + shift)) tail--;
  return new Match(head, tail, shift, deaths);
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
