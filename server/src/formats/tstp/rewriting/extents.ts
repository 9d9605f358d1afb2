// Where a record's own text ends and the text around it begins.
import type { Span } from "../../../proof/span";

const REST_OF_LINE = /[ \t]*(?:%[^\r\n]*)?(?=[\r\n]|$)/y;
const LINE_END = /\r\n|\r|\n/y;
const BLANK_LINE = /[ \t]*(?:\r\n|\r|\n)/y;
/** A comment that is about the file, wherever it stands. */
const NOT_ATTACHED = /SZS|^\s*%\s*[-=*%]{4}/;

function skip(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Where the blanks before `offset` begin, if nothing else precedes it on its line. */
function lineStartBefore(text: string, offset: number): number | undefined {
  while (text[offset - 1] === " " || text[offset - 1] === "\t") offset--;
  return offset === 0 || isLineEnd(text[offset - 1]) ? offset : undefined;
}

function isLineEnd(character: string): boolean {
  return character === "\n" || character === "\r";
}

/** The line before the one that starts at `offset`, without its line end. */
function lineAbove(text: string, offset: number): Span {
  const end = offset - (text.startsWith("\r\n", offset - 2) ? 2 : 1);
  let start = end;
  while (start > 0 && !isLineEnd(text[start - 1])) start--;
  return { start, end };
}

/**
 * The record with its indentation and the comment after it, if it has its lines to itself. With `floor`, also the
 * comment lines right above it, back to that offset at most.
 */
export function extentOf(text: string, record: Span, floor?: number): Span {
  let start = lineStartBefore(text, record.start);
  const end = skip(REST_OF_LINE, text, record.end);
  if (start === undefined || end === undefined) return record;
  while (floor !== undefined && start > floor) {
    const above = lineAbove(text, start);
    const line = text.slice(above.start, above.end);
    if (above.start < floor || !/^[ \t]*%/.test(line) || NOT_ATTACHED.test(line)) break;
    start = above.start;
  }
  return { start, end };
}

/** What to delete so that an extent leaves no empty line behind, nor two blank lines in a row. */
export function withItsLine(text: string, extent: Span): Span {
  const end = lineStartBefore(text, extent.start) === extent.start ? skip(LINE_END, text, extent.end) : undefined;
  if (end === undefined) return extent;
  const above = extent.start > 0 ? lineAbove(text, extent.start) : { start: 0, end: 0 };
  const followsBlank = text.slice(above.start, above.end).trim() === "";
  return { start: extent.start, end: (followsBlank ? skip(BLANK_LINE, text, end) : undefined) ?? end };
}
