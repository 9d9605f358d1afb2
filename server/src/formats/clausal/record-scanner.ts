// A cursor over the records of a source. It holds a window of the bytes, so a file of any size can be read.
import { IntVector } from "../../proof/int-vector";
import type { Source } from "../../proof/source";
import type { Place } from "../../proof/span";
import { characterSet, listsByTag, type RecordSyntax, type Scanned } from "./record-syntax";

const WINDOW_BYTES = 1 << 18;

/** What `scan` returns when the window ends before it can tell. It is called again with more bytes. */
export const NEEDS_MORE = -1;

export abstract class RecordScanner {
  /** The character code of the record's tag. `Tag.None` if it has none, and for a binary `a`. */
  tag = 0;
  /** The id of a numbered record, or the number after a scored tag. 0 otherwise. */
  id = 0;
  /** The record's lists as written, one after the other, without their zeros. The next record overwrites them. */
  readonly numbers = new IntVector(256);
  /** How many of `numbers` belong to the first list. */
  split = 0;
  /** The span of what was scanned last, without the space around it. */
  start = 0;
  end = 0;
  /** For `Scanned.Other` and `Scanned.TooLarge`: where the offending token starts. */
  faultAt = 0;

  protected readonly lists: Uint8Array;
  protected readonly scored: Uint8Array;
  protected readonly numbered: boolean;
  /** The source from offset `base` on, `limit` bytes of it, and then zero bytes that stop every loop. */
  protected bytes = new Uint8Array(2);
  protected base = 0;
  protected limit = 0;
  protected at = 0;
  /** Whether the window reaches the end of the source. */
  protected isLast: boolean;

  constructor(
    readonly source: Source,
    readonly syntax: RecordSyntax,
  ) {
    this.lists = listsByTag(syntax);
    this.scored = characterSet(syntax.scored ?? "");
    this.numbered = syntax.numbered ?? false;
    this.isLast = source.length === 0;
  }

  get place(): Place {
    return { source: this.source, start: this.start, end: this.end };
  }

  /** Moves past space and comments to the next thing in the file, and says what it is. */
  next(): Scanned {
    for (;;) {
      const scanned = this.scan();
      if (scanned !== NEEDS_MORE) return scanned;
      this.slideWindow();
    }
  }

  /** Goes on at an offset, such as the end of a statement that another parser has taken. */
  seek(offset: number): void {
    if (offset < this.base || offset > this.base + this.limit) {
      this.base = offset;
      this.limit = 0;
      this.bytes.fill(0, 0, 2);
      this.isLast = offset >= this.source.length;
    }
    this.at = offset - this.base;
  }

  /** Scans from `at`. It leaves `at` at the first byte that is still needed. */
  protected abstract scan(): Scanned | typeof NEEDS_MORE;

  private slideWindow(): void {
    const wanted = Math.max(WINDOW_BYTES, 2 * (this.limit - this.at));
    this.base += this.at;
    this.at = 0;
    const count = Math.min(wanted, this.source.length - this.base);
    if (this.bytes.length < count + 2) this.bytes = new Uint8Array(count + 2);
    this.limit = this.source.readInto(this.bytes.subarray(0, count), this.base);
    this.bytes.fill(0, this.limit, this.limit + 2);
    this.isLast = this.base + this.limit >= this.source.length;
  }
}
