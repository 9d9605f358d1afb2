import type { Budget } from "../../proof/budget";

const POLL_INTERVAL = 20_000;

class Exhausted extends Error {
  constructor(readonly work: Work) {
    super("the work bound was reached");
  }
}

/** Bounds a search by counting, so that it ends at the same point on every machine. A unit is about one term visit. */
export class Work {
  private used = 0;
  private nextCheck: number;

  constructor(
    readonly budget: Budget,
    private readonly limit: number,
  ) {
    this.nextCheck = Math.min(limit, POLL_INTERVAL);
  }

  get spent(): number {
    return this.used;
  }

  get left(): number {
    return Math.max(0, this.limit - this.used);
  }

  /** Leaves the enclosing `run` if the bound is passed. */
  spend(units = 1): void {
    if ((this.used += units) <= this.nextCheck) return;
    this.budget.poll();
    if (this.used > this.limit) throw new Exhausted(this);
    this.nextCheck = Math.min(this.limit, this.used + POLL_INTERVAL);
  }

  /** The search's result, or nothing if it ran out of work. */
  run<Result>(search: (work: Work) => Result): Result | undefined {
    try {
      return search(this);
    } catch (error) {
      if (error instanceof Exhausted && error.work === this) return undefined;
      throw error;
    }
  }
}
