// Whether a rewritten proof is worth having, and how to say what changed.
import type { TechniqueDescription } from "../compress/technique";
import type { Measures } from "../measure/measures";
import { changeText, writtenSteps } from "./wording";

export interface Size extends Measures {
  readonly characters: number;
}

/** The measure that decides how large a file of some format is. */
export type Goal = "literals" | "length";

function isLexicallyLess(before: Size, after: Size, keys: readonly ((size: Size) => number)[]): boolean {
  const deciding = keys.find((key) => key(before) !== key(after));
  return deciding !== undefined && deciding(after) < deciding(before);
}

/**
 * The default pipeline must improve the goal, or match it with a smaller file. Literals stand for bytes, so fewer
 * of them in a larger file are no gain. Chosen techniques need only achieve what they are for:
 * lowering a unit in DRAT saves resolutions, though it adds literals.
 */
export function isGain(before: Size, after: Size, goal: Goal, chosen?: readonly TechniqueDescription[]): boolean {
  const smallerFile = [(size: Size) => size[goal], writtenSteps, (size: Size) => size.characters];
  if (!chosen && goal === "literals" && after.characters > before.characters) return false;
  if (!chosen) return isLexicallyLess(before, after, smallerFile);
  const noLarger = after[goal] <= before[goal] || after.length <= before.length;
  const aims = new Set(chosen.map(({ reduces }) => reduces));
  if (aims.has("space") && noLarger && after.space < before.space) return true;
  if (aims.has("steps") && noLarger && writtenSteps(after) < writtenSteps(before)) return true;
  if (!aims.has(undefined)) return false;
  return (
    isLexicallyLess(before, after, [(size) => size.length, (size) => size.resolutions]) ||
    isLexicallyLess(before, after, smallerFile)
  );
}

/** Such as "length 10 → 7 (−30%), resolutions 6 → 3 (−50%), steps 6 → 3 (−50%), file size 410 → 380 (−7%)". */
export function sizeChangeText(
  before: Size,
  after: Size,
  goal: Goal,
  chosen: readonly TechniqueDescription[] = [],
): string {
  const measures = (size: Size): Record<string, number> => ({
    ...(chosen.some(({ reduces }) => reduces === "space") && { space: size.space }),
    [goal]: size[goal],
    resolutions: size.resolutions,
    steps: writtenSteps(size),
    "file size": size.characters,
  });
  const now = measures(after);
  return Object.entries(measures(before))
    .filter(([name, value]) => name === goal || value !== now[name])
    .map(([name, value]) => changeText(name, value, now[name]))
    .join(", ");
}
