// Checks a clause log: a forward replay finds the conflict, and a backward walk checks what it rests on.
import type { Budget } from "../../proof/budget";
import type { Settings } from "../../proof/host";
import { StepStatus } from "../../proof/step-graph";
import { BackwardWalk, type StepResults, type TheoryJudge, type WalkRules } from "./backward-walk";
import { type ClauseId, NO_CLAUSE } from "./clause-arena";
import { ClauseKind, type ClauseLog, type LoggedClauses } from "./clause-log";
import type { Literal } from "./literal";
import { walkWithPartner } from "./partner";
import { replay, type Replayed, type Timeline } from "./timeline";
import { Witnesses } from "./witnesses";

export interface LogOptions {
  readonly deletion: Settings["deletion"];
  /** False if only RUP steps are valid. */
  readonly rat: boolean;
  /** Which literals may be RAT pivots. All, if absent. */
  readonly isPivot?: (literal: Literal) => boolean;
  /** Whether lemmas that the conflict does not rest on count too. Without a conflict they always do. */
  readonly everyStep: boolean;
  readonly keepWitnesses: boolean;
  /** Without one, theory lemmas are unchecked. */
  readonly judge?: TheoryJudge;
  /** Witnesses to start from. They are trusted: a lemma that has one is not checked again. */
  readonly known?: (timeline: Timeline) => Witnesses;
  /** The bundle of propagation-thread.ts, if a second thread is allowed. It is used only where no witnesses are kept. */
  readonly threadScript?: string;
}

/** The arrays have one more entry than the log has clauses, for an empty clause that is not written. */
export interface LogCheck extends StepResults {
  readonly log: ClauseLog;
  readonly clauses: LoggedClauses;
  readonly options: LogOptions;
  readonly timeline: Replayed;
  /** The first empty lemma after the conflict, or `log.size` if there is none. `NO_CLAUSE` without a conflict. */
  readonly root: ClauseId;
  /** 1 for each clause that the root rests on, and for the root. */
  readonly core: Uint8Array;
  /** The statuses of the steps that count towards the verdict. All others are `Pending` here. */
  readonly counted: Uint8Array;
}

/** Below this many clauses, haste and a second thread gain nothing. */
const HASTY_FROM = 20_000;

export function checkLog(log: ClauseLog, options: LogOptions, budget: Budget): LogCheck {
  const clauses = log.clauses();
  const timeline = replay(log, options.deletion, budget);
  const statuses = new Uint8Array(clauses.size + 1);
  const witnesses = options.known?.(timeline) ?? (options.keepWitnesses ? new Witnesses(clauses.size) : undefined);
  const root = rootOf(clauses, timeline);
  const core = new Uint8Array(clauses.size + 1);
  const start = {
    log,
    clauses,
    options,
    timeline,
    root,
    core,
    statuses,
    counted: statuses,
    witnesses,
    pivots: new Map(),
  };
  for (const lemma of timeline.premature) statuses[lemma] = StepStatus.Rejected;

  const suitsHaste = !witnesses && timeline.end >= HASTY_FROM && !clauses.kinds.includes(ClauseKind.Theory);
  return (suitsHaste ? checkInHaste(start, budget) : undefined) ?? checkWithCare(start, budget);
}

function checkWithCare(start: LogCheck, budget: Budget): LogCheck {
  const { clauses, timeline, options, root } = start;
  let check = start;
  if (root !== NO_CLAUSE) {
    const walk = new BackwardWalk(clauses, timeline, rulesOf(options, false), start);
    walk.startAtConflict(root);
    walk.walk(timeline.end, 0, budget);
    check = { ...start, core: walk.core };
    if (!options.everyStep) return check;
  }
  const whole = checkRemaining(check, budget);
  return { ...whole, counted: whole.statuses };
}

/**
 * For a verdict alone. It may use more lemmas than a careful walk, so where only used lemmas count, it gives up at a
 * wrong one: a rejection is always that of the careful walk, however many threads there are.
 */
function checkInHaste(start: LogCheck, budget: Budget): LogCheck | undefined {
  const { clauses, timeline, options, root } = start;
  const statuses = new Uint8Array(new SharedArrayBuffer(start.statuses.length));
  statuses.set(start.statuses);
  const check = { ...start, statuses, counted: statuses, pivots: new Map() };
  const rules = { ...rulesOf(options, options.everyStep || root === NO_CLAUSE), hasty: true };
  const walk = new BackwardWalk(clauses, timeline, rules, check);
  if (root !== NO_CLAUSE) walk.startAtConflict(root);
  return walkWithPartner(walk, options.threadScript, budget) ? { ...check, core: walk.core } : undefined;
}

/** Also checks the steps that the conflict does not rest on. Lemmas after the conflict stay pending. */
export function checkRemaining(check: LogCheck, budget: Budget): LogCheck {
  const results = { ...check, statuses: check.statuses.slice() };
  new BackwardWalk(check.clauses, check.timeline, rulesOf(check.options, true), results).walk(
    check.clauses.size,
    0,
    budget,
  );
  return results;
}

function rulesOf({ rat, everyStep: allCount, judge, isPivot }: LogOptions, everyStep: boolean): WalkRules {
  return { rat: !rat ? "none" : allCount || everyStep ? "live" : "core", everyStep, judge, isPivot };
}

const isEmptyLemma = ({ kinds, offsets }: LoggedClauses, clause: ClauseId): boolean =>
  offsets[clause] === offsets[clause + 1] && kinds[clause] === ClauseKind.Lemma;

function rootOf(clauses: LoggedClauses, { conflict, end }: Timeline): ClauseId {
  if (conflict === NO_CLAUSE) return NO_CLAUSE;
  let root = end;
  while (root < clauses.size && !isEmptyLemma(clauses, root)) root++;
  return root;
}

/** The result for a log that cannot be checked, as when its formula is missing: every lemma counts as unchecked. */
export function leaveUnchecked(log: ClauseLog, options: LogOptions): LogCheck {
  const clauses = log.clauses();
  const none = new Int32Array(0);
  const timeline = {
    end: 0,
    conflict: NO_CLAUSE,
    deaths: none,
    deleted: none,
    changes: none,
    contested: [],
    premature: [],
  };
  const statuses = new Uint8Array(clauses.size + 1);
  clauses.kinds.forEach((kind, clause) => kind !== ClauseKind.Input && (statuses[clause] = StepStatus.Unchecked));
  const core = new Uint8Array(clauses.size + 1);
  return { log, clauses, options, timeline, root: NO_CLAUSE, core, statuses, counted: statuses, pivots: new Map() };
}
