import { faultKinds } from "../../proof/fault";

export const DIMACS_FAULTS = faultKinds({
  "wrong-header": [
    "warning",
    "The `p cnf` line is missing, or its counts do not fit the clauses. ProofLens reads every clause all the same, but other tools may stop or ignore some. A quick fix writes the right line.",
  ],
});
