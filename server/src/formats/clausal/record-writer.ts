// Writes records as text or binary, straight into bytes.
import { Buffer, isAscii } from "node:buffer";
import type { Literal } from "../../logic/propositional/literal";
import { type LineEnd, Source } from "../../proof/source";
import { Tag } from "./record-syntax";
import type { VariableMap } from "./variable-map";

const SPACE = 0x20;
const MINUS = 0x2d;
const ZERO = 0x30;
/** A space, a sign and ten digits. */
const LONGEST_NUMBER = 12;
const COPIED_AT_ONCE = 1 << 24;

export class RecordWriter {
  private bytes = Buffer.allocUnsafe(1 << 12);
  private length = 0;
  private isInRecord = false;

  /** Text is written in UTF-8. */
  constructor(
    readonly isBinary: boolean,
    private readonly lineEnd: LineEnd = "\n",
  ) {}

  /** A writer of the same kind as a source: binary, or text with its line ends. */
  static like(source: Source): RecordWriter {
    return new RecordWriter(source.isBinary, source.isBinary ? "\n" : source.lineEnd);
  }

  /** A whole record of one list: `tag literals 0` and the line end. */
  clause(tag: number, literals: ArrayLike<Literal>, variables: VariableMap): this {
    return this.tag(tag).literals(literals, variables).endRecord();
  }

  /** `Tag.None` writes nothing in text, and `a` in binary. */
  tag(tag: number): this {
    if (tag === Tag.None && !this.isBinary) return this;
    this.reserve(2);
    if (this.isInRecord && !this.isBinary) this.bytes[this.length++] = SPACE;
    this.bytes[this.length++] = tag === Tag.None ? Tag.A : tag;
    this.isInRecord = true;
    return this;
  }

  /** A signed integer: an id, a hint, a literal as the file numbers it, or the 0 that ends a list. */
  number(value: number): this {
    this.reserve(LONGEST_NUMBER);
    if (this.isBinary) this.putGroups(((Math.abs(value) << 1) | (value < 0 ? 1 : 0)) >>> 0);
    else this.putDigits(value);
    this.isInRecord = true;
    return this;
  }

  /** A number that a binary file does not double for a sign. */
  unsigned(value: number): this {
    if (!this.isBinary) return this.number(value);
    this.reserve(LONGEST_NUMBER);
    this.putGroups(value);
    return this;
  }

  /** Signed integers, and the 0 that ends them. */
  list(values: ArrayLike<number>, from = 0, to = values.length): this {
    for (let at = from; at < to; at++) this.number(values[at]);
    return this.number(0);
  }

  /** Literals under the file's numbers, and the 0 that ends them. */
  literals(literals: ArrayLike<Literal>, variables: VariableMap): this {
    for (let at = 0; at < literals.length; at++) this.number(variables.signed(literals[at]));
    return this.number(0);
  }

  /** Ends the line, in text. */
  endRecord(): this {
    this.isInRecord = false;
    if (this.isBinary) return this;
    this.reserve(2);
    for (let at = 0; at < this.lineEnd.length; at++) this.bytes[this.length++] = this.lineEnd.charCodeAt(at);
    return this;
  }

  /** Text as it is, such as a header, a comment or a slice of the original. What follows starts without a space. */
  text(text: string): this {
    this.reserve(3 * text.length);
    this.length += this.bytes.write(text, this.length, this.isBinary ? "latin1" : "utf8");
    this.isInRecord = false;
    return this;
  }

  /** A part of a source of the same kind, as it is. */
  copy(source: Source, start: number, end: number): this {
    for (let from = start; from < end; from += COPIED_AT_ONCE) {
      const piece = source.read(from, Math.min(end, from + COPIED_AT_ONCE));
      if (!this.isBinary && !isAscii(piece)) return this.text(source.slice(from, end));
      this.reserve(piece.length);
      this.bytes.set(piece, this.length);
      this.length += piece.length;
    }
    this.isInRecord = false;
    return this;
  }

  /** What has been written. */
  toSource(path: string): Source {
    return Source.fromBytes(path, this.bytes.subarray(0, this.length), this.isBinary ? "binary" : "utf8");
  }

  private putDigits(value: number): void {
    const { bytes } = this;
    let at = this.length;
    if (this.isInRecord) bytes[at++] = SPACE;
    if (value < 0) bytes[at++] = MINUS;
    let rest = Math.abs(value);
    for (let bound = 10; bound <= rest; bound *= 10) at++;
    this.length = at + 1;
    do {
      const higher = (rest / 10) | 0;
      bytes[at--] = ZERO + rest - 10 * higher;
      rest = higher;
    } while (rest > 0);
  }

  private putGroups(unsigned: number): void {
    let rest = unsigned;
    for (; rest > 0x7f; rest >>>= 7) this.bytes[this.length++] = (rest & 0x7f) | 0x80;
    this.bytes[this.length++] = rest;
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.length + extra, Math.min(2 * this.bytes.length, 2 ** 32 - 1)));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
