// Whether premises entail a conclusion, within a bound on work that does not depend on the clock. Each conjunct of the
// conclusion is first compared with the premises by structure; those that remain go to the searches.

import type { Budget } from "../../../proof/budget";
import { alphaEquivalent } from "../alpha-equivalence";
import { Evaluation } from "../arithmetic/evaluation";
import { and, type Formula, sizeOf, universalClosure } from "../formula";
import { applyChoiceAxioms } from "../normal-form/choice-axioms";
import { unfoldDefinitions } from "../normal-form/definitions";
import { miniscopedNnfOf } from "../normal-form/miniscope";
import { conjunctsOf, junction, type Nnf } from "../normal-form/nnf";
import { isNumericSort } from "../numeral";
import { Work } from "../work";
import type { Effort, Entailment } from "./outcome";
import { Portfolio, type Question } from "./portfolio";
import { StructuralProver } from "./structural";
import { vocabularyOf } from "./vocabulary";

export type { Effort, Entailment } from "./outcome";

export interface EntailmentOptions {
  readonly budget: Budget;
  readonly effort?: Effort;
  /** Whether the first evidence against the step will do, however hard it is to read. */
  readonly isHasty?: boolean;
}

interface Prepared {
  readonly closed: Formula;
  readonly size: number;
  /** Absent if it is too large. */
  readonly nnf: Nnf | undefined;
}

const ROUNDS: Record<Effort, readonly number[]> = {
  quick: [10_000, 80_000],
  normal: [10_000, 80_000, 1_000_000],
  thorough: [10_000, 80_000, 1_000_000, 10_000_000],
};
const STRUCTURAL_WORK = { base: 30_000, perNode: 1500, most: 20_000_000 };
const NORMAL_FORM_WORK = { base: 2_000_000, perNode: 1000, most: 40_000_000 };
/** More conjuncts than this are searched as one goal. */
const MOST_SEPARATE_GOALS = 8;
const BY_NORMAL_FORMS: Entailment = { kind: "proved", method: "comparing normal forms", account: [] };
const BY_UNFOLDING: Entailment = { kind: "proved", method: "unfolding definitions", account: [] };
const TOO_LARGE: Entailment = { kind: "unknown", reason: "its normal form is too large" };

/** One large formula may be the parent of thousands of clauses. */
const preparations = new WeakMap<Formula, Prepared>();

/** The free variables of each formula are universal. For clauses, use `formulaOfClause`. */
export function decideEntailment(
  premises: readonly Formula[],
  conclusion: Formula,
  options: EntailmentOptions,
): Entailment {
  if (premises.some((premise) => alphaEquivalent(premise, conclusion))) return BY_NORMAL_FORMS;
  return new Decision(premises, conclusion, options).decide(true);
}

/** For callers that have no use for a countermodel. False says nothing. */
export function isProvable(
  premises: readonly Formula[],
  conclusion: Formula,
  budget: Budget,
  effort?: Effort,
): boolean {
  return decideEntailment(premises, conclusion, { budget, effort, isHasty: true }).kind === "proved";
}

export function areEquivalent(left: Formula, right: Formula, budget: Budget, effort?: Effort): boolean {
  return isProvable([left], right, budget, effort) && isProvable([right], left, budget, effort);
}

function prepared(formula: Formula, budget: Budget): Prepared {
  if (!preparations.has(formula)) {
    const [closed, size] = [universalClosure(formula), sizeOf(formula)];
    const nnf = workFor(NORMAL_FORM_WORK, size, budget).run((work) => miniscopedNnfOf(closed, work));
    preparations.set(formula, { closed, size, nnf });
  }
  return preparations.get(formula)!;
}

function workFor({ base, perNode, most }: typeof STRUCTURAL_WORK, size: number, budget: Budget): Work {
  return new Work(budget, Math.min(most, base + perNode * size));
}

class Decision {
  private readonly premises: readonly Prepared[];
  private readonly conclusion: Prepared;

