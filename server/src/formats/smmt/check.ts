// Checks a proof of SAT modulo monotonic theories: the clause engine takes the Boolean steps and asks the theory
// about each `t` lemma. Every step counts. RAT is allowed only on variables that the theory does not constrain,
// since flipping any other could turn a model of the theory into a non-model.
import { LemmaJudge, type LemmaJudgement } from "../../logic/monotonic/lemma-judge";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { complement, type Literal, variableOf } from "../../logic/propositional/literal";
import type { Budget } from "../../proof/budget";
import type { Explanation } from "../../proof/explanation";
import { COMMON_FAULTS, faultKinds } from "../../proof/fault";
import { placeIn } from "../../proof/span";
import { type StepId, StepStatus } from "../../proof/step-graph";
import { checkLogFile, uncheckedLogFile } from "../clausal/check-file";
import { CheckedLog } from "../clausal/checked-log";
import type { Dialect, TheoryJudgement } from "../clausal/dialect";
import { LogFile } from "../clausal/log-file";
import type { CheckRequest } from "../format";
import { type Gnf, readGnf } from "../gnf/read";
import { readSmmt, SMMT_SYNTAX } from "./read";
import { explainLemma, invalidLemmaMessage } from "./wording";

export const SMMT_FAULTS = faultKinds({
  "graph-lemma-fails": [
    "error",
    "A lemma about graphs or bit-vectors is false. The message gives a path, cut, flow or values under which it fails.",
  ],
  "stray-tags": [
    "info",
    "MonoSAT writes the bytes `74 20` once for each theory lemma, ahead of its binary records. They are passed over.",
  ],
});

export class SmmtDialect implements Dialect {
  readonly syntax = SMMT_SYNTAX;
  readonly rat = true;
  readonly everyStep = true;
  readonly judgements = new Map<StepId, LemmaJudgement>();
  private readonly lemmaJudge: LemmaJudge;
  /** The variables up to this one are the problem's own. */
  private readonly declared: number;

  /** To be made before the proof is read. */
  constructor(
    private readonly file: LogFile,
    gnf: Gnf | undefined,
    private readonly budget: Budget,
  ) {
    this.lemmaJudge = new LemmaJudge(gnf?.theory ?? { predicates: [], uninterpreted: new Map() });
    this.declared = file.variables.size;
  }

  readonly isPivot = (literal: Literal): boolean => !this.lemmaJudge.interprets(variableOf(literal));

  judge(step: StepId, holds: (literal: Literal) => boolean): TheoryJudgement {
    const lemma = this.file.literals(step);
    const judgement = this.lemmaJudge.judge(
      lemma,
      (literal) => holds(literal) || (holds(complement(literal)) ? false : undefined),
      this.budget,
    );
    this.judgements.set(step, judgement);
    if (judgement.kind === "valid") return { status: StepStatus.Verified, given: judgement.units };
    const invented = lemma.find((literal) => variableOf(literal) > this.declared);
    if (judgement.kind === "invalid" && invented === undefined) {
      return {
        status: StepStatus.Rejected,
        fault: { kind: SMMT_FAULTS["graph-lemma-fails"], message: invalidLemmaMessage(this.file, judgement) },
      };
    }
    const reason =
      judgement.kind === "unknown"
        ? judgement.reason
        : `${this.file.variables.signed(invented ?? 0)} is the solver's own literal, whose meaning the problem does not give`;
    return {
      status: StepStatus.Unchecked,
      fault: { kind: COMMON_FAULTS["unchecked-step"], message: `This lemma is unchecked: ${reason}.` },
    };
  }

  explain(step: StepId): Explanation | undefined {
    const judgement = this.judgements.get(step);
    const isValidLemma = this.file.log.kind(step) === ClauseKind.Theory && judgement?.kind === "valid";
    return isValidLemma ? explainLemma(this.file, judgement.conflicts) : undefined;
  }
}

export function checkSmmt(request: CheckRequest): CheckedLog {
  const { proof, input, budget } = request;
  const gnf = input && readGnf(input, budget);
  const query = gnf?.formula.queries.at(-1);
  const file = new LogFile(proof, gnf?.formula, query?.assumptions.length ? query : undefined);
  const dialect = new SmmtDialect(file, gnf, budget);
  const strays = readSmmt(file, budget)
    .slice(0, 1)
    .map((span) => ({
      kind: SMMT_FAULTS["stray-tags"],
      place: placeIn(proof, span),
      message: "These bytes are MonoSAT's stray lemma tags, and are passed over.",
    }));
  if (!gnf) {
    const message =
      "The GNF problem was not found, so no step is checked. Put it beside the proof, under the same name with the suffix .gnf, or name it.";
    const place = { source: proof, start: 0, end: Math.min(1, proof.length) };
    return uncheckedLogFile(file, dialect, request, { kind: COMMON_FAULTS["input-missing"], place, message });
  }
  // A RAT step's witness holds only while the theory stays the same.
  const { previous } = request;
  const isSameProblem = previous instanceof CheckedLog && previous.outcome.file.formula?.source === input;
  const checked = checkLogFile(file, dialect, { ...request, previous: isSameProblem ? previous : undefined });
  return checked.with(
    strays,
    file.query ? [`Checked under the assumptions ${file.variables.show(file.query.assumptions)}.`] : [],
  );
}
