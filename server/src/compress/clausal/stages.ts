// The passes under the names of their techniques, with the settings that the table and the pipelines share.
import { mergeDuplicates } from "./binary/merge-duplicates";
import { reduceReconstruct } from "./binary/reduce-reconstruct";
import { subsume } from "./binary/subsume";
import type { Pass } from "./effort";
import { mergeChains } from "./merge-chains";
import { BY_LENGTH, BY_LITERALS, reprove } from "./propagation/reprove";
import { trimAgain } from "./propagation/trim-fixpoint";
import { vivify } from "./propagation/vivify";
import { lowerUnits } from "./resolution/lower-units";
import { lowerUnivalents, lowerUnivalentsRpi } from "./resolution/lower-univalents";
import { recyclePivots, rpi } from "./resolution/recycle-pivots";
import { recycleUnits } from "./resolution/recycle-units";
import { split } from "./resolution/split";
import type { Stage } from "./search";

/** How many nodes a lemma outlives its last use by, from the quickest pass to the most thorough. */
export const CLOSE = 300;
export const NEAR = 1500;
export const FAR = 20_000;

const stage = (name: string, pass: Pass): Stage => ({ name, pass });

export const stages = {
  mergeDuplicates: stage("merge-duplicates", mergeDuplicates),
  lowerUnits: stage("lower-units", lowerUnits),
  lowerUnivalents: stage("lower-univalents", lowerUnivalents),
  lowerUnivalentsRpi: stage("lower-univalents-rpi", lowerUnivalentsRpi),
  recycleUnits: stage("recycle-units", recycleUnits),
  recyclePivots: stage("recycle-pivots", recyclePivots),
  rpi: stage("rpi", rpi),
  subsume: stage("subsume", subsume),
  mergeChains: stage("merge-chains", mergeChains),
  trimAgain: stage("trim-fixpoint", trimAgain),
  split: (variables: number): Stage => stage("split", (proof, effort) => split(proof, effort, variables)),
  reduce: (sweeps: number): Stage =>
    stage("reduce-reconstruct", (proof, effort) => reduceReconstruct(proof, effort, sweeps)),
  vivify: (slack: number): Stage => stage("vivify", (proof, effort) => vivify(proof, effort, slack)),
  reprove: (slack: number): Stage =>
    stage("reprove", (proof, effort) => reprove(proof, effort, { pricing: BY_LENGTH, weakens: true, slack })),
  dropLemmas: (slack: number, weakens = false): Stage =>
    stage("drop-lemmas", (proof, effort) => reprove(proof, effort, { pricing: BY_LITERALS, weakens, slack })),
};