  constructor(
    premises: readonly Formula[],
    conclusion: Formula,
    private readonly options: EntailmentOptions,
  ) {
    this.premises = premises.map((premise) => prepared(premise, options.budget));
    this.conclusion = prepared(conclusion, options.budget);
  }

  decide(mayEvaluate: boolean): Entailment {
    const given = this.premises.map(({ nnf }) => nnf);
    if (!this.conclusion.nnf || !given.every((nnf) => nnf !== undefined)) return TOO_LARGE;
    const premise = given.length === 1 ? given[0] : junction("and", given);
    const goals = this.unmatched(premise, this.conclusion.nnf);
    if (goals.length === 0) return BY_NORMAL_FORMS;
    const [premises, conclusion] = [this.premises.map(({ closed }) => closed), this.conclusion.closed];
    if (this.followsByUnfolding(premises, conclusion)) return BY_UNFOLDING;
    const question = { premises, conclusion, vocabulary: vocabularyOf([...premises, conclusion]) };
    const evaluated =
      mayEvaluate && question.vocabulary.sorts.some(isNumericSort) ? this.decideEvaluated(question) : undefined;
    const searched = goals.length > MOST_SEPARATE_GOALS ? [junction("and", goals)] : goals;
    return (
      evaluated ??
      this.bounded(NORMAL_FORM_WORK).run((work) => this.search(question, premise, searched, work)) ??
      TOO_LARGE
    );
  }

  private bounded(amount: typeof STRUCTURAL_WORK): Work {
    return workFor(
      amount,
      this.premises.reduce((sum, { size }) => sum + size, this.conclusion.size),
      this.options.budget,
    );
  }

  /** The goal's conjuncts that structure alone does not settle. */
  private unmatched(premise: Nnf, goal: Nnf): Nnf[] {
    const open = new Set(conjunctsOf(goal));
    this.bounded(STRUCTURAL_WORK).run((work) => {
      const prover = new StructuralProver(work);
      for (const conjunct of open) if (prover.implies(premise, conjunct)) open.delete(conjunct);
    });
    return [...open];
  }

  private followsByUnfolding(premises: readonly Formula[], conclusion: Formula): boolean {
    const follows = this.bounded(STRUCTURAL_WORK).run((work) => {
      const unfolded = unfoldDefinitions(applyChoiceAxioms(premises, work), conclusion, work);
      if (unfolded.premises === premises) return false;
      const [premise, goal] = [and(unfolded.premises), unfolded.conclusion].map((formula) =>
        miniscopedNnfOf(formula, work),
      );
      return new StructuralProver(work).implies(premise, goal);
    });
    return follows === true;
  }

  /** A quick attempt with the arithmetic in normal form. Nothing if that settles nothing. */
  private decideEvaluated({ premises, conclusion }: Question): Entailment | undefined {
    const formulas = this.bounded(NORMAL_FORM_WORK).run((work) => {
      const evaluation = new Evaluation(work);
      return [conclusion, ...premises].map((formula) => evaluation.formula(formula));
    });
    const answer =
      formulas && new Decision(formulas.slice(1), formulas[0], { ...this.options, effort: "quick" }).decide(false);
    if (answer?.kind === "proved") return { ...answer, method: "arithmetic" };
    return answer?.kind === "refuted"
      ? { ...answer, account: ["the arithmetic as computed", ...answer.account] }
      : undefined;
  }

  private search(question: Question, premise: Nnf, goals: readonly Nnf[], work: Work): Entailment {
    const rounds = ROUNDS[this.options.effort ?? "normal"];
    let unknown: Entailment | undefined;
    const proofs: Extract<Entailment, { kind: "proved" }>[] = [];
    for (const goal of goals) {
      const answer = new Portfolio(question, premise, goal, work).decide(
        unknown ? ROUNDS.quick : rounds,
        this.options.isHasty,
      );
      if (answer.kind === "refuted") return answer;
      if (answer.kind === "proved") proofs.push(answer);
      else unknown = answer;
    }
    return unknown ?? { ...proofs[0], account: proofs.flatMap(({ account }) => account) };
  }
}
