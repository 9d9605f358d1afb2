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
}

const ROUNDS: Record<Effort, readonly number[]> = {
  quick: [10_000, 80_000],
  normal: [10_000, 80_000, 1_000_000],
  thorough: [10_000, 80_000, 1_000_000, 10_000_000],
};
const STRUCTURAL_WORK = { base: 30_000, perNode: 1500 };
const NORMAL_FORM_WORK = { base: 2_000_000, perNode: 1000 };
/** More conjuncts than this are searched as one goal. */
const MOST_SEPARATE_GOALS = 8;
const BY_NORMAL_FORMS: Entailment = { kind: "proved", method: "comparing normal forms", account: [] };
const BY_UNFOLDING: Entailment = { kind: "proved", method: "unfolding definitions", account: [] };
const TOO_LARGE: Entailment = { kind: "unknown", reason: "its normal form is too large" };

/** The free variables of each formula are universal. For clauses, use `formulaOfClause`. */
export function decideEntailment(
  premises: readonly Formula[],
  conclusion: Formula,
  options: EntailmentOptions,
): Entailment {
  if (premises.some((premise) => alphaEquivalent(premise, conclusion))) return BY_NORMAL_FORMS;
  const [goal, ...given] = [conclusion, ...premises].map(universalClosure);
  const question = { premises: given, conclusion: goal, vocabulary: vocabularyOf([...given, goal]) };
  const evaluated = question.vocabulary.sorts.some(isNumericSort) ? decideEvaluated(question, options) : undefined;
  return evaluated ?? new Decision(question, options).decide();
}

/** A quick attempt with the arithmetic in normal form. Nothing if that settles nothing. */
function decideEvaluated(question: Question, { budget }: EntailmentOptions): Entailment | undefined {
  const formulas = boundedBy(NORMAL_FORM_WORK, question, budget).run((work) => {
    const evaluation = new Evaluation(work);
    return [question.conclusion, ...question.premises].map((formula) => evaluation.formula(formula));
  });
  if (!formulas) return undefined;
  const [conclusion, ...premises] = formulas;
  const answer = new Decision(
    { premises, conclusion, vocabulary: vocabularyOf(formulas) },
    { budget, effort: "quick" },
  ).decide();
  if (answer.kind === "proved") return { ...answer, method: "arithmetic" };
  return answer.kind === "refuted"
    ? { ...answer, account: ["the arithmetic as computed", ...answer.account] }
    : undefined;
}

function boundedBy(
  { base, perNode }: typeof STRUCTURAL_WORK,
  { premises, conclusion }: Question,
  budget: Budget,
): Work {
  return new Work(
    budget,
    base + perNode * premises.reduce((sum, premise) => sum + sizeOf(premise), sizeOf(conclusion)),
  );
}

class Decision {
  constructor(
    private readonly question: Question,
    private readonly options: EntailmentOptions,
  ) {}

  decide(): Entailment {
    const answer = this.bounded(NORMAL_FORM_WORK).run((work) => {
      const premise = miniscopedNnfOf(and(this.question.premises), work);
      const goals = this.unmatched(premise, miniscopedNnfOf(this.question.conclusion, work));
      if (goals.length === 0) return BY_NORMAL_FORMS;
      if (this.followsByUnfolding()) return BY_UNFOLDING;
      return this.search(premise, goals.length > MOST_SEPARATE_GOALS ? [junction("and", goals)] : goals, work);
    });
    return answer ?? TOO_LARGE;
  }

  private bounded(amount: typeof STRUCTURAL_WORK): Work {
    return boundedBy(amount, this.question, this.options.budget);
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

  private followsByUnfolding(): boolean {
    const follows = this.bounded(STRUCTURAL_WORK).run((work) => {
      const unfolded = unfoldDefinitions(
        applyChoiceAxioms(this.question.premises, work),
        this.question.conclusion,
        work,
      );
      if (unfolded.premises === this.question.premises) return false;
      const [premise, goal] = [and(unfolded.premises), unfolded.conclusion].map((formula) =>
        miniscopedNnfOf(formula, work),
      );
      return new StructuralProver(work).implies(premise, goal);
    });
    return follows === true;
  }

  private search(premise: Nnf, goals: readonly Nnf[], work: Work): Entailment {
    const rounds = ROUNDS[this.options.effort ?? "normal"];
    let unknown: Entailment | undefined;
    const proofs: Extract<Entailment, { kind: "proved" }>[] = [];
    for (const goal of goals) {
      const answer = new Portfolio(this.question, premise, goal, work).decide(unknown ? ROUNDS.quick : rounds);
      if (answer.kind === "refuted") return answer;
      if (answer.kind === "proved") proofs.push(answer);
      else unknown = answer;
    }
    return unknown ?? { ...proofs[0], account: proofs.flatMap(({ account }) => account) };
  }
}
