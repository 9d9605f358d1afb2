// The built-in SAT search: incremental conflict-driven clause learning under assumptions
// (Eén and Sörensson, "An Extensible SAT-solver"). It never changes a given clause and eliminates no variable, so
// every clause that it learns follows by unit propagation from the given ones and those learned before.
import type { Budget } from "../../../proof/budget";
import { IntVector } from "../../../proof/int-vector";
import { type Literal, literalOf, type Variable, variableOf } from "../literal";
import { ConflictAnalysis } from "./conflict-analysis";
import { grown } from "../growing";
import { type ClauseRef, NO_CLAUSE, Propagator } from "./propagator";
import { reduce } from "./reduction";
import { Restarts } from "./restarts";
import { VariableOrder } from "./variable-order";

/** `unknown` means that a limit was reached first. */
export type Answer = "satisfiable" | "unsatisfiable" | "unknown";

/** Hears a RUP proof. The arrays are reused after the call. */
export interface ProofListener {
  /** The empty clause comes last, if the clauses are unsatisfiable without assumptions. */
  learned(literals: Int32Array): void;
  /** Only learned clauses are deleted, and never a unit or the reason for one. */
  deleted(literals: Int32Array): void;
}

export interface SolverOptions {
  /** Polled while searching. The answer is `unknown` once it is spent. */
  readonly budget?: Budget;
  readonly proof?: ProofListener;
}

const TICKS_BETWEEN_POLLS = 200_000;
const REDUCTION_INTERVAL = 600;

export class Solver {
  /** The largest variable so far. */
  variables = 0;
  /** Conflicts in all calls so far. */
  conflicts = 0;

  private readonly state = new Propagator();
  private readonly order = new VariableOrder();
  private readonly analysis = new ConflictAnalysis(this.state, this.order);
  private readonly restarts = new Restarts();
  /** Where on the trail each decision level after the top one starts. */
  private readonly levelStarts = new IntVector();
  private readonly incoming = new IntVector();
  /** By variable: 1 if it was last true. After a satisfiable answer, this is the model. */
  private phases = new Uint8Array(0);
  /** By literal: 1 while it is in the clause being added. */
  private isIncoming = new Uint8Array(0);
  private isRefuted = false;
  private failed: Literal[] = [];
  private reductions = 0;
  private reduceAt = REDUCTION_INTERVAL;
  private pollAt = TICKS_BETWEEN_POLLS;

  constructor(private readonly options: SolverOptions = {}) {}

  /** A measure of all work so far that is the same on every machine. */
  get ticks(): number {
    return this.state.ticks;
  }

  newVariable(): Variable {
    this.declare(this.variables + 1);
    return this.variables;
  }

  /** Variables need no declaring. Repeated literals, tautologies and the empty clause are all fine. */
  addClause(literals: ArrayLike<Literal>): void {
    for (let at = 0; at < literals.length; at++) this.declare(variableOf(literals[at]));
    if (this.isRefuted || !this.gatherOpenLiterals(literals)) return;
    const { items, length } = this.incoming;
    if (length === 0) this.refute();
    else if (length === 1) this.state.assign(items[0], NO_CLAUSE);
    else this.state.attach(items, length, 0);
  }

  /** Makes the search try this literal before its complement. Variables start out false. */
  prefer(literal: Literal): void {
    this.declare(variableOf(literal));
    this.phases[variableOf(literal)] = (literal & 1) ^ 1;
  }

  /** Searches with the assumptions true, for at most `conflictLimit` further conflicts. */
  solve(assumptions: ArrayLike<Literal> = [], conflictLimit = Infinity): Answer {
    for (let at = 0; at < assumptions.length; at++) this.declare(variableOf(assumptions[at]));
    this.failed = [];
    try {
      return this.search(assumptions, this.conflicts + conflictLimit);
    } finally {
      this.backtrack(0);
    }
  }

  /** The literal's value in the model. Valid from a satisfiable answer until the next `solve` or `prefer`. */
  isTrue(literal: Literal): boolean {
    return (this.phases[variableOf(literal)] ?? 0) !== (literal & 1);
  }

  /** The true literal of each variable, in order. Valid as long as `isTrue` is. */
  model(): Literal[] {
    return Array.from({ length: this.variables }, (_, at) => literalOf(at + 1, this.phases[at + 1] === 0));
  }

  /**
   * After an unsatisfiable answer, assumptions that suffice for it; none if the clauses alone do.
   * The clause of their complements follows by unit propagation from the proof so far.
   */
  failedAssumptions(): readonly Literal[] {
    return this.failed;
  }

