// What can be done at a place in a proof. Listing is cheap: the work is done when an action is chosen.
import { TECHNIQUES } from "../../compress/table";
import type { TechniqueDescription } from "../../compress/technique";
import type { Context } from "../../formats/format";
import { Refusal } from "../../proof/refusal";
import { NO_STEP } from "../../proof/step-graph";
import type { Analysis } from "../analysis";
import { techniquesFor } from "../compression";
import { stepsOf } from "./steps";
import { canCompress } from "./summary";

export interface StepAction {
  readonly technique: string;
  readonly title: string;
  /** The last part of the code action's kind. */
  readonly action: string;
}

/** Up to this many steps, it is cheap to ask which techniques apply to the proof at hand. */
const SMALL_PROOF = 3000;

function applicable(analysis: Analysis, context: Context): readonly TechniqueDescription[] {
  try {
    return techniquesFor(analysis, context);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

export function stepActionsAt(analysis: Analysis, offset: number, context: Context): StepAction[] {
  const steps = stepsOf(analysis);
  const step = steps.graph.stepAt(offset);
  if (step === NO_STEP || !canCompress(analysis) || steps.isUnused(step)) return [];
  const techniques = steps.graph.size <= SMALL_PROOF ? applicable(analysis, context) : TECHNIQUES;
  return techniques.flatMap(({ name, atStep }) =>
    atStep?.isOffered(steps.graph, step, steps.usesOf(step))
      ? [{ technique: name, title: atStep.title, action: atStep.action }]
      : [],
  );
}
