// What every part of the judge shares.
import type { Signature } from "../../../logic/first-order/signature";
import type { TermSymbol } from "../../../logic/first-order/term";
import type { StepId } from "../../../proof/step-graph";
import type { Context } from "../../format";
import type { Problem } from "../problem";
import type { Annotated, Logical } from "../reading/statement";
import type { Structure } from "../structure";
import type { ConsequenceJudge, ConsequenceQuestion } from "./consequence";
import type { Premise } from "./judgement";
import type { Memo } from "./memo";

export interface Setting {
  readonly context: Context;
  readonly structure: Structure;
  readonly signature: Signature;
  readonly problem?: Problem;
  /** Whether the proof is in the ProoVer competition's form, and so held to its rules for inputs and Skolemisation. */
  readonly isCompetition: boolean;
  readonly memo: Memo;
  readonly consequences: ConsequenceJudge;
}

export interface CitedPremise extends Premise {
  readonly symbols: ReadonlySet<TermSymbol>;
  /** The step whose formula it is, unchanged. */
  readonly step?: StepId;
}

/** A formula that must be shown to follow from premises, or to extend them by new symbols. */
export interface Obligation extends ConsequenceQuestion {
  readonly id: StepId;
  readonly statement: Annotated;
  readonly symbols: Logical["symbols"];
  readonly premises: readonly CitedPremise[];
  /** `input` is a leaf that the prover derived from the problem without showing how. */
  readonly kind: "inference" | "negation" | "later-case" | "input";
  /** Whether its status allows new symbols. `unstated` is for a step with no status. */
  readonly extension: "allowed" | "unstated" | "forbidden";
  /** Why a countermodel would not show the step wrong, if that is so. It completes "not checked because ...". */
  readonly doubt?: string;
}
