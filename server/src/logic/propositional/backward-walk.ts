// Backward checking, from Heule, Hunt and Wetzler, "Trimming while Checking Clausal Proofs": the walk goes from the
// conflict to the start, checks only clauses that are marked as needed, and marks what each check used.
// A lemma is only ever checked against earlier clauses, so when the walk ends, all that the conflict rests on is checked.
import type { Budget } from "../../proof/budget";
import { IntVector } from "../../proof/int-vector";
import { StepStatus } from "../../proof/step-graph";
import { Value } from "./assignment";
import type { ClauseId } from "./clause-arena";
import { ClauseKind, type LoggedClauses } from "./clause-log";
import { LemmaChecker, NO_LITERAL } from "./lemma-checker";
import type { Literal } from "./literal";
import { NEVER, type Timeline } from "./timeline";
import type { Witnesses } from "./witnesses";

export interface Judgement {
  readonly status: StepStatus;
  /** The top-level literals that the judgement relied on. What derives them is then checked too, and is its premises. */
  readonly given?: readonly Literal[];
}

/** Judges a theory lemma. `holds` says whether a literal is true at the top level just before it. */
export type TheoryJudge = (clause: ClauseId, holds: (literal: Literal) => boolean) => Judgement;

export interface WalkRules {
  /** Which clauses a RAT step must resolve with: those that later steps need, or all live ones. `none` forbids RAT. */
  readonly rat: "core" | "live" | "none";
  /** Whether clauses that nothing marks are checked too. */
  readonly everyStep: boolean;
  readonly isPivot?: (literal: Literal) => boolean;
  readonly judge?: TheoryJudge;
  /**
   * Whether the lemmas just before the one at hand are preferred like the core. Most of what a lemma is the last to use
   * is among them, so this spares a third of the work, and makes the core a few percent larger.
   */
  readonly hasty?: boolean;
}

/** What a walk fills in, by clause id. */
export interface StepResults {
  readonly statuses: Uint8Array;
  /** The literal on which a lemma is RAT, for those that are not RUP. */
  readonly pivots: Map<ClauseId, Literal>;
  readonly witnesses?: Witnesses;
}

const TICKS_PER_POLL = 1 << 19;
const TICKS_PER_STEP = 64;
const RECENT_LEMMAS = 32;

export class BackwardWalk {
  /** 1 for each clause that some check has used. */
  readonly core: Uint8Array;
  /** The clauses that this walk's own checks were the first to mark, in order. */
  readonly marked = new IntVector();
  readonly checker: LemmaChecker;
  readonly statuses: Uint8Array;
  private readonly pivots: Map<ClauseId, Literal>;
  private readonly witnesses?: Witnesses;
  private steps = 0;
  private polledAt = 0;
  private preferredFrom = NEVER;

  /** It checks only `Pending` steps, and takes those that have a witness as verified. */
  constructor(
    readonly clauses: LoggedClauses,
    readonly timeline: Timeline,
    readonly rules: WalkRules,
    { statuses, pivots, witnesses }: StepResults,
  ) {
    this.statuses = statuses;
    this.pivots = pivots;
    this.witnesses = witnesses;
    this.core = new Uint8Array(clauses.size + 1);
    this.checker = new LemmaChecker(clauses, timeline);
  }

  /** The work so far, counted the same on every machine. */
  get ticks(): number {
    return this.checker.propagator.ticks + TICKS_PER_STEP * this.steps;
  }

  /** Marks what the timeline's conflict rests on, as the witness of the empty clause `root`. */
  startAtConflict(root: ClauseId): void {
    const { hints, tracer } = this.checker;
    hints.length = 0;
    tracer.fromClause(this.timeline.conflict, hints);
    this.core[root] = 1;
    this.accept(root, StepStatus.Verified);
  }

  /** Walks the clauses below `from`, down to `to`. */
  walk(from: ClauseId, to: ClauseId, budget: Budget): void {
    for (let clause = from - 1; clause >= to; clause--) {
      if (!this.isDue(clause)) continue;
      this.check(clause);
      if (this.ticks - this.polledAt < TICKS_PER_POLL) continue;
      this.polledAt = this.ticks;
      budget.progress("checking lemmas", 1 - Math.min(1, clause / this.timeline.end));
    }
  }

  private isDue(clause: ClauseId): boolean {
    const isWanted = this.core[clause] === 1 || this.rules.everyStep;
    return isWanted && this.statuses[clause] === StepStatus.Pending && this.clauses.kinds[clause] !== ClauseKind.Input;
  }

  /** Notes that a clause is needed. */
  mark(clause: ClauseId): void {
    this.core[clause] = 1;
    this.checker.live.prefer(clause);
  }

  private check(clause: ClauseId): void {
    const { witnesses } = this;
    this.steps++;
    if (this.clauses.kinds[clause] === ClauseKind.Theory) {
      this.judge(clause);
    } else if (witnesses?.has(clause)) {
      this.statuses[clause] = StepStatus.Verified;
      this.markAll(witnesses.allHints, witnesses.start(clause), witnesses.count(clause));
    } else if (clause < this.timeline.end) {
      if (this.rules.hasty) this.preferRecent(clause);
      if (this.checker.isRup(clause) || this.isRat(clause)) this.accept(clause, StepStatus.Verified);
      else this.statuses[clause] = StepStatus.Rejected;
    }
  }

  private preferRecent(lemma: ClauseId): void {
    const first = Math.max(0, lemma - RECENT_LEMMAS);
    for (let clause = Math.min(lemma, this.preferredFrom) - 1; clause >= first; clause--)
      this.checker.live.prefer(clause);
    this.preferredFrom = first;
  }

  private isRat(lemma: ClauseId): boolean {
    const { rat, isPivot } = this.rules;
    const pivot =
      rat === "none" ? NO_LITERAL : this.checker.findPivot(lemma, rat === "core" ? this.core : undefined, isPivot);
    this.checker.release();
    if (pivot !== NO_LITERAL) this.pivots.set(lemma, pivot);
    return pivot !== NO_LITERAL;
  }

  private judge(clause: ClauseId): void {
    const { assignment, hints, tracer } = this.checker;
    assignment.rewindTo(clause);
    const holds = (literal: Literal): boolean => assignment.values[literal] === Value.True;
    const { status, given = [] } = this.rules.judge?.(clause, holds) ?? { status: StepStatus.Unchecked };
    if (!given.every(holds)) throw new Error(`clause ${clause} was judged by a literal that does not hold`);
    hints.length = 0;
    tracer.fromLiterals(given, hints);
    this.accept(clause, status);
  }

  private accept(clause: ClauseId, status: StepStatus): void {
    const { items, length } = this.checker.hints;
    this.statuses[clause] = status;
    this.witnesses?.set(clause, items, length);
    this.markAll(items, 0, length);
  }

  private markAll(hints: Int32Array, start: number, count: number): void {
    for (let at = start; at < start + count; at++) {
      const hint = hints[at];
      if (hint < 0 || this.core[hint] === 1) continue;
      this.mark(hint);
      this.marked.push(hint);
    }
  }
}
