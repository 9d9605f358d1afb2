import type { Derivation } from "../../logic/derivation";
import type { Explanation } from "../../proof/explanation";
import type { Fault } from "../../proof/fault";
import type { Source } from "../../proof/source";
import { NO_STEP, StepGraph, type StepId, StepKind } from "../../proof/step-graph";
import type { Tally } from "../../proof/verdict";
import type { CheckedProof, CheckRequest, Completion, Context, Mention, Section } from "../format";
import { tstpFormat } from "../tstp/format";
import { namesOf, STEP_STATUSES } from "../tstp/judging/judgement";
import { Checker } from "./check";
import type { InputMatch } from "./inputs";
import { Navigation } from "./navigation";
import { Reading } from "./reading";
import { ruleNamed } from "./rules";
import { isClauseStep, type Step } from "./steps";
import { toTstp } from "./to-tstp";

export class CheckedSpass implements CheckedProof {
  readonly faults: readonly Fault[];
  readonly tally: Tally;
  readonly refutes: boolean;
  readonly remarks: readonly string[];
  private readonly proof: Source;
  private readonly reading: Reading;
  private readonly steps: readonly Step[];
  private readonly root: Step | undefined;
  private readonly matches: ReadonlyMap<Step, InputMatch>;
  private readonly navigation: Navigation;
  private built?: StepGraph;

  constructor(request: CheckRequest) {
    const { proof, previous } = request;
    this.proof = proof;
    this.reading = new Reading(request, previous instanceof CheckedSpass ? previous.reading : undefined);
    this.steps = this.reading.steps;
    const checker = new Checker(this.reading, request);
    this.faults = checker.check();
    ({ root: this.root, matches: this.matches } = checker);
    this.refutes = this.root !== undefined;
    this.remarks = request.input ? [] : ["Judged from its own input clauses: the problem was not found."];
    const tally = { verified: 0, rejected: 0, unchecked: 0 };
    for (const { isInput, judgement } of this.steps) if (!isInput) tally[judgement.status]++;
    this.tally = tally;
    this.navigation = new Navigation(proof, this.steps);
  }

  graph(): StepGraph {
    if (this.built) return this.built;
    const graph = new StepGraph();
    for (const { isInput, judgement, span, clause, parents } of this.steps) {
      const witness = judgement.status === "verified" ? judgement.witness : undefined;
      graph.add({
        kind: isInput ? StepKind.Input : StepKind.Derived,
        status: STEP_STATUSES[judgement.status],
        span,
        width: clause?.length ?? 0,
        premises: isInput ? [] : parents.map(({ id }) => id),
        resolutions: witness?.resolutions,
        inferences: witness?.inferences ?? (isInput ? 0 : 1),
      });
    }
    graph.root = (this.root ?? this.steps.findLast(({ isInput }) => !isInput))?.id ?? NO_STEP;
    return (this.built = graph);
  }

  label(step: StepId): string {
    return this.steps[step].name;
  }

  conclusion(id: StepId): string {
    const step = this.steps[id];
    const { start, end } = isClauseStep(step) ? step.locate(step.line.clauseSpan) : step.span;
    return this.proof.slice(start, end).replace(/\s+/g, " ").trim();
  }

  explain(id: StepId): Explanation {
    const { judgement, rule, parents, cases, opensCase } = this.steps[id];
    const text = (sentence: string): Explanation => [{ kind: "text", text: sentence }];
    return [
      ...(rule === undefined ? [] : text(`${rule}: ${ruleNamed(rule).meaning}.`)),
      ...(parents.length > 0
        ? [{ kind: "steps" as const, steps: parents.map((parent) => ({ step: parent.id })) }]
        : []),
      ...(judgement.status === "verified" ? judgement.explain() : []),
      ...(judgement.status === "rejected" && judgement.account
        ? [{ kind: "code" as const, text: judgement.account.join("\n") }]
        : []),
      ...(cases.length > 0 && !opensCase
        ? text(`It assumes the ${cases.length > 1 ? "cases" : "case"} ${namesOf(cases)}.`)
        : []),
    ];
  }

  mentionAt(offset: number): Mention | undefined {
    const step = this.graph().stepAt(offset);
    return step === NO_STEP ? undefined : this.navigation.mentionAt(this.steps[step], offset);
  }

  completions(offset: number): Completion[] {
    return this.navigation.completions(offset, ({ id }) => this.conclusion(id));
  }

  sections(): Section[] {
    return this.navigation.sections();
  }

  asTstp(): Source {
    return toTstp(this.proof, this.reading, this.matches);
  }

  derivation(context: Context): Derivation {
    const request = { ...context, proof: this.asTstp(), input: this.reading.problem?.source, keepWitnesses: true };
    return tstpFormat.check(request).derivation!(context);
  }
}
