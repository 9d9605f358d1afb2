// The steps of a proof and their premises, in typed arrays, whatever the format.
import { bisect } from "./bisect";
import { IntVector } from "./int-vector";
import type { Span } from "./span";

/** Steps are numbered from 0 as they are written: those of the formula file first, then the proof's own. */
export type StepId = number;

export const NO_STEP: StepId = -1;

/** Adding this many steps to a graph takes a few milliseconds. */
export const STEPS_PER_POLL = 1 << 12;

/** A theory lemma is a derived step without premises. */
export const StepKind = { Input: 0, Derived: 1 } as const;
export type StepKind = (typeof StepKind)[keyof typeof StepKind];

/** `Pending` is a step that does not count towards the verdict and has not been looked at. */
export const StepStatus = { Pending: 0, Verified: 1, Rejected: 2, Unchecked: 3 } as const;
export type StepStatus = (typeof StepStatus)[keyof typeof StepStatus];

export interface Step {
  readonly kind: StepKind;
  readonly status: StepStatus;
  readonly span: Span;
  /** Literals in its conclusion. */
  readonly width: number;
  /** Each once. They may be written later than the step, but form no cycle: the format leaves out such edges. */
  readonly premises?: ArrayLike<StepId>;
  /** Binary resolutions that it stands for. */
  readonly resolutions?: number;
  /** Factorings and other inferences that it stands for. */
  readonly inferences?: number;
}

export class StepGraph {
  /** The refutation's last step; without a refutation, the last derived step; `NO_STEP` if there is neither. */
  root: StepId = NO_STEP;
  /** The steps below this number are written in the formula file, the others in the proof. */
  firstOwnStep: StepId = 0;

  private readonly kinds: IntVector;
  private readonly statuses: IntVector;
  private readonly starts: IntVector;
  private readonly ends: IntVector;
  private readonly widths: IntVector;
  private readonly resolutionCounts: IntVector;
  private readonly inferenceCounts: IntVector;
  private readonly edgeOffsets: IntVector;
  private readonly edges: IntVector;

  /** Reserving enough spares the copies of growing. */
  constructor(expectedSteps = 16, expectedPremises = 16) {
    this.kinds = new IntVector(expectedSteps);
    this.statuses = new IntVector(expectedSteps);
    this.starts = new IntVector(expectedSteps);
    this.ends = new IntVector(expectedSteps);
    this.widths = new IntVector(expectedSteps);
    this.resolutionCounts = new IntVector(expectedSteps);
    this.inferenceCounts = new IntVector(expectedSteps);
    this.edgeOffsets = new IntVector(expectedSteps + 1);
    this.edges = new IntVector(expectedPremises);
    this.edgeOffsets.push(0);
  }

  get size(): number {
    return this.kinds.length;
  }

  /** The premises of all steps: those of step s lie from `premiseOffsets[s]` up to `premiseOffsets[s + 1]`. */
  get allPremises(): Int32Array {
    return this.edges.view();
  }

  get premiseOffsets(): Int32Array {
    return this.edgeOffsets.view();
  }

  add(step: Step): StepId {
    this.kinds.push(step.kind);
    this.statuses.push(step.status);
    this.starts.push(step.span.start);
    this.ends.push(step.span.end);
    this.widths.push(step.width);
    this.resolutionCounts.push(step.resolutions ?? 0);
    this.inferenceCounts.push(step.inferences ?? 0);
    if (step.premises) this.edges.pushAll(step.premises);
    this.edgeOffsets.push(this.edges.length);
    return this.size - 1;
  }

  kind(step: StepId): StepKind {
    return this.kinds.items[step] as StepKind;
  }

  status(step: StepId): StepStatus {
    return this.statuses.items[step] as StepStatus;
  }

  span(step: StepId): Span {
    return { start: this.starts.items[step] >>> 0, end: this.ends.items[step] >>> 0 };
  }

  width(step: StepId): number {
    return this.widths.items[step];
  }

  resolutions(step: StepId): number {
    return this.resolutionCounts.items[step];
  }

  inferences(step: StepId): number {
    return this.inferenceCounts.items[step];
  }

  premises(step: StepId): Int32Array {
    return this.edges.items.subarray(this.edgeOffsets.items[step], this.edgeOffsets.items[step + 1]);
  }

  /** The first of the proof's own steps that ends at or after `offset`; `size` if there is none. */
  firstStepFrom(offset: number): StepId {
    return bisect(this.firstOwnStep, this.size, (step) => this.ends.items[step] >>> 0 < offset);
  }

  /** The proof's own step that is written at `offset`, or `NO_STEP`. */
  stepAt(offset: number): StepId {
    const step = this.firstStepFrom(offset);
    return step < this.size && this.span(step).start <= offset ? step : NO_STEP;
  }

  /** 1 for each step that the root rests on, the root included. */
  used(): Uint8Array {
    const used = new Uint8Array(this.size);
    if (this.root === NO_STEP) return used;
    const offsets = this.edgeOffsets.items;
    const edges = this.edges.items;
    const open = new IntVector();
    open.push(this.root);
    used[this.root] = 1;
    while (open.length > 0) {
      const step = open.pop();
      for (let edge = offsets[step]; edge < offsets[step + 1]; edge++) {
        const premise = edges[edge];
        if (used[premise]) continue;
        used[premise] = 1;
        open.push(premise);
      }
    }
    return used;
  }
}
