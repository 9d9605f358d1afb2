// Records in binary: a tag byte, then lists that end in a zero byte. An integer n is 2|n|, plus 1 if it is negative,
// in groups of seven bits, lowest first, with the top bit set in all bytes but the last.
import { LIMITS } from "../../proof/limits";
import { NEEDS_MORE, RecordScanner } from "./record-scanner";
import { Scanned, Tag } from "./record-syntax";

const MORE = 0x80;
const BITS = 0x7f;

export class BinaryScanner extends RecordScanner {
  private cursor = 0;
  private outcome: Scanned = Scanned.Record;

  protected scan(): Scanned | typeof NEEDS_MORE {
    if (this.at === this.limit) return this.isLast ? Scanned.End : NEEDS_MORE;
    this.start = this.base + this.at;
    this.cursor = this.at + 1;
    this.outcome = Scanned.Record;
    this.numbers.length = 0;
    const isWhole = this.readRecord(this.bytes[this.at]);
    if (!isWhole && !this.isLast) return NEEDS_MORE;
    this.at = isWhole ? this.cursor : this.limit;
    this.end = this.base + this.at;
    return isWhole || this.isMalformed() ? this.outcome : Scanned.Cut;
  }

  private isMalformed(): boolean {
    return this.outcome === Scanned.Other;
  }

  private readRecord(first: number): boolean {
    this.id = 0;
    this.tag = first === Tag.A && this.lists[Tag.A] === 0 ? Tag.None : first;
    const lists = first === 0 ? 0 : this.lists[this.tag];
    if (lists === 0) return this.skipToZero();
    if ((this.numbered && first === Tag.A) || this.scored[this.tag] === 1) {
      if (!this.readId()) return false;
    }
    if (!this.readList()) return false;
    this.split = this.numbers.length;
    return lists === 1 || this.readList();
  }

  private skipToZero(): boolean {
    this.fault(Scanned.Other, this.at);
    this.cursor = this.bytes.indexOf(0, this.at) + 1;
    return this.cursor <= this.limit;
  }

  private readId(): boolean {
    const first = this.cursor;
    if (this.bytes[first] === 0) this.cursor++;
    else this.id = this.syntax.unsignedIds ? this.readUnsigned(first) : this.readNumber(first);
    if (this.id < 0) this.fault(Scanned.Other, first);
    return this.cursor <= this.limit;
  }

  private readList(): boolean {
    for (this.readShortNumbers(); this.bytes[this.cursor] !== 0; this.readShortNumbers()) {
      this.numbers.push(this.readNumber(this.cursor));
      if (this.cursor > this.limit) return false;
    }
    return this.cursor++ < this.limit;
  }

  /** Takes well-formed numbers of up to four bytes, which fit a shift, and stops before anything else. */
  private readShortNumbers(): void {
    const { bytes, numbers } = this;
    const { items } = numbers;
    let { length } = numbers;
    let first = this.cursor;
    while (length < items.length) {
      let at = first;
      let byte = bytes[at];
      let mapped = byte & BITS;
      for (let shift = 7; byte >= MORE && shift <= 21; shift += 7) {
        byte = bytes[++at];
        mapped |= (byte & BITS) << shift;
      }
      if (byte === 0 || byte >= MORE || mapped === 1) break;
      const sign = mapped & 1;
      items[length++] = ((mapped >> 1) ^ (0 - sign)) + sign;
      first = at + 1;
    }
    numbers.length = length;
    this.cursor = first;
  }

  private readUnsigned(first: number): number {
    if (this.bytes[first] === 1) {
      this.cursor++;
      return 1;
    }
    const signed = this.readNumber(first);
    return Math.min(LIMITS.largestInteger, 2 * Math.abs(signed) + (signed >>> 31));
  }

  /** Any non-zero number. It does not shift, as 32 bits would overflow from variable 2^30 on. */
  private readNumber(first: number): number {
    const { bytes } = this;
    let at = first;
    let magnitude = (bytes[at] & BITS) >> 1;
    for (let weight = 64; bytes[at++] >= MORE; weight = Math.min(weight * 128, 2 ** 40)) {
      magnitude += (bytes[at] & BITS) * weight;
    }
    this.cursor = at;
    if (at > this.limit) return 0;
    if (magnitude === 0 || bytes[at - 1] === 0) {
      // A zero byte always ends a list, so that a damaged number does not swallow the next record.
      if (bytes[at - 1] === 0) this.cursor--;
      return this.fault(Scanned.Other, first);
    }
    if (magnitude > LIMITS.largestInteger) return this.fault(Scanned.TooLarge, first);
    return (bytes[first] & 1 ? -magnitude : magnitude) | 0;
  }

  private fault(outcome: Scanned, at: number): number {
    if (this.outcome === Scanned.Record) {
      this.outcome = outcome;
      this.faultAt = this.base + at;
    }
    return 0;
  }
}
