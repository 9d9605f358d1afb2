// The techniques for first-order proofs.
import type { FirstOrderDerivation } from "../../logic/first-order/derivation";
import type { StepGraph, StepId } from "../../proof/step-graph";
import type { Compressor, Technique, TechniqueContext } from "../technique";
import { lowerOneUnit } from "./lower-one-unit";
import { PASSES, type PassName } from "./passes";
import { reorder } from "./pebble";
import { compressByDefault } from "./pipeline";
import { derivationWith, ProofGraph } from "./proof-graph";

type Change = (graph: ProofGraph, context: TechniqueContext) => ProofGraph;

function shortening(
  name: PassName,
  title: string,
  summary: string,
  change: Change = (graph, { budget }) => PASSES[name](graph, budget),
): Technique<FirstOrderDerivation> {
  const apply = (derivation: FirstOrderDerivation, context: TechniqueContext): FirstOrderDerivation => {
    const graph = new ProofGraph(derivation.roots);
    const changed = change(graph, context);
    if (changed === graph) return derivation;
    const result = derivationWith(derivation, changed);
    if (!result) context.remark(`The result of ${name} would take more steps to write than the proof has.`);
    return result ?? derivation;
  };
  return { name, title, summary, apply };
}

/** Whether it is a unit clause that at least two steps with resolutions cite. */
function isResolvedTwice(graph: StepGraph, unit: StepId, uses: number): boolean {
  if (uses < 2 || graph.width(unit) !== 1) return false;
  let resolutions = 0;
  for (let step = 0; step < graph.size && resolutions < 2; step++) {
    if (graph.resolutions(step) > 0 && graph.premises(step).includes(unit)) resolutions++;
  }
  return resolutions === 2;
}

export const firstOrderCompressor: Compressor<FirstOrderDerivation> = {
  techniques: [
    {
      name: "trim",
      title: "Trim",
      summary: "Drops the steps that the refutation does not use.",
      // A derivation holds only what its roots rest on, so writing it trims the proof.
      apply: (derivation) => derivation,
    },
    shortening("merge-duplicates", "Merge duplicates", "Derives each clause only once."),
    {
      ...shortening(
        "lower-units",
        "Lower units",
        "Resolves once, later, with each unit that is used several times.",
        (graph, context) =>
          context.at === undefined
            ? PASSES["lower-units"](graph, context.budget)
            : lowerOneUnit(graph, context.at, context),
      ),
      atStep: { title: "Lower this unit", action: "lowerUnit", isOffered: isResolvedTwice },
    },
    shortening(
      "rpi",
      "Recycle pivots with intersection",
      "Drops inferences on literals that later ones remove anyway.",
    ),
    shortening("subsume", "Subsume", "Replaces a clause by another of the proof that subsumes it."),
    shortening("reprove", "Reprove", "Searches for shorter derivations of the proof's clauses from each other."),
    {
      name: "pebble",
      title: "Reorder for least space",
      summary: "Orders the steps so that few clauses are needed at a time.",
      reduces: "space",
      apply: (derivation, { budget }) => reorder(derivation, budget),
    },
  ],
  compress: compressByDefault,
  write: (derivation) => derivation.write(derivation),
};
