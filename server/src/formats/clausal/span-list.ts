import { bisect } from "../../proof/bisect";
import { IntVector } from "../../proof/int-vector";
import type { Span } from "../../proof/span";

/** Spans that do not overlap, in order. */
export class SpanList {
  private readonly starts: IntVector;
  private readonly ends: IntVector;

  constructor(expected = 16) {
    this.starts = new IntVector(expected);
    this.ends = new IntVector(expected);
  }

  get size(): number {
    return this.starts.length;
  }

  push(start: number, end: number): void {
    this.starts.push(start);
    this.ends.push(end);
  }

  /** `Infinity` past the last. */
  start(index: number): number {
    return index < this.size ? this.starts.items[index] >>> 0 : Infinity;
  }

  end(index: number): number {
    return this.ends.items[index] >>> 0;
  }

  span(index: number): Span {
    return { start: this.start(index), end: this.end(index) };
  }

  /** How many spans start before an offset. */
  countBefore(offset: number): number {
    return bisect(0, this.size, (index) => this.start(index) < offset);
  }

  /** The index of the span that holds or ends at an offset, or -1. */
  indexAt(offset: number): number {
    const index = this.countBefore(offset + 1) - 1;
    return index >= 0 && offset <= this.end(index) ? index : -1;
  }
}
