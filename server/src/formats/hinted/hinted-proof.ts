// A checked LRAT or TraceCheck file as a `CheckedProof`.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { ClausalProof, NodeKind } from "../../logic/propositional/clausal-proof";
import type { Budget } from "../../proof/budget";
import type { Explanation } from "../../proof/explanation";
import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import {
  NO_STEP,
  type Step,
  StepGraph,
  type StepId,
  StepKind,
  STEPS_PER_POLL,
  StepStatus,
} from "../../proof/step-graph";
import type { Tally } from "../../proof/verdict";
import { decodeRecords } from "../clausal/decode";
import type { CheckedProof, Completion, Context, Mention } from "../format";
import { explainStep } from "./explain";
import type { JudgedSteps } from "./judged-steps";
import { completionsAt, mentionAt } from "./mentions";

const CONCLUSION_LITERALS = 200;
const NODES_PER_POLL = 1 << 12;

export class HintedProof implements CheckedProof {
  readonly faults: readonly Fault[];
  readonly refutes: boolean;
  readonly tally: Tally;
  private built?: StepGraph;

  constructor(
    readonly judged: JudgedSteps,
    faults: readonly Fault[],
    readonly remarks: readonly string[] = [],
  ) {
    this.refutes = judged.refutation !== NO_STEP;
    this.faults = [...faults, ...(this.refutes ? [] : [missingRefutation(judged)])];
    this.tally = tallyOf(judged);
  }

  graph(budget?: Budget): StepGraph {
    return (this.built ??= graphOf(this.judged, budget));
  }

  label(step: StepId): string {
    return String(this.judged.reading.steps.id(step));
  }

  conclusion(step: StepId): string {
    const { reading } = this.judged;
    const literals = this.judged.literals(step);
    const isOwnInput = step >= reading.steps.firstOwn && this.judged.isInput(step);
    return literals ? reading.variables.show(literals, isOwnInput ? Infinity : CONCLUSION_LITERALS) : "?";
  }

  explain(step: StepId): Explanation {
    return explainStep(this.judged, step);
  }

  mentionAt(offset: number): Mention | undefined {
    return mentionAt(this.judged, offset);
  }

  completions(offset: number): Completion[] {
    return completionsAt(this.judged, offset).map((step) => ({
      name: this.label(step),
      detail: this.conclusion(step),
    }));
  }

  decoded(): Source {
    const { source, syntax } = this.judged.reading;
    return source.isBinary ? decodeRecords(source, syntax) : source;
  }

  derivation({ budget }: Context): ClausalDerivation {
    const { judged } = this;
    const { variables } = judged.reading;
    const graph = this.graph();
    if (graph.root === NO_STEP) throw new Refusal("The proof has no step.");
    const used = graph.used();
    const proof = new ClausalProof(Math.max(1, variables.size));
    const nodes = new Int32Array(graph.size);
    for (const step of judged.order()) {
      if (!used[step]) continue;
      const kind = this.nodeKindOf(step);
      const hints = kind === NodeKind.Rat ? judged.hints(step) : graph.premises(step);
      const premises = hints.map((hint) => (hint < 0 ? ~nodes[~hint] : nodes[hint]));
      nodes[step] = proof.add(kind, judged.literals(step) ?? [], premises, step);
      if (proof.size % NODES_PER_POLL === 0) budget.poll();
    }
    const numberOf = (variable: number): number => variables.numberOf(variable);
    return {
      kind: "clausal",
      proof,
      goal: "length",
      interleavesInputs: judged.isUnordered,
      numberOf,
      write: (written) => judged.write(written),
    };
  }

  private nodeKindOf(step: StepId): NodeKind {
    const { judged } = this;
    if (judged.status(step) !== StepStatus.Verified) {
      throw new Refusal(`The conclusion rests on clause ${this.label(step)}, which could not be checked.`);
    }
    if (judged.isInput(step)) return NodeKind.Input;
    if (judged.isRat(step)) return NodeKind.Rat;
    if (this.graph().premises(step).length > 0) return NodeKind.Chain;
    throw new Refusal(`The conclusion rests on clause ${this.label(step)}, which is a tautology.`);
  }
}

function tallyOf(judged: JudgedSteps): Tally {
  const { steps } = judged.reading;
  const counts = new Int32Array(4);
  for (let step = steps.firstOwn; step < steps.size; step++) if (!judged.isInput(step)) counts[judged.status(step)]++;
  return {
    verified: counts[StepStatus.Verified],
    rejected: counts[StepStatus.Rejected],
    unchecked: counts[StepStatus.Unchecked],
  };
}

function missingRefutation({ reading }: JudgedSteps): Fault {
  const { steps, source } = reading;
  const hasSteps = steps.size > steps.firstOwn;
  return {
    kind: COMMON_FAULTS["no-refutation"],
    place: hasSteps ? reading.place(steps.size - 1) : { source, start: 0, end: 0 },
    message: hasSteps ? "The proof ends without the empty clause." : "The proof adds no clause.",
  };
}

function graphOf(judged: JudgedSteps, budget?: Budget): StepGraph {
  const { steps } = judged.reading;
  const graph = new StepGraph(steps.size);
  graph.firstOwnStep = steps.firstOwn;
  for (let step = 0; step < steps.size; step++) {
    if (step % STEPS_PER_POLL === 0) budget?.poll();
    graph.add(stepOf(judged, step));
    if (!judged.isInput(step)) graph.root = step;
  }
  if (judged.refutation !== NO_STEP) graph.root = judged.refutation;
  return graph;
}

function stepOf(judged: JudgedSteps, step: StepId): Step {
  const status = judged.status(step);
  const span = judged.reading.place(step);
  const width = judged.literals(step)?.length ?? 0;
  if (judged.isInput(step)) return { kind: StepKind.Input, status, span, width };
  const hasChain = status === StepStatus.Verified && !judged.isRat(step);
  const hints = hasChain ? (judged.chain(step)?.hints ?? []) : [...judged.hints(step)];
  const premises = hasChain ? hints : [...new Set(hints.map((hint) => (hint < 0 ? ~hint : hint)))];
  // Each chain, of which a RAT step has one for every group, stands for one resolution fewer than it has hints.
  let resolutions = 0;
  for (let at = 1; at < hints.length; at++) if (hints[at] >= 0 && hints[at - 1] >= 0) resolutions++;
  return { kind: StepKind.Derived, status, span, width, premises, resolutions, inferences: Number(judged.isRat(step)) };
}
