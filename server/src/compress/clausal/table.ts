// The techniques for propositional proofs.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import { Effort, type Pass } from "./effort";
import type { Compressor, Technique, TechniqueContext, TechniqueDescription } from "../technique";
import { inStyleOf, onResolutions } from "./graph/binary";
import { freePartOf } from "./graph/rat-core";
import { isSmaller, lengthOf, literalsOf, type Size, stepsOf } from "./graph/size";
import { mergeChains } from "./merge-chains";
import { pebble } from "./pebble";
import { compress } from "./pipeline";
import { lowerUnits } from "./resolution/lower-units";
import { lowerUnivalents, lowerUnivalentsRpi } from "./resolution/lower-univalents";
import { mergeDuplicates } from "./resolution/merge-duplicates";
import { recyclePivots, rpi } from "./resolution/recycle-pivots";
import { recycleUnits } from "./resolution/recycle-units";
import { reduceReconstruct } from "./resolution/reduce-reconstruct";
import { split } from "./resolution/split";
import { subsume } from "./resolution/subsume";

/** What a technique that is chosen by name may spend, if it searches: about a second. */
const TICKS = 100_000_000;

type Rewrite = (proof: ClausalProof, context: TechniqueContext, derivation: ClausalDerivation) => ClausalProof;

function technique(description: TechniqueDescription, rewrite: Rewrite): Technique<ClausalDerivation> {
  return {
    ...description,
    apply(derivation, context) {
      const free = freePartOf(derivation.proof, context.budget);
      const rewritten = rewrite(free.proof, context, derivation);
      return rewritten === free.proof ? derivation : { ...derivation, proof: free.rejoin(rewritten) };
    },
  };
}

/** Keeps the result of a pass only if it is smaller. */
const reducing =
  (sizes: readonly Size[], pass: Pass): Rewrite =>
  (proof, { budget }) => {
    const result = pass(proof, new Effort(budget, TICKS, "compressing"));
    return isSmaller(result, proof, sizes) ? result : proof;
  };

const shortening =
  (pass: Pass): Rewrite =>
  (proof, context, derivation) => {
    const styled: Pass = (_, effort) => inStyleOf(proof, pass(proof, effort), effort);
    return reducing([lengthOf, literalsOf], derivation.goal === "length" ? styled : pass)(proof, context, derivation);
  };

const lowerChosenUnits: Rewrite = (proof, context, derivation) => {
  const { at } = context;
  const isChosen = (unit: number): boolean => at === undefined || proof.origin(unit) === at;
  const result = shortening((_, effort) => lowerUnits(proof, effort, isChosen))(proof, context, derivation);
  if (at !== undefined && result === proof) {
    context.remark("This unit cannot be lowered: no two of its uses are resolutions that lead to the same conclusion.");
  }
  return result;
};

const techniques: readonly Technique<ClausalDerivation>[] = [
  technique({ name: "trim", title: "Trim", summary: "Drops the steps that the refutation does not use." }, (p) => p),
  technique(
    { name: "merge-duplicates", title: "Merge duplicates", summary: "Derives each clause only once." },
    shortening(onResolutions(mergeDuplicates)),
  ),
  technique(
    {
      name: "lower-units",
      title: "LowerUnits",
      summary: "Resolves each unit once, at the end, in place of every time it is needed.",
      atStep: {
        title: "Lower this unit",
        action: "lowerUnit",
        isOffered: (graph, step, uses) => uses > 1 && graph.width(step) === 1,
      },
    },
    lowerChosenUnits,
  ),
  technique(
    {
      name: "lower-univalents",
      title: "LowerUnivalents",
      summary: "Lowers units, and the clauses that lowering makes as good as units.",
    },
    shortening(lowerUnivalents),
  ),
  technique(
    {
      name: "lower-univalents-rpi",
      title: "LowerUnivalents fused with RPI",
      summary: "Does the work of RPI and LowerUnivalents in one pair of walks.",
    },
    shortening(lowerUnivalentsRpi),
  ),
  technique(
    {
      name: "recycle-units",
      title: "RecycleUnits",
      summary: "Uses each derived unit wherever its variable is resolved upon.",
    },
    shortening(recycleUnits),
  ),
  technique(
    {
      name: "recycle-pivots",
      title: "RecyclePivots",
      summary: "Drops a resolution whose pivot is resolved again further down its only path.",
    },
    shortening(recyclePivots),
  ),
  technique(
    {
      name: "rpi",
      title: "RecyclePivotsWithIntersection",
      summary: "Drops a resolution whose pivot is resolved again on every path to the conclusion.",
    },
    shortening(rpi),
  ),
  technique(
    { name: "split", title: "Split", summary: "Derives a variable and its negation apart, and resolves them last." },
    shortening(split),
  ),
  technique(
    {
      name: "reduce-reconstruct",
      title: "Reduce&Reconstruct",
      summary: "Swaps neighbouring resolutions, and drops those that turn out to be redundant.",
    },
    shortening(onResolutions(reduceReconstruct)),
  ),
  technique(
    { name: "subsume", title: "Subsumption", summary: "Replaces a step by an earlier one that subsumes it." },
    shortening(onResolutions(subsume)),
  ),
  technique(
    {
      name: "merge-chains",
      title: "Merge chains and stars",
      summary: "Joins resolutions into steps with many premises. It saves steps, not resolutions.",
      reduces: "steps",
    },
    reducing([stepsOf], mergeChains),
  ),
  technique(
    {
      name: "pebble",
      title: "Reorder for least space",
      summary: "Puts the steps in the order that keeps the fewest clauses live.",
      reduces: "space",
    },
    (proof, { budget }, { interleavesInputs }) => pebble(proof, !interleavesInputs, budget),
  ),
];

export const clausalCompressor: Compressor<ClausalDerivation> = {
  techniques,
  compress,
  write: (derivation) => derivation.write(derivation.proof),
};
