// Turns a proof with restore steps into plain DRAT, as in Kiesl-Reiter and Whalen, "Proofs for Incremental SAT with
// Inprocessing": each restore step goes, and with it the latest deletion of its clause before it.
import { NO_DELETION } from "../../logic/propositional/clause-log";
import type { Budget } from "../../proof/budget";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { placeIn, type Span } from "../../proof/span";
import { LogFile } from "../clausal/log-file";
import { RecordWriter } from "../clausal/record-writer";
import { removalOf } from "../clausal/removal";
import type { Rewrite } from "../format";
import { readDrat } from "./read";

/**
 * The proof without its restore steps, text or binary as it was, and otherwise untouched; the same source if it has
 * none. It needs no formula. Throws a `Refusal` if a restore step has no deletion to undo.
 */
export function withoutRestores(proof: Source, budget: Budget): Source {
  const file = new LogFile(proof);
  readDrat(file, budget);
  return dropRestores(file);
}

export function restoreRewrites(file: LogFile): Rewrite[] {
  if (file.restores.size === 0) return [];
  return [{ id: "remove-restores", title: "Remove restore steps, giving plain DRAT", apply: () => dropRestores(file) }];
}

function dropRestores(file: LogFile): Source {
  const { proof, restores, deletions } = file;
  if (restores.size === 0) return proof;
  const dropped: Span[] = [];
  file.undone.view().forEach((deletion, restore) => {
    if (deletion === NO_DELETION) {
      throw new Refusal(`The restore step on ${file.labelAt(restores.start(restore))} has no deletion to undo.`);
    }
    dropped.push(restores.span(restore), deletions.span(deletion));
  });
  const writer = RecordWriter.like(proof);
  let copied = 0;
  for (const span of dropped.sort((a, b) => a.start - b.start)) {
    const { start, end } = removalOf(placeIn(proof, span));
    writer.copy(proof, copied, start);
    copied = end;
  }
  return writer.copy(proof, copied, proof.length).toSource(proof.path);
}
