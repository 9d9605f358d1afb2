import { enlarged } from "../../logic/propositional/growing";
import { NO_STEP, type StepId } from "../../proof/step-graph";

const SMALL_IDS = 1 << 16;
const SLOTS_PER_STEP = 64;

/** The step that each clause id stands for. Memory grows with how many ids there are, not with how large they are. */
export class StepIds {
  /** By id: its step plus 1. Ids that it could not hold when they came are in `sparse`. */
  private direct = new Int32Array(64);
  private readonly sparse = new Map<number, StepId>();

  /** `NO_STEP` for an id that has none. */
  stepOf(id: number): StepId {
    const entry = id >>> 0 < this.direct.length ? this.direct[id] : 0;
    return entry !== 0 ? entry - 1 : (this.sparse.get(id) ?? NO_STEP);
  }

  define(id: number, step: StepId): void {
    if (id >= this.direct.length && id < SMALL_IDS + SLOTS_PER_STEP * step) this.direct = enlarged(this.direct, id);
    if (id < this.direct.length) this.direct[id] = step + 1;
    else this.sparse.set(id, step);
  }
}
