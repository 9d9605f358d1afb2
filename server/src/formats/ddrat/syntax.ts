// Dual DRAT (Biere, Chowdhury, Heule, Kiesl and Whalen, "Migrating Solver State") adds two things to DRAT: a learned
// clause is tagged `l` and has a score, and a deletion may end in a witness, which starts where its first literal recurs.
import recipe from "../../../../syntaxes/ddrat.ohm";
import type { Source } from "../../proof/source";
import type { RecordSyntax } from "../clausal/record-syntax";
import { Parser } from "../syntax/parser";

const TEXT: RecordSyntax = { lists: { "": 1, d: 1, l: 1 }, scored: "l" };
/** Its `r` is not DRAT's restore step, which is why this dialect is never guessed. */
const BINARY: RecordSyntax = { lists: { "": 1, d: 1, r: 1 }, scored: "r" };

export const ddratSyntax = (source: Source): RecordSyntax => (source.isBinary ? BINARY : TEXT);

export const ddratParser = new Parser<"statement">(recipe, { keep: ["statement"] });

/** Where the witness starts among a deletion's numbers; their count if it has none. */
export function witnessStart(numbers: Int32Array): number {
  const recurrence = numbers.indexOf(numbers[0], 1);
  return recurrence < 0 ? numbers.length : recurrence;
}
