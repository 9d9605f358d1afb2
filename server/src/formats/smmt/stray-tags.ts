// MonoSAT's proof-writing fork prints "t " for each theory lemma straight to the file, while its binary records wait
// in a buffer. So each flush of records has a run of the bytes 74 20 ahead of it, one pair for each lemma in it.
// Those bytes could also start a lemma with the literal 16, which the count tells apart. A wrong guess can only make
// a step fail, since every step that is read is checked.
import { Tag } from "../clausal/record-syntax";
import type { RecordScanner } from "../clausal/record-scanner";
import type { Span } from "../../proof/span";

const SPACE = 0x20;
const RECORD_STARTS: readonly number[] = [Tag.A, Tag.D, Tag.T];

export class StrayTags {
  /** Lemmas that the last run announced and that have not come yet. */
  private announced = 0;
  private hasSeenLemma = false;
  private isAbsent = false;

  /** Moves the scanner past a run at `offset`, the start of a record, if one is due there. Returns its span. */
  skip(scanner: RecordScanner, offset: number): Span | undefined {
    if (this.announced > 0 || this.isAbsent || !scanner.source.isBinary) return undefined;
    const byteAt = (at: number): number => scanner.source.read(at, at + 1)[0];
    let end = offset;
    while (byteAt(end) === Tag.T && byteAt(end + 1) === SPACE) end += 2;
    if (end > offset && end < scanner.source.length && !RECORD_STARTS.includes(byteAt(end))) end -= 2;
    if (end === offset) return undefined;
    this.announced = (end - offset) / 2;
    scanner.seek(end);
    return { start: offset, end };
  }

  noteLemma(): void {
    if (this.announced > 0) this.announced--;
    else if (!this.hasSeenLemma) this.isAbsent = true;
    this.hasSeenLemma = true;
  }
}
