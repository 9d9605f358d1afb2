// A rewritten log deletes each lemma after its last use. Where the original deleted little, that can cost more bytes
// than compression saved.
import { Buffer } from "node:buffer";
import { CheckedLog } from "../formats/clausal/checked-log";
import { removalOf } from "../formats/clausal/removal";
import { placeIn, type Span } from "../proof/span";
import { Source } from "../proof/source";
import type { Analysis } from "./analysis";

/** Nothing if the proof is no clause log, or deletes nothing. A RAT step may fail without its deletions. */
export function withoutDeletions({ checked, proof }: Analysis): Source | undefined {
  const deletions = checked instanceof CheckedLog ? checked.outcome.file.deletions : undefined;
  if (!deletions?.size) return undefined;
  const kept: Span[] = [];
  let start = 0;
  for (let deletion = 0; deletion < deletions.size; deletion++) {
    const removal = removalOf(placeIn(proof, deletions.span(deletion)));
    kept.push({ start, end: removal.start });
    start = removal.end;
  }
  kept.push({ start, end: proof.length });
  return proof.isBinary
    ? Source.fromBytes(proof.path, Buffer.concat(kept.map((span) => proof.read(span.start, span.end))), "binary")
    : Source.fromText(proof.path, kept.map((span) => proof.slice(span.start, span.end)).join(""), proof.encoding);
}
