// The techniques for proofs with theory lemmas.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { StepKind } from "../../proof/step-graph";
import type { Technique } from "../technique";
import { reproveLemmas } from "./reprove-lemmas";
import { shortenLemmas } from "./shorten-lemmas";

export const theoryTechniques: readonly Technique<ClausalDerivation>[] = [
  reproveLemmas,
  {
    name: "shorten-lemmas",
    title: "Shorten theory lemmas",
    summary: "Drops the literals that a theory lemma does not need, and the steps that only served those.",
    atStep: {
      title: "Shorten this lemma",
      action: "shortenLemma",
      isOffered: (graph, step) =>
        graph.kind(step) === StepKind.Derived && graph.premises(step).length === 0 && graph.width(step) > 1,
    },
    appliesTo: ({ atoms }) => atoms !== undefined,
    apply: shortenLemmas,
  },
];
