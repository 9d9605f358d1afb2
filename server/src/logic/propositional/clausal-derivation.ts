import type { Source } from "../../proof/source";
import type { StepId } from "../../proof/step-graph";
import type { Fact } from "../smt/facts";
import type { Term } from "../smt/term";
import type { Terms } from "../smt/terms";
import type { ClausalProof } from "./clausal-proof";
import type { Literal, Variable } from "./literal";

/** What the variables of a proof modulo theories stand for. */
export interface Atoms {
  readonly terms: Terms;
  /** A formula. Every variable of a `Theory` node has one. */
  atomOf(variable: Variable): Term | undefined;
  /** Present if the format writes equality axioms as steps. */
  readonly axioms?: {
    /** A new variable if need be. */
    literalFor(fact: Fact): Literal;
    /** How much length an opaque step stands for. */
    lengthOf(step: StepId): number;
  };
}

/** A checked propositional proof, with the way back into its format. */
export interface ClausalDerivation {
  readonly kind: "clausal";
  /** The steps that the conclusion rests on, in the file's order. */
  readonly proof: ClausalProof;
  /** What makes the file smaller: fewer `literals` if it leaves premises implicit, less `length` if it names them. */
  readonly goal: "literals" | "length";
  /** True if the writer puts an input where the proof has it. Otherwise all inputs come first. */
  readonly interleavesInputs?: boolean;
  /** Present if the proof may have `Theory` nodes. */
  readonly atoms?: Atoms;
  /** The number that the file uses for a variable. */
  numberOf(variable: Variable): number;
  /** Writes a proof over the same variables in the original's format, with deletions right after last use. */
  write(proof: ClausalProof): Source;
}
