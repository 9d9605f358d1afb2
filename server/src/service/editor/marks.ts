// What is drawn on the steps in view: gutter marks and inlay hints.
import type { Span } from "../../proof/span";
import { type StepId, StepKind } from "../../proof/step-graph";
import type { Analysis } from "../analysis";
import { number, pebblingText } from "../wording";
import { type StatusName, type Steps, stepsOf } from "./steps";

export interface Mark<At = Span> {
  readonly at: At;
  /** "input" is a leaf with nothing wrong. */
  readonly status: StatusName | "input";
  readonly isUnused: boolean;
}

export interface Hint {
  readonly offset: number;
  readonly text: string;
}

/** Several times what fits a screen, and about what VS Code draws. */
const MOST_STEPS = 1500;

export function marksIn(analysis: Analysis, span: Span): Mark[] {
  const steps = stepsOf(analysis);
  return steps.within(span, MOST_STEPS).map((step) => {
    const status = steps.statusOf(step);
    const isWrong = status === "rejected" || status === "unchecked";
    return {
      at: steps.graph.span(step),
      status: steps.graph.kind(step) === StepKind.Input && !isWrong ? "input" : status,
      isUnused: steps.isUnused(step) && status !== "rejected",
    };
  });
}

/** Such as "uses 2 · pebbles 3". A word comes first, since a number would read as one more literal. */
export function usageText(steps: Steps, step: StepId): string {
  const isRoot = step === steps.graph.root && steps.analysis.checked.refutes;
  const uses = isRoot ? "root" : steps.isUnused(step) ? "unused" : `uses ${number(steps.usesOf(step))}`;
  const lacksPremises = steps.graph.kind(step) === StepKind.Derived && steps.graph.premises(step).length === 0;
  if (lacksPremises && steps.statusOf(step) !== "verified") return uses;
  return `${uses} · pebbles ${pebblingText(steps.pebbling.of(step))}`;
}

export function hintsIn(analysis: Analysis, span: Span): Hint[] {
  const steps = stepsOf(analysis);
  return steps
    .within(span, MOST_STEPS)
    .filter((step) => steps.graph.span(step).end <= span.end)
    .map((step) => ({ offset: steps.graph.span(step).end, text: usageText(steps, step) }));
}
