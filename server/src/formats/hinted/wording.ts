import { complement, type Literal } from "../../logic/propositional/literal";
import { listOf } from "../clausal/wording";
import type { Reading } from "./reading";

/** The start of a sentence, such as "Assuming -2, the hints give 1 and 3". */
export function propagationSoFar(
  reading: Reading,
  falsified: readonly Literal[],
  implied: readonly Literal[],
  premises: "hints" | "antecedents",
): string {
  const subject = falsified.length === 0 ? "The" : `Assuming ${listOf(reading, falsified.map(complement))}, the`;
  return `${subject} ${premises} give ${implied.length === 0 ? "no literal" : listOf(reading, implied)}`;
}
