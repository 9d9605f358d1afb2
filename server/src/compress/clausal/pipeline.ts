// The default: a search for the fewest literals or the least length, as the format demands.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Budget } from "../../proof/budget";
import type { Attempt, TechniqueContext } from "../technique";
import { theoryTechniques } from "../theory/table";
import { inStyleOf, isBinary } from "./binary/expand";
import { Effort } from "./effort";
import { freePartOf } from "./graph/rat-core";
import { lengthOf, literalsOf, type Size, stepsOf } from "./graph/size";
import { type Candidate, type Move, Search } from "./search";
import { CLOSE, FAR, NEAR, stages } from "./stages";

interface Plan {
  /** The first is the goal; the others break ties. */
  readonly sizes: readonly Size[];
  /** The work to spend when no time is granted. */
  ticksFor(hints: number): number;
  /** The search starts from each in turn, for as long as there is effort left. */
  readonly openings: readonly Move[];
  readonly moves: readonly Move[];
  /** Made last, with a little effort of its own. */
  readonly ending: Move;
}

function planFor(goal: ClausalDerivation["goal"]): Plan {
  const { dropLemmas, lowerUnits, lowerUnivalents, lowerUnivalentsRpi, reduce, reprove, rpi, split, vivify } = stages;
  if (goal === "literals") {
    return {
      sizes: [literalsOf, stepsOf, lengthOf],
      ticksFor: (hints) => 15_000_000 + 130 * hints,
      openings: [[vivify(CLOSE)], [dropLemmas(FAR)]],
      moves: [
        [dropLemmas(NEAR, true), vivify(CLOSE)],
        [dropLemmas(NEAR), vivify(NEAR), dropLemmas(NEAR)],
        [dropLemmas(FAR, true), vivify(FAR), dropLemmas(FAR)],
        [reprove(FAR), reduce(5), vivify(FAR), dropLemmas(FAR, true), vivify(FAR), dropLemmas(FAR)],
        [rpi, vivify(FAR), dropLemmas(FAR), vivify(FAR), dropLemmas(FAR)],
      ],
      ending: [dropLemmas(NEAR)],
    };
  }
  return {
    sizes: [lengthOf, literalsOf],
    ticksFor: (hints) => Math.min(Math.max(180_000_000, 120 * hints), 500_000_000),
    openings: [[lowerUnivalentsRpi, reduce(3)], [lowerUnivalents], [lowerUnits, rpi], [split(Infinity)], [reduce(40)]],
    moves: [
      [reprove(NEAR), reduce(5)],
      [reprove(FAR), reduce(20), lowerUnivalentsRpi],
      [vivify(NEAR), reprove(FAR), reduce(5), reprove(FAR), reduce(5)],
      [stages.subsume, stages.recycleUnits, split(4), lowerUnivalentsRpi],
    ],
    ending: [lowerUnivalentsRpi],
  };
}

/** The share of the search's effort that the ending gets. */
const ENDING_SHARE = 0.3;

export function compress(original: ClausalDerivation, context: TechniqueContext): Attempt<ClausalDerivation>[] {
  const trimmed = { derivation: original, applied: [] };
  const shortened = withTheoryTechniques(trimmed, context);
  const searched = withSearch(shortened, context.budget);
  const best = searched === shortened ? searched : withTheoryTechniques(searched, context);
  return [...new Set([best, searched, shortened, trimmed])];
}

function withTheoryTechniques(
  attempt: Attempt<ClausalDerivation>,
  context: TechniqueContext,
): Attempt<ClausalDerivation> {
  return theoryTechniques.reduce((latest, technique) => {
    if (technique.appliesTo?.(latest.derivation) === false) return latest;
    const derivation = technique.apply(latest.derivation, context);
    if (derivation === latest.derivation) return latest;
    return { derivation, applied: [...new Set([...latest.applied, technique.name])] };
  }, attempt);
}

function withSearch(attempt: Attempt<ClausalDerivation>, budget: Budget): Attempt<ClausalDerivation> {
  const { derivation } = attempt;
  const free = freePartOf(derivation.proof, budget);
  const start = { proof: free.proof, applied: attempt.applied };
  const best = smallest(start, planFor(derivation.goal), budget);
  if (best === start) return attempt;
  const { proof, applied } = derivation.goal === "length" ? tidied(best, free.proof, budget) : best;
  return { derivation: { ...derivation, proof: free.rejoin(proof) }, applied };
}

function smallest(start: Candidate, plan: Plan, budget: Budget): Candidate {
  const ticks = plan.ticksFor(start.proof.allHints.length);
  const effort = new Effort(budget.isTimed ? budget.withSeconds(0.9 * budget.secondsLeft) : budget, ticks);
  const overall = new Search(start, plan.sizes, new Effort(budget, ENDING_SHARE * ticks));
  for (const opening of plan.openings) {
    const before = effort.spent;
    const search = new Search(start, plan.sizes, effort);
    search.make(opening);
    search.descend(plan.moves);
    overall.offer(search.best);
    if (!effort.affords(effort.spent - before)) break;
  }
  overall.make(plan.ending);
  return overall.best;
}

/** Shared resolvents make for many small steps. They are merged, unless the original was all binary resolutions. */
function tidied(candidate: Candidate, original: ClausalProof, budget: Budget): Candidate {
  const effort = new Effort(budget.unhurried(), 0);
  if (isBinary(original)) return { ...candidate, proof: inStyleOf(original, candidate.proof, effort) };
  const search = new Search(candidate, [lengthOf, stepsOf], effort);
  search.make([stages.mergeChains]);
  return search.best;
}
