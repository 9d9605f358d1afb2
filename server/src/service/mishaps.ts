// What can go wrong with a file before anyone reads it as a proof. Syntax errors alone would not name these causes.
import type { Format } from "../formats/format";
import { COMMON_FAULTS, type Fault } from "../proof/fault";
import type { Source } from "../proof/source";
import { suffixOf } from "./paths";

const COLOUR_CODE = /\p{Cc}\[[\d;]*m/u;

const TELLTALES: readonly (readonly [RegExp, string])[] = [
  [/^$/, "is empty"],
  [/^version \S+git-lfs\S+\s/, "is a Git LFS pointer, not the file itself: run git lfs pull"],
  [/^\s*<(?:!doctype html|html)\b/i, "is a web page, as a failed download leaves"],
  [/^(?:\0(?:[^\0]\0){4}|\0\0\xfe\xff)/, "is in UTF-32: save it as UTF-8"],
];

const NEARBY = 100;

/** Goes on a sentence that starts with the file's name. `offset` is where reading failed. */
export function mishapOf(source: Source, offset = 0): string | undefined {
  const { head } = source;
  const telltale = TELLTALES.find(([pattern]) => pattern.test(head));
  if (telltale || source.isBinary) return telltale?.[1];
  const isColoured = COLOUR_CODE.test(source.slice(Math.max(0, offset - NEARBY), offset + NEARBY));
  return isColoured ? "holds a terminal's colour codes: save it again with colours off" : undefined;
}

function wrongKindOf(input: Source, format: Format): string | undefined {
  const suffixes = format.input?.suffixes ?? [];
  if (suffixes.includes(suffixOf(input.path))) return undefined;
  return `may be the wrong kind of file: ${format.title} goes with a ${suffixes[0]} file`;
}

/** Remarks on the files of a proof that is not verified. */
export function mishapsOf(
  format: Format,
  proof: Source,
  input: Source | undefined,
  faults: readonly Fault[],
): string[] {
  return (input ? [input, proof] : [proof]).flatMap((source) => {
    const unread = faults.find(({ kind, place }) => kind === COMMON_FAULTS.syntax && place.source === source);
    const mishap = mishapOf(source, unread?.place.start) ?? (unread && source === input && wrongKindOf(input, format));
    return mishap ? [`${source.path} ${mishap}`] : [];
  });
}
