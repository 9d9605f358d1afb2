// Judges the steps of an Alethe proof in order.
//
// Each step is given a meaning: a clause that holds for all values of its free variables, under the assumptions that
// are open there. In a context, an equation t = u means σ(t) = u; where only another reading can be verified, it
// means that. A step is verified if its rule, or else general reasoning, derives its meaning from its premises'.
// Since later steps see only the meaning, how it was chosen cannot make a proof unsound.
import { showCounterexample } from "../../logic/smt/explain";
import { IllSorted } from "../../logic/smt/typing";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS, type FaultKind } from "../../proof/fault";
import { LIMITS } from "../../proof/limits";
import { placeIn } from "../../proof/span";
import { StepStatus } from "../../proof/step-graph";
import type { FaultList } from "../clausal/fault-list";
import type { Assertion } from "../smtlib/problem";
import { Assertions } from "./assumptions";
import { Contexts, isAssumedOf } from "./contexts";
import { ALETHE_FAULTS } from "./faults";
import { type AletheProof, isTooDeep, type Step, supportOf, termsOf } from "./model";
import { type Entailment, type Reasoner, TooManyTerms } from "./reasoner";
import { type Clause, type Inference, type Premise, type Witness } from "./rules/rule";
import { shown } from "./show";
import { RULES } from "./rules/table";
import type { UnsortedTerms } from "./unsorted";

export interface StepResult {
  readonly status: StepStatus;
  /** Absent if the step could not be read. */
  readonly meaning?: Clause;
  readonly witness?: Witness;
  /** True if it holds, though not by its rule. */
  readonly isMisnamed?: boolean;
  /** For an assumption of the problem. */
  readonly assertion?: Assertion;
}

export const resolutionsOf = ({ witness }: StepResult): number =>
  witness?.kind === "chain" ? witness.chain.hints.length - 1 : 0;

interface Success {
  readonly witness: Witness;
  readonly isMisnamed?: boolean;
}

interface Failure {
  /** What the step's rule has against it. */
  readonly objection?: string;
  readonly judgement: Entailment;
}

const STEPS_PER_POLL = 32;

export class StepJudge {
  readonly results: StepResult[] = [];
  private readonly contexts: Contexts;
  private assertions?: Assertions;

  constructor(
    private readonly proof: AletheProof,
    private readonly reasoner: Reasoner,
    private readonly unsorted: UnsortedTerms,
    private readonly faults: FaultList,
  ) {
    this.contexts = new Contexts(reasoner.forms);
  }

  judgeAll(budget: Budget): StepResult[] {
    const { steps } = this.proof;
    for (const step of steps) {
      if (step.id % STEPS_PER_POLL === 0) budget.progress("checking steps", step.id / steps.length);
      const result = this.judgeWithinLimits(step);
      this.results.push(result);
      this.reasoner.learn(result.meaning ?? [this.proof.terms.true]);
    }
    return this.results;
  }

  private judgeWithinLimits(step: Step): StepResult {
    const { clause } = step;
    if (!clause) return { status: StepStatus.Unchecked };
    const tooLarge = (why: string): StepResult =>
      this.fail(step, undefined, COMMON_FAULTS["limit-exceeded"], `Not checked: ${why}.`);
    if (termsOf(step).some(isTooDeep)) return tooLarge(`its terms are nested more than ${LIMITS.termDepth} deep`);
    try {
      return step.isAssumption ? this.judgeAssumption(step, clause) : this.judgeInference(step, clause);
    } catch (error) {
      if (error instanceof TooManyTerms)
        return tooLarge(`substitutions have made more than ${LIMITS.expandedTerms} terms`);
      if (!(error instanceof IllSorted)) throw error;
      return this.fail(
        step,
        undefined,
        COMMON_FAULTS["unchecked-step"],
        `Not checked: after substitution, ${error.message}.`,
      );
    }
  }

  private judgeAssumption(step: Step, meaning: Clause): StepResult {
    const { assertions, lacksAssertions, source } = this.proof;
    const [free] = meaning[0].free;
    if (free && !step.within)
      return this.fail(step, meaning, ALETHE_FAULTS["not-asserted"], `${shown(free)} is a variable of some subproof.`);
    if (step.within || !assertions) return { status: StepStatus.Verified, meaning };
    this.assertions ??= new Assertions(assertions, this.reasoner);
    const found = this.assertions.source(meaning[0]);
    if (found) return { status: StepStatus.Verified, meaning, assertion: found === "valid" ? undefined : found };
    if (lacksAssertions || this.unsorted.includes(meaning[0]))
      return this.fail(
        step,
        meaning,
        COMMON_FAULTS["unchecked-step"],
        "This is none of the assertions that could be read up to the problem's first check.",
      );
    const [nearest] = this.assertions.nearest(meaning[0]);
    this.faults.report(ALETHE_FAULTS["not-asserted"], placeIn(source, step.span), () => ({
      message: `The problem does not assert ${shown(meaning[0])}.`,
      step: step.id,
      related: nearest && [{ place: nearest.place, message: "the nearest assertion" }],
    }));
    return { status: StepStatus.Rejected, meaning };
  }

