// The skeleton of a checked proof, as a file's clauses or as steps to show.
import { type ClausalProof, NodeKind } from "../../logic/propositional/clausal-proof";
import { selectSkeleton } from "../../logic/propositional/skeleton";
import { Refusal } from "../../proof/refusal";
import { type StepGraph, type StepId, StepKind } from "../../proof/step-graph";
import { elaborate } from "../drat/elaborated";
import type { CheckedProof, Context } from "../format";
import { HintedProof } from "../hinted/hinted-proof";
import type { ExtractedClause } from "./file";

/** The paper's offline variants. `offline-opt` takes its share of the used lemmas, the others of all. */
export const VARIANTS = ["offline", "offline-units", "offline-opt"] as const;
export type Variant = (typeof VARIANTS)[number];

export interface SkeletonOptions {
  readonly variant: Variant;
  /** One lemma in this many is kept. */
  readonly ratio: number;
  /** The floor for small proofs. */
  readonly atLeast: number;
}

export const DEFAULT_RATIO = 1000;
export const DEFAULT_FLOOR = 10;

export interface Extraction {
  readonly clauses: readonly ExtractedClause[];
  readonly lemmas: number;
  readonly usedLemmas: number;
  /** Used lemmas that rest on a RAT step. The formula need not imply them, so a solver could not rebuild them. */
  readonly restingOnRat: number;
}

const share = (lemmas: number, ratio: number, atLeast: number): number => Math.max(atLeast, Math.floor(lemmas / ratio));

function countDerived(graph: StepGraph): number {
  let count = 0;
  for (let step = graph.firstOwnStep; step < graph.size; step++) if (graph.kind(step) === StepKind.Derived) count++;
  return count;
}

/** The steps of the default skeleton, but at most `most`, in the order of their first use. It suits any format. */
export function skeletonSteps(graph: StepGraph, most: number): StepId[] {
  const used = graph.used();
  const steps = {
    premises: graph.allPremises,
    offsets: graph.premiseOffsets,
    isUsed: (step: StepId) => used[step] === 1,
    isCandidate: (step: StepId) => graph.kind(step) === StepKind.Derived,
  };
  const count = Math.min(most, share(countDerived(graph), DEFAULT_RATIO, DEFAULT_FLOOR));
  return selectSkeleton(steps, count).map(({ step }) => step);
}

export function extractSkeleton(checked: CheckedProof, options: SkeletonOptions, context: Context): Extraction {
  const { proof, formula, isFormulaNew } = elaborate(checked, context);
  if (proof.width(proof.root) > 0) throw new Refusal("The proof does not reach the empty clause.");
  if (isFormulaNew) throw new Refusal("A skeleton needs the proof's formula as a DIMACS file.");
  const restsOnRat = ratDescendants(proof);
  const isLemma = (node: number): boolean => proof.kind(node) !== NodeKind.Input;
  const nodes = [...restsOnRat.keys()];
  const usedLemmas = nodes.filter(isLemma).length;
  const lemmas = countDerived(checked.graph());
  const graph = {
    premises: proof.allHints.map((hint) => (hint < 0 ? ~hint : hint)),
    offsets: proof.hintOffsets,
    isUsed: () => true,
    isCandidate: (node: number) => isLemma(node) && restsOnRat[node] === 0,
  };
  const count = share(options.variant === "offline-opt" ? usedLemmas : lemmas, options.ratio, options.atLeast);
  const isKept = (node: number): boolean => options.variant === "offline-units" && proof.width(node) === 1;
  const idOf = (step: StepId): number => (checked instanceof HintedProof ? Number(checked.label(step)) : step + 1);
  const clauses = selectSkeleton(graph, count, isKept).map(({ step: node, activity }) => ({
    literals: proof.literals(node).map((literal) => formula.variables.signed(literal)),
    id: idOf(proof.origin(node)),
    activity,
  }));
  return { clauses, lemmas, usedLemmas, restingOnRat: nodes.filter((node) => restsOnRat[node] === 1).length };
}

/** 1 for each RAT node and each node that rests on one. */
function ratDescendants(proof: ClausalProof): Uint8Array {
  const restsOnRat = new Uint8Array(proof.size);
  for (let node = 0; node < proof.size; node++) {
    const isRat = proof.kind(node) === NodeKind.Rat;
    restsOnRat[node] = Number(isRat || proof.hints(node).some((hint) => restsOnRat[hint] === 1));
  }
  return restsOnRat;
}
