// Z3's clause log, checked as the eDRAT proof that it amounts to. A hint says only whether a clause is an input,
// a theory lemma or RUP; it is never a reason to accept a step.
import type { Explanation } from "../../proof/explanation";
import { COMMON_FAULTS } from "../../proof/fault";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { type StepId, StepStatus } from "../../proof/step-graph";
import { checkLogFile } from "../clausal/check-file";
import { CheckedLog } from "../clausal/checked-log";
import type { TheoryJudgement } from "../clausal/dialect";
import { TheoryLemmas } from "../edrat/lemmas";
import { EDRAT_SYNTAX } from "../edrat/read";
import { type CheckRequest, Fit, type Format } from "../format";
import { readZ3Log, type Z3Log } from "./read";

export const z3logFormat: Format = {
  id: "z3log",
  title: "Z3 clause log",
  suffixes: [".z3log"],
  streams: false,
  faultKinds: [],
  detect: detectZ3Log,
  check: checkZ3Log,
};

const SEARCHED_CHARACTERS = 1 << 24;

function detectZ3Log(source: Source): Fit {
  if (source.isBinary || !/^\((?:declare-|define-const|assume)/m.test(source.head)) return Fit.No;
  if (/^\(infer /m.test(source.slice(0, SEARCHED_CHARACTERS))) return Fit.Certain;
  return /^\(define-const \$\d+ /m.test(source.head) ? Fit.Likely : Fit.No;
}

function remarksOn({ distinctInputs, hasGaps }: Z3Log, { outcome }: CheckedLog): string[] {
  const distinct =
    distinctInputs > 0 ? ` ${distinctInputs} of them stand${distinctInputs === 1 ? "s" : ""} for a distinct.` : "";
  const remarks = [`Judged from the log's inputs, which are what Z3's preprocessing made of the problem.${distinct}`];
  if (hasGaps && outcome.check.statuses.includes(StepStatus.Rejected)) {
    remarks.push(
      "Beyond equality and linear arithmetic Z3 does not log every clause, so a step that fails is unchecked.",
    );
  }
  return remarks;
}

export class CheckedZ3Log extends CheckedLog {
  constructor(
    checked: CheckedLog,
    readonly z3log: Z3Log,
  ) {
    // The quick fixes would write eDRAT.
    super(
      checked.outcome,
      checked.faults.map((fault) => ({ ...fault, fixes: undefined })),
      [...checked.remarks, ...remarksOn(z3log, checked)],
    );
  }

  override derivation(): never {
    throw new Refusal("A Z3 clause log is not compressed. Convert it to eDRAT first.");
  }
}

/** Z3 may clausify with new symbols, and a clause that defines one is not valid. */
const NOT_IMPLIED: TheoryJudgement = {
  status: StepStatus.Unchecked,
  fault: {
    kind: COMMON_FAULTS["unchecked-step"],
    message:
      "This clause of Z3's clausification does not follow from the meaning of its terms. It may define a new symbol.",
  },
};

function checkZ3Log(request: CheckRequest): CheckedZ3Log {
  const z3log = readZ3Log(request.proof, request.budget);
  const { file, atoms, clausifying } = z3log;
  const lemmas = new TheoryLemmas(file, atoms, request.budget);
  const judge = (step: StepId): TheoryJudgement => {
    const judgement = lemmas.judgeFacts(lemmas.factsOf(file.literals(step))!);
    return judgement.status === StepStatus.Rejected && clausifying.has(step) ? NOT_IMPLIED : judgement;
  };
  const explain = (step: StepId): Explanation => lemmas.explain(step);
  return new CheckedZ3Log(
    checkLogFile(file, { syntax: EDRAT_SYNTAX, rat: false, everyStep: true, judge, explain }, request),
    z3log,
  );
}
