import type { Budget } from "../../proof/budget";
import { Allowance } from "./allowance";

class Exhausted extends Error {
  constructor(readonly work: Work) {
    super("the work bound was reached");
  }
}

/** An allowance for a search whose partial results are worthless: it is abandoned wherever it runs out. */
export class Work {
  private readonly allowance: Allowance;

  constructor(
    readonly budget: Budget,
    units: number,
  ) {
    this.allowance = new Allowance(units, budget);
  }

  get left(): number {
    return Math.max(0, this.allowance.left);
  }

  /** Leaves the enclosing `run` if the bound is reached. */
  spend(units = 1): void {
    if (!this.allowance.spend(units)) throw new Exhausted(this);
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
