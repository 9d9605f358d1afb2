// The parts of a proof, for the outline and for folding.
import { linesOf } from "../../proof/lines";
import type { Span } from "../../proof/span";
import type { Analysis } from "../analysis";
import { count } from "../wording";
import { shortened, stepsOf } from "./steps";

export interface Part {
  readonly kind: "section" | "input" | "derived";
  readonly name: string;
  readonly detail: string;
  readonly span: Span;
  readonly children: Part[];
}

/** VS Code folds no more regions than this, and a longer outline helps nobody. */
const MOST_PARTS = 5000;
const MOST_STEPS_FOLDED = 100_000;
const LONGEST_DETAIL = 80;

function nested(parts: Part[]): Part[] {
  const tops: Part[] = [];
  const open: Part[] = [];
  for (const part of parts.sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end)) {
    while (open.length > 0 && open[open.length - 1].span.end < part.span.end) open.pop();
    (open.at(-1)?.children ?? tops).push(part);
    if (part.kind === "section") open.push(part);
  }
  return tops;
}

export function outlineOf(analysis: Analysis): Part[] {
  const steps = stepsOf(analysis);
  const { graph } = steps;
  const section = (name: string, span: Span): Part => ({ kind: "section", name, detail: "", span, children: [] });
  const sections = (analysis.checked.sections?.() ?? [])
    .slice(0, MOST_PARTS)
    .map(({ title, span }) => section(title, span));
  const listed = steps.within({ start: 0, end: Infinity }, MOST_PARTS).map((step): Part => {
    const { label, conclusion, isInput } = steps.cardOf(step);
    const detail = shortened(conclusion, LONGEST_DETAIL);
    return { kind: isInput ? "input" : "derived", name: label, detail, span: graph.span(step), children: [] };
  });
  const next = graph.firstOwnStep + listed.length;
  const rest =
    next < graph.size ? [section(`${count(graph.size - next, "more step")}, not listed`, graph.span(next))] : [];
  return nested([...sections, ...listed, ...rest]);
}

/** The first and last line of each section and step that has several. */
export function foldsOf(analysis: Analysis): { startLine: number; endLine: number }[] {
  const steps = stepsOf(analysis);
  const lines = linesOf(analysis.proof);
  const sections = (analysis.checked.sections?.() ?? []).map(({ span }) => span);
  const statements = steps.within({ start: 0, end: Infinity }, MOST_STEPS_FOLDED).map((step) => steps.graph.span(step));
  return [...sections, ...statements]
    .map(({ start, end }) => ({ startLine: lines.positionAt(start).line, endLine: lines.positionAt(end - 1).line }))
    .filter(({ startLine, endLine }) => startLine < endLine)
    .slice(0, MOST_PARTS);
}
