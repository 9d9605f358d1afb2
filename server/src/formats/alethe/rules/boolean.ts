// The rules that take a connective apart. Each connective, true or false, implies a few clauses. A rule either
// states one such implication as a tautology (`and_pos`), or applies it to a premise (`and`).
import type { Term } from "../../../logic/smt/term";
import type { Terms } from "../../../logic/smt/terms";
import type { Reasoner } from "../reasoner";
import { shown, shownClause } from "../show";
import { BY_RULE, type Clause, type Inference, type Outcome, type Rule } from "./rule";

type Connective = "and" | "or" | "=>" | "xor" | "=" | "ite";

/** The clauses that follow if `formula` has `value`. Nothing if it is not the connective. */
function consequences(terms: Terms, formula: Term, connective: Connective, value: boolean): Clause[] | undefined {
  const { op, args } = formula;
  const isBinary = args.length === 2 || connective === "and" || connective === "or" || connective === "ite";
  if (op !== connective || !isBinary || args.some(({ sort }) => sort.kind !== "bool")) return undefined;
  const not = (term: Term): Term => terms.not(term);
  const [first, second, third] = args;
  switch (connective) {
    case "and":
      return value ? args.map((arg) => [arg]) : [args.map(not)];
    case "or":
      return value ? [args] : args.map((arg) => [not(arg)]);
    case "=>":
      return value ? [[not(first), second]] : [[first], [not(second)]];
    case "ite":
      return value
        ? [
            [first, third],
            [not(first), second],
          ]
        : [
            [first, not(third)],
            [not(first), not(second)],
          ];
    default:
      return value === (connective === "=")
        ? [
            [not(first), second],
            [first, not(second)],
          ]
        : [
            [first, second],
            [not(first), not(second)],
          ];
  }
}

/** The formula that a literal makes true, or with `value` false, the one that it makes false. */
const formulaIn = (literal: Term, value: boolean): Term | undefined =>
  value ? literal : literal.op === "not" ? literal.args[0] : undefined;

function matchOneOf(clauses: readonly Clause[], { clause }: Inference, source: string, reasoner: Reasoner): Outcome {
  const present = new Set(clause);
  if (clauses.some((each) => each.every((literal) => present.has(literal)))) return BY_RULE;
  if (clauses.some((each) => reasoner.lacking(clause, each).length === 0)) return BY_RULE;
  const given = clauses
    .slice(0, 2)
    .map((each) => shownClause(each, 120))
    .join(" or ");
  return `${source} gives ${given}${clauses.length > 2 ? " or the like" : ""}, but not this clause`;
}

const described = (connective: Connective, value: boolean): string =>
  value ? `(${connective} …)` : `(not (${connective} …))`;

function onPremise(connective: Connective, value: boolean): Rule {
  const check = (inference: Inference, reasoner: Reasoner): Outcome => {
    const [premise] = inference.premises;
    const formula = premise?.clause.length === 1 ? formulaIn(premise.clause[0], value) : undefined;
    const clauses = formula && consequences(reasoner.terms, formula, connective, value);
    return clauses
      ? matchOneOf(clauses, inference, premise.step.name, reasoner)
      : `its premise must be the one literal ${described(connective, value)}`;
  };
  return { summary: `the premise ${described(connective, value)} is taken apart`, check, isStrict: true };
}

function asTautology(connective: Connective, value: boolean): Rule {
  const check = (inference: Inference, reasoner: Reasoner): Outcome => {
    const [first] = inference.clause;
    const formula = first && formulaIn(first, !value);
    const clauses = formula && consequences(reasoner.terms, formula, connective, value);
    return clauses
      ? matchOneOf(clauses, inference, `${shown(formula)} being ${value}`, reasoner)
      : `its first literal must be ${described(connective, !value)}`;
  };
  return { summary: `a tautology, by the meaning of ${connective}`, check, isStrict: true };
}

/** For each connective: the rules for its premise true and false, and for its tautologies with it true and false. */
// prettier-ignore
const NAMES: readonly (readonly [Connective, string, string, string, string])[] = [
  ["and", "and", "not_and", "and_pos", "and_neg"],
  ["or", "or", "not_or", "or_pos", "or_neg"],
  ["=>", "implies", "not_implies1 not_implies2", "implies_pos", "implies_neg1 implies_neg2"],
  ["xor", "xor1 xor2", "not_xor1 not_xor2", "xor_pos1 xor_pos2", "xor_neg1 xor_neg2"],
  ["=", "equiv1 equiv2", "not_equiv1 not_equiv2", "equiv_pos1 equiv_pos2", "equiv_neg1 equiv_neg2"],
  ["ite", "ite1 ite2", "not_ite1 not_ite2", "ite_pos1 ite_pos2", "ite_neg1 ite_neg2"],
];

export const BOOLEAN_RULES: Readonly<Record<string, Rule>> = {
  ...Object.fromEntries(
    NAMES.flatMap(([connective, ...groups]) => {
      const rules = [
        onPremise(connective, true),
        onPremise(connective, false),
        asTautology(connective, true),
        asTautology(connective, false),
      ];
      return groups.flatMap((names, at) => names.split(" ").map((name) => [name, rules[at]]));
    }),
  ),
  true: { summary: "true holds", isStrict: true },
  false: { summary: "false does not hold", isStrict: true },
  not_not: { summary: "a double negation cancels", isStrict: true },
  and_intro: { summary: "the premises are joined", isStrict: true },
};
