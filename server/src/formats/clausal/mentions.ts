// A deletion or a restore step mentions the clause that it names.
import type { LogCheck } from "../../logic/propositional/check-log";
import { type ClauseId, NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { type DeletionId, NO_DELETION } from "../../logic/propositional/clause-log";
import { type Place, placeIn } from "../../proof/span";
import type { Mention } from "../format";
import type { LogFile } from "./log-file";

export function deletionMentionAt(file: LogFile, check: LogCheck, offset: number): Mention | undefined {
  const restore = file.restores.indexAt(offset);
  const deletion = restore < 0 ? file.deletions.indexAt(offset) : file.undone.items[restore];
  if (deletion === NO_DELETION) return undefined;
  const clause = file.log.deletedClause(deletion);
  if (clause === NO_CLAUSE) return undefined;
  const text =
    restore < 0
      ? effectOf(file, check, deletion)
      : `This undoes the deletion on ${file.labelAt(file.deletions.start(deletion))}.`;
  return {
    span: restore < 0 ? file.deletions.span(deletion) : file.restores.span(restore),
    step: clause,
    definition: file.place(clause),
    meaning: [{ kind: "text", text }],
    occurrences: () => occurrencesOf(file, clause),
  };
}

function effectOf(file: LogFile, { options, timeline }: LogCheck, deletion: DeletionId): string {
  const deleted = file.label(file.log.deletedClause(deletion));
  if (file.log.isUndone(deletion)) {
    const restore = file.undone.view().indexOf(deletion);
    return `This deletes ${deleted}, but ${file.labelAt(file.restores.start(restore))} restores it, so it stays live.`;
  }
  return options.deletion === "operational" && timeline.contested.includes(deletion)
    ? `This deletion of ${deleted} is skipped: the clause is a unit, or the reason for one.`
    : `This deletes ${deleted}.`;
}

function occurrencesOf(file: LogFile, clause: ClauseId): Place[] {
  const { log } = file;
  const places = [file.place(clause)];
  for (let deletion = 0; deletion < log.deletions; deletion++) {
    if (log.deletedClause(deletion) === clause) places.push(file.deletionPlace(deletion));
  }
  file.undone.view().forEach((deletion, restore) => {
    if (deletion !== NO_DELETION && log.deletedClause(deletion) === clause)
      places.push(placeIn(file.proof, file.restores.span(restore)));
  });
  return places;
}
