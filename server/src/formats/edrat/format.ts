// eDRAT (Hitarth, Codel, Lachnitt and Dutertre, "Extending DRAT to SMT"): input clauses, theory lemmas that must be
// valid on their own, and Boolean steps that must be RUP. RAT is refused: it can remove every model of the theory.
import { Terms } from "../../logic/smt/terms";
import type { Source } from "../../proof/source";
import { checkLogFile } from "../clausal/check-file";
import type { Dialect } from "../clausal/dialect";
import { type CheckRequest, Fit, type Format } from "../format";
import { SMTLIB_FAULTS } from "../smtlib/faults";
import { CheckedEdrat } from "./checked";
import { expansionsAt } from "./expand";
import { EDRAT_FAULTS } from "./faults";
import { type LemmaMemory, TheoryLemmas } from "./lemmas";
import { EDRAT_SYNTAX, type EdratFile, readEdrat } from "./read";

export const edratFormat: Format = {
  id: "edrat",
  title: "eDRAT",
  suffixes: [".edrat"],
  streams: false,
  faultKinds: [...Object.values(SMTLIB_FAULTS), ...Object.values(EDRAT_FAULTS)],
  detect: detectEdrat,
  check: checkEdrat,
};

/** Declarations can run to megabytes before anything that only eDRAT has. */
const SEARCHED_CHARACTERS = 1 << 24;
/** The terms of earlier versions are kept until there are this many more than the proof needed. */
const SPARE_TERMS = 50_000;

function detectEdrat(source: Source): Fit {
  if (source.isBinary) return Fit.No;
  const hasCommands = /^\s*\((?:de(?:clare|fine)|set)-/m.test(source.head);
  const text = hasCommands ? source.slice(0, SEARCHED_CHARACTERS) : source.head;
  if (hasCommands && /(?:^|\))[ \t]*\(\s*define-(?:let|literal)\s/m.test(text)) return Fit.Certain;
  const hasInputs = /^[ \t]*a(?:[ \t]+-?\d+)*[ \t]+0[ \t]*$/m.test(text);
  return hasInputs && !/^p\s/m.test(text) ? (hasCommands ? Fit.Likely : Fit.Possible) : Fit.No;
}

function checkEdrat(request: CheckRequest): CheckedEdrat {
  const previous = request.previous instanceof CheckedEdrat ? request.previous : undefined;
  const kept =
    previous && previous.edrat.atoms.terms.size <= 2 * previous.reusable.freshTerms + SPARE_TERMS
      ? previous
      : undefined;
  const edrat = readEdrat(request, kept?.edrat.atoms.terms ?? new Terms());
  const { file, atoms } = edrat;
  const memory: LemmaMemory | undefined = request.keepWitnesses ? new Map() : undefined;
  const earlier = kept?.edrat.atoms.hasIntegers === atoms.hasIntegers ? kept.reusable.memory : undefined;
  const lemmas = new TheoryLemmas(file, atoms, request.budget, memory, earlier);
  const checked = checkLogFile(file, dialectOf(edrat, lemmas), request);
  lemmas.finish();
  return new CheckedEdrat(checked, edrat, lemmas, {
    memory,
    freshTerms: kept?.reusable.freshTerms ?? atoms.terms.size,
  });
}

function dialectOf(edrat: EdratFile, lemmas: TheoryLemmas): Dialect {
  return {
    syntax: EDRAT_SYNTAX,
    rat: false,
    everyStep: true,
    judge: (step, holds) => lemmas.judgeStep(step, holds),
    explain: (step) => lemmas.explain(step),
    rewritesAt: (offset) => expansionsAt(edrat, lemmas, offset),
  };
}
