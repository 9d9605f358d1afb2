// Words what is wrong with the records of an LRAT file, at the moment when it is found.
import type { HintFailure } from "../../logic/propositional/hints/hint-checker";
import { complement } from "../../logic/propositional/literal";
import type { Fault, FaultKind } from "../../proof/fault";
import { type Place, placeIn } from "../../proof/span";
import { NO_STEP, type StepId, StepStatus } from "../../proof/step-graph";
import { FaultList } from "../clausal/fault-list";
import { CLAUSAL_FAULTS } from "../clausal/faults";
import { wordingBy } from "../clausal/scan-faults";
import { listOf } from "../clausal/wording";
import { HINTED_FAULTS, reportFlags } from "../hinted/faults";
import type { Reading } from "../hinted/reading";
import type { RecordTable } from "../hinted/record-table";
import { Repairs, removalFixes, type Wording } from "../hinted/repairs";
import { tokensOf } from "../hinted/tokens";
import { propagationSoFar } from "../hinted/wording";
import { LRAT_FAULTS } from "./faults";
import type { LratSteps } from "./steps";
import { lratParser } from "./syntax";

export class LratReport {
  private readonly faults = new FaultList();
  private readonly reading: Reading;
  private readonly repairs: Repairs;

  constructor(private readonly steps: LratSteps) {
    this.reading = steps.reading;
    this.repairs = new Repairs(steps, "hints");
  }

  all(): Fault[] {
    return this.faults.all();
  }

  asWritten(table: RecordTable, record: number): void {
    reportFlags(this.reading, table, record, this.faults, wordingBy(lratParser));
  }

  idOutOfOrder(step: StepId, latestId: number): void {
    const { steps } = this.reading;
    const id = steps.id(step);
    this.reject(HINTED_FAULTS["clause-id"], step, () => {
      if (id === 0) return { message: "A clause cannot have the id 0." };
      if (id > steps.firstOwn) return { message: `Ids must increase, but ${id} comes after ${latestId}.` };
      return { message: `The id ${id} belongs to the formula, whose clauses have the ids 1 to ${steps.firstOwn}.` };
    });
  }

  /** `step` is what the id stands for, if anything. */
  absentDeletion(record: number, position: number, step: StepId): void {
    const { others, source } = this.reading;
    this.faults.report(CLAUSAL_FAULTS["absent-deletion"], placeIn(source, others.span(record)), () => {
      const ids = others.references.get(record);
      const id = ids[position];
      const cause = step === NO_STEP ? `No earlier clause has the id ${id}` : `Clause ${id} is already deleted`;
      const token = tokensOf(source, others.span(record), ids.length).references[position];
      return {
        message: `${cause}, so deleting it does nothing.`,
        fixes: removalFixes(`Take ${id} out of the deletion`, token),
      };
    });
  }

  strayHint(step: StepId, position: number): StepStatus {
    const id = Math.abs(this.reading.steps.references.get(step)[position]);
    const hint = this.steps.stepOf(id);
    const deletion = hint === NO_STEP ? undefined : this.steps.deletionOf(hint);
    if (deletion === undefined) {
      const message = `Hint ${id} is not the id of any earlier clause.`;
      return this.reject(HINTED_FAULTS["unknown-clause"], step, () => this.withRepair(step, { message }));
    }
    return this.reject(LRAT_FAULTS["deleted-hint"], step, () => {
      const { scanner } = this.reading.rescan(this.reading.others.start(deletion));
      const ids = scanner.numbers.view();
      const place = tokensOf(scanner.source, scanner.place, ids.length).references[ids.indexOf(id)];
      return {
        message: `Hint ${id} has been deleted by this point.`,
        related: [{ place, message: `Clause ${id} is deleted here.` }],
        fixes: removalFixes(`Do not delete clause ${id}`, place),
      };
    });
  }

  failure(step: StepId, failure: HintFailure): StepStatus {
    const kinds = {
      "not-unit": LRAT_FAULTS["hint-not-unit"],
      "no-conflict": HINTED_FAULTS["no-conflict"],
      "no-group": LRAT_FAULTS["rat-candidate"],
    };
    return this.reject(kinds[failure.kind], step, () => this.withRepair(step, this.wordFailure(step, failure)));
  }

  private reject(kind: FaultKind, step: StepId, word: () => Wording): StepStatus {
    this.faults.report(kind, this.reading.place(step), () => ({ ...word(), step }));
    return StepStatus.Rejected;
  }

  private wordFailure(step: StepId, failure: HintFailure): Wording {
    const { reading } = this;
    const literals = reading.steps.literals.get(step);
    const { candidate } = failure;
    if (candidate === undefined) return this.wordStall(step, failure, [...literals]);
    const pivot = reading.variables.signed(literals[0]);
    const against = `clause ${reading.steps.id(candidate)}, ${this.show(candidate)},`;
    const related = [this.pointerTo(candidate)];
    if (failure.kind === "no-group") {
      return { message: `The step is not RAT on ${pivot}: ${against} is live but has no group of hints.`, related };
    }
    const others = reading.steps.literals.get(candidate).filter((literal) => literal !== complement(literals[0]));
    const stall = this.wordStall(step, failure, [...new Set([...literals, ...others])]);
    return {
      message: `The step is not RAT on ${pivot}: its resolvent with ${against} fails. ${stall.message}`,
      related: [...related, ...(stall.related ?? [])],
    };
  }

  private wordStall(step: StepId, failure: HintFailure, falsified: number[]): Wording {
    const { reading } = this;
    const soFar = propagationSoFar(reading, falsified, failure.implied, "hints");
    if (failure.kind !== "not-unit") return { message: `${soFar}, and no conflict.` };
    const id = reading.steps.references.get(step)[failure.position];
    const hint = this.steps.stepOf(id);
    const open = listOf(reading, failure.open);
    return {
      message: `${soFar} before hint ${id}, ${this.show(hint)}, which is not unit: ${open} are not false.`,
      related: [this.pointerTo(hint)],
    };
  }

  private withRepair(step: StepId, wording: Wording): Wording {
    return this.repairs.added(wording, step, (other) => other < step && this.steps.isLive(other));
  }

  private pointerTo(step: StepId): { place: Place; message: string } {
    return { place: this.reading.place(step), message: `Clause ${this.reading.steps.id(step)} is written here.` };
  }

  private show(step: StepId): string {
    return this.reading.variables.show(this.reading.steps.literals.get(step));
  }
}
