// The techniques for propositional proofs.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Compressor, Technique, TechniqueContext, TechniqueDescription } from "../technique";
import { theoryTechniques } from "../theory/table";
import { inStyleOf } from "./binary/expand";
import { Effort } from "./effort";
import { freePartOf } from "./graph/rat-core";
import { lengthOf, literalsOf, type Size, stepsOf } from "./graph/size";
import { pebble } from "./pebble";
import { compress } from "./pipeline";
import { lowerUnits } from "./resolution/lower-units";
import { Search, type Stage } from "./search";
import { FAR, stages } from "./stages";

/** What a technique that is chosen by name may spend, for a start and for each hint, if it searches. */
const TICKS = { base: 80_000_000, perHint: 150 };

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

interface Aim {
  /** The result is kept only if it is smaller by these. */
  readonly sizes: readonly Size[];
  /** Whether the pass is repeated for as long as it gains. */
  readonly repeats?: boolean;
}

const SHORTER: Aim = { sizes: [lengthOf, literalsOf] };
const SHORTEST: Aim = { ...SHORTER, repeats: true };
const FEWEST_LITERALS: Aim = { sizes: [literalsOf, stepsOf], repeats: true };

const pursuing =
  ({ sizes, repeats }: Aim, stage: Stage): Rewrite =>
  (proof, { budget }, { goal }) => {
    const effort = new Effort(budget, TICKS.base + TICKS.perHint * proof.allHints.length);
    const search = new Search({ proof, applied: [] }, sizes, effort);
    if (repeats) search.descend([[stage]]);
    else search.make([stage]);
    const keepsStyle = goal === "length" && sizes[0] === lengthOf;
    return keepsStyle ? inStyleOf(proof, search.best.proof, effort) : search.best.proof;
  };

const row = (stage: Stage, aim: Aim, title: string, summary: string): Technique<ClausalDerivation> =>
  technique({ name: stage.name, title, summary }, pursuing(aim, stage));

const lowerChosenUnits: Rewrite = (proof, context, derivation) => {
  const { at } = context;
  const isChosen = (unit: number): boolean => at === undefined || proof.origin(unit) === at;
  const stage: Stage = { ...stages.lowerUnits, pass: (_, effort) => lowerUnits(proof, effort, isChosen) };
  const result = pursuing(SHORTER, stage)(proof, context, derivation);
  if (at !== undefined && result === proof) {
    context.remark("This unit cannot be lowered: no two of its uses are resolutions that lead to the same conclusion.");
  }
  return result;
};

const techniques: readonly Technique<ClausalDerivation>[] = [
  technique(
    { name: "trim", title: "Trim", summary: "Drops the steps that the refutation does not use." },
    (alreadyTrimmed) => alreadyTrimmed,
  ),
  row(stages.mergeDuplicates, SHORTER, "Merge duplicates", "Derives each clause only once."),
  technique(
    {
      name: stages.lowerUnits.name,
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
  row(stages.lowerUnivalents, SHORTER, "LowerUnivalents", "Lowers units, and clauses that then act as units."),
  row(stages.lowerUnivalentsRpi, SHORTER, "LowerUnivalents with RPI", "Does the work of both in one pair of walks."),
  row(stages.recycleUnits, SHORTER, "RecycleUnits", "Uses each unit wherever its variable is resolved upon."),
  row(
    stages.recyclePivots,
    SHORTER,
    "RecyclePivots",
    "Drops a resolution that is repeated further down its only path.",
  ),
  row(stages.rpi, SHORTER, "RecyclePivotsWithIntersection", "Drops a resolution that is repeated on every path down."),
  row(stages.split(Infinity), SHORTER, "Split", "Derives a variable and its negation apart, and resolves them last."),
  row(stages.reduce(20), SHORTEST, "Reduce&Reconstruct", "Swaps resolutions, and drops those that turn out redundant."),
  row(stages.subsume, SHORTER, "Subsumption", "Replaces a step by an earlier one that subsumes it."),
  row(stages.reprove(FAR), SHORTEST, "Reprove", "Derives each lemma again by the shortest propagation to be found."),
  technique(
    {
      name: stages.mergeChains.name,
      title: "Merge chains and stars",
      summary: "Joins resolutions into steps with many premises. It saves steps, not resolutions.",
      reduces: "steps",
    },
    pursuing({ sizes: [stepsOf] }, stages.mergeChains),
  ),
  row(stages.trimAgain, FEWEST_LITERALS, "Trim to a fixpoint", "Checks and trims again until nothing more goes."),
  row(stages.vivify(FAR), FEWEST_LITERALS, "Shorten lemmas", "Removes the literals that propagation can do without."),
  row(stages.dropLemmas(FAR), FEWEST_LITERALS, "Drop lemmas", "Drops the lemmas that their users can do without."),
  ...theoryTechniques,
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
