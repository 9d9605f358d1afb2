// What the editor asks about single steps: where they are, what they say, and who uses them.
import { type Dag, dagOf, reversed } from "../../measure/dag";
import { SubproofPebbling } from "../../measure/pebbling/subproofs";
import { useCounts } from "../../measure/statistics";
import type { Budget } from "../../proof/budget";
import { linesOf } from "../../proof/lines";
import { type Place, placeIn, type Span } from "../../proof/span";
import { type StepGraph, type StepId, StepKind, StepStatus } from "../../proof/step-graph";
import type { Analysis } from "../analysis";

export type StatusName = "pending" | "verified" | "rejected" | "unchecked";

/** A step as it is shown in a list or a graph. `At` is how its place is given. */
export interface StepCard<At = Place> {
  readonly step: StepId;
  readonly label: string;
  readonly conclusion: string;
  readonly status: StatusName;
  readonly isInput: boolean;
  readonly at: At;
}

const STATUS_NAMES: Record<StepStatus, StatusName> = {
  [StepStatus.Pending]: "pending",
  [StepStatus.Verified]: "verified",
  [StepStatus.Rejected]: "rejected",
  [StepStatus.Unchecked]: "unchecked",
};

const LONGEST_CONCLUSION = 200;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** Without a refutation, or above a failed step whose premises nobody knows, any step may yet be needed. */
function settledUsage(graph: StepGraph, refutes: boolean): { used: Uint8Array; counts: Int32Array } | undefined {
  if (!refutes) return undefined;
  const used = graph.used();
  for (let step = graph.firstOwnStep; step < graph.size; step++) {
    const failed = used[step] && graph.status(step) === StepStatus.Rejected && graph.kind(step) === StepKind.Derived;
    if (failed && graph.premises(step).length === 0) return undefined;
  }
  return { used, counts: useCounts(graph) };
}

export class Steps {
  readonly graph: StepGraph;
  readonly pebbling: SubproofPebbling;
  private readonly usage: ReturnType<typeof settledUsage>;
  private users?: Dag;

  constructor(readonly analysis: Analysis) {
    this.graph = analysis.checked.graph();
    this.pebbling = new SubproofPebbling(this.graph);
    this.usage = settledUsage(this.graph, analysis.checked.refutes);
  }

  /** Does the linear passes now, so that the first hover or hint does not wait for them. */
  prepare(budget: Budget): void {
    budget.poll();
    this.pebbling.prepare();
    budget.poll();
    // The subproofs of unused steps need a pass of their own, which the first large one sets off.
    const lastUnused =
      this.usage?.used.findLastIndex((used, step) => !used && this.graph.premises(step).length > 0) ?? -1;
    if (lastUnused >= 0) this.pebbling.of(lastUnused);
    budget.poll();
    this.users ??= reversed(dagOf(this.graph));
    budget.poll();
    linesOf(this.analysis.proof).positionAt(this.analysis.proof.length);
  }

  usersOf(step: StepId): Int32Array {
    const { offsets, edges } = (this.users ??= reversed(dagOf(this.graph)));
    return edges.subarray(offsets[step], offsets[step + 1]);
  }

  /** Counted within the refutation, if there is one. */
  usesOf(step: StepId): number {
    return this.usage ? this.usage.counts[step] : this.usersOf(step).length;
  }

  isUnused(step: StepId): boolean {
    return this.usage?.used[step] === 0;
  }

  statusOf(step: StepId): StatusName {
    return STATUS_NAMES[this.graph.status(step)];
  }

  placeOf(step: StepId): Place {
    const { proof, input } = this.analysis;
    return placeIn(step < this.graph.firstOwnStep ? (input ?? proof) : proof, this.graph.span(step));
  }

  cardOf(step: StepId): StepCard {
    const { checked } = this.analysis;
    return {
      step,
      label: shortened(checked.label(step), LONGEST_CONCLUSION),
      conclusion: shortened(checked.conclusion(step), LONGEST_CONCLUSION),
      status: this.statusOf(step),
      isInput: this.graph.kind(step) === StepKind.Input,
      at: this.placeOf(step),
    };
  }

  /** The first `most` of the proof's own steps that touch a span. */
  within({ start, end }: Span, most: number): StepId[] {
    const { graph } = this;
    const found: StepId[] = [];
    for (let step = graph.firstStepFrom(start); step < graph.size && found.length < most; step++) {
      if (graph.span(step).start > end) break;
      found.push(step);
    }
    return found;
  }
}

const known = new WeakMap<Analysis, Steps>();

export function stepsOf(analysis: Analysis): Steps {
  let steps = known.get(analysis);
  if (!steps) known.set(analysis, (steps = new Steps(analysis)));
  return steps;
}
