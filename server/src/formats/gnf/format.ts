import type { Source } from "../../proof/source";
import { headLines } from "../clausal/head-lines";
import { checkedFormula } from "../dimacs/format";
import { Fit, type Format } from "../format";
import { GNF_FAULTS } from "./faults";
import { readGnf } from "./read";

const KEYWORD_LINE = /^(?:digraph|edge|bv)\s+\S+\s+\S+\s+\S/;

export const gnfFormat: Format = {
  id: "gnf",
  title: "GNF",
  suffixes: [".gnf"],
  streams: true,
  isProblem: true,
  faultKinds: Object.values(GNF_FAULTS),
  detect: detectGnf,
  check: ({ proof, budget }) => checkedFormula(readGnf(proof, budget).formula),
};

function detectGnf(source: Source): Fit {
  const lines = source.isBinary ? [] : headLines(source);
  if (lines.some((line) => KEYWORD_LINE.test(line))) return Fit.Certain;
  return /\.gnf(?:\.gz)?$/i.test(source.path) && /^p\s+cnf\b/.test(lines[0] ?? "") ? Fit.Likely : Fit.No;
}
