import { COMMON_FAULTS } from "../../proof/fault";
import { linesOf } from "../../proof/lines";
import type { Source } from "../../proof/source";
import { placeIn } from "../../proof/span";
import { StepStatus } from "../../proof/step-graph";
import { FaultList } from "../clausal/fault-list";
import { type CheckRequest, Fit, type Format } from "../format";
import { CheckedAlethe } from "./checked";
import { ALETHE_FAULTS } from "./faults";
import { StepJudge, type StepResult } from "./judge";
import { factsOf } from "./literals";
import { type AletheProof, termsOf } from "./model";
import { readAlethe } from "./read";
import { Reasoner } from "./reasoner";
import { shown } from "./show";
import { resolveSkolemNames } from "./skolem-names";
import { UnsortedTerms } from "./unsorted";

const STEP = /^[ \t(]*\((?:step\s+\S+\s+\((?:cl|let)\b|anchor\s+:step\b)/m;
const ASSUMPTION = /^[ \t(]*\(assume\s+[^\s()$#]+\s+[^\s)]/m;
const DECLARATION = /^\s*\(declare-(?:fun|const)\s/m;

export const aletheFormat: Format = {
  id: "alethe",
  title: "Alethe",
  suffixes: [".alethe"],
  streams: false,
  faultKinds: Object.values(ALETHE_FAULTS),
  detect: detectAlethe,
  input: { suffixes: [".smt2", ".smt"] },
  check: checkAlethe,
};

/** Z3's clause log has `assume` too, but without a name. */
function detectAlethe({ isBinary, head }: Source): Fit {
  return isBinary ? Fit.No : STEP.test(head) ? Fit.Certain : ASSUMPTION.test(head) ? Fit.Likely : Fit.No;
}

function reportUnsorted({ steps, source }: AletheProof, unsorted: UnsortedTerms, faults: FaultList): void {
  for (const step of steps) {
    const term = termsOf(step).find((each) => unsorted.includes(each));
    if (!term) continue;
    const message = `The sort of ${shown(unsorted.culpritIn(term))} is not known: it is not declared, or belongs to a theory that is not interpreted.`;
    return faults.report(ALETHE_FAULTS["sort-unknown"], placeIn(source, step.span), () => message);
  }
}

function reportMismatch(
  { steps, source }: AletheProof,
  results: readonly StepResult[],
  problem: Source,
  faults: FaultList,
): void {
  const assumptions = steps.filter(({ isAssumption, within }) => isAssumption && !within);
  if (assumptions.length < 2 || assumptions.some(({ id }) => results[id].status === StepStatus.Verified)) return;
  const message = `The proof seems to be for another problem than ${problem.path}, which asserts none of its assumptions.`;
  faults.report(COMMON_FAULTS["input-mismatch"], placeIn(source, assumptions[0].span), () => message);
}

function checkAlethe({ proof: source, input, budget }: CheckRequest): CheckedAlethe {
  const faults = new FaultList();
  const proof = readAlethe(source, input, faults, budget);
  const reasoner = new Reasoner(proof.terms, budget);
  resolveSkolemNames(proof, reasoner.forms);
  const unsorted = new UnsortedTerms(proof.terms);
  const results = new StepJudge(proof, reasoner, unsorted, faults).judgeAll(budget);

  const top = placeIn(source, linesOf(source).spanOf(0));
  const isSelfContained = !input && DECLARATION.test(source.text);
  if (input || isSelfContained) reportUnsorted(proof, unsorted, faults);
  else {
    const message =
      "The problem was not found, so the assumptions and the sorts are not checked. Put it beside the proof, under the same name with the suffix .smt2, or name it.";
    faults.report(COMMON_FAULTS["input-missing"], top, () => message);
  }
  if (input) reportMismatch(proof, results, input, faults);
  const refutation = proof.steps.findLast(
    ({ within, clause }) => !within && clause && factsOf(proof.terms, clause).length === 0,
  );
  if (!refutation) {
    const last = proof.steps.at(-1);
    faults.report(
      COMMON_FAULTS["no-refutation"],
      last ? placeIn(source, last.span) : top,
      () => "No step outside a subproof concludes the empty clause (cl).",
    );
  }
  const remarks = isSelfContained ? ["Judged from its own assumptions: the problem was not found."] : [];
  return new CheckedAlethe({ proof, results, refutation }, faults.all(), remarks);
}
