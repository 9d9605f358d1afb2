// Tells which format a file is in.
import { Fit, type Format } from "../formats/format";
import { FORMATS } from "../formats/table";
import { Refusal } from "../proof/refusal";
import type { Source } from "../proof/source";
import { suffixOf } from "./paths";

export function formatNamed(id: string): Format {
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (format) return format;
  throw new Refusal(`There is no format "${id}". The formats are ${FORMATS.map((known) => known.id).join(", ")}.`);
}

/**
 * The format that fits the content best, if any fits at least as well as `least`.
 * The file's suffix, or `hint` (such as the editor's language), makes a format possible and decides between equals.
 */
export function detectFormat(source: Source, hint?: string, least: Fit = Fit.Possible): Format | undefined {
  const suffix = suffixOf(source.path);
  let best: Format | undefined;
  let bestScore = 2 * least - 1;
  for (const format of FORMATS) {
    const isNamed = format.id === hint || format.suffixes.includes(suffix);
    const score = isNamed ? 2 * Math.max(format.detect(source), Fit.Possible) + 1 : 2 * format.detect(source);
    if (score > bestScore) [best, bestScore] = [format, score];
  }
  return best;
}

/** The id of the only format whose inputs have this file's suffix, if there is just one. */
export function formatOfInput({ path }: Source): string | undefined {
  const takers = FORMATS.filter(({ input }) => input?.suffixes.includes(suffixOf(path)));
  return takers.length === 1 ? takers[0].id : undefined;
}
