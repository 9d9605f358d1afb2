import type { CheckedLog } from "../clausal/checked-log";
import type { Conversion, ConversionRequest, Converted } from "../conversion";
import type { SmmtDialect } from "./check";
import { Discharge } from "./discharge";

function discharged(request: ConversionRequest): Converted {
  const checked = request.checked() as CheckedLog;
  const { file, dialect } = checked.outcome;
  const discharge = new Discharge(file, checked.derivation().proof, (dialect as SmmtDialect).judgements);
  return {
    input: { source: discharge.formula(), suffix: ".cnf" },
    output: discharge.proof(request.budget),
    remarks: [
      "The formula is the problem's clauses and Horn definitions of its predicates. A DRAT checker takes those on trust.",
    ],
  };
}

export const smmtConversions: readonly Conversion[] = [
  {
    to: "drat",
    from: ["smmt"],
    summary: "plain DRAT, and beside it a CNF that defines the predicates",
    suffix: ".drat",
    recheckAs: "drat",
    convert: discharged,
  },
];
