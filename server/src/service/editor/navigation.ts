// From an offset to other places: definitions, references, premises and consequences, and renaming.
import { Refusal } from "../../proof/refusal";
import type { Edit, Place, Span } from "../../proof/span";
import { NO_STEP, type StepId } from "../../proof/step-graph";
import type { Analysis } from "../analysis";
import { type StepCard, stepsOf } from "./steps";

const MOST_PLACES = 10_000;

/** The step that is named at an offset, or else the one that is written there. */
function stepMeantAt(analysis: Analysis, offset: number): StepId {
  return analysis.checked.mentionAt(offset)?.step ?? stepsOf(analysis).graph.stepAt(offset);
}

export function definitionAt(analysis: Analysis, offset: number): Place | undefined {
  const { definition, step = NO_STEP } = analysis.checked.mentionAt(offset) ?? {};
  return definition ?? (step === NO_STEP ? undefined : stepsOf(analysis).placeOf(step));
}

/** The written mentions of what is at an offset. */
export function occurrencesAt(analysis: Analysis, offset: number): Place[] {
  return analysis.checked.mentionAt(offset)?.occurrences().slice(0, MOST_PLACES) ?? [];
}

/** Formats such as DRAT name no premise, so there a step's references are also the steps found to use it. */
export function referencesAt(analysis: Analysis, offset: number, withDefinition: boolean): Place[] {
  const steps = stepsOf(analysis);
  const mention = analysis.checked.mentionAt(offset);
  const step = mention ? (mention.step ?? NO_STEP) : steps.graph.stepAt(offset);
  const own = step === NO_STEP ? [] : [steps.placeOf(step)];
  const written = mention ? occurrencesAt(analysis, offset) : own;
  const mentioning = new Set(
    written.map(({ source, start }) => source === analysis.proof && steps.graph.stepAt(start)),
  );
  const silent = step === NO_STEP ? [] : [...steps.usersOf(step)].filter((user) => !mentioning.has(user));
  const definition = mention?.definition ?? own[0];
  const isDefinition = ({ source, start }: Place): boolean =>
    source === definition?.source && start === definition.start;
  return [...written, ...silent.slice(0, MOST_PLACES).map((user) => steps.placeOf(user))].filter(
    (place) => withDefinition || !isDefinition(place),
  );
}

export function cardAt(analysis: Analysis, offset: number): StepCard | undefined {
  const step = stepMeantAt(analysis, offset);
  return step === NO_STEP ? undefined : stepsOf(analysis).cardOf(step);
}

export function relativesOf(analysis: Analysis, step: StepId, relation: "premises" | "users"): StepCard[] {
  const steps = stepsOf(analysis);
  if (!(step >= 0 && step < steps.graph.size)) return [];
  const relatives = relation === "premises" ? steps.graph.premises(step) : steps.usersOf(step);
  return Array.from(relatives.subarray(0, MOST_PLACES), (relative) => steps.cardOf(relative));
}

export function renamableAt({ checked }: Analysis, offset: number): Span | undefined {
  const mention = checked.mentionAt(offset);
  return mention?.rename && mention.span;
}

export function renameAt({ checked }: Analysis, offset: number, name: string): Edit[] {
  const mention = checked.mentionAt(offset);
  if (!mention?.rename) throw new Refusal("There is no name here that can be changed.");
  return mention.rename(name);
}
