import type { Budget } from "../../proof/budget";

const WORK_BETWEEN_POLLS = 10_000;

class OutOfWork extends Error {}

/** Bounds searches by counting their work, so that they end at the same point on every machine. */
export class Work {
  spent = 0;

  private limit = Infinity;
  private pollAt = 0;

  constructor(private readonly budget: Budget) {}

  /** Ends the innermost `within` if that is past its limit. */
  readonly spend = (amount: number): void => {
    this.spent += amount;
    if (this.spent > this.limit) throw new OutOfWork();
    if (this.spent < this.pollAt) return;
    this.pollAt = this.spent + WORK_BETWEEN_POLLS;
    this.budget.poll();
  };

  /** The result of a search, or nothing if it spends more than `allowance`, or than an enclosing search has left. */
  within<Result>(allowance: number, search: () => Result): Result | undefined {
    const outer = this.limit;
    this.limit = Math.min(outer, this.spent + allowance);
    try {
      return search();
    } catch (error) {
      if (error instanceof OutOfWork) return undefined;
      throw error;
    } finally {
      this.limit = outer;
    }
  }
}
