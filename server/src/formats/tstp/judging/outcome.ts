// What the proof as a whole establishes. A `$false` with no open assumption proves that one of the goals whose
// negations it rests on holds. All such results together must imply every conjecture.
import { decideEntailment } from "../../../logic/first-order/entailment/entailment";
import { and, type Formula, or } from "../../../logic/first-order/formula";
import { COMMON_FAULTS, type Fault, type FaultKind } from "../../../proof/fault";
import type { StepId } from "../../../proof/step-graph";
import { TSTP_FAULTS } from "../faults";
import { isConjecture } from "../problem";
import { isFalsum, logicalOf } from "../reading/statement";
import type { Step } from "../structure";
import { evidenceOf } from "./consequence";
import { type Judgement, listed, rejected, unchecked, verified } from "./judgement";
import type { Plan } from "./plan";
import type { Setting } from "./setting";

export interface Outcome {
  /** The `$false` steps that the result rests on, the main one last. Empty if there is no refutation. */
  readonly roots: readonly StepId[];
  readonly faults: readonly Fault[];
}

/** Also judges the subgoals. */
export function outcomeOf(setting: Setting, plan: Plan): Outcome {
  return new Assessment(setting, plan).outcome();
}

class Assessment {
  private readonly faults: Fault[] = [];
  private readonly steps: readonly Step[];
  private readonly subgoals: readonly Step[];

  constructor(
    private readonly setting: Setting,
    private readonly plan: Plan,
  ) {
    this.steps = setting.structure.steps;
    this.subgoals = this.steps.filter(({ id }) => plan.standings[id].nature === "subgoal");
  }

  outcome(): Outcome {
    const falsums = this.steps.filter(({ id, statement }) => isFalsum(statement) && !this.plan.isGoal(id));
    const closed = falsums.filter(({ id }) => this.plan.standings[id].open.size === 0);
    const repeated = new Set(closed.flatMap(({ parents }) => parents));
    const isLast = ({ id }: Step): boolean => !repeated.has(id);
    const roots = closed.length > 0 ? this.conclude(closed.filter(isLast)) : [];
    if (closed.length === 0) this.reportUnfinished(falsums.at(-1));
    this.judgeSubgoals(unchecked());
    return { roots: roots.map(({ id }) => id), faults: this.faults };
  }

  private conclude(refutations: readonly Step[]): readonly Step[] {
    const negatedBy = ({ id }: Step): ReadonlySet<Formula> => this.plan.standings[id].negated;
    const conjectures = this.conjectures();
    const outright = refutations.findLast((step) => negatedBy(step).size === 0);
    if (outright) {
      if (conjectures?.length && this.isJudged(outright)) {
        const message = `${outright.label} does not rest on the conjecture, so the axioms contradict each other.`;
        this.report(TSTP_FAULTS["contradictory-axioms"], outright, message);
      }
      if (conjectures) this.judgeSubgoals(verified("A subgoal. The refutation does not need it."));
      return [outright];
    }
    const last = refutations[refutations.length - 1];
    if (!conjectures?.length) {
      const message = conjectures
        ? `${last.label} rests on the negation of a conjecture, and the problem has none.`
        : "One of the conjectures cannot be read as a first-order formula, so it was not shown to be established.";
      if (this.isJudged(last)) this.report(TSTP_FAULTS["unproved-conjecture"], last, message);
      return [last];
    }
    const results = refutations.map((step) => or([...negatedBy(step)]));
    const whole = conjectures.length === 1 ? results.lastIndexOf(conjectures[0]) : -1;
    if (whole >= 0) this.judgeSubgoals(verified("A subgoal. The refutation does not need it."));
    else this.combine(results, and(conjectures), last);
    return whole >= 0 ? [refutations[whole]] : refutations;
  }

