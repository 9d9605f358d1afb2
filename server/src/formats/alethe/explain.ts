// Why an Alethe step holds, from its witness.
import { variableOf } from "../../logic/propositional/literal";
import { explainJudgement, firstOf, showFact } from "../../logic/smt/explain";
import type { Terms } from "../../logic/smt/terms";
import type { Explanation, Passage } from "../../proof/explanation";
import { linesOf } from "../../proof/lines";
import { StepStatus } from "../../proof/step-graph";
import type { StepResult } from "./judge";
import { type Step, supportOf } from "./model";
import type { Witness } from "./rules/rule";
import { shown, shownClause } from "./show";
import { RULES } from "./rules/table";

const text = (sentence: string): Passage => ({ kind: "text", text: sentence });
const code = (lines: readonly string[]): Passage => ({ kind: "code", text: lines.join("\n") });

function explainAssumption({ within }: Step, { assertion, status }: StepResult): Explanation {
  if (within) return [text(`Assumed until ${within.name} discharges it.`)];
  if (!assertion)
    return status === StepStatus.Verified ? [text("Assumed. It is not one of a problem's assertions.")] : [];
  const { source, start } = assertion.place;
  return [text(`Asserted on line ${linesOf(source).positionAt(start).line + 1} of ${source.path}.`)];
}

function explainWitness(step: Step, witness: Witness, terms: Terms): Explanation {
  const support = supportOf(step).map(({ id }) => ({ step: id }));
  const premises: Explanation = support.length > 0 ? [{ kind: "steps", steps: support }] : [];
  switch (witness.kind) {
    case "rule":
      return premises;
    case "chain": {
      const { hints, units } = witness.chain;
      const note = (at: number): string | undefined =>
        at < units.length ? `on ${shown(terms.withId(variableOf(units[at])))}` : undefined;
      return [{ kind: "steps", steps: hints.map((hint, at) => ({ step: hint, note: note(at) })).reverse() }];
    }
    case "values":
      return [
        code(firstOf(witness.variables, (variable, at) => `${shown(variable)} ↦ ${shown(witness.values[at])}`)),
        ...premises,
      ];
    case "multipliers":
      return [code(firstOf(witness.assumed, (fact, at) => `${witness.multipliers[at]} × ${showFact(terms, fact)}`))];
    case "judgement":
      return [...explainJudgement(terms, witness.judgement), ...premises];
  }
}

export function explainStep(step: Step, result: StepResult, terms: Terms): Explanation {
  const { witness, meaning, isMisnamed } = result;
  if (step.isAssumption) return explainAssumption(step, result);
  if (!witness || !meaning) return [];
  const summary = RULES.get(step.rule)?.summary;
  const heading = isMisnamed
    ? [`This is no instance of ${step.rule}, but it does follow.`]
    : summary
      ? [`By ${step.rule}: ${summary}.`]
      : [];
  const inContext = meaning === step.clause ? [] : [text("Under its context it says:"), code([shownClause(meaning)])];
  return [...heading.map(text), ...inContext, ...explainWitness(step, witness, terms)];
}
