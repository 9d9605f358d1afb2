// A skeleton can be opened and read like a proof, so that it is never mistaken for a broken one.
import { ClauseKind } from "../../logic/propositional/clause-log";
import { faultKinds } from "../../proof/fault";
import { IntVector } from "../../proof/int-vector";
import { linesOf } from "../../proof/lines";
import type { Source } from "../../proof/source";
import { placeIn } from "../../proof/span";
import { uncheckedLogFile } from "../clausal/check-file";
import { headLines } from "../clausal/head-lines";
import { LogFile } from "../clausal/log-file";
import { DRAT_SYNTAX } from "../drat/read";
import { type CheckedProof, type CheckRequest, Fit, type Format } from "../format";
import { NOT_A_PROOF, readSkeleton } from "./file";

const SKELETON_FAULTS = faultKinds({
  "only-a-skeleton": [
    "gap",
    "The file is a proof skeleton, which proves nothing by itself. `prooflens rebuild` makes a proof from it and the formula.",
  ],
});

/** No line of a proof goes on after its last 0. */
const SKELETON_LINE = /^(?:-?[1-9]\d*\s+)*0(?:\s+-?\d+){2,3}\s+[1-9]\d*$/;

export const skeletonFormat: Format = {
  id: "skeleton",
  title: "Proof skeleton",
  suffixes: [".skeleton"],
  streams: false,
  faultKinds: Object.values(SKELETON_FAULTS),
  detect: detectSkeleton,
  check: checkSkeleton,
};

function detectSkeleton(source: Source): Fit {
  if (source.isBinary) return Fit.No;
  if (source.head.startsWith(NOT_A_PROOF)) return Fit.Certain;
  const lines = headLines(source);
  return lines.length > 1 && lines.every((line) => SKELETON_LINE.test(line)) ? Fit.Likely : Fit.No;
}

function checkSkeleton(request: CheckRequest): CheckedProof {
  const { proof } = request;
  const { clauses, faults } = readSkeleton(proof);
  const file = new LogFile(proof);
  const numbers = new IntVector();
  for (const { literals, place } of clauses) {
    numbers.length = 0;
    numbers.pushAll(literals);
    file.add(ClauseKind.Lemma, { ...place, numbers });
  }
  const why = {
    kind: SKELETON_FAULTS["only-a-skeleton"],
    place: placeIn(proof, linesOf(proof).spanOf(0)),
    message: "This is a skeleton, not a proof: nothing here shows that its clauses follow. Rebuild a proof from it.",
  };
  return uncheckedLogFile(file, { syntax: DRAT_SYNTAX, rat: false, everyStep: true }, request, why).with(faults);
}
