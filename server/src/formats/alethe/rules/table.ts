// Every rule that is known by name. Any other step is a hole: general reasoning may verify it, but never rejects it.
import { ARITHMETIC_RULES } from "./arithmetic";
import { BOOLEAN_RULES } from "./boolean";
import { CLAUSE_RULES } from "./clauses";
import { EQUALITY_RULES } from "./equality";
import { QUANTIFIER_RULES } from "./quantifiers";
import type { Rule } from "./rule";
import { SIMPLIFICATION_RULES } from "./simplification";

export const RULES: ReadonlyMap<string, Rule> = new Map(
  [CLAUSE_RULES, BOOLEAN_RULES, EQUALITY_RULES, ARITHMETIC_RULES, QUANTIFIER_RULES, SIMPLIFICATION_RULES].flatMap(
    (rules) => Object.entries(rules),
  ),
);
