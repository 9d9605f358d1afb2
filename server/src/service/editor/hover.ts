// What a hover says, as plain text: what a name stands for, or why a step holds and who uses it.
import type { Explanation } from "../../proof/explanation";
import type { Span } from "../../proof/span";
import { NO_STEP, type StepId } from "../../proof/step-graph";
import type { Analysis } from "../analysis";
import { usageText } from "./marks";
import { shortened, type StepCard, type Steps, stepsOf } from "./steps";

export type Block =
  | { readonly kind: "heading"; readonly card: StepCard; readonly text: string }
  | { readonly kind: "text" | "code"; readonly text: string }
  | { readonly kind: "steps"; readonly cards: readonly (StepCard & { note?: string })[]; readonly more: number };

export interface Hover {
  readonly span: Span;
  readonly blocks: readonly Block[];
}

const MOST_PREMISES = 24;
const MOST_USERS = 6;
const MOST_PASSAGES = 60;
const LONGEST_TEXT = 3000;

function blocksOf(steps: Steps, explanation: Explanation): Block[] {
  const blocks = explanation.slice(0, MOST_PASSAGES).map((passage): Block => {
    if (passage.kind !== "steps") return { kind: passage.kind, text: shortened(passage.text, LONGEST_TEXT) };
    const cards = passage.steps.slice(0, MOST_PREMISES).map(({ step, note }) => ({ ...steps.cardOf(step), note }));
    return { kind: "steps", cards, more: passage.steps.length - cards.length };
  });
  return explanation.length > MOST_PASSAGES ? [...blocks, { kind: "text", text: "The rest is not shown." }] : blocks;
}

function heading(steps: Steps, step: StepId): Block {
  const card = steps.cardOf(step);
  const isPlainInput = card.isInput && (card.status === "verified" || card.status === "pending");
  const status = isPlainInput ? "input" : card.status === "pending" ? "not checked yet" : card.status;
  return { kind: "heading", card, text: `${status} · ${usageText(steps, step)}` };
}

function conclusion(steps: Steps, step: StepId): Block {
  return { kind: "code", text: shortened(steps.analysis.checked.conclusion(step), LONGEST_TEXT) };
}

function users(steps: Steps, step: StepId): Block[] {
  const all = [...steps.usersOf(step)];
  if (all.length === 0) return [];
  const cards = all
    .toSorted((a, b) => Number(steps.isUnused(a)) - Number(steps.isUnused(b)))
    .slice(0, MOST_USERS)
    .map((user) => ({ ...steps.cardOf(user), note: steps.isUnused(user) ? "unused" : undefined }));
  return [
    { kind: "text", text: "Used by:" },
    { kind: "steps", cards, more: all.length - cards.length },
  ];
}

export function hoverAt(analysis: Analysis, offset: number): Hover | undefined {
  const steps = stepsOf(analysis);
  const { checked } = analysis;
  const own = steps.graph.stepAt(offset);
  const mention = checked.mentionAt(offset);
  const meaning = blocksOf(steps, mention?.meaning ?? []);
  if (mention?.step !== undefined && mention.step !== NO_STEP && mention.step !== own) {
    return { span: mention.span, blocks: [heading(steps, mention.step), conclusion(steps, mention.step), ...meaning] };
  }
  if (own === NO_STEP) return mention && meaning.length > 0 ? { span: mention.span, blocks: meaning } : undefined;
  const why = blocksOf(steps, checked.explain(own));
  if (why[0]?.kind === "steps") why.unshift({ kind: "text", text: "From:" });
  const about = [heading(steps, own), conclusion(steps, own), ...why];
  return { span: mention?.span ?? steps.graph.span(own), blocks: [...meaning, ...about, ...users(steps, own)] };
}
