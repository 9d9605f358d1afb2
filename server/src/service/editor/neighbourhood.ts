// The part of the step graph that the proof view draws: a small proof whole, and of a larger one the steps around
// the cursor. Its size, and the time to find it, do not depend on the proof's.
import type { Place } from "../../proof/span";
import { NO_STEP, type StepGraph, type StepId } from "../../proof/step-graph";
import type { Analysis } from "../analysis";
import { type StepCard, type Steps, stepsOf } from "./steps";

export interface Folding {
  /** Steps whose subproofs are hidden. */
  readonly folded?: readonly StepId[];
  /** Steps whose premises were asked for. Each repetition shows more of them. */
  readonly unfolded?: readonly StepId[];
}

export interface GraphNode<At = Place> extends StepCard<At> {
  readonly isUnused: boolean;
  /** Those that are drawn. */
  readonly premises: readonly StepId[];
  readonly hiddenPremises: number;
  readonly hiddenUsers: number;
}

export interface Neighbourhood<At = Place> {
  readonly focus: StepId;
  readonly nodes: readonly GraphNode<At>[];
  /** How many steps the proof has in all. */
  readonly total: number;
}

const WHOLE_UP_TO = 40;
const NEARBY_STEPS = 20;
const NEARBY_USERS = 3;
const PREMISES_AT_ONCE = 6;
const MOST_STEPS = 300;

/** The step at or after the cursor; past the last one, the root. So too in a large proof that starts with no step. */
function focusAt(graph: StepGraph, offset: number): StepId {
  const isAtOpening = offset === 0 && graph.stepAt(0) === NO_STEP;
  if (isAtOpening && graph.size > WHOLE_UP_TO && graph.root !== NO_STEP) return graph.root;
  const step = graph.firstStepFrom(offset);
  return step < graph.size ? step : graph.root;
}

/** Breadth first from the tops, through the premises that `shown` picks. */
function reach(tops: readonly StepId[], shown: (step: StepId, size: number) => StepId[]): Map<StepId, StepId[]> {
  const edges = new Map(tops.map((step): [StepId, StepId[]] => [step, []]));
  for (const step of edges.keys()) {
    const premises = shown(step, edges.size);
    edges.set(step, premises);
    for (const premise of premises) if (!edges.has(premise)) edges.set(premise, []);
  }
  return edges;
}

function wholeProof(steps: Steps, { folded = [] }: Folding): Map<StepId, StepId[]> {
  const tops = steps
    .within({ start: 0, end: Infinity }, WHOLE_UP_TO)
    .filter((step) => steps.usersOf(step).length === 0);
  return reach(tops, (step) => (folded.includes(step) ? [] : [...steps.graph.premises(step)]));
}

function around(steps: Steps, focus: StepId, { folded = [], unfolded = [] }: Folding): Map<StepId, StepId[]> {
  const isWrong = (step: StepId): number => Number(steps.statusOf(step) === "rejected");
  const users = [...steps.usersOf(focus).subarray(0, MOST_STEPS)]
    .sort((a, b) => Number(steps.isUnused(a)) - Number(steps.isUnused(b)))
    .slice(0, NEARBY_USERS);
  return reach([focus, ...users], (step, size) => {
    const isUser = users.includes(step);
    const premises = [...steps.graph.premises(step)].sort((a, b) => isWrong(b) - isWrong(a));
    const fits = !isUser && size + Math.min(premises.length, PREMISES_AT_ONCE) <= NEARBY_STEPS;
    const rounds = Number(fits) + unfolded.filter((other) => other === step).length;
    const shown = folded.includes(step) || size >= MOST_STEPS ? [] : premises.slice(0, rounds * PREMISES_AT_ONCE);
    return isUser && !shown.includes(focus) ? [focus, ...shown] : shown;
  });
}

export function neighbourhoodAt(analysis: Analysis, offset: number, folding: Folding): Neighbourhood {
  const steps = stepsOf(analysis);
  const { graph } = steps;
  const focus = focusAt(graph, offset);
  if (focus === NO_STEP) return { focus, nodes: [], total: graph.size };
  const edges = graph.size <= WHOLE_UP_TO ? wholeProof(steps, folding) : around(steps, focus, folding);
  const drawn = [...edges.values()].flat();
  const nodes = [...edges]
    .sort(([a], [b]) => a - b)
    .map(([step, premises]) => ({
      ...steps.cardOf(step),
      isUnused: steps.isUnused(step),
      premises,
      hiddenPremises: graph.premises(step).length - premises.length,
      hiddenUsers: steps.usersOf(step).length - drawn.filter((premise) => premise === step).length,
    }));
  return { focus, nodes, total: graph.size };
}
