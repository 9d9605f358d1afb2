import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Budget } from "../../proof/budget";

/** Rewrites a proof that has no RAT step and no unused node into another such proof. */
export type Pass = (proof: ClausalProof, effort: Effort) => ClausalProof;

const TICKS_BETWEEN_POLLS = 100_000;

/**
 * Counts work in ticks, each about one memory access, so that a search stops at the same point on every machine.
 * If the user has granted time, the clock decides instead.
 */
export class Effort {
  /** Once this is true, searches hand back what they have. Linear passes still run to their end. */
  isOver: boolean;
  spent = 0;

  private nextPoll = TICKS_BETWEEN_POLLS;

  constructor(
    readonly budget: Budget,
    private readonly ticks: number,
    private readonly phase: string,
  ) {
    this.isOver = budget.isSpent;
  }

  spend(ticks: number): void {
    this.spent += ticks;
    if (this.spent < this.nextPoll) return;
    const { budget } = this;
    this.nextPoll = this.spent + TICKS_BETWEEN_POLLS;
    budget.progress(this.phase, budget.isTimed ? undefined : Math.min(1, this.spent / this.ticks));
    this.isOver = budget.isSpent || (!budget.isTimed && this.spent >= this.ticks);
  }
}
