// What a compression technique provides. Techniques are not trusted: the service rechecks whatever they return.
import type { Budget } from "../proof/budget";
import type { Source } from "../proof/source";
import type { StepGraph, StepId } from "../proof/step-graph";

export interface TechniqueContext {
  /** Once it `isSpent`, a technique returns the best that it has. */
  readonly budget: Budget;
  /** Confines the technique to one step, as in "Lower this unit". */
  readonly at?: StepId;
  /** Tells the user something, such as why a unit cannot be lowered, or that a lemma is proved smallest. */
  remark(text: string): void;
}

export interface TechniqueDescription {
  /** The value of `--with`. One name serves the propositional and the first-order form. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** What it sets out to reduce, if not the size of the proof. */
  readonly reduces?: "space" | "steps";
  /** Present if it can be confined to one step. */
  readonly atStep?: {
    readonly title: string;
    /** The last part of the code action's kind, such as "lowerUnit". */
    readonly action: string;
    /** A cheap test of whether to offer it. `uses` counts the step's users within the refutation. */
    isOffered(graph: StepGraph, step: StepId, uses: number): boolean;
  };
}

export interface Technique<D> extends TechniqueDescription {
  /** False if the derivation lacks what the technique works on, such as theory lemmas. */
  appliesTo?(derivation: D): boolean;
  /** Returns the very same derivation if it changes nothing. */
  apply(derivation: D, context: TechniqueContext): D;
}

export interface Attempt<D> {
  readonly derivation: D;
  /** The techniques that changed something, in order. */
  readonly applied: readonly string[];
}

/** All that can be done to one kind of derivation. */
export interface Compressor<D> {
  readonly techniques: readonly Technique<D>[];
  /** The default pipeline. The best attempt comes first; the others are tried if the recheck refuses it. */
  compress(derivation: D, context: TechniqueContext): Attempt<D>[];
  write(derivation: D): Source;
}
