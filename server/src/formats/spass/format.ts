import { dirname, isAbsolute, join } from "node:path";
import type { Source } from "../../proof/source";
import { Fit, type Format } from "../format";
import { CheckedSpass } from "./checked";
import { BANNER } from "./layout";

const CLAUSE = /^[ \t]*\d+ ?\[\d+:[A-Za-z]+[\d:., ]*\]/m;

export const spassFormat: Format = {
  id: "spass",
  title: "SPASS",
  suffixes: [".spass"],
  streams: false,
  compressesTo: "tstp",
  faultKinds: [],
  detect({ head, isBinary }) {
    if (isBinary) return Fit.No;
    if (CLAUSE.test(head)) return Fit.Certain;
    return BANNER.test(head) ? Fit.Likely : Fit.No;
  },
  input: { suffixes: [".p"], references: problemNamedIn },
  check: (request) => new CheckedSpass(request),
};

/** A problem in SPASS's own syntax cannot be matched, so it is not looked for. */
function problemNamedIn(proof: Source): string[] {
  const path = /^Problem: (.+\.(?:p|tptp)) *$/m.exec(proof.text)?.[1];
  return path === undefined ? [] : [isAbsolute(path) ? path : join(dirname(proof.path), path)];
}
