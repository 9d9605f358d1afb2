// Trimming to a fixpoint, after Heule, Hunt and Wetzler, "Trimming while Checking Clausal Proofs": the checker goes
// over its own core again, and finds a smaller one, until that stops paying.
import { rederive } from "../../../logic/propositional/log-proof";
import type { Pass } from "../effort";
import { mended } from "../graph/rebuilder";

/** The checker does not report its work. This is about what it spends for each hint that it finds. */
const TICKS_PER_HINT = 30;

export const trimAgain: Pass = (proof, effort) => {
  const core = proof.width(proof.root) === 0 ? rederive(proof, true, effort.budget) : undefined;
  effort.spend(TICKS_PER_HINT * proof.allHints.length);
  return core ? mended(core, effort) : proof;
};
