import type { Literal } from "../../logic/propositional/literal";
import type { LogFile } from "./log-file";

const NAMED_LITERALS = 10;

/** Literals in a sentence, such as "1, -2 and 5". `count` is how many there are, if these are only the first. */
export function listOf(
  { variables }: Pick<LogFile, "variables">,
  literals: ArrayLike<Literal>,
  count = literals.length,
): string {
  const named = Math.min(literals.length, count === NAMED_LITERALS + 1 ? count : NAMED_LITERALS);
  const parts = Array.from({ length: named }, (_, at) => String(variables.signed(literals[at])));
  if (count > named) parts.push(`${count - named} more`);
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}
