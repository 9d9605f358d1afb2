// Finds the proof's lines in SPASS's output, which also lists the input and the search in the same notation.
import type { Span } from "../../proof/span";

export interface Layout {
  /** The lines that should each hold a clause, without the space around them. */
  readonly lines: readonly Span[];
  /** The problem's formulas that the closing line names. Absent without that line. */
  readonly formulasUsed?: readonly string[];
  /** The opening line of a second proof. */
  readonly furtherProof?: Span;
}

const OPENING = /^[ \t]*(?:Here is a proof\b|% SZS output start\b).*/gm;
export const BANNER = /^[ \t]*(?:SPASS V ?\d|SPASS beiseite|-+SPASS-START-)/m;
const CLOSING = /^(?:Formulae used in the proof\s*:?(.*)|% SZS output end\b)/;
const LINE = /\S(?:[^\r\n]*\S)?/g;
const CLAUSE_START = /^\d+\s*\[/;
const CLAUSE_PART = /\|\||->|^\d+$|\[\d+:/;

export function layoutOf(text: string): Layout {
  const openings = [...text.matchAll(OPENING)];
  if (openings.length === 0 && /^[ \t]*(?:Input Problem|Usable Clauses):/m.test(text)) return { lines: [] };
  const lines: Span[] = [];
  const line = new RegExp(LINE);
  line.lastIndex = openings.length > 0 ? openings[0].index + openings[0][0].length : 0;
  for (let found = line.exec(text); found; found = line.exec(text)) {
    const [content, start] = [found[0], found.index];
    const closing = CLOSING.exec(content);
    if (closing) {
      const further = openings.find(({ index }) => index > start);
      const furtherProof = further && { start: further.index, end: further.index + further[0].length };
      return { lines, formulasUsed: closing[1]?.match(/\S+/g) ?? [], furtherProof };
    }
    if (CLAUSE_START.test(content) || (!/^[%#]/.test(content) && CLAUSE_PART.test(content)))
      lines.push({ start, end: start + content.length });
  }
  return { lines };
}
