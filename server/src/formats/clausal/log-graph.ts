import type { LogCheck } from "../../logic/propositional/check-log";
import { type ClauseId, NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind } from "../../logic/propositional/clause-log";
import type { Budget } from "../../proof/budget";
import { NO_STEP, type Step, StepGraph, StepKind, STEPS_PER_POLL, StepStatus } from "../../proof/step-graph";
import type { LogFile } from "./log-file";

/** A step for each clause, and one more for an empty clause that is implied but not written. */
export function graphOf(file: LogFile, check: LogCheck, budget?: Budget): StepGraph {
  const { root, clauses } = check;
  const size = Math.max(clauses.size, root + 1);
  const graph = new StepGraph(size, check.witnesses?.allHints.length);
  graph.firstOwnStep = file.firstOwn;
  for (let clause = 0; clause < size; clause++) {
    if (clause % STEPS_PER_POLL === 0) budget?.poll();
    graph.add(stepOf(file, check, clause));
  }
  const lastDerived = (): ClauseId => clauses.kinds.findLastIndex((kind) => kind !== ClauseKind.Input);
  graph.root = root === NO_CLAUSE ? Math.max(NO_STEP, lastDerived()) : root;
  return graph;
}

function stepOf(file: LogFile, { clauses, statuses, witnesses, pivots }: LogCheck, clause: ClauseId): Step {
  const isWritten = clause < clauses.size;
  const kind = isWritten ? clauses.kinds[clause] : ClauseKind.Lemma;
  const found = kind === ClauseKind.Input ? StepStatus.Verified : (statuses[clause] as StepStatus);
  const hints = found === StepStatus.Pending || kind === ClauseKind.Input ? undefined : witnesses?.hints(clause);
  const isRat = pivots.size > 0 && pivots.has(clause);
  const count = hints?.length ?? 0;
  return {
    kind: kind === ClauseKind.Input ? StepKind.Input : StepKind.Derived,
    status: found === StepStatus.Rejected && file.lacksClauses ? StepStatus.Unchecked : found,
    span: file.place(clause),
    width: isWritten ? clauses.offsets[clause + 1] - clauses.offsets[clause] : 0,
    premises: hints && isRat ? [...new Set(hints.filter((hint) => hint >= 0))] : hints,
    resolutions: hints && isRat ? resolutionsOfRat(hints) : kind === ClauseKind.Lemma ? Math.max(0, count - 1) : 0,
    inferences: isRat || (kind === ClauseKind.Theory && count > 0) ? 1 : 0,
  };
}

/** Each resolvent's chain stands for one resolution fewer than it has hints. */
const resolutionsOfRat = (hints: Int32Array): number =>
  hints.filter((hint, at) => hint >= 0 && hints[at - 1] >= 0).length;
