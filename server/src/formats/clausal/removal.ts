import type { Place, Span } from "../../proof/span";

const NEARBY = 200;

/** What to cut to remove a record: its whole line if nothing else is on it, otherwise the record alone. */
export function removalOf({ source, start, end }: Place): Span {
  if (source.isBinary) return { start, end };
  const after = /^[ \t]*(?:\r\n|\r|\n)/.exec(source.slice(end, end + NEARBY));
  const before = source.slice(Math.max(0, start - NEARBY), start);
  let indent = 0;
  while (/[ \t]/.test(before.charAt(before.length - 1 - indent))) indent++;
  const startsLine = indent === start || /[\r\n]/.test(before.charAt(before.length - 1 - indent));
  return startsLine && after ? { start: start - indent, end: end + after[0].length } : { start, end };
}
