import { faultKinds } from "../../proof/fault";

export const TRACECHECK_FAULTS = faultKinds({
  "circular-antecedents": ["error", "A clause rests on itself, directly or through other clauses."],
  "not-in-formula": ["error", "A clause without antecedents is an input, but the formula has no such clause."],
  "no-resolvent": [
    "error",
    "A step has `*` for its literals, but its antecedents form no chain of resolutions. The steps that rest on it cannot be checked.",
  ],
});
