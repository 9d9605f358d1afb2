// After an edit, takes over the records on either side of the change from the earlier version, without scanning them.
//
// What a scanner makes of a record depends only on its bytes and the one after them. So where it meets a record that
// the earlier version has too, the unchanged records after it are the same as well. The log comes out as from a scan:
// a deletion is taken over only if it still finds the same clause, and whatever has a fault is scanned again.
import { type ClauseId, NO_CLAUSE } from "../../logic/propositional/clause-arena";
import type { DeletionId } from "../../logic/propositional/clause-log";
import { commonEnds } from "../clausal/common-ends";
import type { LogFile } from "../clausal/log-file";
import type { RecordScanner } from "../clausal/record-scanner";

export class EarlierRecords {
  private readonly prefix: number;
  private readonly suffix: number;
  /** For each earlier clause that was taken over, its id now; otherwise `NO_CLAUSE`. */
  private readonly successors: Int32Array;

  /** Both files must have the same formula object, and so the same variables. */
  constructor(
    private readonly earlier: LogFile,
    private readonly file: LogFile,
  ) {
    ({ prefix: this.prefix, suffix: this.suffix } = commonEnds(earlier.proof, file.proof));
    this.successors = new Int32Array(earlier.log.size).fill(NO_CLAUSE);
    for (let clause = 0; clause < Math.min(earlier.firstOwn, file.firstOwn); clause++) this.successors[clause] = clause;
  }

  /** Takes over the record just scanned and as many after it as it can, and moves the scanner past them. */
  takeOver(scanner: RecordScanner): boolean {
    const { earlier, file } = this;
    const isInPrefix = scanner.start < this.prefix;
    if (!isInPrefix && scanner.start < file.proof.length - this.suffix) return false;
    const moved = isInPrefix ? 0 : file.proof.length - earlier.proof.length;
    const start = scanner.start - moved;
    const [addition, deletion] = [earlier.additions.countBefore(start), earlier.deletions.countBefore(start)];
    if (earlier.additions.start(addition) !== start && earlier.deletions.start(deletion) !== start) return false;
    const obstacles = [earlier.statements, earlier.restores, earlier.oddAdditions];
    const limits = obstacles.map((spans) => spans.start(spans.countBefore(start)));
    const end = this.copy(addition, deletion, Math.min(...limits, isInPrefix ? this.prefix - 1 : Infinity), moved);
    if (end !== undefined) scanner.seek(end + moved);
    return end !== undefined;
  }

  /** Copies records that end at or before `limit`, in their order. Returns where the last one ended, if any. */
  private copy(addition: number, deletion: DeletionId, limit: number, moved: number): number | undefined {
    const { earlier, file } = this;
    const { additions, deletions } = earlier;
    let reached: number | undefined;
    while (addition < additions.size || deletion < deletions.size) {
      const clause = earlier.firstOwn + addition;
      const isDeletion = deletion < deletions.size && earlier.log.deletionTime(deletion) === clause;
      const end = isDeletion ? deletions.end(deletion) : additions.end(addition);
      if (end > limit) break;
      if (isDeletion) {
        if (!this.deleteAgain(earlier.log.deletedClause(deletion))) break;
        file.deletions.push(deletions.start(deletion++) + moved, end + moved);
      } else {
        this.successors[clause] = file.log.addFrom(earlier.log, clause);
        file.additions.push(additions.start(addition++) + moved, end + moved);
      }
      reached = end;
    }
    return reached;
  }

  private deleteAgain(clause: ClauseId): boolean {
    const successor = clause === NO_CLAUSE ? NO_CLAUSE : this.successors[clause];
    return successor !== NO_CLAUSE && this.file.log.deleteIfLatest(successor);
  }
}
