// Causes of a failure that lie outside the proof's steps: a missing or wrong formula, or a damaged transfer.
import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import { NO_STEP, StepStatus } from "../../proof/step-graph";
import { convertedLineEnds } from "../drat/causes";
import type { LratSteps } from "./steps";

const OPENING_STEPS = 12;
const LEAST_EVIDENCE = 3;

export function outsideCauses(judged: LratSteps): Fault[] {
  const { source, formula, steps } = judged.reading;
  const place = steps.size > steps.firstOwn ? judged.reading.place(steps.firstOwn) : { source, start: 0, end: 0 };
  if (!formula) {
    const message =
      "The formula was not found, so steps that rest on its clauses are not checked. Put it beside the proof, under the same name with the suffix .cnf, or name it.";
    return [{ kind: COMMON_FAULTS["input-missing"], place, message }];
  }
  const isClean = judged.faults.every(({ kind }) => kind.weight === "warning" || kind.weight === "info");
  if (isClean && judged.refutation !== NO_STEP) return [];
  const converted = source.isBinary ? convertedLineEnds(source) : [];
  const evidence = converted.length === 0 && mismatchIn(judged);
  if (!evidence) return converted;
  const message = `The proof seems to be for another formula than ${formula.source.path}: ${evidence}.`;
  return [{ kind: COMMON_FAULTS["input-mismatch"], place, message }];
}

function mismatchIn(judged: LratSteps): string | undefined {
  const { steps } = judged.reading;
  const { firstOwn } = steps;
  const opening = Math.min(OPENING_STEPS, steps.size - firstOwn);
  if (opening > 1 && Math.max(steps.id(firstOwn), steps.id(firstOwn + 1)) <= firstOwn) {
    return `its ids start at ${steps.id(firstOwn)}, but the formula has ${firstOwn} clauses`;
  }
  let failed = 0;
  for (let step = firstOwn; step < firstOwn + opening; step++)
    if (judged.status(step) === StepStatus.Rejected) failed++;
  return failed >= LEAST_EVIDENCE && 2 * failed >= opening ? `${failed} of its first ${opening} steps fail` : undefined;
}
