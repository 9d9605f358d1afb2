// The checked document that an analysis thread holds between calls.
import type { Analysis } from "../../service/analysis";
import type { Context } from "../../service/model";
import type { Locator } from "../locator";
import type { Abilities } from "./messages";

export interface HeldProof {
  readonly uri: string;
  readonly version: number;
  readonly analysis: Analysis;
  /** The analysis before its pending steps were checked. The measures, which these do not change, are kept with it. */
  readonly measured: Analysis;
  /** For a decoded view, the file itself: the verdict is its verdict, and compression works on it. */
  readonly original?: Analysis;
  readonly locator: Locator;
  readonly abilities: Abilities;
  /** For short work, which is neither timed nor cancelled. */
  readonly context: Context;
}
