// Checks a TraceCheck file (Biere, "TraceCheck"). A clause without antecedents is an input; any other must follow
// from its antecedents by a chain of resolutions, in whatever order. No clause may rest on itself.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import { ChainFinder } from "../../logic/propositional/hints/chain-finder";
import type { Chain } from "../../logic/propositional/hints/hint-trail";
import { ImplicitResolvents } from "../../logic/propositional/hints/implicit-resolvents";
import type { Budget } from "../../proof/budget";
import type { Fault } from "../../proof/fault";
import { IntLists } from "../../proof/int-lists";
import { IntVector } from "../../proof/int-vector";
import type { Source } from "../../proof/source";
import { NO_STEP, type StepId, StepStatus } from "../../proof/step-graph";
import type { Formula } from "../dimacs/formula";
import type { EarlierVerdicts, JudgedSteps } from "../hinted/judged-steps";
import { RevisedOutput } from "../hinted/output";
import type { Reading } from "../hinted/reading";
import { RecordFlag } from "../hinted/record-table";
import { StepIds } from "../hinted/step-ids";
import { type FormulaLookup, formulaLookup } from "./inputs";
import { orderSteps, type TraceOrder } from "./order";
import { TraceReport } from "./report";
import { writeTrace } from "./write";

const STEPS_PER_POLL = 1 << 10;

export class TraceSteps implements JudgedSteps {
  readonly isUnordered = true;
  refutation = NO_STEP;
  hasDistinctIds = true;

  private readonly ids = new StepIds();
  /** By step, as steps. */
  private readonly antecedents = new IntLists();
  private readonly ordered: TraceOrder;
  /** By place in the order, since a clause written as `*` is known only after its antecedents. */
  private readonly clauses = new IntLists();
  private readonly isKnown: Uint8Array;
  private readonly statuses: Uint8Array;
  private readonly finder: ChainFinder;
  private readonly resolvents: ImplicitResolvents;
  private readonly report: TraceReport;
  /** The places of the antecedents of the step at hand. */
  private readonly premises = new IntVector();
  /** Whether the file is cut off, so that an id which no clause has may have been about to come. */
  private readonly isCut: boolean;

  constructor(
    readonly reading: Reading,
    readonly formula: Formula | undefined,
  ) {
    const { steps, others, variables } = reading;
    this.isKnown = new Uint8Array(steps.size);
    this.statuses = new Uint8Array(steps.size);
    this.finder = new ChainFinder(this.clauses, variables.size);
    this.resolvents = new ImplicitResolvents(this.clauses, variables.size);
    this.report = new TraceReport(this);
    for (let record = 0; record < others.size; record++) this.report.asWritten(others, record);
    this.isCut = this.report.isCut();
    for (let step = 0; step < steps.size; step++) this.define(step);
    const ids = steps.references.arena.view();
    this.antecedents.addAll(
      ids.map((id) => this.ids.stepOf(id)),
      steps.references.bounds.view(),
    );
    this.ordered = orderSteps(this.antecedents);
  }

  get faults(): Fault[] {
    return this.report.all();
  }

  check(budget: Budget, earlier?: EarlierVerdicts): void {
    const { steps } = this.reading;
    const lookUp = this.formula && formulaLookup(this.formula);
    /** 1 for each step whose clause may differ from the earlier version's. */
    const isNew = new Uint8Array(steps.size);
    for (const step of this.ordered.steps) {
      const isUntouched = earlier?.hadChain(step) && this.antecedents.get(step).every((other) => isNew[other] === 0);
      const isImplicit = steps.has(step, RecordFlag.Implicit);
      if (!isImplicit && !steps.has(step, RecordFlag.Unreadable)) this.setClause(step, steps.literals.get(step));
      const status = this.judge(step, lookUp, isUntouched ? earlier : undefined);
      if (this.clauses.size === this.ordered.places[step]) this.clauses.close();
      this.statuses[step] ||= status;
      isNew[step] = Number(earlier?.isRewritten(step) || (isImplicit && !isUntouched));
      if (this.clauses.size % STEPS_PER_POLL === 0) budget.progress("checking chains", this.clauses.size / steps.size);
    }
    this.refutation = this.ordered.steps.find((step) => this.literals(step)?.length === 0) ?? NO_STEP;
  }

  status(step: StepId): StepStatus {
    return this.statuses[step] as StepStatus;
  }

