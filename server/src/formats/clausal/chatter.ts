import type { Place } from "../../proof/span";

const LONGEST_LINE = 400;
const LONGEST_ENDING = 1 << 16;

/** What solvers print around a proof that they write to standard output, besides comments. */
const CHATTER = [
  /^(?:s )?(?:UNSATISFIABLE|SATISFIABLE|UNKNOWN|INDETERMINATE|UNSAT|SAT|unsat)$/,
  /^o proof DR(?:UP|AT)$/,
  /^%(?:RUP|DRUP|DRAT)\w*(?: +\d+)*$/,
  /^WARNING\b/,
  /^(?:real|user|sys)\s+[\dm.,]+s?$/,
  // MiniSat's tables and closing statistics.
  /^(?:={10}|\|.*\|$)/,
  /^(?:restarts|decisions|propagations|Memory used|CPU time) +: /,
  /^Solved by (?:simplification|unit propagation)$/,
];

export const isChatterLine = (line: string): boolean => CHATTER.some((pattern) => pattern.test(line));

/** Whether a line, or the end of a binary file, is a solver's message. Passing over one is sound, as it neither adds nor deletes a clause. */
export function isChatter({ source, start, end }: Place): boolean {
  if (!source.isBinary) return end - start <= LONGEST_LINE && isChatterLine(source.slice(start, end));
  if (end < source.length || end - start > LONGEST_ENDING) return false;
  const lines = source.slice(start, end).trimEnd().split(/\r?\n/);
  return lines.every((line) => /^c(?: [ -~]*)?$/.test(line) || isChatterLine(line));
}
