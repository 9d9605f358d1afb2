import type { Source } from "../../proof/source";
import type { ClausalProof } from "./clausal-proof";
import type { Variable } from "./literal";

/** A checked propositional proof, with the way back into its format. */
export interface ClausalDerivation {
  readonly kind: "clausal";
  /** The steps that the conclusion rests on, in the file's order. */
  readonly proof: ClausalProof;
  /** What makes the file smaller: fewer `literals` if it leaves premises implicit, less `length` if it names them. */
  readonly goal: "literals" | "length";
  /** True if the writer puts an input where the proof has it. Otherwise all inputs come first. */
  readonly interleavesInputs?: boolean;
  /** The number that the file uses for a variable. */
  numberOf(variable: Variable): number;
  /** Writes a proof over the same variables in the original's format, with deletions right after last use. */
  write(proof: ClausalProof): Source;
}
