// Records in text. Layout is free: a record may span lines, with comment lines in between, or share a line.
import { LIMITS } from "../../proof/limits";
import { NEEDS_MORE, RecordScanner } from "./record-scanner";
import { characterSet, Scanned, Tag } from "./record-syntax";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const MINUS = 0x2d;
const ZERO = 0x30;
const NINE = 0x39;
/** Any number of this many digits fits 31 bits. */
const SAFE_DIGITS = 9;
const LARGEST = LIMITS.largestInteger;

const isSpace = (byte: number): boolean => byte === SPACE || (byte >= TAB && byte <= CARRIAGE_RETURN);
const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === CARRIAGE_RETURN;

/** What reading a token came to. */
const Token = { Read: 0, Foreign: 1, WindowEnd: 2 } as const;
type Token = (typeof Token)[keyof typeof Token];

export class TextScanner extends RecordScanner {
  private readonly comments = characterSet(this.syntax.comments ?? "c");
  /** Where the record's next token is looked for. */
  private cursor = 0;
  private isTooLarge = false;

  protected scan(): Scanned | typeof NEEDS_MORE {
    if (!this.skipToToken()) return this.isLast ? Scanned.End : NEEDS_MORE;
    this.start = this.base + this.at;
    this.cursor = this.at;
    this.isTooLarge = false;
    this.numbers.length = 0;
    const token = this.readRecord();
    if (token === Token.Foreign) return this.recover();
    if (token === Token.WindowEnd && !this.isLast) return NEEDS_MORE;
    this.finishAt(token === Token.Read ? this.cursor : this.limit);
    return token === Token.WindowEnd ? Scanned.Cut : this.isTooLarge ? Scanned.TooLarge : Scanned.Record;
  }

  private skipToToken(): boolean {
    const { bytes, limit, comments } = this;
    for (let at = this.at; ;) {
      while (isSpace(bytes[at])) at++;
      this.at = at;
      if (at === limit) return false;
      if (comments[bytes[at]] === 0) return true;
      at = this.lineEndFrom(at);
      if (at === limit) return false;
    }
  }

  private readRecord(): Token {
    this.id = 0;
    this.tag = Tag.None;
    let token = this.numbered ? this.readId() : Token.Read;
    if (token === Token.Read) token = this.readTag();
    if (token === Token.Read && this.scored[this.tag] === 1) token = this.readId();
    if (token === Token.Read) token = this.readList();
    this.split = this.numbers.length;
    return token === Token.Read && this.lists[this.tag] === 2 ? this.readList() : token;
  }

  private readTag(): Token {
    const { bytes } = this;
    let at = this.cursor;
    while (isSpace(bytes[at])) at++;
    if (at === this.limit) return Token.WindowEnd;
    const tag = bytes[at];
    if (tag !== Tag.None && this.lists[tag] !== 0) {
      if (at + 1 === this.limit) return Token.WindowEnd;
      if (!isSpace(bytes[at + 1])) return this.foreignAt(at);
      this.tag = tag;
      this.cursor = at + 1;
    }
    return this.lists[this.tag] === 0 ? this.foreignAt(at) : Token.Read;
  }

  private readId(): Token {
    const { bytes } = this;
    let at = this.cursor;
    while (isSpace(bytes[at])) at++;
    const first = at;
    let value = 0;
    for (let byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) value = value * 10 + (byte - ZERO);
    if (at === this.limit) return Token.WindowEnd;
    if (!isSpace(bytes[at])) return this.foreignAt(first);
    this.id = value > LARGEST ? this.tooLargeAt(first) : value;
    this.cursor = at;
    return Token.Read;
  }

  /** Appends integers to `numbers`, up to a zero. */
  private readList(): Token {
    this.readPlainNumbers();
    if (this.bytes[this.cursor] !== ZERO || !isSpace(this.bytes[this.cursor + 1])) return this.readRestOfList();
    this.cursor++;
    return Token.Read;
  }

  /** Takes non-zero numbers that one space follows, as solvers write them, and stops before anything else. */
  private readPlainNumbers(): void {
    const { bytes, numbers } = this;
    const { items } = numbers;
    let { length } = numbers;
    let first = bytes[this.cursor] === SPACE ? this.cursor + 1 : this.cursor;
    while (length < items.length) {
      const sign = Number(bytes[first] === MINUS);
      let at = first + sign;
      let value = 0;
      let digit = bytes[at] - ZERO;
      for (; digit >>> 0 < 10; digit = bytes[++at] - ZERO) value = (Math.imul(value, 10) + digit) | 0;
      if (value === 0 || digit !== SPACE - ZERO || at - first > SAFE_DIGITS) break;
      items[length++] = (value ^ (0 - sign)) + sign;
      first = at + 1;
    }
    numbers.length = length;
    this.cursor = first;
  }

  private readRestOfList(): Token {
    const { bytes, limit, numbers } = this;
    let at = this.cursor;
    for (;;) {
      let byte = bytes[at];
      while (isSpace(byte)) byte = bytes[++at];
      const first = at;
      const sign = byte === MINUS ? 1 : 0;
      at += sign;
      let value = 0;
      for (byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) value = value * 10 + (byte - ZERO);
      if (value !== 0 && value <= LARGEST && isSpace(byte)) {
        numbers.push((value ^ (0 - sign)) + sign);
      } else if (value === 0 && at > first && sign === 0 && (isSpace(byte) || (at === limit && this.isLast))) {
        this.cursor = at;
        return Token.Read;
      } else if (at === limit) {
        return Token.WindowEnd;
      } else if (value > LARGEST && isSpace(byte)) {
        numbers.push(this.tooLargeAt(first));
      } else if (this.comments[bytes[first]] === 1 && this.startsLine(first)) {
        at = this.lineEndFrom(first);
      } else {
        return this.foreignAt(first);
      }
    }
  }

  /** Ends at the line's end, or before the offending token if that starts a line and so perhaps the next record. */
  private recover(): Scanned | typeof NEEDS_MORE {
    const offender = this.faultAt - this.base;
    const end = offender > this.at && this.startsLine(offender) ? offender : this.lineEndFrom(offender);
    if (end === this.limit && !this.isLast) return NEEDS_MORE;
    this.finishAt(end);
    return Scanned.Other;
  }

  private finishAt(end: number): void {
    this.at = end;
    while (isSpace(this.bytes[end - 1])) end--;
    this.end = this.base + end;
  }

  /** Whether only space stands between a line end within this record and the offset. */
  private startsLine(at: number): boolean {
    while (at-- > this.at && isSpace(this.bytes[at])) if (isLineEnd(this.bytes[at])) return true;
    return false;
  }

  private lineEndFrom(at: number): number {
    const { bytes, limit } = this;
    while (at < limit && !isLineEnd(bytes[at])) at++;
    return at;
  }

  private foreignAt(at: number): Token {
    this.faultAt = this.base + at;
    return Token.Foreign;
  }

  private tooLargeAt(at: number): number {
    if (!this.isTooLarge) this.faultAt = this.base + at;
    this.isTooLarge = true;
    return LARGEST;
  }
}
