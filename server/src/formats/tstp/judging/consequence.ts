// Judges whether a conclusion follows from its premises, cheapest first: replay with a witness, the built-in search
// for a proof or a countermodel, and the user's prover. Failing to find a proof rejects only a strict rule.
import type { Clause } from "../../../logic/first-order/clause";
import { decideEntailment, type Entailment } from "../../../logic/first-order/entailment/entailment";
import { vocabularyOf } from "../../../logic/first-order/entailment/vocabulary";
import type { Formula } from "../../../logic/first-order/formula";
import { type Diagnosis, diagnose } from "../../../logic/first-order/replay/diagnosis";
import type { Hint } from "../../../logic/first-order/replay/hint";
import { replay, type ReplayRequest } from "../../../logic/first-order/replay/replay";
import { explainWitness } from "../../../logic/first-order/replay/wording";
import type { Context } from "../../format";
import { TSTP_FAULTS } from "../faults";
import { askProver } from "./external-prover";
import { type Judgement, namesOf, type Premise, rejected, type Rejected, unchecked, verified } from "./judgement";

export interface ConsequenceQuestion {
  /** The step's name. */
  readonly name: string;
  readonly formula: Formula;
  /** The formula as a clause, if it is one. */
  readonly clause?: Clause;
  readonly premises: readonly Premise[];
  readonly hint?: Hint;
}

export type Refutation = Extract<Entailment, { kind: "refuted" }>;

/** The longest search takes seconds, so it is given up for a proof once it has failed this often. */
const MOST_THOROUGH_FAILURES = 2;
const LONGEST_EVIDENCE = 400;

export class ConsequenceJudge {
  private thoroughFailures = 0;

  constructor(private readonly context: Context) {}

  judge(question: ConsequenceQuestion): Judgement {
    const { budget } = this.context;
    const request = replayRequestOf(question, this.context);
    const names = question.premises.map(({ name }) => name);
    const witness = request && replay(request);
    if (witness) return { status: "verified", witness, explain: () => explainWitness(witness, names) };
    const premises = question.premises.map(({ formula }) => formula);
    let answer = decideEntailment(premises, question.formula, { budget });
    const obstacle = answer.kind === "unknown" && vocabularyOf([...premises, question.formula]).obstacle;
    if (answer.kind === "unknown" && !obstacle && this.thoroughFailures < MOST_THOROUGH_FAILURES) {
      answer = decideEntailment(premises, question.formula, { budget, effort: "thorough" });
      if (answer.kind === "unknown") this.thoroughFailures++;
    }
    if (answer.kind === "proved") return verified(`${subjectOf(question)} by ${answer.method}.`, ...answer.account);
    const diagnosis = request && diagnose(request, names);
    if (answer.kind === "refuted") return refuted(question, evidenceOf(answer), diagnosis, answer);
    return this.lastResort(question, answer.reason, diagnosis, !obstacle);
  }

  private lastResort(
    question: ConsequenceQuestion,
    reason: string,
    diagnosis: Diagnosis | undefined,
    mayReject: boolean,
  ): Judgement {
    const { prover } = this.context.settings;
    const premises = question.premises.map(({ formula }) => formula);
    const opinion = prover ? askProver(prover, premises, question.formula, this.context) : undefined;
    if (opinion?.kind === "proved") return verified(`${subjectOf(question)}, according to ${prover}.`);
    if (mayReject && opinion?.kind === "refuted") return refuted(question, `${prover} found a countermodel`, diagnosis);
    if (mayReject && diagnosis?.exhaustive)
      return refuted(question, "Its rule cannot give it in any other way", diagnosis);
    return unchecked(opinion?.kind === "unknown" ? `${reason}, and ${opinion.reason}` : reason);
  }
}

export function replayRequestOf(
  { clause, premises, hint }: ConsequenceQuestion,
  { budget }: Context,
): ReplayRequest | undefined {
  const parents = premises.flatMap((premise) => (premise.clause ? [premise.clause] : []));
  const canReplay = clause && parents.length === premises.length && parents.length > 0;
  return canReplay ? { parents, conclusion: clause, hint, budget } : undefined;
}

/** A sentence without its full stop. */
export function evidenceOf({ method, account }: Refutation): string {
  if (method === "saturation") return "Saturation shows that there is a countermodel";
  const model = account.map((line) => line.trim().replace(/[.:]$/, "")).join("; ");
  return `Countermodel: ${model.length > LONGEST_EVIDENCE ? `${model.slice(0, LONGEST_EVIDENCE)}…` : model}`;
}

function subjectOf({ premises }: ConsequenceQuestion): string {
  return premises.length > 0 ? `It follows from ${namesOf(premises)}` : "It is valid";
}

function refuted(
  question: ConsequenceQuestion,
  evidence: string,
  diagnosis?: Diagnosis,
  answer?: Refutation,
): Rejected {
  const { name, premises } = question;
  const claim =
    premises.length > 0
      ? `${name} does not follow from ${namesOf(premises)}`
      : `${name} has no parent and is not valid`;
  const message = `${claim}${diagnosis ? `: ${diagnosis.evidence}` : ""}. ${evidence}.`;
  const model = answer && "model" in answer ? answer.model : undefined;
  return rejected(TSTP_FAULTS["not-a-consequence"], message, {
    account: answer?.account,
    model,
    nearest: diagnosis?.nearest,
  });
}
