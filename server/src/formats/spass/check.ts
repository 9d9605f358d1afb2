// Judges the steps of a SPASS proof in order. A parent must be written before the step that cites it, as SPASS does.
import { formulaOfClause } from "../../logic/first-order/formula";
import { COMMON_FAULTS, type Fault, type FaultKind } from "../../proof/fault";
import { placeIn, type Span } from "../../proof/span";
import type { CheckRequest } from "../format";
import { FaultList } from "../clausal/fault-list";
import type { ParseFailure } from "../syntax/parser";
import { TSTP_FAULTS } from "../tstp/faults";
import { ConsequenceJudge } from "../tstp/judging/consequence";
import { type Judgement, namesOf, rejected, unchecked, verified } from "../tstp/judging/judgement";
import { fixesFor } from "./fixes";
import { InputMatcher, type InputMatch } from "./inputs";
import type { Reading } from "./reading";
import { hintOf } from "./rules";
import { judgeClosing, judgeOpening, trackCases } from "./splitting";
import { type ClauseStep, isClauseStep, type Step } from "./steps";

export class Checker {
  /** The last empty clause that rests on no case. */
  root: Step | undefined;
  /** Empty without a problem. */
  readonly matches = new Map<Step, InputMatch>();
  private readonly faults = new FaultList();
  private readonly consequences: ConsequenceJudge;
  private readonly byNumber = new Map<string, Step>();
  /** For each refuted case, the step that gave it up. */
  private readonly closedBy = new Map<Step, Step>();

  constructor(
    private readonly reading: Reading,
    private readonly request: CheckRequest,
  ) {
    this.consequences = new ConsequenceJudge(request);
  }

  check(): Fault[] {
    const { steps, problem } = this.reading;
    this.matchInputs();
    for (const step of steps) {
      this.request.budget.progress("checking steps", step.id / steps.length);
      step.cited = step.citations.map(({ text }) => this.byNumber.get(text));
      trackCases(step);
      step.judgement = this.judge(step);
      this.report(step);
      if (step.line.number) this.byNumber.set(step.name, step);
      if (step.closes && !this.closedBy.has(step.closes)) this.closedBy.set(step.closes, step);
      if (step.clause?.length === 0 && step.cases.length === 0) this.root = step;
    }
    this.checkEnding();
    return [...this.faults.all(), ...(problem?.faults ?? [])];
  }

  private matchInputs(): void {
    const { steps, problem, layout, names, memo } = this.reading;
    if (!problem) return;
    const inputs = steps.filter(isClauseStep).filter(({ isInput }) => isInput);
    const used = layout.formulasUsed ?? [];
    const key = [
      used.join(),
      problem.faults.length,
      ...inputs.map(({ line }) => line),
      ...problem.formulas.map(({ statement }) => statement),
    ];
    const matches = memo.get(names, "inputs", key, () =>
      new InputMatcher(problem, names, this.request.budget).match(inputs, used),
    );
    inputs.forEach((input, index) => this.matches.set(input, matches[index]));
  }

  private judge(step: Step): Judgement {
    if (!isClauseStep(step)) return unchecked();
    if (this.byNumber.has(step.name)) {
      return rejected(TSTP_FAULTS["duplicate-name"], `There is already a clause ${step.name}.`, {
        span: step.line.number,
      });
    }
    const missing = step.citations.find((_, index) => !step.cited[index]);
    if (missing)
      return rejected(TSTP_FAULTS["missing-parent"], `No clause ${missing.text} comes before this one.`, {
        span: missing,
      });
    if (step.isInput) return this.matches.get(step)?.judgement ?? verified("It is an input clause, taken as given.");
    const { parents } = step;
    if (!parents.every(isClauseStep)) return unchecked();
    if (step.opensCase) return judgeOpening(step, parents[0]);
    if (step.rule === "Spt") return judgeClosing(step, parents);
    return this.useOfClosedCase(step) ?? this.judgeConsequence(step, parents);
  }

