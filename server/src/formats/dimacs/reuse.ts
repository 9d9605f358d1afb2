// Spares reading a formula again when only its proof was edited.
import { commonEnds } from "../clausal/common-ends";
import type { CheckRequest } from "../format";
import type { Formula } from "./formula";
import { readDimacs } from "./read";

const LARGEST_KEPT_BYTES = 1 << 26;

/**
 * Reads the request's formula, or gives the earlier one if its content is the same. Only content in memory can be
 * compared: what was left on disk has changed with the file.
 */
export function formulaOf(
  { input, keepWitnesses, budget }: CheckRequest,
  earlier: Formula | undefined,
): Formula | undefined {
  if (!input) return undefined;
  const before = earlier?.source;
  const isComparable = before?.path === input.path && before.length === input.length && !before.isOnDisk;
  if (isComparable && commonEnds(before, input).prefix === input.length) return earlier;
  return readDimacs(keepWitnesses && input.length <= LARGEST_KEPT_BYTES ? input.loaded() : input, budget);
}
