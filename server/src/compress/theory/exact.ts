// The fewest contradictory facts. Fellner, Fontaine and Woltzenlogel Paleo show in "NP-completeness of small conflict
// set generation for congruence closure" that this is hard, and suggest a SAT-like search; this one uses implicit
// hitting sets. If the facts without some set of them are consistent, every contradiction needs a fact of that set.
// So when no choice smaller than the best meets all such sets found so far, the best is the smallest.
import type { Fact } from "../../logic/smt/facts";
import type { Work } from "../../logic/smt/work";
import { type Assumptions, assuming, contradict } from "./assumptions";
import { withoutRedundancy } from "./redundancy";

/** Calls `improve` with ever fewer contradictory facts than `toBeat`, and returns only when there are no fewer. */
export function searchSmallest(
  assumptions: Assumptions,
  facts: readonly Fact[],
  toBeat: number,
  work: Work,
  improve: (fewer: Fact[]) => void,
): void {
  const essentials: Fact[][] = [];
  for (let best = toBeat, choice; (choice = hittingSet(essentials, best - 1, work));) {
    if (contradict(assumptions, choice)) {
      const fewer = withoutRedundancy(assumptions, choice);
      best = fewer.length;
      improve(fewer);
      continue;
    }
    // Sets that share no fact raise the bound fastest.
    for (
      let consistent = choice;
      !contradict(assumptions, consistent);
      consistent = consistent.concat(essentials.at(-1)!)
    ) {
      essentials.push(leftOver(assumptions, consistent, facts));
    }
    essentials.sort((a, b) => a.length - b.length);
  }
}

/** The facts that do not fit when consistent ones are extended as far as they go. */
function leftOver(assumptions: Assumptions, consistent: readonly Fact[], facts: readonly Fact[]): Fact[] {
  const taken = new Set(consistent);
  return assuming(assumptions, consistent, () =>
    facts.filter((fact) => {
      if (taken.has(fact)) return false;
      const undo = assumptions.mark();
      assumptions.assume(fact);
      const fits = !assumptions.areContradictory();
      if (!fits) undo();
      return !fits;
    }),
  );
}

/** At most `most` facts that meet every set, by branch and bound. */
function hittingSet(sets: readonly Fact[][], most: number, work: Work): Fact[] | undefined {
  const forced = new Set(sets.flatMap((set) => (set.length === 1 ? set : [])));
  let open = sets.filter((set) => !set.some((fact) => forced.has(fact)));
  work.spend(sets.reduce((sum, set) => sum + set.length, 1));
  const room = most - forced.size;
  if (disjointCount(open) > room) return undefined;
  if (open.length === 0) return [...forced];
  for (const fact of open.reduce((a, b) => (b.length < a.length ? b : a))) {
    const rest = hittingSet(
      open.filter((set) => !set.includes(fact)),
      room - 1,
      work,
    );
    if (rest) return [...forced, fact, ...rest];
    open = open.map((set) => set.filter((other) => other !== fact));
  }
  return undefined;
}

/** How many of the sets share no fact with each other, picked greedily. */
function disjointCount(sets: readonly Fact[][]): number {
  const seen = new Set<Fact>();
  let count = 0;
  for (const set of sets) {
    if (set.some((fact) => seen.has(fact))) continue;
    for (const fact of set) seen.add(fact);
    count++;
  }
  return count;
}
