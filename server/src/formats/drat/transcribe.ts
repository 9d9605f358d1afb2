// Between text and binary, record for record. Nothing is checked, dropped or reordered.
import type { Budget } from "../../proof/budget";
import type { Source } from "../../proof/source";
import type { RecordScanner } from "../clausal/record-scanner";
import { type RecordSyntax, Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import { forEachRecord } from "../clausal/whole-records";
import type { Converted } from "../conversion";

/** A source that is of the wanted kind already, in its usual dialect, stays as it is, with its comments. */
export function transcribe(source: Source, syntax: RecordSyntax, toBinary: boolean, budget: Budget): Converted {
  if (source.isBinary === toBinary && !syntax.unsignedIds) return { output: source };
  const writer = new RecordWriter(toBinary);
  let latestId = 0;
  const remarks = forEachRecord(source, syntax, budget, (scanner) => {
    if (!syntax.numbered) return void writer.tag(scanner.tag).list(scanner.numbers.view()).endRecord();
    if (scanner.tag === Tag.None) latestId = scanner.id;
    writeNumbered(writer, scanner, latestId);
  });
  return { output: writer.toSource(source.path), remarks };
}

/** In text, a deletion repeats the latest id. */
function writeNumbered(writer: RecordWriter, { tag, numbers, split }: RecordScanner, id: number): void {
  if (tag === Tag.None)
    writer.tag(tag).number(id).list(numbers.items, 0, split).list(numbers.items, split, numbers.length);
  else (writer.isBinary ? writer : writer.number(id)).tag(tag).list(numbers.view());
  writer.endRecord();
}
