// Rules that treat literals as opaque: resolution, the rules that only rearrange a clause, and `subproof`.
import { complement } from "../../../logic/propositional/literal";
import { type Fact, factOf, formulaOf } from "../../../logic/smt/facts";
import { factsOf } from "../literals";
import type { Reasoner } from "../reasoner";
import { shown } from "../show";
import { BY_RULE, type Inference, type Outcome, type Rule } from "./rule";

const SHOWN_LITERALS = 3;

function listed(facts: readonly Fact[], { terms }: Reasoner): string {
  const rest = facts.length > SHOWN_LITERALS ? ` and ${facts.length - SHOWN_LITERALS} more` : "";
  return (
    facts
      .slice(0, SHOWN_LITERALS)
      .map((fact) => shown(formulaOf(terms, fact)))
      .join(", ") + rest
  );
}

/** Resolves the premises from left to right, to say what goes wrong. */
function whyNoResolvent({ clause, premises }: Inference, reasoner: Reasoner): string {
  const resolvent = new Set(factsOf(reasoner.terms, premises[0].clause));
  for (const [at, premise] of premises.slice(1).entries()) {
    const facts = factsOf(reasoner.terms, premise.clause);
    const pivot = facts.find((fact) => resolvent.delete(complement(fact)));
    if (pivot === undefined)
      return `no literal of ${premise.step.name} has its negation in ${at === 0 ? premises[0].step.name : "the resolvent of the premises before it"}`;
    for (const fact of facts) if (fact !== pivot) resolvent.add(fact);
  }
  const claimed = new Set(clause.map(factOf));
  const left = [...resolvent].filter((fact) => !claimed.has(fact));
  const names =
    premises.length > 4
      ? "its premises"
      : premises.map(({ step }) => step.name).join(premises.length > 2 ? ", " : " and ");
  return `${premises.length === 1 ? `${names} has` : `resolving ${names} leaves`} ${listed(left, reasoner)}, which this clause lacks`;
}

function byResolution(inference: Inference, reasoner: Reasoner): Outcome {
  const chain = reasoner.chainTo(inference.clause, inference.premises);
  if (chain) return { kind: "chain", chain };
  return inference.premises.length === 0 ? "it has no premise" : whyNoResolvent(inference, reasoner);
}

function discharging({ clause, subproof }: Inference, reasoner: Reasoner): Outcome {
  if (!subproof) return "it closes no subproof";
  const [open] = reasoner.lacking(
    clause,
    subproof.assumptions.map((assumption) => reasoner.terms.not(assumption)),
  );
  if (open) return `the assumption ${shown(open.args[0])} is not discharged`;
  const [lost] = reasoner.lacking(clause, subproof.last.clause);
  return lost ? `${subproof.last.step.name} has ${shown(lost)}, which this clause lacks` : BY_RULE;
}

const clausal = (summary: string): Rule => ({ summary, check: byResolution, isStrict: true });

export const CLAUSE_RULES: Readonly<Record<string, Rule>> = {
  resolution: clausal("the premises are resolved"),
  th_resolution: clausal("the premises are resolved"),
  strict_resolution: clausal("the premises are resolved"),
  contraction: clausal("repeated literals are merged"),
  reordering: clausal("the literals are put in another order"),
  weakening: clausal("literals are added"),
  or_intro: clausal("literals are added"),
  tautology: { summary: "a clause with a literal and its negation is true", isStrict: true },
  subproof: {
    summary: "the subproof's assumptions imply its last step",
    check: discharging,
    isStrict: true,
  },
};