  private useOfClosedCase(step: ClauseStep): Judgement | undefined {
    const closed = step.cases.find((opened) => this.closedBy.has(opened));
    if (!closed) return undefined;
    const index = step.cited.findIndex((parent) => parent!.cases.includes(closed));
    if (step.cited[index]!.judgement.status === "rejected" || step.cited[index]!.id > this.closedBy.get(closed)!.id)
      return undefined;
    const message = `${step.citations[index].text} holds only in the case ${closed.name}, which ${this.closedBy.get(closed)!.name} gave up.`;
    return rejected(TSTP_FAULTS["bad-split"], message, { span: step.citations[index] });
  }

  private judgeConsequence(step: ClauseStep, parents: readonly ClauseStep[]): Judgement {
    return this.reading.memo.get(
      step.line,
      "consequence",
      parents.map(({ line }) => line),
      () => {
        const [conclusion, ...premises] = [step, ...parents].map(({ name, clause }) => ({
          name,
          clause,
          formula: formulaOfClause(clause),
        }));
        return this.consequences.judge({ ...conclusion, premises, hint: hintOf(step) });
      },
    );
  }

  private report(step: Step): void {
    const { line, judgement } = step;
    if (line.kind === "broken") return this.reportBroken(step, line.failure);
    if (judgement.status === "rejected") {
      this.faults.report(
        judgement.kind,
        placeIn(this.request.proof, step.locate(judgement.span ?? line.clauseSpan)),
        () => ({
          message: judgement.message,
          step: step.id,
          fixes: fixesFor(step as ClauseStep, judgement, this.reading, this.request),
        }),
      );
    } else if (judgement.status === "unchecked" && judgement.reason) {
      this.add(
        COMMON_FAULTS["unchecked-step"],
        step.locate(line.clauseSpan),
        `${step.name} was not checked because ${judgement.reason}.`,
        step,
      );
    }
  }

  private reportBroken(step: Step, failure: ParseFailure): void {
    const { proof } = this.request;
    // A file may also end in the middle of `||` or `->`.
    if (
      failure.kind !== "too-deep" &&
      /^(?:[|-]|\s*)$/.test(proof.slice(step.span.start + failure.offset, proof.length))
    ) {
      return this.add(COMMON_FAULTS.truncated, step.span, "The file ends in the middle of this clause.", step);
    }
    const start = Math.min(step.span.start + failure.offset, step.span.end - 1);
    const kind = COMMON_FAULTS[failure.kind === "too-deep" ? "limit-exceeded" : "syntax"];
    this.faults.report(kind, placeIn(proof, { start, end: start + 1 }), () => `In this clause, ${failure.describe()}.`);
  }

  private checkEnding(): void {
    const { steps, layout } = this.reading;
    if (layout.furtherProof) {
      this.add(
        COMMON_FAULTS["unchecked-step"],
        layout.furtherProof,
        "This is a second proof, and only the first in a file is checked.",
      );
    }
    if (this.root || steps.some((step) => !step.clause || step.judgement.status === "rejected")) return;
    const last = steps.at(-1);
    if (!last) {
      const start = { start: 0, end: Math.min(1, this.request.proof.length) };
      return this.add(
        COMMON_FAULTS["no-refutation"],
        start,
        "There is no proof here. SPASS prints one when it is run with -DocProof.",
      );
    }
    const isFinished = layout.formulasUsed !== undefined || (isClauseStep(last) && last.line.level === 0);
    if (last.clause?.length === 0 && isFinished) {
      const message = `The proof ends here, but this refutes only the case ${namesOf(last.cases)}.`;
      return this.add(TSTP_FAULTS["open-assumption"], last.span, message, last);
    }
    this.add(
      COMMON_FAULTS["no-refutation"],
      last.span,
      "The proof ends without an empty clause that holds in every case.",
    );
  }

  private add(kind: FaultKind, span: Span, message: string, step?: Step): void {
    this.faults.report(kind, placeIn(this.request.proof, span), () => ({ message, step: step?.id }));
  }
}
