// The one way in which a conjecture may be used: by negating it, whole and closed.
import { decideEntailment, isProvable } from "../../../logic/first-order/entailment/entailment";
import { type Formula, not } from "../../../logic/first-order/formula";
import { printFormula } from "../../../logic/first-order/print";
import type { Budget } from "../../../proof/budget";
import { TSTP_FAULTS } from "../faults";
import { type Annotated, type Inference, isInference, logicalOf, type Name } from "../reading/statement";
import { evidenceOf } from "./consequence";
import { type Judgement, type LocalFix, namesOf, rejected, type Rejected, SHOWN, verified } from "./judgement";
import type { Obligation } from "./setting";

const NEGATING_RULE = /negat|^deny$|(^|[._])neg($|[._])/i;

const negations = new WeakMap<Formula, Formula>();

/** The same object each time, so that results can be remembered by their premises. */
export function negationOf(formula: Formula): Formula {
  if (!negations.has(formula)) negations.set(formula, not(formula));
  return negations.get(formula)!;
}

/** What is wrong with the statuses of a step, given which of the names that it cites are conjectures. */
export function statusFault(
  label: string,
  statement: Annotated,
  isGoal: (name: Name) => boolean,
): Rejected | undefined {
  for (const inference of statement.inferences) {
    const { status, parents, hiddenPremise } = inference;
    const goals = parents.filter((parent): parent is Name => !isInference(parent) && isGoal(parent));
    if (status?.text === "cth" && !hiddenPremise && (goals.length === 0 || goals.length < parents.length)) {
      const message = `${label} has the status cth, which is only for the negation of a conjecture.`;
      return rejected(TSTP_FAULTS["wrong-status"], message, { span: status, fix: statusFix(status, "thm") });
    }
    if (goals.length === 0 || (status?.text !== "thm" && goals.length === parents.length)) continue;
    if (status && goals.length === parents.length && isNegating(inference, statement)) {
      const message = `${label} negates the conjecture ${goals[0].text}, so its status must be cth. With thm it claims to follow from it.`;
      return rejected(TSTP_FAULTS["wrong-status"], message, { span: status, fix: statusFix(status, "cth") });
    }
    return rejected(TSTP_FAULTS["conjecture-as-premise"], usesConjecture(label, goals[0].text), { span: goals[0] });
  }
  return undefined;
}

export function statusFix({ start, end }: Name, text: string): LocalFix {
  return { title: `Change the status to ${text}`, edit: { start, end, text } };
}

function isNegating({ rule }: Inference, { role }: Annotated): boolean {
  return NEGATING_RULE.test(rule) || role.text === "negated_conjecture";
}

function usesConjecture(label: string, conjecture: string): string {
  return `${label} uses the conjecture ${conjecture} as a premise. Only its negation may be used.`;
}

/** Whether the step claims to be the negation itself, and not something derived from it, such as one of its clauses. */
function isPlainNegation({ origin, language }: Annotated): boolean {
  if (origin.kind !== "inference" || origin.parents.some(isInference) || language === "cnf") return false;
  return origin.status?.text === "cth" || NEGATING_RULE.test(origin.rule);
}

/** Completes the judgement of whether a step follows from the negated conjecture, which is its premise. */
export function judgeNegation(obligation: Obligation, follows: Judgement, budget: Budget): Judgement {
  const { name, formula, premises, statement } = obligation;
  const negation = premises[0].formula;
  if (premises.length > 1 || negation.kind !== "not") return follows;
  const conjecture = namesOf(premises).replace(/^the negation of /, "");
  const isPlain = isPlainNegation(statement);
  const fix = {
    title: "Negate the whole conjecture",
    edit: { ...statement.formulaSpan, text: printFormula(negation) },
  };
  const wrong = (why: string, account?: readonly string[]): Rejected => {
    const message = `${name} is not the negation of ${conjecture}, which is ${printFormula(negation, SHOWN)}: ${why}.`;
    return rejected(TSTP_FAULTS["wrong-negation"], message, { account, fix: isPlain ? fix : undefined });
  };
  if (follows.status === "rejected" && follows.kind === TSTP_FAULTS["not-a-consequence"]) {
    const usesIt = !isPlain && isProvable([negation.body], formula, budget, "quick");
    if (usesIt) return rejected(TSTP_FAULTS["conjecture-as-premise"], usesConjecture(name, conjecture));
    return wrong("it can be false while the conjecture is false too", follows.account);
  }
  if (follows.status === "rejected" || !isPlain) return follows;
  const converse = decideEntailment([logicalOf(statement)!.formula], negation, { budget });
  if (converse.kind === "refuted") return wrong(`it can be true together with the conjecture. ${evidenceOf(converse)}`);
  return follows.status === "verified" ? verified(`It is the negation of ${conjecture}.`) : follows;
}
