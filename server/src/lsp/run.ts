import type { RunningJob } from "./analysis-thread";

/** A promise that is settled from outside, once. */
function latch(): { readonly passed: Promise<boolean>; settle(passed: boolean): void } {
  let settle!: (passed: boolean) => void;
  return { passed: new Promise((resolve) => (settle = resolve)), settle };
}

/** The work on one version of the document under one set of conditions. */
export class Run {
  /** The paths that it has asked for. */
  readonly read = new Set<string>();
  readonly stages = { checked: latch(), measured: latch() };
  readonly jobs = new Set<RunningJob<unknown>>();
  /** The check of the pending steps, which gives way to whatever the user asks for. */
  background?: RunningJob<unknown>;
  isOver = false;

  end(): void {
    this.isOver = true;
    this.jobs.forEach((job) => job.cancel());
    Object.values(this.stages).forEach((stage) => stage.settle(false));
  }
}
