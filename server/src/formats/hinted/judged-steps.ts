// What checking a file of numbered clauses leaves behind, and what of it the next version may reuse.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Chain } from "../../logic/propositional/hints/hint-trail";
import type { IntVector } from "../../proof/int-vector";
import type { Source } from "../../proof/source";
import { type StepId, StepStatus } from "../../proof/step-graph";
import type { Change, Reading } from "./reading";

export interface JudgedSteps {
  readonly reading: Reading;
  /** The first empty clause, or `NO_STEP`. */
  readonly refutation: StepId;
  /** Whether no two steps have one id. */
  readonly hasDistinctIds: boolean;
  /** Whether ids need not increase, so that a step may name a later one and may take any free id. */
  readonly isUnordered: boolean;

  status(step: StepId): StepStatus;
  isInput(step: StepId): boolean;
  /** Whether it is verified as RAT, and not by a chain. */
  isRat(step: StepId): boolean;
  /** Nothing if they could be neither read nor computed. */
  literals(step: StepId): Int32Array | undefined;
  /** `NO_STEP` for an id that no step has. */
  stepOf(id: number): StepId;
  /** The steps that it names, in their order, without those that are unknown or close a cycle. `~step` opens a RAT group. */
  hints(step: StepId): Int32Array;
  /** The chain of a verified step, over step ids. Nothing for a tautology or a RAT step. */
  chain(step: StepId): Chain | undefined;
  /** Whether a step that is written at an offset may name it. */
  isAvailableAt(step: StepId, offset: number): boolean;
  /** Every step after its hints, and otherwise in the file's order. */
  order(): Iterable<StepId>;
  write(proof: ClausalProof): Source;
}

/** An earlier version's results, for the steps that an edit did not touch. */
export class EarlierVerdicts {
  constructor(
    readonly judged: JudgedSteps,
    private readonly change: Change,
  ) {}

  isRewritten(step: StepId): boolean {
    return step >= this.change.from && step < this.change.to;
  }

  isAnyRewritten({ items, length }: IntVector): boolean {
    for (let at = 0; at < length; at++) if (this.isRewritten(items[at])) return true;
    return false;
  }

  /** The earlier number of a step that is not rewritten. */
  twinOf(step: StepId): StepId {
    return step < this.change.from ? step : step + this.change.shift;
  }

  /**
   * Whether the step was verified by a chain. That still holds if every id that it names stands for a step with the
   * same clause as before, as is the case for one that is not rewritten, since ids were distinct.
   */
  hadChain(step: StepId): boolean {
    if (this.isRewritten(step) || !this.judged.hasDistinctIds) return false;
    const twin = this.twinOf(step);
    return this.judged.status(twin) === StepStatus.Verified && !this.judged.isRat(twin);
  }
}
