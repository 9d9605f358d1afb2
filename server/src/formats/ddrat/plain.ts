import type { Budget } from "../../proof/budget";
import type { Source } from "../../proof/source";
import type { RecordScanner } from "../clausal/record-scanner";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import { forEachRecord } from "../clausal/whole-records";
import type { Converted } from "../conversion";
import { ddratSyntax, witnessStart } from "./syntax";

/** A Dual DRAT proof without its scores and witnesses. */
export function asPlainDrat(proof: Source, toBinary: boolean, budget: Budget): Converted {
  const writer = new RecordWriter(toBinary);
  const remarks = forEachRecord(proof, ddratSyntax(proof), budget, (scanner) => writePlain(writer, scanner));
  return { output: writer.toSource(proof.path), remarks };
}

function writePlain(writer: RecordWriter, { tag, numbers }: RecordScanner): void {
  const end = tag === Tag.D ? witnessStart(numbers.view()) : numbers.length;
  writer
    .tag(tag === Tag.D ? Tag.D : Tag.None)
    .list(numbers.items, 0, end)
    .endRecord();
}
