import type { Source } from "../../proof/source";
import { BinaryScanner } from "./binary-scanner";
import type { RecordScanner } from "./record-scanner";
import type { RecordSyntax } from "./record-syntax";
import { TextScanner } from "./text-scanner";

/** A scanner at the start of the source, for text or binary as the source is. */
export function scanRecords(source: Source, syntax: RecordSyntax): RecordScanner {
  return source.isBinary ? new BinaryScanner(source, syntax) : new TextScanner(source, syntax);
}
