// Replays an LRAT file: which id stands for which clause, which clauses are live, and whether each addition holds.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import { HintChecker } from "../../logic/propositional/hints/hint-checker";
import type { Chain } from "../../logic/propositional/hints/hint-trail";
import type { Budget } from "../../proof/budget";
import type { Fault } from "../../proof/fault";
import { IntVector } from "../../proof/int-vector";
import type { Source } from "../../proof/source";
import { NO_STEP, type StepId, StepStatus } from "../../proof/step-graph";
import type { EarlierVerdicts, JudgedSteps } from "../hinted/judged-steps";
import { RevisedOutput } from "../hinted/output";
import type { Reading } from "../hinted/reading";
import { RecordFlag } from "../hinted/record-table";
import { StepIds } from "../hinted/step-ids";
import { LratReport } from "./report";
import { writeLrat } from "./write";

const LIVE = -1;
const UNREADABLE = -2;
const STEPS_PER_POLL = 1 << 10;

export class LratSteps implements JudgedSteps {
  readonly isUnordered = false;
  refutation = NO_STEP;
  hasDistinctIds = true;
  /** False once hints have been forgotten, when only the findings may be read. */
  hasWitnesses = true;
  /** Whether each clause of the formula is known, and so has the right id. */
  readonly knowsFormula: boolean;

  private readonly ids = new StepIds();
  private readonly statuses = new IntVector();
  /** By step: `LIVE`, `UNREADABLE`, or the record among `reading.others` that deletes it. */
  private readonly fates = new IntVector();
  private readonly ratSteps = new Set<StepId>();
  private readonly checker: HintChecker;
  private readonly report: LratReport;
  /** The hints of the step at hand, as steps. */
  private readonly resolved = new IntVector(256);
  private nextOther = 0;
  private latestId = 0;
  private keptLiterals = 0;
  /** Whether a clause may be live that is not known, which leaves RAT steps open. */
  private lacksClauses: boolean;

  constructor(readonly reading: Reading) {
    const { steps, formula } = reading;
    this.knowsFormula = formula?.faults.every(({ kind }) => kind.weight !== "error" && kind.weight !== "gap") ?? false;
    this.lacksClauses = !this.knowsFormula;
    this.checker = new HintChecker(steps.literals, (step) => this.isLive(step));
    this.report = new LratReport(this);
    for (let step = 0; step < steps.firstOwn; step++) this.define(step, StepStatus.Verified);
  }

  get faults(): Fault[] {
    return this.report.all();
  }

  /** Replays the records that have been read since the last call. */
  advance(budget: Budget, earlier?: EarlierVerdicts): void {
    const { steps, others } = this.reading;
    for (let step = this.statuses.length; step <= steps.size; step++) {
      const start = steps.start(step);
      while (others.start(this.nextOther) < start) this.replayOther(this.nextOther++);
      if (step < steps.size) this.replayAddition(step, earlier);
      if (step % STEPS_PER_POLL === 0) budget.poll();
    }
  }

  /** Frees the memory of the hints that have been replayed, and now and then that of deleted clauses. */
  forgetWitnesses(): void {
    const { steps, others } = this.reading;
    this.hasWitnesses = false;
    steps.references.forget();
    others.references.forget();
    if (steps.literals.arena.length < 2 * this.keptLiterals + steps.size) return;
    steps.literals.compact((step) => this.isLive(step));
    this.keptLiterals = steps.literals.arena.length;
  }

  status(step: StepId): StepStatus {
    return this.statuses.items[step] as StepStatus;
  }

  isInput(step: StepId): boolean {
    return step < this.reading.steps.firstOwn;
  }

  isRat(step: StepId): boolean {
    return this.ratSteps.size > 0 && this.ratSteps.has(step);
  }

  isLive(step: StepId): boolean {
    return this.fates.items[step] === LIVE;
  }

  /** The record among `reading.others` that deletes a step. */
  deletionOf(step: StepId): number | undefined {
    return this.fates.items[step] >= 0 ? this.fates.items[step] : undefined;
  }

  literals(step: StepId): Int32Array | undefined {
    const { steps } = this.reading;
    return steps.has(step, RecordFlag.Unreadable) ? undefined : steps.literals.get(step);
  }

  stepOf(id: number): StepId {
    return this.ids.stepOf(id);
  }

  hints(step: StepId): Int32Array {
    const { resolved } = this;
    const ids = this.reading.steps.references.get(step);
    resolved.length = 0;
    for (let at = 0; at < ids.length; at++) {
      const hint = this.ids.stepOf(Math.abs(ids[at]));
      if (hint !== NO_STEP && hint < step) resolved.push(ids[at] < 0 ? ~hint : hint);
    }
    return resolved.items.slice(0, resolved.length);
  }

