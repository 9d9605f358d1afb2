import { VariableMap } from "../clausal/variable-map";
import { formulaOf } from "../dimacs/reuse";
import type { CheckRequest, Format } from "../format";
import { HINTED_FAULTS } from "../hinted/faults";
import { HintedProof } from "../hinted/hinted-proof";
import { EarlierVerdicts } from "../hinted/judged-steps";
import { Reading } from "../hinted/reading";
import { outsideCauses } from "./causes";
import { detectLrat, lratSyntaxOf } from "./detect";
import { LRAT_FAULTS } from "./faults";
import { LratSteps } from "./steps";

export const lratFormat: Format = {
  id: "lrat",
  title: "LRAT",
  suffixes: [".lrat", ".lrit", ".lrup"],
  streams: true,
  faultKinds: [...Object.values(HINTED_FAULTS), ...Object.values(LRAT_FAULTS)],
  detect: detectLrat,
  input: { suffixes: [".cnf", ".dimacs"] },
  check: checkLrat,
};

function checkLrat(request: CheckRequest): HintedProof {
  const { proof, previous, keepWitnesses, budget } = request;
  const earlier = previous instanceof HintedProof && previous.judged instanceof LratSteps ? previous.judged : undefined;
  const formula = formulaOf(request, earlier?.reading.formula);
  const reusable = earlier?.hasWitnesses && earlier.reading.formula === formula ? earlier : undefined;
  const variables = reusable?.reading.variables ?? formula?.variables ?? new VariableMap();
  const reading = new Reading(proof, lratSyntaxOf(proof), variables, formula);
  const steps = new LratSteps(reading);
  if (reusable) steps.advance(budget, new EarlierVerdicts(reusable, reading.readAfterEdit(reusable.reading, budget)));
  for (let hasMore = !reusable; hasMore;) {
    hasMore = reading.readBatch(budget);
    steps.advance(budget);
    if (!keepWitnesses) steps.forgetWitnesses();
  }
  return new HintedProof(steps, [...outsideCauses(steps), ...(formula?.faults ?? []), ...steps.faults]);
}
