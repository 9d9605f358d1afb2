// Turns judgements into faults with places and quick fixes.
import { COMMON_FAULTS, type Fault } from "../../../proof/fault";
import type { StepId } from "../../../proof/step-graph";
import { TSTP_FAULTS } from "../faults";
import type { Annotated } from "../reading/statement";
import type { Step, Structure } from "../structure";
import { conclusionFix, parentFix } from "./fixes";
import type { Judged } from "./judge";
import type { Complaint, LocalFix } from "./judgement";
import type { Setting } from "./setting";

/** Looking for another parent is slow, so it is done for the first few wrong steps only, and not below a wrong parent. */
const MOST_REPAIRS = 5;

export function faultsOf(setting: Setting, { plan, judgements }: Judged): Fault[] {
  const { structure } = setting;
  const faults: Fault[] = [];
  const isWrong = (step: StepId): boolean => judgements[step]?.status === "rejected";
  let repairs = 0;
  for (const step of structure.steps) {
    const { id, label, statement, flaw } = step;
    const judgement = judgements[id];
    if (!judgement || flaw || statement.kind !== "annotated") continue;
    if (judgement.status === "verified") {
      if (judgement.warning) faults.push(placed(judgement.warning, [], step, statement, structure));
    } else if (judgement.status === "rejected") {
      const fixes = judgement.nearest ? [conclusionFix(statement, judgement.nearest)] : [];
      const isRepairable =
        judgement.kind === TSTP_FAULTS["not-a-consequence"] && !step.parents.some(isWrong) && repairs++ < MOST_REPAIRS;
      const parent =
        isRepairable &&
        parentFix(
          plan.obligations.find((found) => found.id === id)!,
          judgement,
          setting,
          plan,
        );
      faults.push(placed(judgement, parent ? [...fixes, parent] : fixes, step, statement, structure));
    } else if (judgement.reason) {
      const message = `${label} is not checked because ${judgement.reason}.`;
      faults.push({
        kind: COMMON_FAULTS["unchecked-step"],
        message,
        place: structure.place(step, statement.name),
        step: id,
      });
    }
  }
  return faults;
}

function placed(
  complaint: Complaint,
  more: readonly LocalFix[],
  step: Step,
  statement: Annotated,
  structure: Structure,
): Fault {
  const { kind, message, span = statement.formulaSpan, fix, related } = complaint;
  const fixes = (fix ? [fix, ...more] : more).map(({ title, edit }) => {
    const { source, start, end } = structure.place(step, edit);
    return { title, source, edits: [{ start, end, text: edit.text }] };
  });
  return { kind, message, place: structure.place(step, span), step: step.id, related: related && [related], fixes };
}