  private judgeInference(step: Step, written: Clause): StepResult {
    const readings = this.contexts.readings(step, written);
    const inference = this.inferenceFor(step, readings[0]);
    if (!inference) {
      // What is wrong is reported at the premise, or at its name.
      const isUnresolved = step.premises.some((citation) => !citation.step);
      return { status: isUnresolved ? StepStatus.Rejected : StepStatus.Unchecked, meaning: readings[0] };
    }
    const failures: Failure[] = [];
    for (const clause of readings) {
      const attempt = this.attempt({ ...inference, clause });
      if ("witness" in attempt) return { status: StepStatus.Verified, meaning: clause, ...attempt };
      failures.push(attempt);
    }
    for (const clause of this.contexts.turnedReadings(step, written)) {
      const witness = RULES.get(step.rule)?.check?.({ ...inference, clause }, this.reasoner);
      if (typeof witness === "object") return { status: StepStatus.Verified, meaning: clause, witness };
    }
    return this.reportFailure(step, readings[0], failures[0]);
  }

  private attempt(inference: Inference): Success | Failure {
    const { step, clause, premises, subproof } = inference;
    const { terms } = this.proof;
    const outcome = RULES.get(step.rule)?.check?.(inference, this.reasoner);
    if (typeof outcome === "object") return { witness: outcome };
    const given = premises.map((premise) => premise.clause);
    if (subproof)
      given.push([...subproof.assumptions.map((assumption) => terms.not(assumption)), ...subproof.last.clause]);
    const judgement = this.reasoner.entails(given, clause);
    if (judgement.kind !== "valid") return { objection: outcome, judgement };
    return { witness: { kind: "judgement", judgement }, isMisnamed: outcome !== undefined };
  }

  private reportFailure(step: Step, meaning: Clause, { objection, judgement }: Failure): StepResult {
    const rule = RULES.get(step.rule);
    const despite = step.premises.length > 0 ? ", while its premises hold" : "";
    const example =
      judgement.kind === "invalid" ? `it is false ${showCounterexample(judgement.values)}${despite}` : undefined;
    if (rule && (example || (rule.isStrict && !judgement.isCutShort && !this.isUnsorted(step)))) {
      const why = objection ?? example ?? "it is no instance of that rule";
      return this.fail(
        step,
        meaning,
        ALETHE_FAULTS["rule-fails"],
        `${step.name} does not follow by ${step.rule}: ${why}.`,
      );
    }
    const message =
      judgement.kind === "unknown"
        ? `This ${step.rule} step is not checked, because ${judgement.reason}.`
        : `This ${step.rule} step is no consequence: ${example}. It may still keep the problem satisfiable, as symmetry breaking does, which is not checked.`;
    return this.fail(step, meaning, COMMON_FAULTS["unchecked-step"], message);
  }

  private fail(step: Step, meaning: Clause | undefined, kind: FaultKind, message: string): StepResult {
    this.faults.report(kind, placeIn(this.proof.source, step.span), () => ({ message, step: step.id }));
    return { status: kind.weight === "error" ? StepStatus.Rejected : StepStatus.Unchecked, meaning };
  }

  /** Nothing if a step that it rests on is missing or could not be read. */
  private inferenceFor(step: Step, clause: Clause): Inference | undefined {
    const { closes } = step;
    const premiseOf = (cited: Step | undefined): Premise | undefined => {
      const meaning = cited && this.results[cited.id].meaning;
      return meaning && { step: cited, clause: meaning };
    };
    // Steps inside the closed subproof may rest on its assumptions, so they reach the rule only through `subproof`.
    const isAssuming = closes?.steps.some(({ isAssumption }) => isAssumption);
    const cited = step.premises.filter((citation) => !(isAssuming && citation.step?.within === closes));
    const premises = cited.map((citation) => premiseOf(citation.step));
    const local = closes?.steps.filter(({ isAssumption }) => isAssumption).map(premiseOf) ?? [];
    const last = premiseOf(closes?.steps.at(-1));
    if (
      !premises.every((premise) => premise !== undefined) ||
      !local.every((premise) => premise !== undefined) ||
      (closes && !last)
    )
      return undefined;
    const subproof = last && {
      last,
      assumptions: local.map((premise) => premise.clause[0]),
      substitution: this.contexts.substitutionIn(closes),
    };
    return { step, clause, premises, subproof, isAssumedOf: (variable) => isAssumedOf(variable, step) };
  }

  /** Such a step may be right in a way that cannot be seen, as when one name is short for another term. */
  private isUnsorted(step: Step): boolean {
    return [step, ...supportOf(step)].flatMap(termsOf).some((term) => this.unsorted.includes(term));
  }
}
