// Where the names of steps are written.
import { printSymbol } from "../../logic/smt/print";
import { Refusal } from "../../proof/refusal";
import { placeIn, type Span } from "../../proof/span";
import type { Completion, Mention, Section } from "../format";
import type { AletheProof, Step } from "./model";
import { shownClause } from "./show";

const MOST_COMPLETIONS = 300;
const IN_CITATIONS = /:(?:premises|discharge)\s*\([^()]*$/;

const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

function spansOf({ steps }: AletheProof, step: Step): Span[] {
  const citations = steps.slice(step.id).flatMap(({ premises, discharged }) => [...premises, ...discharged]);
  return [
    ...(step.closes ? [step.closes.nameSpan] : []),
    step.nameSpan,
    ...citations.filter((citation) => citation.step === step).map(({ span }) => span),
  ];
}

function mentionOf(proof: AletheProof, step: Step, span: Span): Mention {
  return {
    span,
    step: step.id,
    definition: placeIn(proof.source, step.nameSpan),
    occurrences: () => spansOf(proof, step).map((each) => placeIn(proof.source, each)),
    rename(name) {
      if (printSymbol(name) !== name) throw new Refusal(`${name} is not a simple SMT-LIB symbol.`);
      if (proof.steps.some((other) => other !== step && other.name === name))
        throw new Refusal(`There is already a step ${name}.`);
      return spansOf(proof, step).map((each) => ({ ...each, text: name }));
    },
  };
}

/** `step` is the one that is written at the offset, if any. */
export function mentionAt(proof: AletheProof, step: Step | undefined, offset: number): Mention | undefined {
  const anchored = step ? undefined : proof.subproofs.find(({ nameSpan }) => covers(nameSpan, offset));
  const names = step
    ? [{ span: step.nameSpan, step }, ...step.premises, ...step.discharged]
    : anchored
      ? [{ span: anchored.nameSpan, step: anchored.closedBy }]
      : [];
  const named = names.find(({ span }) => covers(span, offset));
  return named?.step ? mentionOf(proof, named.step, named.span) : proof.symbols.mentionAt(proof.source, offset);
}

export function completionsAt({ source, steps, symbols }: AletheProof, offset: number): Completion[] {
  if (!IN_CITATIONS.test(source.slice(Math.max(0, offset - 2000), offset))) return symbols.completions(source, offset);
  const isVisible = ({ span, within }: Step): boolean =>
    span.end <= offset && offset <= (within?.closedBy?.span.end ?? Infinity);
  const nearestFirst = steps.filter(isVisible).slice(-MOST_COMPLETIONS).reverse();
  return nearestFirst.map(({ name, clause }) => ({
    name: printSymbol(name),
    detail: clause ? shownClause(clause, 80) : "",
  }));
}

export function sectionsOf({ subproofs }: AletheProof): Section[] {
  return subproofs.flatMap(({ name, span, closedBy }) =>
    closedBy ? [{ title: `${closedBy.rule} ${name}`, span: { start: span.start, end: closedBy.span.end } }] : [],
  );
}
