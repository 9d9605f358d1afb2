// How long work learns that it should stop, and says how far it is.
//
// By default nothing depends on the clock: searches bound themselves by counting their own work, so that results
// are the same on every machine. Only a time limit that the user set makes `isSpent` depend on time.

export class Cancelled extends Error {
  override readonly name = "Cancelled";
}

export interface Progress {
  /** What is being done, such as "checking lemmas". */
  readonly phase: string;
  /** From 0 to 1 within the phase, if known. */
  readonly fraction?: number;
}

/** What another thread may store in `BudgetOptions.signal`. */
export const Signal = { Run: 0, WrapUp: 1, Cancel: 2 } as const;

export interface BudgetOptions {
  readonly seconds?: number;
  /** One shared integer that holds a `Signal`. */
  readonly signal?: Int32Array;
  readonly onProgress?: (progress: Progress) => void;
  /** Called at every poll, so that a busy thread can answer short questions. */
  readonly onPoll?: () => void;
}

const PROGRESS_INTERVAL_MS = 100;

export class Budget {
  private readonly deadline: number;
  private reportedAt = 0;

  constructor(
    private readonly options: BudgetOptions = {},
    private readonly wrapsUp = true,
  ) {
    this.deadline = options.seconds === undefined ? Infinity : performance.now() + options.seconds * 1000;
  }

  /** Whether the user granted an amount of time, which searches may then use up. */
  get isTimed(): boolean {
    return this.deadline !== Infinity;
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  /** Whether to stop improving and hand back the best result so far. Polls too. */
  get isSpent(): boolean {
    this.poll();
    return (this.wrapsUp && this.signal() === Signal.WrapUp) || (this.isTimed && performance.now() >= this.deadline);
  }

  /** Throws `Cancelled` if the result is no longer wanted. Call it every few milliseconds of work. */
  poll(): void {
    this.options.onPoll?.();
    if (this.signal() === Signal.Cancel) throw new Cancelled();
  }

  /** Reports progress, at most ten times a second. Polls too. */
  progress(phase: string, fraction?: number): void {
    this.poll();
    if (!this.options.onProgress || performance.now() - this.reportedAt < PROGRESS_INTERVAL_MS) return;
    this.reportedAt = performance.now();
    this.options.onProgress({ phase, fraction });
  }

  /** The same cancellation and progress with another time limit, or none. */
  withSeconds(seconds: number | undefined): Budget {
    return new Budget({ ...this.options, seconds }, this.wrapsUp);
  }

  /** For work that is worthless unless finished, such as a recheck: it can be cancelled, but is never spent. */
  unhurried(): Budget {
    return new Budget({ ...this.options, seconds: undefined }, false);
  }

  private signal(): number {
    return this.options.signal ? Atomics.load(this.options.signal, 0) : Signal.Run;
  }
}
