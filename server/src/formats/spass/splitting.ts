// SPASS's case splits (Weidenbach, "Combining Superposition, Sorts and Splitting"). A step `Spt` with one parent
// assumes a part of that clause. One that also cites an empty clause gives the assumption up, and concludes the rest of
// the clause or, for a ground case, its negation.
//
// The printed split levels are not trusted. Each step carries the cases that it rests on, and holds wherever they do.
import { complement, hasLiteral, type Literal } from "../../logic/first-order/clause";
import { componentsOf } from "../../logic/first-order/components";
import { printClause } from "../../logic/first-order/print";
import { variantOf } from "../../logic/first-order/subsumption";
import { TSTP_FAULTS } from "../tstp/faults";
import { type Judgement, rejected, SHOWN, verified } from "../tstp/judging/judgement";
import type { ClauseStep, Step } from "./steps";

/** Sets the step's `cases` and `closes`, from those of its parents. */
export function trackCases(step: Step): void {
  if (step.opensCase) {
    step.cases = [step];
    return;
  }
  const [failure, split] = step.parents;
  if (step.rule === "Spt" && failure?.clause?.length === 0 && split) {
    step.closes = failure.cases.findLast((opened) => opened.parents[0] === split);
  }
  step.cases = step.closes
    ? unionOf([failure.cases.filter((opened) => opened !== step.closes), split.cases])
    : unionOf(step.parents.map(({ cases }) => cases));
}

function unionOf(lists: readonly (readonly Step[])[]): readonly Step[] {
  const all = new Set(lists.flat());
  return lists.find(({ length }) => length === all.size) ?? [...all].sort((left, right) => left.id - right.id);
}

export function judgeOpening({ clause, name }: ClauseStep, split: ClauseStep): Judgement {
  const parts = componentsOf(split.clause);
  const stray = componentsOf(clause).find((component) => !parts.some((part) => variantOf(part, component)));
  if (clause.length > 0 && !stray) return verified(`It assumes one case of ${split.name}.`);
  const fault = stray
    ? `${printClause(stray, SHOWN)} is not a part of ${split.name} that shares no variable with the rest`
    : "it is empty";
  return rejected(TSTP_FAULTS["bad-split"], `${name} is not a case of ${split.name}: ${fault}.`);
}

export function judgeClosing(step: ClauseStep, [failure, split]: readonly ClauseStep[]): Judgement {
  const wrong = (why: string): Judgement =>
    rejected(TSTP_FAULTS["bad-split"], `${step.name} does not follow from the split: ${why}.`);
  if (!split) return wrong("it cites no clause to split");
  if (failure.clause.length > 0) return wrong(`${failure.name} is not the empty clause, so no case is refuted`);
  const assumed = step.closes?.clause;
  if (!assumed) return verified(`It follows from the empty clause ${failure.name}, and closes no case.`);
  const refutation = `${failure.name} refutes the case ${step.closes!.name}`;
  const denies = (literal: Literal): boolean => literal.atom.isGround && hasLiteral(step.clause, complement(literal));
  if (assumed.some(denies)) return verified(`${refutation}, so its negation holds.`);
  const [refuted, kept] = [componentsOf(assumed), componentsOf(step.clause)];
  const lost = componentsOf(split.clause).find(
    (part) => ![...refuted, ...kept].some((other) => variantOf(part, other)),
  );
  if (!lost) return verified(`${refutation}, so the rest of ${split.name} holds.`);
  return wrong(`${refutation}, which leaves ${printClause(lost, SHOWN)} of ${split.name}, and this clause lacks it`);
}
