import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import type { Explanation } from "../../proof/explanation";
import type { Fault } from "../../proof/fault";
import { Refusal } from "../../proof/refusal";
import { NO_STEP, StepGraph, type StepId, StepKind, StepStatus } from "../../proof/step-graph";
import type { Tally } from "../../proof/verdict";
import type { CheckedProof, Completion, Mention, Section } from "../format";
import { derivationOf } from "./derivation";
import { explainStep } from "./explain";
import { resolutionsOf, type StepResult } from "./judge";
import { type AletheProof, type Step, supportOf } from "./model";
import { completionsAt, mentionAt, sectionsOf } from "./navigation";
import { shownClause } from "./show";

const LONGEST_CONCLUSION = 2000;

export interface JudgedProof {
  readonly proof: AletheProof;
  readonly results: readonly StepResult[];
  /** The last step outside all subproofs that concludes the empty clause. */
  readonly refutation?: Step;
}

export class CheckedAlethe implements CheckedProof {
  readonly refutes: boolean;
  readonly tally: Tally;
  private built?: StepGraph;

  constructor(
    private readonly judged: JudgedProof,
    readonly faults: readonly Fault[],
    readonly remarks: readonly string[],
  ) {
    const { proof, results, refutation } = judged;
    const count = (status: StepStatus): number =>
      results.filter(
        (result, id) => result.status === status && !(proof.steps[id].isAssumption && status === StepStatus.Verified),
      ).length;
    this.tally = {
      verified: count(StepStatus.Verified),
      rejected: count(StepStatus.Rejected),
      unchecked: count(StepStatus.Unchecked),
    };
    this.refutes = refutation !== undefined;
  }

  graph(): StepGraph {
    if (this.built) return this.built;
    const { proof, results, refutation } = this.judged;
    const graph = new StepGraph();
    for (const step of proof.steps) {
      const { status } = results[step.id];
      const resolutions = resolutionsOf(results[step.id]);
      graph.add({
        kind: step.isAssumption ? StepKind.Input : StepKind.Derived,
        status,
        span: step.span,
        width: step.clause?.length ?? 0,
        premises: [...new Set(supportOf(step).map(({ id }) => id))],
        resolutions,
        inferences: Number(!step.isAssumption && resolutions === 0),
      });
    }
    graph.root = (refutation ?? proof.steps.findLast(({ isAssumption }) => !isAssumption))?.id ?? NO_STEP;
    return (this.built = graph);
  }

  label(step: StepId): string {
    return this.judged.proof.steps[step].name;
  }

  conclusion(step: StepId): string {
    const { clause } = this.judged.proof.steps[step];
    return clause ? shownClause(clause, LONGEST_CONCLUSION) : "(not read)";
  }

  explain(step: StepId): Explanation {
    const { proof, results } = this.judged;
    return explainStep(proof.steps[step], results[step], proof.terms);
  }

  mentionAt(offset: number): Mention | undefined {
    const { proof } = this.judged;
    return mentionAt(proof, proof.steps[this.graph().stepAt(offset)], offset);
  }

  completions(offset: number): Completion[] {
    return completionsAt(this.judged.proof, offset);
  }

  sections(): Section[] {
    return sectionsOf(this.judged.proof);
  }

  derivation(): ClausalDerivation {
    const { proof, results, refutation } = this.judged;
    if (!refutation) throw new Refusal("The proof does not reach the empty clause, so it has no core to work on.");
    const used = this.graph().used();
    const unread = proof.steps.find(({ id }) => used[id] === 1 && !results[id].meaning);
    if (unread) throw new Refusal(`The refutation rests on ${unread.name}, which could not be read.`);
    return derivationOf(this.judged, used);
  }
}
