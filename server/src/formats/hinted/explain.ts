// Why a numbered clause holds.
import { complement } from "../../logic/propositional/literal";
import type { Explanation, Passage } from "../../proof/explanation";
import { type StepId, StepStatus } from "../../proof/step-graph";
import { listOf } from "../clausal/wording";
import type { JudgedSteps } from "./judged-steps";

const text = (sentence: string): Passage => ({ kind: "text", text: sentence });

export function explainStep(judged: JudgedSteps, step: StepId): Explanation {
  const literals = judged.literals(step);
  if (judged.isInput(step)) return [];
  if (judged.status(step) !== StepStatus.Verified || !literals) return namedSteps(judged, step, "It names:");
  const { reading } = judged;
  if (judged.isRat(step)) {
    const [pivot, negated] = [literals[0], complement(literals[0])].map((literal) => reading.variables.signed(literal));
    const reason = `its resolvent with each live clause that holds ${negated} follows by unit propagation`;
    return [text(`It is RAT on ${pivot}: ${reason}.`), ...namedSteps(judged, step, "Its hints are:")];
  }
  const chain = judged.chain(step);
  if (!chain) return [text("It is a tautology.")];
  const assuming = literals.length === 0 ? "Unit" : `Assuming ${listOf(reading, literals.map(complement))}, unit`;
  const steps = chain.hints.map((hint, at) => ({
    step: hint,
    note: at < chain.units.length ? `gives ${reading.variables.signed(chain.units[at])}` : "is false",
  }));
  const spare = new Set(judged.hints(step).map((hint) => (hint < 0 ? ~hint : hint)));
  for (const hint of chain.hints) spare.delete(hint);
  const unneeded: Passage[] = [
    text("It also names these, which the conflict does not need:"),
    { kind: "steps", steps: [...spare].map((hint) => ({ step: hint })) },
  ];
  return [
    text(`${assuming} propagation gives a conflict:`),
    { kind: "steps", steps },
    ...(spare.size > 0 ? unneeded : []),
  ];
}

function namedSteps(judged: JudgedSteps, step: StepId, heading: string): Passage[] {
  const steps = Array.from(judged.hints(step), (hint) =>
    hint < 0 ? { step: ~hint, note: "is resolved with" } : { step: hint },
  );
  return steps.length === 0 ? [] : [text(heading), { kind: "steps", steps }];
}
