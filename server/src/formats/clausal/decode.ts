import { Buffer } from "node:buffer";
import type { Source } from "../../proof/source";
import { BinaryScanner } from "./binary-scanner";
import { type RecordSyntax, Scanned, Tag } from "./record-syntax";
import { RecordWriter } from "./record-writer";

const SHOWN_BYTES = 32;

/** A binary source as text, a record to a line. What is no record becomes a line that is faulty in the same way. */
export function decodeRecords(source: Source, syntax: RecordSyntax): Source {
  const scanner = new BinaryScanner(source, syntax);
  const writer = new RecordWriter(false);
  let latestId = 0;
  for (let scanned = scanner.next(); scanned !== Scanned.End; scanned = scanner.next()) {
    const { tag, numbers, split, start, end } = scanner;
    if (scanned === Scanned.Other) {
      const bytes = Buffer.from(source.read(start, Math.min(end, start + SHOWN_BYTES))).toString("hex");
      writer.text(`?${bytes.replace(/../g, " $&")}`).endRecord();
      continue;
    }
    if (syntax.numbered) writer.number(tag === Tag.None ? (latestId = scanner.id) : latestId);
    writer.tag(tag);
    if (tag !== Tag.None && syntax.scored?.includes(String.fromCharCode(tag))) writer.number(scanner.id);
    // The scanner gives 0 for a number that is cut off or too large.
    for (let at = 0; at < numbers.length; at++) {
      if (at === split && scanned === Scanned.Record) writer.number(0);
      if (numbers.items[at] !== 0) writer.number(numbers.items[at]);
      else if (scanned === Scanned.TooLarge) writer.number(2 ** 31);
    }
    if (scanned === Scanned.Cut) {
      writer.text(numbers.length === 0 && tag === Tag.None && !syntax.numbered ? "-" : "");
      break;
    }
    const lists = syntax.lists[tag === Tag.None ? "" : String.fromCharCode(tag)];
    if (lists === 2 && (split === numbers.length || scanned !== Scanned.Record)) writer.number(0);
    writer.number(0).endRecord();
  }
  return writer.toSource(source.path);
}