  isInput(step: StepId): boolean {
    const { steps } = this.reading;
    return steps.references.lengthOf(step) === 0 && !steps.has(step, RecordFlag.Implicit | RecordFlag.Unreadable);
  }

  isRat(): boolean {
    return false;
  }

  literals(step: StepId): Int32Array | undefined {
    return this.isKnown[step] ? this.clauses.get(this.ordered.places[step]) : undefined;
  }

  stepOf(id: number): StepId {
    return this.ids.stepOf(id);
  }

  hints(step: StepId): Int32Array {
    return this.antecedents.get(step).filter((other) => other !== NO_STEP && this.comesBefore(other, step));
  }

  chain(step: StepId): Chain | undefined {
    const literals = this.literals(step);
    const chain = literals && this.gatherPremises(step) ? this.finder.find(literals, this.premises.view()) : undefined;
    return chain && { ...chain, hints: chain.hints.map((place) => this.ordered.steps[place]) };
  }

  /** Whether naming `other` in `step` makes no cycle. */
  comesBefore(other: StepId, step: StepId): boolean {
    return this.ordered.places[other] < this.ordered.places[step];
  }

  isAvailableAt(step: StepId, offset: number): boolean {
    return step !== this.reading.steps.firstFrom(offset);
  }

  order(): Iterable<StepId> {
    return this.ordered.steps;
  }

  write(proof: ClausalProof): Source {
    return writeTrace(proof, new RevisedOutput(this, proof));
  }

  private define(step: StepId): void {
    const { steps } = this.reading;
    const holder = this.ids.stepOf(steps.id(step));
    this.report.asWritten(steps, step);
    if (holder === NO_STEP && steps.id(step) !== 0) return this.ids.define(steps.id(step), step);
    this.hasDistinctIds = false;
    if (!steps.has(step, RecordFlag.Unreadable)) this.statuses[step] = this.report.badId(step, holder);
  }

  /** `earlier` is given if the step and its antecedents are as they were there. */
  private judge(step: StepId, lookUp?: FormulaLookup, earlier?: EarlierVerdicts): StepStatus {
    const { steps } = this.reading;
    const literals = this.literals(step);
    if (steps.has(step, RecordFlag.Unreadable)) return StepStatus.Unchecked;
    if (literals && this.isInput(step)) {
      return !lookUp || lookUp(literals) >= 0 ? StepStatus.Verified : this.report.notInFormula(step);
    }
    if (!this.gatherPremises(step)) return this.judgeStrayAntecedents(step);
    if (!literals) return this.judgeImplicit(step, earlier?.judged.literals(earlier.twinOf(step)));
    if (earlier || this.finder.follows(literals, this.premises.view())) return StepStatus.Verified;
    return this.report.noConflict(step, literals, this.finder.implied());
  }

  private judgeImplicit(step: StepId, known: Int32Array | undefined): StepStatus {
    const premises = this.premises.view();
    const confirmed = (guess: Int32Array | undefined): Int32Array | undefined =>
      guess && this.finder.follows(guess, premises) ? guess : undefined;
    const resolvent =
      known ?? confirmed(this.resolvents.unopposed(premises)) ?? confirmed(this.resolvents.inOrder(premises));
    if (!resolvent) return this.report.noResolvent(step, this.resolvents.unopposed(premises));
    this.setClause(step, resolvent);
    return StepStatus.Verified;
  }

  private judgeStrayAntecedents(step: StepId): StepStatus {
    const antecedents = this.antecedents.get(step);
    const unknown = this.isCut ? -1 : antecedents.indexOf(NO_STEP);
    if (unknown >= 0) return this.report.unknownAntecedent(step, unknown);
    const circular = antecedents.find((other) => other !== NO_STEP && !this.comesBefore(other, step));
    return circular === undefined ? StepStatus.Unchecked : this.report.circular(step, circular);
  }

  /** Fills `premises`. Returns false unless the clause of each antecedent is known before the step's. */
  private gatherPremises(step: StepId): boolean {
    const { premises } = this;
    const antecedents = this.antecedents.arena.items;
    const bounds = this.antecedents.bounds.items;
    premises.length = 0;
    for (let at = bounds[step]; at < bounds[step + 1]; at++) {
      const other = antecedents[at];
      if (other === NO_STEP || this.isKnown[other] === 0 || !this.comesBefore(other, step)) return false;
      premises.push(this.ordered.places[other]);
    }
    return true;
  }

  private setClause(step: StepId, literals: Int32Array): void {
    this.clauses.add(literals);
    this.isKnown[step] = 1;
  }
}
