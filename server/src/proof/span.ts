import type { Source } from "./source";

/** A half-open range of offsets: UTF-16 units in a text source, bytes in a binary one. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span of one particular file. */
export interface Place extends Span {
  readonly source: Source;
}

/** Replaces the span with `text`. */
export interface Edit extends Span {
  readonly text: string;
}

export function placeIn(source: Source, { start, end }: Span): Place {
  return { source, start, end };
}

/** Applies edits that do not overlap, given in any order. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Error(`edits overlap at offset ${edit.start}`);
    pieces.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  pieces.push(text.slice(copied));
  return pieces.join("");
}
