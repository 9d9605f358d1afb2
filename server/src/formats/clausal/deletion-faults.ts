// What there is to say about a log's deletions.
import { carryWitnesses } from "../../logic/propositional/carry-witnesses";
import { checkLog, type LogCheck, type LogOptions } from "../../logic/propositional/check-log";
import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import type { Budget } from "../../proof/budget";
import type { Fault } from "../../proof/fault";
import { StepStatus } from "../../proof/step-graph";
import type { LogOutcome } from "./checked-log";
import { FaultList } from "./fault-list";
import { CLAUSAL_FAULTS } from "./faults";
import type { LogFile } from "./log-file";

export function absentDeletions(file: LogFile, { log, timeline }: LogCheck): Fault[] {
  if (log.absentDeletions === 0) return [];
  const faults = new FaultList();
  const end = timeline.conflict === NO_CLAUSE ? Infinity : timeline.end;
  for (let deletion = 0; deletion < log.deletions && log.deletionTime(deletion) < end; deletion++) {
    if (log.deletedClause(deletion) !== NO_CLAUSE) continue;
    faults.report(CLAUSAL_FAULTS["absent-deletion"], file.deletionPlace(deletion), () => {
      return `${file.variables.show(log.deletedLiterals(deletion))} is not live here, so deleting it does nothing.`;
    });
  }
  return faults.all();
}

export function deletionRemarks({ options, timeline: { contested } }: LogCheck): string[] {
  if (options.deletion === "specified" || contested.length === 0) return [];
  const what =
    contested.length === 1
      ? "1 deletion of a unit or reason clause was"
      : `${contested.length} deletions of unit or reason clauses were`;
  return [`${what} skipped, as operational deletion has it.`];
}

const passes = ({ root, counted }: LogCheck): boolean => root !== NO_CLAUSE && !counted.includes(StepStatus.Rejected);

/** Says so if a proof that fails would pass under the other reading of deletions. */
export function otherDeletionMode({ file, dialect, check }: LogOutcome, budget: Budget): Fault[] {
  const [first] = check.timeline.contested;
  if (first === undefined || passes(check)) return [];
  const deletion = check.options.deletion === "operational" ? "specified" : "operational";
  // Skipped deletions leave more clauses, which can stand only in the way of RAT.
  if (deletion === "specified" && !dialect.rat) return [];
  const same = new Int32Array(2 * check.clauses.variables + 2).map((_, literal) => literal);
  const options: LogOptions = {
    ...check.options,
    deletion,
    judge: dialect.judge?.bind(dialect),
    known: check.witnesses && ((timeline) => carryWitnesses(check, same, check.clauses, timeline)),
  };
  if (!passes(checkLog(check.log, options, budget))) return [];
  const effect = deletion === "specified" ? "carries out" : "skips";
  return [
    {
      kind: CLAUSAL_FAULTS["deletion-mode"],
      place: file.deletionPlace(first),
      message: `The proof fails under ${check.options.deletion} deletion, but passes under ${deletion} deletion, which ${effect} the deletion of a unit or reason clause such as this one. Choose it with --deletion ${deletion} or the setting prooflens.deletion.`,
    },
  ];
}
