import type { Source } from "../../proof/source";

const MOST_LINES = 100;
const LONGEST_PREAMBLE = 1 << 26;
const STRETCH = 1 << 16;
const LINE_END = /[\r\n]/;

/** Every format asks. */
const heads = new WeakMap<Source, string[]>();

/** The first lines of a text that are neither blank nor `c` comments, trimmed. Comments of any length may come first. */
export function headLines(source: Source): string[] {
  let lines = heads.get(source);
  if (!lines) heads.set(source, (lines = readHead(source)));
  return [...lines];
}

function readHead(source: Source): string[] {
  const lines: string[] = [];
  let isInComment = false;
  for (let from = 0; from < Math.min(source.length, LONGEST_PREAMBLE) && lines.length === 0;) {
    const pieces = source.slice(from, from + STRETCH).split(LINE_END);
    const isWhole = from + STRETCH >= source.length || pieces.length === 1;
    const unfinished = isWhole ? "" : (pieces.pop() ?? "");
    for (const [at, piece] of pieces.entries()) {
      const line = piece.trim();
      isInComment = (at === 0 && isInComment) || line.startsWith("c");
      if (line !== "" && !isInComment && lines.push(line) === MOST_LINES) break;
    }
    isInComment &&= isWhole;
    from += STRETCH - unfinished.length;
  }
  return lines;
}
