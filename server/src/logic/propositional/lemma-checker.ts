// Checks single lemmas against the clauses that are live before them, going from later lemmas to earlier ones.
//
// A lemma is RUP if assuming it false and propagating gives a conflict. It is RAT on its literal p if its resolvent
// with each live clause that holds -p is RUP. The first follows from the clauses; the second keeps them satisfiable.
// An input that the log names only later is part of the formula all along, so it too must be resolved with.
import { IntVector } from "../../proof/int-vector";
import { Assignment, Value } from "./assignment";
import type { ClauseId } from "./clause-arena";
import { ClauseKind, type LoggedClauses } from "./clause-log";
import { ConflictTracer } from "./conflict-tracer";
import type { Literal } from "./literal";
import { LiveClauses, NO_SLOT } from "./live-clauses";
import { Propagator } from "./propagator";
import type { Timeline } from "./timeline";

export const NO_LITERAL: Literal = 0;

/** A point to go back to: the sizes of the trail and of the assumptions. */
export type Level = readonly [trail: number, assumptions: number];

function lateInputsOf({ kinds, literals, offsets }: LoggedClauses, end: ClauseId): Map<Literal, ClauseId[]> {
  const inputs = new Map<Literal, ClauseId[]>();
  for (let clause = kinds.indexOf(ClauseKind.Lemma) + 1; clause < end; clause++) {
    if (kinds[clause] !== ClauseKind.Input) continue;
    for (const literal of literals.subarray(offsets[clause], offsets[clause + 1])) {
      if (!inputs.get(literal)?.push(clause)) inputs.set(literal, [clause]);
    }
  }
  return inputs;
}

export class LemmaChecker {
  /** The witness of the last successful check, as in LRAT: a chain, or for RAT `~candidate` and a chain, repeated. */
  readonly hints = new IntVector();
  readonly assignment: Assignment;
  readonly live: LiveClauses;
  readonly propagator: Propagator;
  readonly tracer: ConflictTracer;

  private readonly assumptions = new IntVector();
  /** By literal: the inputs that hold it and come after a lemma. Found at the first RAT check. */
  private lateInputs?: Map<Literal, ClauseId[]>;

  constructor(
    readonly clauses: LoggedClauses,
    private readonly timeline: Timeline,
  ) {
    this.assignment = new Assignment(clauses.variables, timeline.changes);
    this.live = new LiveClauses(clauses, timeline, this.assignment);
    this.propagator = new Propagator(this.live, this.assignment);
    this.tracer = new ConflictTracer(clauses, this.live, this.assignment);
  }

  /** Whether a lemma is RUP. If not, it stays assumed false until `release`, for `findPivot` to go on from. */
  isRup(lemma: ClauseId): boolean {
    this.assignment.rewindTo(lemma);
    this.live.rewindTo(lemma);
    this.hints.length = 0;
    if (!this.refutes(lemma, NO_LITERAL)) return false;
    this.release();
    return true;
  }

  /**
   * The first literal on which the assumed lemma is RAT, or `NO_LITERAL`.
   * With a `core`, the clauses outside it are no candidates: they could have been deleted before the lemma.
   */
  findPivot(lemma: ClauseId, core?: Uint8Array, isPivot?: (literal: Literal) => boolean): Literal {
    const { literals, offsets } = this.clauses;
    for (let at = offsets[lemma]; at < offsets[lemma + 1]; at++) {
      const pivot = literals[at];
      if (isPivot?.(pivot) === false) continue;
      this.hints.length = 0;
      const holds = (candidate: ClauseId): boolean => core?.[candidate] === 0 || this.isResolventRup(candidate, pivot);
      if (this.candidates(lemma, pivot).every(holds)) return pivot;
    }
    return NO_LITERAL;
  }

  /** The clauses that the assumed lemma must be resolved with to be RAT on a pivot. */
  candidates(lemma: ClauseId, pivot: Literal): readonly ClauseId[] {
    const live = this.live.holding(pivot ^ 1);
    const late = (this.lateInputs ??= lateInputsOf(this.clauses, this.timeline.end)).get(pivot ^ 1);
    return late ? [...live, ...late.filter((input) => input > lemma)] : live;
  }

  isResolventRup(candidate: ClauseId, pivot: Literal): boolean {
    const level = this.level();
    this.hints.push(~candidate);
    const holds = this.refutes(candidate, pivot ^ 1);
    this.backtrack(level);
    return holds;
  }

  /** Also assumes a clause false, but for one literal. If that gives a conflict, appends its chain to `hints`. */
  refutes(clause: ClauseId, except: Literal): boolean {
    const { assignment, tracer } = this;
    const { literals, offsets } = this.clauses;
    const { values, positions } = assignment;
    const from = assignment.size;
    let earliestTrue = from;
    for (let at = offsets[clause]; at < offsets[clause + 1]; at++) {
      const literal = literals[at];
      if (literal === except || tracer.assumed[literal] === 1) continue;
      if (tracer.assumed[literal ^ 1] === 1) return true;
      tracer.assumed[literal] = 1;
      this.assumptions.push(literal);
      if (values[literal] === Value.Open) assignment.assign(literal ^ 1, NO_SLOT);
      else if (values[literal] === Value.True) earliestTrue = Math.min(earliestTrue, positions[literal >> 1]);
    }
    // The reason of a true literal is now false. That of the earliest rests on no other, so no hint is satisfied.
    if (earliestTrue < Math.min(from, assignment.fixed)) {
      tracer.fromClause(assignment.reasons[earliestTrue], this.hints);
      return true;
    }
    const conflict = earliestTrue < from ? assignment.reasons[earliestTrue] : this.propagator.propagate(from);
    if (conflict !== NO_SLOT) tracer.fromSlot(conflict, this.hints);
    return conflict !== NO_SLOT;
  }

  level(): Level {
    return [this.assignment.size, this.assumptions.length];
  }

  backtrack([trail, assumptions]: Level): void {
    this.backtrackTo(trail, assumptions);
  }

  /** Goes back to the top level. */
  release(): void {
    this.backtrackTo(this.assignment.fixed, 0);
  }

  private backtrackTo(trail: number, assumptions: number): void {
    this.assignment.backtrack(trail);
    while (this.assumptions.length > assumptions) this.tracer.assumed[this.assumptions.pop()] = 0;
  }
}
