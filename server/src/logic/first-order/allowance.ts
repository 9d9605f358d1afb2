import type { Budget } from "../../proof/budget";

const POLL_INTERVAL = 20_000;

/**
 * Bounds a search by counting what it does, so that it ends at the same point on every machine. A unit is about one
 * visited subterm. The search asks whether any is left, and keeps what it has found.
 */
export class Allowance {
  private sincePoll = 0;

  constructor(
    public left: number,
    readonly budget: Budget,
    private readonly whole?: Allowance,
  ) {}

  get isSpent(): boolean {
    return this.left <= 0 || this.whole?.isSpent === true;
  }

  /** Whether there is more to spend. */
  spend(units: number): boolean {
    this.left -= units;
    if (this.whole) return this.whole.spend(units) && this.left > 0;
    if ((this.sincePoll += units) > POLL_INTERVAL) {
      this.sincePoll = 0;
      this.budget.poll();
    }
    return this.left > 0;
  }

  /** A part that also counts against this one. */
  share(units: number): Allowance {
    return new Allowance(units, this.budget, this);
  }
}
