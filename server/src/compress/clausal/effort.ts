// What a pass is, and how its work is counted.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Budget } from "../../proof/budget";

/** Rewrites a proof that has no RAT step and no unused node into another such proof. */
export type Pass = (proof: ClausalProof, effort: Effort) => ClausalProof;

const TICKS_BETWEEN_POLLS = 100_000;

/**
 * Counts work in ticks, of which a hundred million take about a second, so that a search stops at the same point on
 * every machine. If the user has granted time, the clock decides instead.
 */
export class Effort {
  /** Once this is true, searches hand back what they have. Linear passes still run to their end. */
  isOver: boolean;
  spent = 0;

  private nextPoll = TICKS_BETWEEN_POLLS;
  private readonly secondsAtStart: number;

  constructor(
    readonly budget: Budget,
    private ticks: number,
  ) {
    this.isOver = budget.isSpent;
    this.secondsAtStart = budget.secondsLeft;
  }

  /** From 0 to 1. */
  get shareSpent(): number {
    const { budget } = this;
    return Math.min(1, budget.isTimed ? 1 - budget.secondsLeft / this.secondsAtStart : this.spent / this.ticks);
  }

  /** Whether so many more ticks are likely to fit. */
  affords(ticks: number): boolean {
    return !this.isOver && this.shareSpent * (this.spent + ticks) <= this.spent;
  }

  /** Lets some work go on until a multiple of the ticks is spent. What it overdraws is missing afterwards. */
  overdrawn(factor: number, work: () => void): void {
    const { ticks } = this;
    this.ticks *= factor;
    work();
    this.ticks = ticks;
    this.isOver ||= this.shareSpent === 1;
  }

  spend(ticks: number): void {
    this.spent += ticks;
    if (this.spent < this.nextPoll) return;
    this.nextPoll = this.spent + TICKS_BETWEEN_POLLS;
    this.budget.progress("compressing", this.shareSpent);
    this.isOver = this.budget.isSpent || this.shareSpent === 1;
  }
}
