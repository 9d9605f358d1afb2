// Words what is wrong with the lines of a TraceCheck file.
import type { Literal } from "../../logic/propositional/literal";
import { COMMON_FAULTS, type Fault, type FaultKind } from "../../proof/fault";
import { NO_STEP, type StepId, StepStatus } from "../../proof/step-graph";
import { FaultList } from "../clausal/fault-list";
import { wordingBy } from "../clausal/scan-faults";
import { HINTED_FAULTS, reportFlags } from "../hinted/faults";
import type { Reading } from "../hinted/reading";
import type { RecordTable } from "../hinted/record-table";
import { Repairs, type Wording } from "../hinted/repairs";
import { propagationSoFar } from "../hinted/wording";
import { TRACECHECK_FAULTS } from "./faults";
import type { TraceSteps } from "./steps";
import { tracecheckParser } from "./syntax";

export class TraceReport {
  private readonly faults = new FaultList();
  private readonly reading: Reading;
  private readonly repairs: Repairs;
  private readonly wording = wordingBy(tracecheckParser);

  constructor(private readonly steps: TraceSteps) {
    this.reading = steps.reading;
    this.repairs = new Repairs(steps, "antecedents");
  }

  all(): Fault[] {
    return this.faults.all();
  }

  isCut(): boolean {
    return this.all().some(({ kind }) => kind === COMMON_FAULTS.truncated);
  }

  asWritten(table: RecordTable, record: number): void {
    reportFlags(this.reading, table, record, this.faults, this.wording);
  }

  /** `holder` is the step that has the id already. */
  badId(step: StepId, holder: StepId): StepStatus {
    return this.reject(HINTED_FAULTS["clause-id"], step, () => {
      if (holder === NO_STEP) return { message: "A clause cannot have the id 0." };
      const related = [{ place: this.reading.place(holder), message: "The id is first used here." }];
      return { message: `Another clause has the id ${this.reading.steps.id(step)}.`, related };
    });
  }

  /** Nothing is rejected for lacking in a formula that could not be read whole. */
  notInFormula(step: StepId): StepStatus {
    const { formula } = this.steps;
    if (formula?.faults.some(({ kind }) => kind.weight === "gap")) return StepStatus.Unchecked;
    return this.reject(TRACECHECK_FAULTS["not-in-formula"], step, () => {
      const clause = this.reading.variables.show(this.reading.steps.literals.get(step));
      return this.withRepair(step, {
        message: `${clause} has no antecedents, but is not a clause of ${formula?.source.path}.`,
      });
    });
  }

  unknownAntecedent(step: StepId, position: number): StepStatus {
    const id = this.reading.steps.references.get(step)[position];
    return this.reject(HINTED_FAULTS["unknown-clause"], step, () =>
      this.withRepair(step, { message: `Antecedent ${id} is not the id of any clause.` }),
    );
  }

  circular(step: StepId, antecedent: StepId): StepStatus {
    const [id, otherId] = [step, antecedent].map((either) => this.reading.steps.id(either));
    return this.reject(TRACECHECK_FAULTS["circular-antecedents"], step, () => {
      if (antecedent === step) return { message: `Clause ${id} is its own antecedent.` };
      const related = [{ place: this.reading.place(antecedent), message: `Clause ${otherId} rests on clause ${id}.` }];
      return { message: `Antecedent ${otherId} itself rests on clause ${id}.`, related };
    });
  }

  noConflict(step: StepId, literals: Int32Array, implied: readonly Literal[]): StepStatus {
    return this.reject(HINTED_FAULTS["no-conflict"], step, () => {
      const soFar = propagationSoFar(this.reading, [...literals], implied, "antecedents");
      return this.withRepair(step, { message: `${soFar}, and no conflict.` });
    });
  }

  noResolvent(step: StepId, unopposed: Int32Array): StepStatus {
    return this.reject(TRACECHECK_FAULTS["no-resolvent"], step, () => ({
      message:
        this.reading.steps.references.lengthOf(step) === 0
          ? "This step has neither literals nor antecedents."
          : `The antecedents resolve neither in the order written, nor in any order to ${this.reading.variables.show(unopposed)}, which is what remains without their clashing literals.`,
    }));
  }

  private reject(kind: FaultKind, step: StepId, word: () => Wording): StepStatus {
    this.faults.report(kind, this.reading.place(step), () => ({ ...word(), step }));
    return StepStatus.Rejected;
  }

  private withRepair(step: StepId, wording: Wording): Wording {
    return this.repairs.added(wording, step, (other) => this.steps.comesBefore(other, step));
  }
}
