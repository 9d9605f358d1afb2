// What the proof view shows beside the graph: the measures, live clauses along the proof, and the steps that matter.
import { skeletonSteps } from "../../formats/skeleton/extract";
import { spaceProfiles } from "../../measure/statistics";
import type { Budget } from "../../proof/budget";
import type { Place } from "../../proof/span";
import { type StepId, StepKind } from "../../proof/step-graph";
import type { Analysis } from "../analysis";
import { measureText } from "../wording";
import { type StepCard, type Steps, stepsOf } from "./steps";

export interface Overview<At = Place> {
  readonly statistics: readonly { readonly name: string; readonly value: string; readonly meaning: string }[];
  /** Live clauses after `steps[i]` steps. Each point of a long proof is the peak of a stretch. */
  readonly plot: { readonly steps: number[]; readonly written: number[]; readonly best: number[] };
  /** Only lemmas that are used more than once. */
  readonly mostUsed: readonly (StepCard<At> & { readonly uses: number })[];
  /** The most active lemmas in the file's order: an outline of the argument, not a proof. */
  readonly skeleton: readonly StepCard<At>[];
}

const PLOT_POINTS = 600;
const MOST_USED = 10;
const MOST_IN_SKELETON = 100;

const MEANINGS = {
  length: "Inputs, resolutions and other inferences",
  depth: "Steps on the longest path from a leaf to the root",
  width: "Literals in the widest clause",
  space: "Clauses held at once in the file's order",
  pebbling: "Clauses held at once in the best order found",
  inputs: "Leaves that the refutation uses",
  steps: "Derived steps that the refutation uses",
  unused: "Derived steps that it does not use",
  resolutions: "Binary resolutions, with chains expanded",
  literals: "Literals in the derived steps",
};

function peaks(live: Int32Array, stride: number): number[] {
  return Array.from({ length: Math.ceil(live.length / stride) }, (_, point) =>
    live.subarray(point * stride, (point + 1) * stride).reduce((peak, value) => Math.max(peak, value)),
  );
}

function mostUsedLemmas(steps: Steps): StepId[] {
  const best: StepId[] = [];
  for (let step = steps.graph.firstOwnStep; step < steps.graph.size; step++) {
    const least = best.length < MOST_USED ? 1 : steps.usesOf(best[MOST_USED - 1]);
    if (steps.graph.kind(step) === StepKind.Input || steps.usesOf(step) <= least) continue;
    best.push(step);
    best.sort((a, b) => steps.usesOf(b) - steps.usesOf(a)).splice(MOST_USED);
  }
  return best;
}

export function overviewOf(analysis: Analysis, budget: Budget): Overview {
  const steps = stepsOf(analysis);
  const measures = analysis.measures(budget);
  const { written, best } = spaceProfiles(steps.graph, budget);
  const stride = Math.max(1, Math.ceil(written.live.length / PLOT_POINTS));
  const points = peaks(written.live, stride);
  return {
    statistics: (Object.keys(MEANINGS) as (keyof typeof MEANINGS)[]).map((name) => ({
      name,
      value: measureText(measures[name]),
      meaning: MEANINGS[name],
    })),
    plot: {
      steps: points.map((_, point) => Math.min((point + 1) * stride, written.live.length)),
      written: points,
      best: peaks(best.live, stride),
    },
    mostUsed: mostUsedLemmas(steps).map((step) => ({ ...steps.cardOf(step), uses: steps.usesOf(step) })),
    skeleton: skeletonSteps(steps.graph, MOST_IN_SKELETON)
      .sort((a, b) => a - b)
      .map((step) => steps.cardOf(step)),
  };
}
