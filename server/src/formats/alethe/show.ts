// Terms and clauses, cut short for messages.
import { printTerm } from "../../logic/smt/print";
import type { Term } from "../../logic/smt/term";

export const shown = (term: Term): string => printTerm(term, { longest: 90 });

export function shownClause(clause: readonly Term[], longest = 200): string {
  let text = "(cl";
  for (const literal of clause) if (text.length <= longest) text += ` ${printTerm(literal, { longest })}`;
  return text.length > longest ? `${text.slice(0, longest)}…)` : `${text})`;
}
