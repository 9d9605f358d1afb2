// The default: a search for the fewest literals or the least length, as the format demands.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Budget } from "../../proof/budget";
import type { Attempt, TechniqueContext } from "../technique";
import { theoryTechniques } from "../theory/table";
import { inStyleOf, isBinary } from "./binary/expand";
import { Effort } from "./effort";
import { freePartOf } from "./graph/rat-core";
import { lengthOf, stepsOf } from "./graph/size";
import { isLarge, type Plan, planForLength, planForLiterals } from "./plans";
import { type Candidate, Search } from "./search";
import { stages } from "./stages";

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
  const plan = derivation.goal === "literals" ? planForLiterals(free.proof, budget) : planForLength(free.proof);
  const best = smallest(start, plan, budget);
  if (best === start) return attempt;
  const { proof, applied } = derivation.goal === "length" ? tidied(best, free.proof, budget) : best;
  return { derivation: { ...derivation, proof: free.rejoin(proof) }, applied };
}

function smallest(start: Candidate, plan: Plan, budget: Budget): Candidate {
  const { ticks } = plan;
  const effort = new Effort(budget.isTimed ? budget.withSeconds(0.9 * budget.secondsLeft) : budget, ticks);
  const overall = new Search(start, plan.sizes, new Effort(budget, ENDING_SHARE * ticks));
  for (const opening of plan.openings) {
    const before = effort.spent;
    const search = new Search(start, plan.sizes, effort);
    effort.overdrawn(plan.overdraft, () => search.make(opening));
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
  if (isLarge(original) && stepsOf(candidate.proof) <= stepsOf(original)) return candidate;
  const search = new Search(candidate, [lengthOf, stepsOf], effort);
  search.make([stages.mergeChains]);
  return search.best;
}
