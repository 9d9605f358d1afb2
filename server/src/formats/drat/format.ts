import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import { linesOf } from "../../proof/lines";
import type { Source } from "../../proof/source";
import { type Place, placeIn } from "../../proof/span";
import { verdictOf } from "../../proof/verdict";
import { checkLogFile, uncheckedLogFile } from "../clausal/check-file";
import { CheckedLog } from "../clausal/checked-log";
import type { Dialect } from "../clausal/dialect";
import { CLAUSAL_FAULTS } from "../clausal/faults";
import { LogFile } from "../clausal/log-file";
import type { Formula } from "../dimacs/formula";
import { formulaOf } from "../dimacs/reuse";
import type { CheckRequest, Format } from "../format";
import { convertedLineEnds, wrongFormula } from "./causes";
import { detectDrat, isIdrup } from "./detect";
import { DRAT_FAULTS } from "./faults";
import { DRAT_SYNTAX, readDrat } from "./read";
import { restoreRewrites } from "./restore";

export const dratFormat: Format = {
  id: "drat",
  title: "DRAT",
  suffixes: [".drat", ".drup", ".rup", ".idrup"],
  streams: true,
  faultKinds: [...Object.values(CLAUSAL_FAULTS), ...Object.values(DRAT_FAULTS)],
  detect: detectDrat,
  input: { suffixes: [".cnf", ".dimacs", ".icnf"] },
  check: checkDrat,
};

export function checkDrat(request: CheckRequest): CheckedLog {
  const { proof, previous, settings, budget } = request;
  if (isIdrup(proof)) {
    const file = new LogFile(proof);
    const message = "This is an IDRUP proof, which ProofLens does not check. Have the solver write DRAT or LRAT.";
    return uncheckedLogFile(file, dialectOf(file), request, { kind: DRAT_FAULTS.idrup, place: top(proof), message });
  }
  const earlier = previous instanceof CheckedLog ? previous.outcome.file : undefined;
  const formula = formulaOf(request, earlier?.formula);
  const file = new LogFile(proof, formula, formula?.queries.at((settings.query ?? 0) - 1));
  readDrat(file, budget, earlier);
  const obstacle = obstacleTo(proof, formula, settings.query);
  if (obstacle) return uncheckedLogFile(file, dialectOf(file), request, obstacle);

  const checked = checkLogFile(file, dialectOf(file), request);
  const converted = proof.isBinary && verdictOf(checked) !== "verified" ? convertedLineEnds(proof) : [];
  const mismatch = checked.tally.rejected > 0 && converted.length === 0 ? wrongFormula(checked.outcome, budget) : [];
  return checked.with([...converted, ...mismatch], queryRemarks(file));
}

const dialectOf = (file: LogFile): Dialect => ({
  syntax: DRAT_SYNTAX,
  rat: true,
  everyStep: false,
  rewritesAt: () => restoreRewrites(file),
});

const top = (source: Source): Place =>
  placeIn(source, source.isBinary ? { start: 0, end: 1 } : linesOf(source).spanOf(0));

function obstacleTo(proof: Source, formula: Formula | undefined, query: number | undefined): Fault | undefined {
  if (!formula) {
    const message =
      "The formula was not found, so no lemma is checked. Put it beside the proof, under the same name with the suffix .cnf, or name it.";
    return { kind: COMMON_FAULTS["input-missing"], place: top(proof), message };
  }
  const { queries, source } = formula;
  if (query === undefined || queries.length === 0 || (query >= 1 && query <= queries.length)) return undefined;
  const message = `There is no query ${query}: those of ${source.path} run from 1 to ${queries.length}.`;
  return { kind: DRAT_FAULTS["no-such-query"], place: top(proof), message };
}

function queryRemarks({ formula, query, variables }: LogFile): string[] {
  if (!formula || !query) return [];
  const assumptions =
    query.assumptions.length === 0 ? "no assumptions" : `the assumptions ${variables.show(query.assumptions)}`;
  return [
    `Checked for query ${formula.queries.indexOf(query) + 1} of ${formula.queries.length}, under ${assumptions}.`,
  ];
}