  private combine(results: readonly Formula[], conjecture: Formula, last: Step): void {
    const answer = decideEntailment(results, conjecture, { budget: this.setting.context.budget, effort: "thorough" });
    if (answer.kind === "proved")
      return this.judgeSubgoals(verified("A subgoal. Together, those that are proved imply the conjecture."));
    const users = this.setting.structure.users();
    const proved = new Set<Formula | undefined>(results);
    const isProved = ({ id, statement }: Step): boolean =>
      proved.has(logicalOf(statement)?.formula) || users[id].some((user) => this.plan.isGoal(user));
    const unproved = this.subgoals.filter((subgoal) => !isProved(subgoal));
    if (answer.kind === "refuted" && this.subgoals.length > 0 && unproved.length === 0) {
      const names = listed(this.subgoals.map(({ label }) => label));
      const message = `Proving ${names} does not prove the conjecture. ${evidenceOf(answer)}.`;
      return this.judgeSubgoals(rejected(TSTP_FAULTS["insufficient-subgoals"], message, { account: answer.account }));
    }
    const kind = TSTP_FAULTS["unproved-conjecture"];
    if (unproved.length > 0)
      this.report(kind, unproved[0], `No refutation proves ${listed(unproved.map(({ label }) => label))}.`);
    else this.report(kind, last, "What this proof refutes was not shown to establish every conjecture.");
  }

  /** Nothing if one cannot be read. A conjecture is given by its leaf if it has one, so that identity compares them. */
  private conjectures(): Formula[] | undefined {
    if (this.setting.problem?.lacksConjecture) return undefined;
    const leaves = this.steps.filter(({ id }) => this.plan.standings[id].nature === "conjecture");
    const stated = this.setting.problem?.formulas.filter(({ statement }) => isConjecture(statement));
    const statements = stated?.map(
      (input) => (leaves.find(({ id }) => this.plan.standings[id].input === input) ?? input).statement,
    );
    const formulas = (statements ?? leaves.map(({ statement }) => statement)).map(
      (statement) => logicalOf(statement)?.formula,
    );
    return formulas.every((formula) => formula !== undefined) ? formulas : undefined;
  }

  /** Whether nothing that the step rests on is missing or unreadable. */
  private isJudged(root: Step): boolean {
    const reached = new Set([root.id]);
    for (const id of reached) for (const parent of this.steps[id].parents) reached.add(parent);
    return [...reached].every((id) => !this.steps[id].flaw && this.plan.judgements[id]?.status === "verified");
  }

  private judgeSubgoals(judgement: Judgement): void {
    for (const { id } of this.subgoals) this.plan.judgements[id] ??= judgement;
  }

  private reportUnfinished(falsum: Step | undefined): void {
    const { structure, isCompetition } = this.setting;
    const { blocks, source } = structure.document;
    const last = this.steps.at(-1);
    if (falsum) {
      const open = [...this.plan.standings[falsum.id].open].map((id) => this.steps[id]);
      const message = `${falsum.label} still rests on the assumption ${listed(open.map(({ label }) => label))}, which no step discharges.`;
      const related = open.map((step) => ({ place: structure.place(step), message: "It is assumed here." }));
      const isInDoubt =
        this.steps.some(({ flaw }) => flaw === "inherited") || blocks[structure.block - 1]?.isClosed === false;
      this.report(
        isInDoubt ? COMMON_FAULTS["no-refutation"] : TSTP_FAULTS["open-assumption"],
        falsum,
        message,
        related,
      );
    } else if (!last) {
      this.faults.push({
        kind: COMMON_FAULTS["no-refutation"],
        message: "There is no formula here.",
        place: { source, start: 0, end: 0 },
      });
    } else if (isCompetition && blocks[structure.block - 1]?.isClosed && !this.steps.some(({ flaw }) => flaw)) {
      this.report(TSTP_FAULTS["unfinished-proof"], last, "The proof ends without deriving $false.");
    } else if (this.steps.every(({ statement }) => statement.kind === "annotated")) {
      this.report(COMMON_FAULTS["no-refutation"], last, "No step derives $false, so this is not yet a refutation.");
    }
  }

  private report(kind: FaultKind, step: Step, message: string, related?: Fault["related"]): void {
    this.faults.push({
      kind,
      message,
      place: this.setting.structure.place(step, step.statement.name),
      step: step.id,
      related,
    });
  }
}
