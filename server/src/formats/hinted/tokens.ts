// Where the numbers of a text record are written.
import type { Source } from "../../proof/source";
import { type Place, placeIn, type Span } from "../../proof/span";

export interface RecordTokens {
  readonly id: Place;
  readonly references: readonly Place[];
}

const TOKEN = /(c[^\r\n]*)|[^ \t-\r]+/g;
const ZERO = /^0+$/;

/** The record must be readable. Every number of a binary one is placed on the whole record. */
export function tokensOf(source: Source, record: Span, references: number): RecordTokens {
  const whole = placeIn(source, record);
  if (source.isBinary) return { id: whole, references: new Array<Place>(references).fill(whole) };
  const tokens: Place[] = [];
  for (const { 0: token, 1: comment, index } of source.slice(record.start, record.end).matchAll(TOKEN)) {
    const start = record.start + index;
    if (!comment && (tokens.length === 0 || !ZERO.test(token)))
      tokens.push({ source, start, end: start + token.length });
  }
  return { id: tokens[0], references: tokens.slice(tokens.length - references) };
}
