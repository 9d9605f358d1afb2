// Why a step of a clause log holds, from its witness.
import { type ClauseId, NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Literal } from "../../logic/propositional/literal";
import type { Explanation, Passage } from "../../proof/explanation";
import { StepStatus } from "../../proof/step-graph";
import type { LogOutcome } from "./checked-log";
import type { LogFile } from "./log-file";
import { listOf } from "./wording";

const SHOWN_RESOLVENTS = 6;

const text = (sentence: string): Passage => ({ kind: "text", text: sentence });

export function explainStep({ file, dialect, check }: LogOutcome, step: ClauseId): Explanation {
  const kind = step < file.log.size ? file.log.kind(step) : ClauseKind.Lemma;
  const hints = check.witnesses?.hints(step) ?? new Int32Array(0);
  if (kind !== ClauseKind.Lemma) {
    const given: Passage[] = [text("It relies on these units of the top level:"), chain(file, [], hints)];
    return [...(dialect.explain?.(step) ?? []), ...(hints.length > 0 ? given : [])];
  }
  if (check.statuses[step] === StepStatus.Pending) {
    const isLate = check.root !== NO_CLAUSE && step >= check.timeline.end;
    return [
      text(
        isLate
          ? "Unit propagation already gives a conflict before this step, so it is not checked."
          : "The refutation does not use this lemma, and it has not been checked.",
      ),
    ];
  }
  if (check.statuses[step] !== StepStatus.Verified || !check.witnesses) return [];
  const literals = file.literals(step);
  const pivot = check.pivots.get(step);
  if (pivot !== undefined)
    return explainRat(file, literals, pivot, hints, !check.options.everyStep && check.core[step] === 1);
  if (hints.length === 0) return [text("It is a tautology.")];
  const assuming =
    literals.length === 0
      ? "Unit"
      : `Assuming ${listOf(
          file,
          literals.map((literal) => literal ^ 1),
        )}, unit`;
  return [text(`${assuming} propagation gives a conflict:`), chain(file, literals, hints)];
}

/** The hints, each with the literal that it gives once the `falsified` ones are false. */
function chain(file: LogFile, falsified: Iterable<Literal>, hints: Int32Array): Passage {
  const isFalse = new Set(falsified);
  const steps = Array.from(hints, (step) => {
    const unit = file.literals(step).find((literal) => !isFalse.has(literal));
    if (unit === undefined) return { step, note: "is false" };
    isFalse.add(unit ^ 1);
    return { step, note: `gives ${file.variables.signed(unit)}` };
  });
  return { kind: "steps", steps };
}

function explainRat(
  file: LogFile,
  literals: Int32Array,
  pivot: Literal,
  hints: Int32Array,
  coreOnly: boolean,
): Explanation {
  const [named, negated] = [pivot, pivot ^ 1].map((literal) => file.variables.signed(literal));
  const clause = coreOnly ? "clause still in use" : "live clause";
  const starts = [...hints.keys()].filter((at) => hints[at] < 0);
  if (starts.length === 0) return [text(`It is RAT on ${named}: no ${clause} holds ${negated}.`)];
  const resolvents = starts.slice(0, SHOWN_RESOLVENTS).flatMap((start, at): Passage[] => {
    const candidate = ~hints[start];
    const own = hints.subarray(start + 1, starts[at + 1]);
    const subject = `With ${file.label(candidate)}, ${file.show(candidate)}`;
    if (own.length === 0) return [text(`${subject}, the resolvent is a tautology.`)];
    const others = file.literals(candidate).filter((literal) => literal !== (pivot ^ 1));
    return [text(`${subject}:`), chain(file, [...literals, ...others], own)];
  });
  const rest = starts.length - SHOWN_RESOLVENTS;
  return [
    text(`It is RAT on ${named}: its resolvent with each ${clause} that holds ${negated} follows by unit propagation.`),
    ...resolvents,
    ...(rest > 0 ? [text(`Likewise with ${rest} more.`)] : []),
  ];
}
