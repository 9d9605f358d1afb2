// Quick fixes for a step that does not follow: the conclusion that its rule gives, or the parent that it needs.
import { type Clause, variablesOfClause } from "../../../logic/first-order/clause";
import { isProvable } from "../../../logic/first-order/entailment/entailment";
import { formulaOfClause } from "../../../logic/first-order/formula";
import { holdsIn } from "../../../logic/first-order/models/evaluate";
import { printClause, printFormula } from "../../../logic/first-order/print";
import { findParent } from "../../../logic/first-order/replay/diagnosis";
import { INDIVIDUAL } from "../../../logic/first-order/term";
import { Work } from "../../../logic/first-order/work";
import type { StepId } from "../../../proof/step-graph";
import { type Annotated, hintOf, type Logical, logicalOf } from "../reading/statement";
import { replayRequestOf } from "./consequence";
import type { LocalFix, Rejected } from "./judgement";
import type { Plan } from "./plan";
import type { Obligation, Setting } from "./setting";

interface Candidate extends Logical {
  readonly label: string;
}

const MOST_CANDIDATES = 200;
const MOST_REPLAYED = 40;
const MOST_SEARCHED = 4;
const EVALUATION_WORK = 5000;
const LONGEST_TITLE = 80;

export function conclusionFix({ language, formulaSpan }: Annotated, clause: Clause): LocalFix {
  const isBare = language === "cnf" && [...variablesOfClause(clause)].every(({ sort }) => sort === INDIVIDUAL);
  const text = isBare ? printClause(clause) : printFormula(formulaOfClause(clause));
  return { title: `Conclude ${printClause(clause, LONGEST_TITLE)}`, edit: { ...formulaSpan, text } };
}

export function parentFix(
  obligation: Obligation,
  judgement: Rejected,
  setting: Setting,
  plan: Plan,
): LocalFix | undefined {
  const { structure, memo, context } = setting;
  const nearby = candidatesFor(obligation.id, setting, plan).map((id) => structure.steps[id]);
  return memo.get(obligation.statement, "parent", [judgement, ...nearby.map(({ statement }) => statement)], () => {
    const { model } = judgement;
    // A parent that is true in the countermodel cannot help.
    const mayHelp = ({ formula }: Candidate): boolean =>
      !model || new Work(context.budget, EVALUATION_WORK).run((work) => holdsIn(model, formula, work)) !== true;
    const known = new Set([obligation, ...obligation.premises].flatMap(({ symbols }) => [...symbols]));
    const strangers = ({ symbols }: Candidate): number => [...symbols].filter((symbol) => !known.has(symbol)).length;
    const candidates = nearby
      .map(({ label, statement }) => ({ ...logicalOf(statement)!, label }))
      .filter((candidate) => strangers(candidate) > 0 || mayHelp(candidate))
      .sort((left, right) => Math.sign(strangers(left)) - Math.sign(strangers(right)));
    return byReplay(obligation, candidates, setting) ?? bySearch(obligation, candidates, setting);
  });
}

function byReplay(
  obligation: Obligation,
  candidates: readonly Candidate[],
  { context }: Setting,
): LocalFix | undefined {
  const { statement, premises } = obligation;
  const request = replayRequestOf({ ...obligation, hint: hintOf(statement) }, context);
  const clausal = candidates.filter(({ clause }) => clause).slice(0, MOST_REPLAYED);
  const repair =
    request &&
    findParent(
      request,
      clausal.map(({ clause }) => clause!),
    );
  if (!repair) return undefined;
  const { label } = clausal[repair.candidate];
  const replaced = [...new Set(statement.references.map(({ text }) => text))][repair.replaces ?? -1];
  const names = statement.references.filter(({ text }) => text === replaced);
  if (names.length !== 1) return adding(statement, label);
  const [{ start, end }] = names;
  return { title: `Cite ${label} instead of ${premises[repair.replaces!].name}`, edit: { start, end, text: label } };
}

function bySearch(
  { statement, premises, formula }: Obligation,
  candidates: readonly Candidate[],
  { context }: Setting,
): LocalFix | undefined {
  const suffices = (candidate: Candidate): boolean => {
    const given = [...premises, candidate].map((premise) => premise.formula);
    return isProvable(given, formula, context.budget, "quick");
  };
  const found = candidates.slice(0, MOST_SEARCHED).find(suffices);
  return found && adding(statement, found.label);
}

function adding({ inferences: [inference] }: Annotated, label: string): LocalFix | undefined {
  if (!inference?.parentList) return undefined;
  const at = inference.parentList.end - 1;
  return {
    title: `Cite ${label} too`,
    edit: { start: at, end: at, text: inference.parents.length > 0 ? `, ${label}` : label },
  };
}

/** Facts that do not rest on the step, nearest first. */
function candidatesFor(step: StepId, { structure }: Setting, plan: Plan): StepId[] {
  const { steps } = structure;
  const restsOnIt = structure.restingOn(step);
  const isUsable = (id: StepId): boolean => {
    const content = steps[id] && !steps[id].flaw ? logicalOf(steps[id].statement) : undefined;
    if (!content || content.clause?.length === 0 || restsOnIt[id] || steps[step].parents.includes(id)) return false;
    return !plan.isGoal(id) && plan.standings[id].open.size === 0;
  };
  const found: StepId[] = [];
  for (let distance = 1; distance < steps.length && found.length < MOST_CANDIDATES; distance++) {
    found.push(...[step - distance, step + distance].filter(isUsable));
  }
  return found;
}
