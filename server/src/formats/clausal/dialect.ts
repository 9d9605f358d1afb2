// What tells one format of clause logs from another, once it is read.
import type { Judgement } from "../../logic/propositional/backward-walk";
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Literal } from "../../logic/propositional/literal";
import type { Explanation } from "../../proof/explanation";
import type { Fault } from "../../proof/fault";
import type { Source } from "../../proof/source";
import type { StepId } from "../../proof/step-graph";
import type { Rewrite } from "../format";
import type { LogFile } from "./log-file";
import type { RecordSyntax } from "./record-syntax";

export interface TheoryJudgement extends Judgement {
  /** Why it is rejected or unchecked. It is placed on the step, and is only a warning if the step does not count. */
  readonly fault?: Omit<Fault, "place" | "step">;
}

export interface Dialect {
  /** For decoding a binary proof. */
  readonly syntax: RecordSyntax;
  /** False if only RUP steps are valid. */
  readonly rat: boolean;
  /** Which literals may be RAT pivots. All, if absent. */
  isPivot?(literal: Literal): boolean;
  /** Whether every step counts, whatever the settings say. */
  readonly everyStep: boolean;
  /**
   * Judges a theory lemma, later ones first. `holds` says whether a literal is true at the top level just before it.
   * Literals that the judgement relies on must be listed in `given`. It may be asked again about the same step.
   */
  judge?(step: StepId, holds: (literal: Literal) => boolean): TheoryJudgement;
  /** Explains an input of the proof's own, or a theory lemma. */
  explain?(step: StepId): Explanation | undefined;
  rewritesAt?(offset: number): Rewrite[];
  /** Writes a proof in place of `writeLog`. */
  write?(file: LogFile, proof: ClausalProof): Source;
}
