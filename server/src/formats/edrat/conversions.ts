import type { Conversion, ConversionRequest } from "../conversion";
import type { CheckedEdrat } from "./checked";
import { coreAsSmtlib } from "./to-smt2";
import { refutationAsTstp } from "./to-tstp";

const checkedOf = (request: ConversionRequest): CheckedEdrat => request.checked() as CheckedEdrat;

export const edratConversions: readonly Conversion[] = [
  {
    to: "tstp",
    from: ["edrat"],
    summary: "A QF_UF refutation as ground resolution, with its lemmas expanded into the equality axioms",
    suffix: ".tstp",
    recheckAs: "tstp",
    convert(request) {
      const checked = checkedOf(request);
      const { source, definitions } = refutationAsTstp(checked.edrat, checked.derivation().proof, request.budget);
      const remark = `The ${definitions} axioms named definition_… are no input clauses. They say what connectives, ite and the names of large terms mean.`;
      return { output: source, remarks: definitions > 0 ? [remark] : [] };
    },
  },
  {
    to: "smt2",
    from: ["edrat"],
    summary: "The input clauses that the refutation uses, as an SMT-LIB problem",
    suffix: ".smt2",
    convert(request) {
      const checked = checkedOf(request);
      const { source, clauses } = coreAsSmtlib(checked.edrat, checked.derivation().proof);
      return { output: source, remarks: [`The core has ${clauses} input clause${clauses === 1 ? "" : "s"}.`] };
    },
  },
];
