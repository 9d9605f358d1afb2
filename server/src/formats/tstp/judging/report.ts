// Turns judgements into faults with places, and finds quick fixes for steps that do not follow.
import { type Clause, variablesOfClause } from "../../../logic/first-order/clause";
import { decideEntailment } from "../../../logic/first-order/entailment/entailment";
import { formulaOfClause } from "../../../logic/first-order/formula";
import { holdsIn } from "../../../logic/first-order/models/evaluate";
import { printClause, printFormula } from "../../../logic/first-order/print";
import { findParent } from "../../../logic/first-order/replay/diagnosis";
import { INDIVIDUAL } from "../../../logic/first-order/term";
import { Work } from "../../../logic/first-order/work";
import { COMMON_FAULTS, type Fault, type Fix } from "../../../proof/fault";
import type { Edit } from "../../../proof/span";
import { TSTP_FAULTS } from "../faults";
import { type Annotated, logicalOf } from "../reading/statement";
import { citedBy, type Step } from "../structure";
import { replayRequestOf } from "./consequence";
import type { Judged } from "./judge";
import type { Complaint, Rejected } from "./judgement";
import type { Obligation, Setting } from "./setting";

/** Looking for another parent is slow, so it is done for the first few wrong steps, among the steps nearest to each. */
const MOST_REPAIRS = 5;
const MOST_CANDIDATES = 300;
const MOST_SEARCHED_CANDIDATES = 6;
const EVALUATION_WORK = 5000;

export function faultsOf(setting: Setting, { plan, judgements }: Judged): Fault[] {
  const { structure } = setting;
  const obligations = new Map(plan.obligations.map((obligation) => [obligation.id, obligation]));
  const faults: Fault[] = [];
  let repairs = 0;
  for (const step of structure.steps) {
    const { id, label, statement, flaw } = step;
    const judgement = judgements[id];
    if (!judgement || flaw || statement.kind !== "annotated") continue;
    const fault = (
      { kind, message, span = statement.formulaSpan, fix, related }: Complaint,
      more: Complaint["fix"][] = [],
    ): Fault => ({
      kind,
      message,
      place: structure.place(step, span),
      step: id,
      related: related && [related],
      fixes: [fix, ...more].flatMap((found) => (found ? placed(found, step, setting) : [])),
    });
    if (judgement.status === "verified") {
      if (judgement.warning) faults.push(fault(judgement.warning));
    } else if (judgement.status === "rejected") {
      const isRepairable = judgement.kind === TSTP_FAULTS["not-a-consequence"] && repairs++ < MOST_REPAIRS;
      const parent = isRepairable ? parentFix(obligations.get(id)!, judgement, setting, plan) : undefined;
      faults.push(fault(judgement, [judgement.nearest && conclusionFix(statement, judgement.nearest), parent]));
    } else if (judgement.reason) {
      const message = `${label} is not checked because ${judgement.reason}.`;
      faults.push(fault({ kind: COMMON_FAULTS["unchecked-step"], message, span: statement.name }));
    }
  }
  return faults;
}

function placed({ title, edit }: { title: string; edit: Edit }, step: Step, { structure }: Setting): Fix {
  const { source, start, end } = structure.place(step, edit);
  return { title, source, edits: [{ start, end, text: edit.text }] };
}

function conclusionFix({ language, formulaSpan }: Annotated, clause: Clause): Complaint["fix"] {
  const isBare = language === "cnf" && [...variablesOfClause(clause)].every(({ sort }) => sort === INDIVIDUAL);
  const text = isBare ? printClause(clause) : printFormula(formulaOfClause(clause));
  return { title: `Conclude ${printClause(clause, 80)}`, edit: { ...formulaSpan, text } };
}

function parentFix(
  obligation: Obligation,
  { model }: Rejected,
  setting: Setting,
  plan: Judged["plan"],
): Complaint["fix"] {
  const { id, statement, premises } = obligation;
  const { structure, context } = setting;
  const list = statement.origin.kind === "inference" ? statement.origin.parentList : undefined;
  if (!list) return undefined;
  const candidates = candidatesFor(structure.steps[id], setting, plan);
  const adding = ({ label }: Step): Complaint["fix"] => ({
    title: `Cite ${label} too`,
    edit: { start: list.end - 1, end: list.end - 1, text: premises.length > 0 ? `, ${label}` : label },
  });
  const request = replayRequestOf(obligation, context);
  const clausal = request ? candidates.filter((step) => logicalOf(step.statement)!.clause) : [];
  const repair =
    request &&
    findParent(
      request,
      clausal.map((step) => logicalOf(step.statement)!.clause!),
    );
  if (repair) {
    const { label } = clausal[repair.candidate];
    const old = repair.replaces === undefined ? undefined : premises[repair.replaces];
    const [name, ...repeats] = citedBy(statement).filter(({ text }) => old && structure.resolve(text, id) === old.step);
    if (!old || repeats.length > 0) return adding(clausal[repair.candidate]);
    return { title: `Cite ${label} instead of ${old.name}`, edit: { start: name.start, end: name.end, text: label } };
  }
  const formulaOf = (step: Step): Obligation["formula"] => logicalOf(step.statement)!.formula;
  const excludesModel = (step: Step): boolean =>
    model !== undefined &&
    new Work(context.budget, EVALUATION_WORK).run((work) => holdsIn(model, formulaOf(step), work)) === false;
  const suffices = (step: Step): boolean =>
    decideEntailment([...premises.map(({ formula }) => formula), formulaOf(step)], obligation.formula, {
      budget: context.budget,
      effort: "quick",
    }).kind === "proved";
  const known = new Set([obligation, ...premises].flatMap(({ symbols }) => [...symbols]));
  const related = candidates.filter((step) =>
    [...logicalOf(step.statement)!.symbols].every((symbol) => known.has(symbol)),
  );
  const found = related.filter(excludesModel).slice(0, MOST_SEARCHED_CANDIDATES).find(suffices);
  return found && adding(found);
}

/** Facts that do not rest on the step, nearest first. */
function candidatesFor(step: Step, { structure }: Setting, plan: Judged["plan"]): Step[] {
  const excluded = new Set([step.id]);
  for (const id of structure.order)
    if (structure.steps[id].parents.some((parent) => excluded.has(parent))) excluded.add(id);
  const isUsable = ({ id, statement, flaw }: Step): boolean =>
    !excluded.has(id) &&
    !step.parents.includes(id) &&
    !flaw &&
    !plan.isGoal(id) &&
    plan.standings[id].open.size === 0 &&
    !!logicalOf(statement) &&
    logicalOf(statement)!.clause?.length !== 0;
  return structure.steps
    .filter(isUsable)
    .sort((left, right) => Math.abs(left.id - step.id) - Math.abs(right.id - step.id))
    .slice(0, MOST_CANDIDATES);
}
