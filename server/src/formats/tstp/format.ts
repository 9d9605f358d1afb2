import { COMMON_FAULTS, type Fault } from "../../proof/fault";
import type { Source } from "../../proof/source";
import { type CheckedProof, type CheckRequest, Fit, type Format } from "../format";
import { CheckedTstp } from "./checked-proof";
import { TSTP_FAULTS } from "./faults";
import { isInCompetitionForm } from "./judging/competition";
import { ConsequenceJudge } from "./judging/consequence";
import { judgeProof } from "./judging/judge";
import { Memo } from "./judging/memo";
import { faultsOf } from "./judging/report";
import type { Setting } from "./judging/setting";
import { type Problem, ProblemFiles, problemReferences } from "./problem";
import { Document } from "./reading/document";
import { readFiles } from "./reading/files";
import { Reader } from "./reading/reader";
import { isFalsum } from "./reading/statement";
import { Structure } from "./structure";

export const tstpFormat: Format = {
  id: "tstp",
  title: "TSTP derivation",
  suffixes: [".tstp"],
  streams: false,
  faultKinds: Object.values(TSTP_FAULTS),
  detect: (source) => ({ none: Fit.No, formulas: Fit.Possible, derivation: Fit.Certain })[contentOf(source)],
  input: { suffixes: [".p", ".tptp"], references: problemReferences },
  check: checkProof,
};

export const tptpFormat: Format = {
  id: "tptp",
  title: "TPTP problem",
  suffixes: [],
  streams: false,
  isProblem: true,
  faultKinds: [],
  detect: (source) => (contentOf(source) === "formulas" && !/\.tstp(\.gz)?$/i.test(source.path) ? Fit.Likely : Fit.No),
  check: checkProblem,
};

const STATEMENT =
  /^(?:[^%#\r\n]{0,200}[\s>])?(?:(?:cnf|fof|tff|tcf|thf)\s*\(\s*(?:[\w+-]+|'[^'\r\n]*')\s*,|include\s*\(\s*')/m;
const DERIVATION = /^[^%#\r\n]*\b(?:inference|introduced)\s*\(|SZS output start\s+\w*(?:Proof|Refutation|Derivation)/m;
const PROVER_CHATTER = /^[%#] (?:SZS (?:status|output)|Auto-Mode|Preprocessing class|No SInE)/m;
const SEARCHED = 1 << 22;

/** A prover's chatter, or the inputs of a long proof, may fill the head of the file. */
function contentOf(source: Source): "none" | "formulas" | "derivation" {
  if (source.isBinary || !(STATEMENT.test(source.head) || PROVER_CHATTER.test(source.head))) return "none";
  const text = source.slice(0, SEARCHED) + source.slice(Math.max(SEARCHED, source.length - SEARCHED), source.length);
  if (!STATEMENT.test(text)) return "none";
  return DERIVATION.test(text) ? "derivation" : "formulas";
}

function earlierOf({ previous }: CheckRequest): CheckedTstp["parts"] | undefined {
  return previous instanceof CheckedTstp ? previous.parts : undefined;
}

function checkProof(request: CheckRequest): CheckedProof {
  const { proof, input, budget } = request;
  const earlier = earlierOf(request);
  const files = input && new ProblemFiles(input, request);
  const document = new Document(proof, !files?.hasEqualPredicate());
  const { statements, problem: given, readers } = readFiles(document, files, earlier?.readers ?? [], budget);
  const structure = new Structure(document, statements);
  const problem = given && !isProof(given) ? given : undefined;
  const memo = earlier?.memo ?? new Memo();
  const setting: Setting = {
    context: request,
    structure,
    signature: readers[readers.length - 1].signature,
    problem,
    isCompetition: isInCompetitionForm(structure),
    memo,
    consequences: new ConsequenceJudge(request),
  };
  const judged = judgeProof(setting);
  const faults = [
    ...(problem?.faults ?? []),
    ...structure.faults,
    ...faultsOf(setting, judged),
    ...judged.outcome.faults,
  ];
  const why = given ? `${given.source.path} is a proof, not a problem` : "the problem was not found";
  return new CheckedTstp({
    structure,
    judged,
    faults,
    remarks: problem ? [] : [`judged from its own leaves: ${why}`],
    readers,
    memo,
  });
}

function isProof({ formulas }: Problem): boolean {
  return formulas.some(({ statement }) => statement.origin.kind === "inference" && isFalsum(statement));
}

function checkProblem(request: CheckRequest): CheckedProof {
  const { proof, budget } = request;
  const document = new Document(proof);
  const files = new ProblemFiles(proof, request);
  const reader = new Reader(files.declarations(), earlierOf(request)?.readers[0]);
  const structure = new Structure(document, document.read(reader, budget));
  reader.finish();
  const isOwn = ({ kind }: Fault): boolean =>
    kind !== TSTP_FAULTS["missing-parent"] && kind !== COMMON_FAULTS["unchecked-step"];
  const faults = [...files.faults.filter(({ place }) => place.source === proof), ...structure.faults.filter(isOwn)];
  return new CheckedTstp({ structure, faults, remarks: [], readers: [reader], memo: new Memo() });
}
