import type { Place } from "../../proof/span";

const LONGEST = 400;

/** What solvers print around a proof that they write to standard output, besides comments. */
const CHATTER = [
  /^(?:s )?(?:UNSATISFIABLE|SATISFIABLE|UNKNOWN|INDETERMINATE|UNSAT|SAT|unsat)$/,
  /^o proof DR(?:UP|AT)$/,
  /^%(?:RUP|DRUP|DRAT)\w*(?: +\d+)*$/,
  /^WARNING\b/,
  // MiniSat's tables and closing statistics.
  /^(?:={10}|\|.*\|$)/,
  /^(?:restarts|decisions|propagations|Memory used|CPU time) +: /,
  /^Solved by (?:simplification|unit propagation)$/,
];

export const isChatterLine = (line: string): boolean => CHATTER.some((pattern) => pattern.test(line));

/** Whether a line is a solver's message. Passing over one is sound, as it neither adds nor deletes a clause. */
export function isChatter({ source, start, end }: Place): boolean {
  return !source.isBinary && end - start <= LONGEST && isChatterLine(source.slice(start, end));
}
