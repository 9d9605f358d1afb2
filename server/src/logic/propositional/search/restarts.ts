// When to restart. Phases of quick restarts, taken when recent clauses are worse than usual, alternate with phases of
// rare ones (Biere and Fröhlich, "Evaluating CDCL Restart Schemes"; Oh, "Between SAT and UNSAT").

const FAST_WINDOW = 32;
const SLOW_WINDOW = 8192;
const MARGIN = 1.1;
const FIRST_PHASE = 2000;
const STABLE_INTERVAL = 512;

export class Restarts {
  private conflicts = 0;
  private restartedAt = 0;
  private fastGlue = 0;
  private slowGlue = 0;
  private phase = 0;
  private phaseEnd = FIRST_PHASE;

  record(glue: number): void {
    this.conflicts++;
    this.fastGlue += (glue - this.fastGlue) / Math.min(this.conflicts, FAST_WINDOW);
    this.slowGlue += (glue - this.slowGlue) / Math.min(this.conflicts, SLOW_WINDOW);
    if (this.conflicts >= this.phaseEnd) this.phaseEnd += FIRST_PHASE * (++this.phase + 1);
  }

  /** Whether to restart now. If so, the restart is counted as done. */
  take(): boolean {
    const since = this.conflicts - this.restartedAt;
    const isStable = this.phase % 2 === 1;
    const isDue = isStable ? since >= STABLE_INTERVAL : since >= 8 && this.fastGlue > MARGIN * this.slowGlue;
    if (isDue) this.restartedAt = this.conflicts;
    return isDue;
  }
}