  private search(assumptions: ArrayLike<Literal>, lastConflict: number): Answer {
    const { state } = this;
    while (!this.isRefuted) {
      const conflict = state.propagate();
      if (conflict !== NO_CLAUSE) {
        if (state.level === 0) this.refute();
        else if (this.conflicts >= lastConflict) return "unknown";
        else this.learnFrom(conflict);
      } else if (this.isOutOfTime()) {
        return "unknown";
      } else if (state.level < assumptions.length) {
        if (!this.assume(assumptions[state.level])) break;
      } else if (this.restarts.take()) {
        this.backtrack(assumptions.length);
      } else if (this.conflicts >= this.reduceAt) {
        this.reduceAt = this.conflicts + REDUCTION_INTERVAL * Math.sqrt(++this.reductions);
        reduce(state, (literals) => this.options.proof?.deleted(literals));
      } else if (!this.decide()) {
        for (let at = 0; at < state.trailLength; at++) this.prefer(state.trail[at]);
        return "satisfiable";
      }
    }
    return "unsatisfiable";
  }

  private isOutOfTime(): boolean {
    if (this.state.ticks < this.pollAt) return false;
    this.pollAt = this.state.ticks + TICKS_BETWEEN_POLLS;
    return this.options.budget?.isSpent ?? false;
  }

  private learnFrom(conflict: ClauseRef): void {
    const { analysis, state } = this;
    this.conflicts++;
    analysis.analyze(conflict);
    this.order.decay();
    this.restarts.record(analysis.glue);
    this.options.proof?.learned(analysis.learned.view());
    this.backtrack(analysis.jumpLevel);
    const { items, length } = analysis.learned;
    state.assign(items[0], length === 1 ? NO_CLAUSE : state.attach(items, length, analysis.glue));
  }

  /** Each assumption gets a level of its own, even if it is true already. */
  private assume(literal: Literal): boolean {
    if (this.state.values[literal] < 0) {
      this.failed = this.analysis.assumptionsAgainst(literal);
      return false;
    }
    this.openLevel();
    if (this.state.values[literal] === 0) this.state.assign(literal, NO_CLAUSE);
    return true;
  }

  private decide(): boolean {
    if (this.state.trailLength === this.variables) return false;
    let variable = this.order.pop();
    while (this.state.values[2 * variable] !== 0) variable = this.order.pop();
    this.openLevel();
    this.state.assign(literalOf(variable, this.phases[variable] === 0), NO_CLAUSE);
    return true;
  }

  private openLevel(): void {
    this.levelStarts.push(this.state.trailLength);
    this.state.level++;
  }

  private backtrack(level: number): void {
    const { state, phases } = this;
    if (state.level <= level) return;
    const { trail, values } = state;
    const kept = this.levelStarts.items[level];
    for (let at = state.trailLength - 1; at >= kept; at--) {
      const literal = trail[at];
      values[literal] = values[literal ^ 1] = 0;
      phases[literal >> 1] = (literal & 1) ^ 1;
      this.order.insert(literal >> 1);
    }
    state.trailLength = state.head = kept;
    state.level = this.levelStarts.length = level;
  }

  private refute(): void {
    this.isRefuted = true;
    this.options.proof?.learned(new Int32Array(0));
  }

  /** Puts the distinct open literals in `incoming`. Returns false if the clause is true anyway. */
  private gatherOpenLiterals(literals: ArrayLike<Literal>): boolean {
    const { incoming, isIncoming } = this;
    let isNeeded = true;
    incoming.length = 0;
    for (let at = 0; isNeeded && at < literals.length; at++) {
      const literal = literals[at];
      const value = this.state.values[literal];
      isNeeded = value <= 0 && isIncoming[literal ^ 1] === 0;
      if (value !== 0 || isIncoming[literal] === 1) continue;
      isIncoming[literal] = 1;
      incoming.push(literal);
    }
    for (let at = 0; at < incoming.length; at++) isIncoming[incoming.items[at]] = 0;
    return isNeeded;
  }

  private declare(variable: Variable): void {
    if (variable >= this.phases.length) {
      const capacity = Math.max(16, 2 * variable);
      this.phases = grown(this.phases, capacity);
      this.isIncoming = grown(this.isIncoming, 2 * capacity);
      for (const part of [this.state, this.order, this.analysis]) part.grow(capacity);
    }
    while (this.variables < variable) this.order.insert(++this.variables);
  }
}
