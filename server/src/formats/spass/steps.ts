import type { Clause } from "../../logic/first-order/clause";
import type { Span } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import { type Judgement, unchecked } from "../tstp/judging/judgement";
import type { ClauseLine, ClauseNumber, Line } from "./line";

/** A line in its place in the proof. */
export class Step {
  judgement: Judgement = unchecked();
  /** The earlier step that each citation names, if there is one. */
  cited: readonly (Step | undefined)[] = [];
  /** The cases of splits that it assumes, in the order in which they were opened. */
  cases: readonly Step[] = [];
  /** For a step that starts the second branch of a split: the first case, which is refuted. */
  closes?: Step;

  constructor(
    readonly id: StepId,
    readonly span: Span,
    readonly line: Line,
  ) {}

  get name(): string {
    return this.line.number?.text ?? "?";
  }

  /** Each once. */
  get parents(): Step[] {
    return [...new Set(this.cited)].filter((parent) => parent !== undefined);
  }

  get clause(): Clause | undefined {
    return this.line.kind === "clause" ? this.line.clause : undefined;
  }

  get rule(): string | undefined {
    return this.line.kind === "clause" ? this.line.rule : undefined;
  }

  get isInput(): boolean {
    return this.rule === "Inp";
  }

  get opensCase(): boolean {
    return this.rule === "Spt" && new Set(this.citations.map(({ text }) => text)).size === 1;
  }

  get citations(): readonly ClauseNumber[] {
    return this.line.kind === "clause" ? this.line.citations : [];
  }

  /** A span within the line, as a span of the file. */
  locate({ start, end }: Span): Span {
    return { start: this.span.start + start, end: this.span.start + end };
  }
}

export type ClauseStep = Step & { readonly line: ClauseLine; readonly clause: Clause };

export function isClauseStep(step: Step | undefined): step is ClauseStep {
  return step?.line.kind === "clause";
}
