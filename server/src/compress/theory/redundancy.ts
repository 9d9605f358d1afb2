// Redundancy removal, from Nieuwenhuis and Oliveras, "Fast congruence closure and extensions": drop each fact in turn
// unless the contradiction goes with it. The paper starts a closure afresh for each fact. Here each half of the facts
// is assumed once while the other is tried, which gives the same result for k log k assumptions in place of k².
import type { Fact } from "../../logic/smt/facts";
import { type Assumptions, assuming } from "./assumptions";

/** Of contradictory facts, some that are contradictory and of which none can be spared. */
export function withoutRedundancy(assumptions: Assumptions, facts: readonly Fact[]): Fact[] {
  if (facts.length === 0 || assumptions.areContradictory()) return [];
  if (facts.length === 1) return [facts[0]];
  const [earlier, later] = [facts.slice(0, facts.length >> 1), facts.slice(facts.length >> 1)];
  const kept = assuming(assumptions, later, () => withoutRedundancy(assumptions, earlier));
  return kept.concat(assuming(assumptions, kept, () => withoutRedundancy(assumptions, later)));
}
