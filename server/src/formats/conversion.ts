import type { Source } from "../proof/source";
import type { CheckedProof, Context } from "./format";

export interface ConversionRequest extends Context {
  readonly proof: Source;
  readonly input?: Source;
  /** Checks the proof, once. Throws a `Refusal` if it is rejected, so a mere change of syntax need not call it. */
  checked(): CheckedProof;
}

export interface Converted {
  readonly output: Source;
  /** A new formula that the output is a proof of. It is saved beside the output, with this suffix. */
  readonly input?: { readonly source: Source; readonly suffix: string };
  readonly remarks?: readonly string[];
}

export interface Conversion {
  /** The value of `--to`. */
  readonly to: string;
  /** Format ids. */
  readonly from: readonly string[];
  readonly summary: string;
  /** The usual suffix of the output. */
  readonly suffix: string;
  /** The format in which the service rechecks the output before saving it. Absent if that is not a proof. */
  readonly recheckAs?: string;
  /** Throws a `Refusal` that says why, if this proof cannot be converted. */
  convert(request: ConversionRequest): Converted;
}
