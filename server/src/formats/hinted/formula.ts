import type { Budget } from "../../proof/budget";
import type { Source } from "../../proof/source";
import { commonEnds } from "../clausal/common-ends";
import type { Formula } from "../dimacs/formula";
import { readDimacs } from "../dimacs/read";

/** Reads the formula, or gives the earlier one if its file has not changed. */
export function formulaOf(
  input: Source | undefined,
  earlier: Formula | undefined,
  budget: Budget,
): Formula | undefined {
  if (!input) return undefined;
  if (earlier?.source === input) return earlier;
  const isSameFile = earlier?.source.path === input.path && earlier.source.length === input.length;
  return isSameFile && commonEnds(earlier.source, input).prefix === input.length ? earlier : readDimacs(input, budget);
}
