import { FaultList } from "../../server/src/formats/clausal/fault-list";
import { readProblem } from "../../server/src/formats/smtlib/problem";
import { Signature } from "../../server/src/formats/smtlib/signature";
import { type ReaderOptions, TermReader } from "../../server/src/formats/smtlib/term-reader";
import { Terms } from "../../server/src/logic/smt/terms";
import { Budget } from "../../server/src/proof/budget";
import { Source } from "../../server/src/proof/source";

const constants = (names: string, sort: string) =>
  [...names].map((name) => `(declare-fun ${name} () ${sort})`).join("");

/** One line that declares the symbols of most tests. */
export const DECLARATIONS = `(declare-sort U 0)${constants("abcde", "U")}${constants("pqr", "Bool")}${constants("xyz", "Real")}${constants("ijk", "Int")}\
(declare-fun f (U) U)(declare-fun g (U U) U)(declare-fun P (U) Bool)(declare-fun B (Bool) U)(declare-fun F (Real) Real)(declare-fun G (Int) U)(declare-fun H (U) Real)`;

export function readScript(script: string, options?: ReaderOptions) {
  const terms = new Terms();
  const faults = new FaultList();
  const signature = new Signature(terms, Source.fromText("problem.smt2", script));
  const { assertions } = readProblem(new TermReader(signature, options), faults, new Budget());
  return { terms, signature, formulas: assertions.map(({ term }) => term), faults: faults.all() };
}

/** Formulas over `DECLARATIONS` and any further ones. */
export function readFormulas(texts: string[], declarations = "", options?: ReaderOptions) {
  const read = readScript(DECLARATIONS + declarations + texts.map((text) => `\n(assert ${text})`).join(""), options);
  if (read.faults.length > 0) throw new Error(read.faults[0].message);
  return read;
}
