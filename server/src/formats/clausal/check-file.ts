// Checks a log file, reusing an earlier version's witnesses, and gathers what there is to say about it.
import { carryWitnesses } from "../../logic/propositional/carry-witnesses";
import { checkLog, leaveUnchecked, type LogCheck, type LogOptions } from "../../logic/propositional/check-log";
import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import { type StepId, StepStatus } from "../../proof/step-graph";
import type { CheckRequest } from "../format";
import { CheckedLog, type LogOutcome } from "./checked-log";
import { absentDeletions, deletionRemarks, otherDeletionMode } from "./deletion-faults";
import type { Dialect, TheoryJudgement } from "./dialect";
import type { LogFile } from "./log-file";
import { stepFaults } from "./step-faults";

/**
 * The result has the faults of the formula and of `file.faults` too.
 * `previous` is the result for an earlier version, if the request's own is not a `CheckedLog`.
 */
export function checkLogFile(
  file: LogFile,
  dialect: Dialect,
  request: CheckRequest,
  previous = request.previous instanceof CheckedLog ? request.previous : undefined,
): CheckedLog {
  const judgements = new Map<StepId, TheoryJudgement>();
  const options = optionsFor(dialect, request, judgements);
  const earlier = previous?.outcome;
  const known: LogOptions["known"] =
    earlier &&
    ((timeline) => carryWitnesses(earlier.check, renaming(earlier.file, file), file.log.clauses(), timeline));
  // The kept options must not lead to `earlier`, or every version would keep all before it in memory.
  const check = { ...checkLog(file.log, { ...options, known }, request.budget), options };
  const outcome: LogOutcome = { file, dialect, check, judgements };
  const faults = [
    ...writtenFaults(file),
    ...absentDeletions(file, check),
    ...stepFaults(outcome, "counted", request.budget),
    ...missingRefutation(file, check),
    ...otherDeletionMode(outcome, request.budget),
  ];
  return new CheckedLog(outcome, faults, deletionRemarks(check));
}

/** The result for a file that cannot be checked, as when its formula is missing. It can still be navigated. */
export function uncheckedLogFile(file: LogFile, dialect: Dialect, request: CheckRequest, why: Fault): CheckedLog {
  const judgements = new Map<StepId, TheoryJudgement>();
  const check = leaveUnchecked(file.log, optionsFor(dialect, request, judgements));
  return new CheckedLog({ file, dialect, check, judgements }, [why, ...writtenFaults(file)], []);
}

function optionsFor(
  dialect: Dialect,
  { settings, host, keepWitnesses }: CheckRequest,
  judgements: Map<StepId, TheoryJudgement>,
): LogOptions {
  return {
    deletion: settings.deletion,
    rat: dialect.rat,
    isPivot: dialect.isPivot?.bind(dialect),
    everyStep: dialect.everyStep || settings.all,
    keepWitnesses,
    threadScript: settings.threads > 1 ? host.script("propagation-thread") : undefined,
    judge(step, holds) {
      const judgement = dialect.judge?.(step, holds) ?? { status: StepStatus.Unchecked };
      if (judgement.status !== StepStatus.Verified) judgements.set(step, judgement);
      return judgement;
    },
  };
}

const writtenFaults = ({ formula, faults }: LogFile): Fault[] => [...(formula?.faults ?? []), ...faults.all()];

/** For each literal of one file, that of the other with the same number, or 0. */
function renaming({ variables: from }: LogFile, { variables: to }: LogFile): Int32Array {
  return new Int32Array(2 * from.size + 2).map((_, literal) => (literal < 2 ? 0 : to.find(from.signed(literal))));
}

function missingRefutation(file: LogFile, { root, clauses }: LogCheck): Fault[] {
  const last = clauses.size - 1;
  const hasSteps = last >= file.firstOwn;
  if (root !== NO_CLAUSE || (hasSteps && file.literals(last).length === 0)) return [];
  return [
    {
      kind: COMMON_FAULTS["no-refutation"],
      place: hasSteps ? file.place(last) : { source: file.proof, start: 0, end: 0 },
      message: hasSteps
        ? "The proof ends without the empty clause, and unit propagation gives no conflict after its last step."
        : "The proof adds no clause, and unit propagation alone does not refute the formula.",
    },
  ];
}
