import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import type { Source } from "../../proof/source";
import { StepStatus } from "../../proof/step-graph";
import { VariableMap } from "../clausal/variable-map";
import { formulaOf } from "../dimacs/reuse";
import { type CheckRequest, Fit, type Format } from "../format";
import { sampleLines } from "../hinted/detect";
import { HintedProof } from "../hinted/hinted-proof";
import { EarlierVerdicts } from "../hinted/judged-steps";
import { Reading } from "../hinted/reading";
import { TRACECHECK_FAULTS } from "./faults";
import { TraceSteps } from "./steps";
import { TRACECHECK_SYNTAX } from "./syntax";

const LEAST_EVIDENCE = 3;

export const tracecheckFormat: Format = {
  id: "tracecheck",
  title: "TraceCheck",
  suffixes: [".tc", ".tco", ".trace", ".tracecheck"],
  streams: true,
  faultKinds: Object.values(TRACECHECK_FAULTS),
  detect: detectTrace,
  input: { suffixes: [".cnf", ".dimacs"] },
  check: checkTrace,
};

function detectTrace(source: Source): Fit {
  if (source.isBinary) return Fit.No;
  const { areNumbered, deletions, implicit, leaves, isIncreasing, namesFormula } = sampleLines(source);
  if (!areNumbered || deletions > implicit) return Fit.No;
  if (implicit > 0) return Fit.Certain;
  return !isIncreasing || (leaves > 0 && !namesFormula) ? Fit.Likely : Fit.Possible;
}

function checkTrace(request: CheckRequest): HintedProof {
  const { proof, previous, budget } = request;
  const earlier =
    previous instanceof HintedProof && previous.judged instanceof TraceSteps ? previous.judged : undefined;
  const formula = formulaOf(request, earlier?.formula);
  const reusable = earlier?.formula === formula ? earlier : undefined;
  const variables = reusable?.reading.variables ?? formula?.variables ?? new VariableMap();
  const reading = new Reading(proof, TRACECHECK_SYNTAX, variables);
  const verdicts = reusable && new EarlierVerdicts(reusable, reading.readAfterEdit(reusable.reading, budget));
  for (let hasMore = !reusable; hasMore;) hasMore = reading.readBatch(budget);
  const steps = new TraceSteps(reading, formula);
  steps.check(budget, verdicts);
  const remarks = formula ? [] : ["Judged from its own leaves: no formula was found to compare them with."];
  return new HintedProof(steps, [...wrongFormula(steps), ...(formula?.faults ?? []), ...steps.faults], remarks);
}

function wrongFormula(judged: TraceSteps): Fault[] {
  const inputs = [...judged.order()].filter((step) => judged.isInput(step));
  const foreign = inputs.filter((step) => judged.status(step) === StepStatus.Rejected);
  if (!judged.formula || foreign.length < LEAST_EVIDENCE || 2 * foreign.length < inputs.length) return [];
  const message = `The proof seems to be for another formula than ${judged.formula.source.path}: ${foreign.length} of its ${inputs.length} inputs are not there.`;
  return [{ kind: COMMON_FAULTS["input-mismatch"], place: judged.reading.place(foreign[0]), message }];
}
