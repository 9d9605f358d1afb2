// What a step's annotations say about assumptions. Nothing here is trusted: to discharge an assumption, a step must
// follow from the fact that the assumption implies its parents.
import { type Annotated, type Annotation, annotationsOf } from "../reading/statement";

export function isAssumption({ origin, role }: Annotated): boolean {
  if (origin.kind === "introduced") return /^(assumption|hypothesis)\b/.test(origin.rule);
  return origin.kind === "none" && role.text === "assumption";
}

/** `discharge(RULE, [a])`, or Z3's `lemma(discharge, [a])`. */
function dischargesOf({ inferences }: Annotated): Annotation[] {
  const info = inferences.flatMap((inference) => inference.info);
  return info.filter(({ text, args }) => text === "discharge" || args[0]?.text === "discharge");
}

function namesIn(annotations: readonly Annotation[]): Annotation[] {
  return annotations.flatMap(({ args }) => args.at(-1)?.args ?? []);
}

export function assumptionNames(statement: Annotated): Annotation[] {
  return namesIn([...dischargesOf(statement), ...annotationsOf(statement, "assumptions")]);
}

/** An assumption is discharged if a `discharge` names it or names none, or if an `assumptions` list leaves it out. */
export function claimsToDischarge(statement: Annotated): (name: string) => boolean {
  const [discharges, lists] = [dischargesOf(statement), annotationsOf(statement, "assumptions")];
  const [closed, kept] = [discharges, lists].map(
    (annotations) => new Set(namesIn(annotations).map(({ text }) => text)),
  );
  const closesAll = discharges.length > 0 && closed.size === 0;
  return (name) => closed.has(name) || ((closesAll || lists.length > 0) && !kept.has(name));
}
