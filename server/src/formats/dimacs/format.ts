import type { Source } from "../../proof/source";
import { StepGraph, StepKind, StepStatus } from "../../proof/step-graph";
import { headLines } from "../clausal/head-lines";
import { type CheckedProof, Fit, type Format } from "../format";
import { DIMACS_FAULTS } from "./faults";
import type { Formula } from "./formula";
import { readDimacs } from "./read";

export const dimacsFormat: Format = {
  id: "dimacs",
  title: "DIMACS CNF",
  suffixes: [".cnf", ".dimacs", ".icnf"],
  streams: true,
  isProblem: true,
  faultKinds: Object.values(DIMACS_FAULTS),
  detect: detectDimacs,
  check: ({ proof, budget }) => checkedFormula(readDimacs(proof, budget)),
};

/** Clauses without a header look like a proof, so only the suffix can tell them from one. */
function detectDimacs(source: Source): Fit {
  if (source.isBinary) return Fit.No;
  const lines = headLines(source);
  if (/^p\s+(?:inc)?cnf\b/.test(lines[0] ?? "")) return Fit.Likely;
  const isPlain = lines.length > 0 && lines.every((line) => /^[-\d\s]+$/.test(line));
  return isPlain && /\.(?:cnf|dimacs)(?:\.gz)?$/i.test(source.path) ? Fit.Likely : Fit.No;
}

/** A formula has diagnostics and clauses to navigate, but nothing to verify. */
export function checkedFormula(formula: Formula): CheckedProof {
  let graph: StepGraph | undefined;
  return {
    faults: formula.faults,
    tally: { verified: 0, rejected: 0, unchecked: 0 },
    refutes: false,
    remarks: [],
    graph: () => (graph ??= graphOfClauses(formula)),
    label: (step) => `clause ${step + 1}`,
    conclusion: (step) => formula.variables.show(formula.literals(step)),
    explain: () => [],
    mentionAt: () => undefined,
  };
}

function graphOfClauses(formula: Formula): StepGraph {
  const graph = new StepGraph();
  for (let clause = 0; clause < formula.size; clause++) {
    const width = formula.literals(clause).length;
    graph.add({ kind: StepKind.Input, status: StepStatus.Verified, span: formula.place(clause), width });
  }
  return graph;
}
