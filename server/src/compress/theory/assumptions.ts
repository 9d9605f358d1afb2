// A stack of assumed facts that says when they contradict each other. The searches for few facts ask only this.
import type { Edge } from "../../logic/equality/proof-forest";
import { complement } from "../../logic/propositional/literal";
import type { Equations, Separation } from "../../logic/smt/equations";
import type { Fact } from "../../logic/smt/facts";
import type { Judge } from "../../logic/smt/judge";
import type { Work } from "../../logic/smt/work";

export interface Assumptions {
  /** False if it may have missed a contradiction. */
  readonly isComplete: boolean;
  assume(fact: Fact): void;
  areContradictory(): boolean;
  /** Returns what takes back all that is assumed from now on. */
  mark(): () => void;
}

/** Runs a search with more facts assumed. */
export function assuming<Result>(assumptions: Assumptions, facts: Iterable<Fact>, search: () => Result): Result {
  const undo = assumptions.mark();
  try {
    for (const fact of facts) assumptions.assume(fact);
    return search();
  } finally {
    undo();
  }
}

export function contradict(assumptions: Assumptions, facts: Iterable<Fact>): boolean {
  return assuming(assumptions, facts, () => assumptions.areContradictory());
}

/** By congruence closure, over equations that are loaded and not merged. */
export class EqualityAssumptions implements Assumptions {
  private readonly edges = new Map<Fact, Edge[]>();
  private readonly separations = new Map<Fact, Separation>();
  private readonly active: Separation[];

  constructor(
    private readonly equations: Equations,
    readonly isComplete: boolean,
    private readonly work: Work,
  ) {
    for (const edge of equations.equations)
      if (!this.edges.get(edge.reason)?.push(edge)) this.edges.set(edge.reason, [edge]);
    for (const separation of equations.separations) this.separations.set(separation.reason, separation);
    this.active = equations.separations.filter(({ reason }) => reason < 0);
  }

  assume(fact: Fact): void {
    const { closure } = this.equations;
    const before = closure.merges.length;
    for (const { left, right } of this.edges.get(fact) ?? []) closure.merge(left, right, fact);
    const separation = this.separations.get(fact);
    if (separation) this.active.push(separation);
    this.work.spend(1 + closure.merges.length - before);
  }

  areContradictory(): boolean {
    this.work.spend(this.active.length);
    return this.equations.closure.clash !== undefined || !this.equations.conflicts(this.active).next().done;
  }

  mark(): () => void {
    const { closure } = this.equations;
    const [mark, active] = [closure.mark(), this.active.length];
    return () => {
      closure.undo(mark);
      this.active.length = active;
    };
  }
}

/** By judging from scratch each time. */
export class JudgedAssumptions implements Assumptions {
  isComplete = true;
  private readonly clause: Fact[] = [];

  constructor(private readonly judge: Judge) {}

  assume(fact: Fact): void {
    this.clause.push(complement(fact));
  }

  areContradictory(): boolean {
    const { kind } = this.judge.facts(this.clause);
    this.judge.work.spend(1);
    if (kind === "unknown") this.isComplete = false;
    return kind === "valid";
  }

  mark(): () => void {
    const { length } = this.clause;
    return () => void (this.clause.length = length);
  }
}
