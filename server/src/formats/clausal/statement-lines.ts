import type { Source } from "../../proof/source";
import type { Place } from "../../proof/span";

/** The lines of a small text that are neither blank nor `c` comments, without the space around them. */
export function* statementLines(source: Source): Generator<Place & { text: string }> {
  for (const { 0: line, index } of source.text.matchAll(/\S[^\r\n]*/g)) {
    const text = line.trimEnd();
    if (!text.startsWith("c")) yield { source, start: index, end: index + text.length, text };
  }
}
