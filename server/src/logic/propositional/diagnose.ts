// The evidence against a rejected lemma: where propagation stalls, which clause defeats RAT, and which deleted
// clauses would have saved it.
import type { Budget } from "../../proof/budget";
import { Value } from "./assignment";
import type { LogCheck } from "./check-log";
import { type ClauseId, NO_CLAUSE } from "./clause-arena";
import { LemmaChecker, NO_LITERAL } from "./lemma-checker";
import type { Literal } from "./literal";
import { NO_SLOT } from "./live-clauses";

export interface Diagnosis {
  /** What propagation derives from the lemma's negation before it stalls, in order. */
  readonly derived: Int32Array;
  /** The first few literals of the top level, and how many it has. */
  readonly fixed: Int32Array;
  readonly fixedCount: number;
  /** A literal on which it is RAT, where that is not allowed; otherwise `NO_LITERAL`. */
  readonly pivot: Literal;
  /** A clause whose resolvent with the lemma on its first literal is not RUP; otherwise `NO_CLAUSE`. */
  readonly defeatedBy: ClauseId;
  /** Deleted clauses with which it would hold. Empty if none were found. */
  readonly missed: readonly ClauseId[];
}

const SAMPLED_LITERALS = 32;
/** How many deleted clauses may be looked at for one lemma, and for all together. */
const LOOKS_PER_LEMMA = 2_000_000;
const LOOKS = 6_000_000;

/** The lemmas must be in ascending order. */
export function diagnose(check: LogCheck, lemmas: readonly ClauseId[], budget: Budget): Map<ClauseId, Diagnosis> {
  const diagnoses = new Map<ClauseId, Diagnosis>();
  if (lemmas.length === 0) return diagnoses;
  const examiner = new Examiner(check, Math.min(LOOKS_PER_LEMMA, LOOKS / lemmas.length));
  for (const lemma of lemmas.toReversed()) {
    diagnoses.set(lemma, examiner.examine(lemma));
    budget.poll();
  }
  return diagnoses;
}

class Examiner {
  private readonly checker: LemmaChecker;
  private lemma = NO_CLAUSE;
  /** The clauses that were deleted before the lemma. */
  private dead: Int32Array;
  private looksLeft = 0;

  constructor(
    private readonly check: LogCheck,
    private readonly looksPerLemma: number,
  ) {
    this.checker = new LemmaChecker(check.clauses, check.timeline);
    this.dead = check.timeline.deleted;
  }

  examine(lemma: ClauseId): Diagnosis {
    const { checker } = this;
    if (checker.isRup(lemma)) throw new Error(`lemma ${lemma} was rejected but is RUP`);
    this.lemma = lemma;
    this.looksLeft = this.looksPerLemma;
    const { deaths } = this.check.timeline;
    this.dead = this.dead.subarray(0, this.dead.findLastIndex((clause) => deaths[clause] <= lemma) + 1);

    const { trail, reasons, fixed: fixedCount, size } = checker.assignment;
    const derived = trail.slice(fixedCount, size).filter((_, at) => reasons[fixedCount + at] !== NO_SLOT);
    const fixed = trail.slice(0, Math.min(fixedCount, SAMPLED_LITERALS));
    const { rat, isPivot } = this.check.options;
    const pivot = rat && !isPivot ? NO_LITERAL : checker.findPivot(lemma);
    const [first = NO_LITERAL] = this.check.log.literals(lemma);
    const candidates =
      rat && first !== NO_LITERAL && (isPivot?.(first) ?? true) ? checker.candidates(lemma, first) : [];
    const defeatedBy = candidates.find((candidate) => !checker.isResolventRup(candidate, first)) ?? NO_CLAUSE;
    const missed = this.missedForConflict() ?? this.missedForResolvents(candidates, first);
    checker.release();
    return { derived, fixed, fixedCount, pivot, defeatedBy, missed: [...new Set(missed)].sort((a, b) => a - b) };
  }

  private missedForResolvents(candidates: readonly ClauseId[], pivot: Literal): ClauseId[] {
    const { checker } = this;
    const missed: ClauseId[] = [];
    for (const candidate of candidates) {
      const level = checker.level();
      const needed = checker.refutes(candidate, pivot ^ 1) ? [] : this.missedForConflict();
      checker.backtrack(level);
      if (!needed) return [];
      for (const clause of needed) missed.push(clause);
    }
    return missed;
  }

  /** Goes on from a stalled propagation with the deleted clauses, latest first. Returns those that a conflict needs. */
  private missedForConflict(): ClauseId[] | undefined {
    const { checker, dead } = this;
    const level = checker.level();
    let conflict = NO_SLOT;
    for (let size = -1; size < checker.assignment.size && conflict === NO_SLOT;) {
      size = checker.assignment.size;
      for (let at = dead.length - 1; at >= 0 && conflict === NO_SLOT && this.looksLeft-- > 0; at--) {
        conflict = this.propagateWith(dead[at]);
      }
    }
    checker.hints.length = 0;
    if (conflict !== NO_SLOT) checker.tracer.fromSlot(conflict, checker.hints);
    checker.backtrack(level);
    const { deaths } = this.check.timeline;
    return conflict === NO_SLOT ? undefined : [...checker.hints.view().filter((hint) => deaths[hint] <= this.lemma)];
  }

  /** Uses a deleted clause if it is unit or false. Returns the slot of a false clause, or `NO_SLOT`. */
  private propagateWith(clause: ClauseId): number {
    const { assignment, live, propagator } = this.checker;
    const { literals, offsets } = this.check.clauses;
    let open = NO_LITERAL;
    for (let at = offsets[clause]; at < offsets[clause + 1]; at++) {
      const value = assignment.values[literals[at]];
      if (value === Value.False) continue;
      if (value === Value.True || open !== NO_LITERAL) return NO_SLOT;
      open = literals[at];
    }
    if (open === NO_LITERAL) return live.store(clause);
    assignment.assign(open, live.store(clause));
    return propagator.propagate(assignment.size - 1);
  }
}
