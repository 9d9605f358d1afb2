import recipe from "../../../../syntaxes/alethe.ohm";
import { SMTLIB_NESTING, SMTLIB_RULES } from "../smtlib/syntax";
import { Parser } from "../syntax/parser";

// prettier-ignore
const OWN_RULES = [
  "ProofCommand", "Assume", "Step", "Anchor", "Chatter", "Clause", "SharedClause", "Premises", "Discharge", "Arguments",
  "Assignment", "Lambda", "AppliedLambda",
] as const;

export const aletheParser = new Parser(recipe, {
  keep: [...OWN_RULES, ...SMTLIB_RULES],
  nesting: [...SMTLIB_NESTING, "SharedClause", "Lambda"],
});
