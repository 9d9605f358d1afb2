// Picks the lemmas that outline a proof: those that serve most often as a premise, in the order of their first use
// (Reeves, Kiesl-Reiter and Heule, "Propositional Proof Skeletons", the offline method). A skeleton is only a guide
// for a solver, so no choice here can make anything unsound.

/** Steps and their premises. Step s has those from `offsets[s]` up to `offsets[s + 1]`. */
export interface SkeletonGraph {
  readonly premises: Int32Array;
  readonly offsets: Int32Array;
  /** Whether the conclusion rests on the step. Only such steps count as users. */
  isUsed(step: number): boolean;
  /** Whether the step is a lemma that a skeleton may hold. */
  isCandidate(step: number): boolean;
}

export interface SkeletonLemma {
  readonly step: number;
  /** How often it is a premise. */
  readonly activity: number;
}

/** The `count` most active candidates, and every further one that `isKept` names. Ties go to the earlier step. */
export function selectSkeleton(
  graph: SkeletonGraph,
  count: number,
  isKept: (step: number) => boolean = () => false,
): SkeletonLemma[] {
  const { premises, offsets } = graph;
  const activities = new Int32Array(offsets.length - 1);
  const byFirstUse: number[] = [];
  for (let step = 0; step < activities.length; step++) {
    if (!graph.isUsed(step)) continue;
    for (let at = offsets[step]; at < offsets[step + 1]; at++) {
      if (activities[premises[at]]++ === 0 && graph.isCandidate(premises[at])) byFirstUse.push(premises[at]);
    }
  }
  const mostActive = new Set(byFirstUse.toSorted((a, b) => activities[b] - activities[a] || a - b).slice(0, count));
  return byFirstUse
    .filter((step) => mostActive.has(step) || isKept(step))
    .map((step) => ({ step, activity: activities[step] }));
}
