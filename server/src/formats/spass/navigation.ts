// Clause numbers as the editor sees them: what one stands for, where it is used, renaming, completion and folding.
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { type Edit, placeIn, type Span } from "../../proof/span";
import type { Completion, Mention, Section } from "../format";
import type { Step } from "./steps";

const MOST_COMPLETIONS = 500;

export class Navigation {
  constructor(
    private readonly source: Source,
    private readonly steps: readonly Step[],
  ) {}

  mentionAt(step: Step, offset: number): Mention | undefined {
    const isHere = (span: Span): boolean =>
      span.start <= offset - step.span.start && offset - step.span.start <= span.end;
    if (step.line.number && isHere(step.line.number)) return this.mentionOf(step, step.locate(step.line.number));
    const index = step.citations.findIndex(isHere);
    const parent = step.cited[index];
    return parent && this.mentionOf(parent, step.locate(step.citations[index]));
  }

  /** Inside the brackets after a rule's name: the earlier clauses, the nearest first. */
  completions(offset: number, conclusionOf: (step: Step) => string): Completion[] {
    const line = this.steps.findLast(({ span }) => span.start <= offset);
    if (
      !line ||
      offset > line.span.end ||
      !/^\d+\s*\[[^:\]]*:[^:\]]*:[^\]]*$/.test(this.source.slice(line.span.start, offset))
    )
      return [];
    const earlier = this.steps.slice(Math.max(0, line.id - MOST_COMPLETIONS), line.id).filter((step) => step.clause);
    return earlier.reverse().map((step) => ({ name: step.name, detail: conclusionOf(step) }));
  }

  /** The leading input clauses, and each case from its assumption to the step before it is given up. */
  sections(): Section[] {
    const sections: Section[] = [];
    const add = (title: string, first: Step, last: Step): void => {
      if (last.id > first.id) sections.push({ title, span: { start: first.span.start, end: last.span.end } });
    };
    const firstDerived = this.steps.findIndex(({ isInput }) => !isInput);
    if (firstDerived > 0) add("input clauses", this.steps[0], this.steps[firstDerived - 1]);
    const open: Step[] = [];
    for (const step of this.steps) {
      if (step.opensCase) open.push(step);
      const depth = step.closes ? open.lastIndexOf(step.closes) : -1;
      if (depth >= 0) add(`case ${open[depth].name}`, open.splice(depth)[0], this.steps[step.id - 1]);
    }
    return sections.sort((left, right) => left.span.start - right.span.start);
  }

  private mentionOf(step: Step, span: Span): Mention {
    return {
      span,
      step: step.id,
      definition: placeIn(this.source, step.locate(step.line.number!)),
      occurrences: () => this.occurrencesOf(step).map((found) => placeIn(this.source, found)),
      rename: (name) => this.renamed(step, name),
    };
  }

  private occurrencesOf(step: Step): Span[] {
    const uses = this.steps.flatMap((user) =>
      user.citations.filter((_, index) => user.cited[index] === step).map((use) => user.locate(use)),
    );
    return [step.locate(step.line.number!), ...uses];
  }

  private renamed(step: Step, name: string): Edit[] {
    if (!/^(?:0|[1-9]\d*)$/.test(name)) throw new Refusal("SPASS names a clause by a whole number.");
    if (this.steps.some((other) => other !== step && other.name === name))
      throw new Refusal(`There is already a clause ${name}.`);
    return this.occurrencesOf(step).map((span) => ({ ...span, text: name }));
  }
}
