// A checked clause log as a `CheckedProof`: what DRAT and the formats that extend it have in common.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { checkRemaining, type LogCheck } from "../../logic/propositional/check-log";
import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { proofOfCore } from "../../logic/propositional/log-proof";
import type { Budget } from "../../proof/budget";
import type { Explanation } from "../../proof/explanation";
import type { Fault } from "../../proof/fault";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { type StepGraph, type StepId, StepStatus } from "../../proof/step-graph";
import type { Tally } from "../../proof/verdict";
import type { CheckedProof, Mention, Rewrite } from "../format";
import { decodeRecords } from "./decode";
import type { Dialect, TheoryJudgement } from "./dialect";
import { explainStep } from "./explain";
import type { LogFile } from "./log-file";
import { graphOf } from "./log-graph";
import { writeLog } from "./log-writer";
import { deletionMentionAt } from "./mentions";
import { stepFaults } from "./step-faults";

/** A log file and what checking it gave. */
export interface LogOutcome {
  readonly file: LogFile;
  readonly dialect: Dialect;
  readonly check: LogCheck;
  /** Those of theory lemmas that are not verified. */
  readonly judgements: ReadonlyMap<StepId, TheoryJudgement>;
}

const CONCLUSION_LITERALS = 200;

export class CheckedLog implements CheckedProof {
  readonly tally: Tally;
  readonly refutes: boolean;
  private built?: StepGraph;
  private hasPending: boolean;

  constructor(
    readonly outcome: LogOutcome,
    readonly faults: readonly Fault[],
    readonly remarks: readonly string[],
  ) {
    const { check } = outcome;
    this.tally = tallyOf(outcome);
    this.refutes = check.root !== NO_CLAUSE;
    this.hasPending = this.refutes && !check.options.everyStep && check.statuses === check.counted;
  }

  /** The same with more to say. */
  with(faults: readonly Fault[], remarks: readonly string[] = []): CheckedLog {
    return new CheckedLog(this.outcome, [...this.faults, ...faults], [...this.remarks, ...remarks]);
  }

  graph(budget?: Budget): StepGraph {
    return (this.built ??= graphOf(this.outcome.file, this.outcome.check, budget));
  }

  label(step: StepId): string {
    return this.outcome.file.label(step);
  }

  conclusion(step: StepId): string {
    const { file } = this.outcome;
    return file.variables.show(
      file.literals(step),
      step >= file.firstOwn && this.isInput(step) ? Infinity : CONCLUSION_LITERALS,
    );
  }

  explain(step: StepId): Explanation {
    return explainStep(this.outcome, step);
  }

  mentionAt(offset: number): Mention | undefined {
    return deletionMentionAt(this.outcome.file, this.outcome.check, offset);
  }

  rewritesAt(offset: number): Rewrite[] {
    return this.outcome.dialect.rewritesAt?.(offset) ?? [];
  }

  checkPending(budget: Budget): CheckedLog {
    if (!this.hasPending) return this;
    const outcome = { ...this.outcome, check: checkRemaining(this.outcome.check, budget) };
    return new CheckedLog(outcome, [...this.faults, ...stepFaults(outcome, "unused", budget)], this.remarks);
  }

  decoded(): Source {
    const { file, dialect } = this.outcome;
    return file.proof.isBinary ? decodeRecords(file.proof, dialect.syntax) : file.proof;
  }

  derivation(): ClausalDerivation {
    const { file, check, dialect } = this.outcome;
    if (!this.refutes) throw new Refusal("The proof does not reach the empty clause, so it has no core to work on.");
    if (check.core.some((isNeeded, step) => isNeeded === 1 && check.statuses[step] === StepStatus.Rejected)) {
      throw new Refusal("The refutation rests on steps that could not be checked.");
    }
    return {
      kind: "clausal",
      proof: proofOfCore(check, { variables: Math.max(1, file.variables.size), origin: (clause) => clause }),
      goal: "literals",
      numberOf: (variable) => file.variables.numberOf(variable),
      write: (proof) => (dialect.write ?? writeLog)(file, proof),
    };
  }

  private isInput(step: StepId): boolean {
    const { log } = this.outcome.file;
    return step < log.size && log.kind(step) === ClauseKind.Input;
  }
}

/** Of the steps as written: an empty clause that is only implied is not one. */
function tallyOf({ file, check }: LogOutcome): Tally {
  const counts = new Int32Array(4);
  for (let step = 0; step < check.clauses.size; step++) counts[check.counted[step]]++;
  const failed = counts[StepStatus.Rejected];
  const rejected = file.lacksClauses ? 0 : failed;
  return {
    verified: counts[StepStatus.Verified],
    rejected,
    unchecked: counts[StepStatus.Unchecked] + failed - rejected,
  };
}
