// Offsets to lines and back, for LF, CRLF and CR alike.
import { bisect } from "./bisect";
import { IntVector } from "./int-vector";
import type { Source } from "./source";
import type { Span } from "./span";

/** Both count from 0, as in the Language Server Protocol. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SCANNED_AT_ONCE = 1 << 18;

/** Whether one of four bytes is at most a carriage return. Only such a byte turns its top bit on by the subtraction. */
const mayHoldLineEnd = (word: number): boolean => ((word - 0x0e0e0e0e) & ~word & 0x80808080) !== 0;

const indexes = new WeakMap<Source, Lines>();

/** The line index of a source. It is built as far as it is asked about, and shared. */
export function linesOf(source: Source): Lines {
  let lines = indexes.get(source);
  if (!lines) indexes.set(source, (lines = new Lines(source)));
  return lines;
}

/** A binary source is one line, so its columns are byte offsets. */
export class Lines {
  private readonly starts = new IntVector();
  private scanned: number;

  constructor(private readonly source: Source) {
    this.starts.push(0);
    this.scanned = source.isBinary ? source.length : 0;
  }

  positionAt(offset: number): Position {
    while (this.scanned < Math.min(offset, this.source.length)) this.scanMore();
    const line = bisect(1, this.starts.length, (next) => this.startOf(next) <= offset) - 1;
    return { line, character: offset - this.startOf(line) };
  }

  offsetAt({ line, character }: Position): number {
    const { start, end } = this.spanOf(line);
    return Math.min(start + character, end);
  }

  /** A line without its line end. Past the last line, the empty span at the end. */
  spanOf(line: number): Span {
    const { length } = this.source;
    while (this.starts.length <= line + 1 && this.scanned < length) this.scanMore();
    if (line >= this.starts.length) return { start: length, end: length };
    const start = this.startOf(line);
    if (line + 1 === this.starts.length) return { start, end: length };
    const next = this.startOf(line + 1);
    return { start, end: next - (next - start > 1 && this.source.slice(next - 2, next) === "\r\n" ? 2 : 1) };
  }

  private startOf(line: number): number {
    return this.starts.items[line] >>> 0;
  }

  private scanMore(): void {
    const from = this.scanned;
    // One byte more, to see whether a line feed follows a carriage return.
    const bytes = this.source.read(from, from + SCANNED_AT_ONCE + 1);
    const count = Math.min(bytes.length, SCANNED_AT_ONCE);
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < count; at++) {
      while (at + 4 < count && !mayHoldLineEnd(words.getInt32(at, true))) at += 4;
      const byte = bytes[at];
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) {
        this.starts.push(from + at + 1);
      }
    }
    this.scanned = count === 0 ? this.source.length : from + count;
  }
}