  chain(step: StepId): Chain | undefined {
    return this.checker.chain(step, this.hints(step), this.reading.variables.size);
  }

  isAvailableAt(step: StepId, offset: number): boolean {
    const { steps, others } = this.reading;
    const deletion = this.deletionOf(step);
    const isAdded = step < steps.firstOwn || steps.start(step) < offset;
    return isAdded && (deletion === undefined || others.start(deletion) >= offset);
  }

  order(): Iterable<StepId> {
    return this.statuses.view().keys();
  }

  write(proof: ClausalProof): Source {
    return writeLrat(proof, this.reading.steps.firstOwn, new RevisedOutput(this, proof));
  }

  private replayOther(record: number): void {
    const { others } = this.reading;
    if (others.has(record, RecordFlag.Unreadable)) return this.report.asWritten(others, record);
    const ids = others.references.arena.items;
    const bounds = others.references.bounds.items;
    for (let at = bounds[record]; at < bounds[record + 1]; at++) {
      const step = this.ids.stepOf(ids[at]);
      if (step !== NO_STEP && this.isLive(step)) this.fates.items[step] = record;
      else if (!this.isBeyondKnowledge(step)) this.report.absentDeletion(record, at - bounds[record], step);
    }
  }

  private replayAddition(step: StepId, earlier?: EarlierVerdicts): void {
    const { steps } = this.reading;
    if (steps.flags.items[step] !== 0) this.report.asWritten(steps, step);
    if (steps.has(step, RecordFlag.Unreadable)) {
      this.lacksClauses = true;
      return this.define(step, StepStatus.Unchecked);
    }
    const isInOrder = steps.id(step) > this.latestId;
    if (!isInOrder) this.report.idOutOfOrder(step, this.latestId);
    const status = this.judge(step, earlier);
    this.define(step, isInOrder ? status : StepStatus.Rejected);
  }

  private judge(step: StepId, earlier?: EarlierVerdicts): StepStatus {
    const { resolved, reading } = this;
    if (!this.resolveHints(step)) return this.judgeStrayHints(step);
    if (earlier?.hadChain(step) && !earlier.isAnyRewritten(resolved)) return StepStatus.Verified;
    const outcome = this.checker.check(step, resolved.items, resolved.length, reading.variables.size);
    if (outcome === "implied") return StepStatus.Verified;
    // If the formula could not be read whole, its ids may have shifted.
    if (outcome !== "rat") return this.knowsFormula ? this.report.failure(step, outcome) : StepStatus.Unchecked;
    if (this.lacksClauses) return StepStatus.Unchecked;
    this.ratSteps.add(step);
    return StepStatus.Verified;
  }

  /** Fills `resolved`. Returns false if a hint is not live. */
  private resolveHints(step: StepId): boolean {
    const { resolved, ids } = this;
    const { arena, bounds } = this.reading.steps.references;
    const from = bounds.items[step];
    const count = bounds.items[step + 1] - from;
    resolved.length = 0;
    resolved.reserve(count);
    const written = arena.items;
    const hints = resolved.items;
    const fates = this.fates.items;
    for (let at = 0; at < count; at++) {
      const id = written[from + at];
      const hint = ids.stepOf(id < 0 ? -id : id);
      if (hint === NO_STEP || fates[hint] !== LIVE) return false;
      hints[at] = id < 0 ? ~hint : hint;
    }
    resolved.length = count;
    return true;
  }

  private judgeStrayHints(step: StepId): StepStatus {
    const position = this.reading.steps.references.get(step).findIndex((id) => {
      const hint = this.ids.stepOf(Math.abs(id));
      return !this.isBeyondKnowledge(hint) && (hint === NO_STEP || !this.isLive(hint));
    });
    return position < 0 ? StepStatus.Unchecked : this.report.strayHint(step, position);
  }

  /** Whether an id that leads to this step may stand for a clause that could not be read. */
  private isBeyondKnowledge(step: StepId): boolean {
    return step === NO_STEP ? !this.knowsFormula : this.fates.items[step] === UNREADABLE;
  }

  /** A step does not take its id from a live one. */
  private define(step: StepId, status: StepStatus): void {
    const { steps } = this.reading;
    const id = steps.id(step);
    const isReadable = !steps.has(step, RecordFlag.Unreadable);
    const holder = this.ids.stepOf(id);
    if (holder !== NO_STEP) this.hasDistinctIds = false;
    if (holder === NO_STEP || !this.isLive(holder)) this.ids.define(id, step);
    this.statuses.push(status);
    this.fates.push(isReadable ? LIVE : UNREADABLE);
    if (!isReadable) return;
    this.latestId = id;
    const isFirstEmpty = this.refutation === NO_STEP || this.isInput(this.refutation);
    if (isFirstEmpty && steps.literals.lengthOf(step) === 0) this.refutation = step;
  }
}
