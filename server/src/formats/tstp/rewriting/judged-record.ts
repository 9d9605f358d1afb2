import type { Clause } from "../../../logic/first-order/clause";
import type { Witness } from "../../../logic/first-order/replay/witness";
import type { Span } from "../../../proof/span";
import type { StepId } from "../../../proof/step-graph";
import type { Annotated } from "../reading/statement";

/** What rewriting needs to know of an annotated formula. Records are listed by `StepId`. */
export interface JudgedRecord {
  readonly statement: Annotated;
  /** The whole record in the proof, with its final dot. */
  readonly span: Span;
  readonly isInput: boolean;
  /** Only if it is a clause that may serve as a premise, so never for a conjecture. */
  readonly clause?: Clause;
  /** In the order of the witness's parents. They form no cycle. */
  readonly premises: readonly StepId[];
  /** Only if the step may be inferred in any other way just as well, so never if it names assumptions. */
  readonly witness?: Witness;
  /** A negated subgoal, or a case of a split. */
  readonly isAssumption?: boolean;
  /** The assumptions that it rests on and that no step on the way has discharged. */
  readonly open: ReadonlySet<StepId>;
  /** Such as a type declaration. */
  readonly alwaysKept?: boolean;
  readonly resolutions: number;
  readonly inferences: number;
}
