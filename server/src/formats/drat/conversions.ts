// Every conversion among DRAT, Dual DRAT, FRAT, LRAT and TraceCheck, and from them to TSTP and the unsatisfiable core.
import { ClausalProof, NodeKind } from "../../logic/propositional/clausal-proof";
import { withExactResolvents } from "../../logic/propositional/hints/exact-resolvents";
import { isNegated, variableOf } from "../../logic/propositional/literal";
import { Refusal } from "../../proof/refusal";
import { Source } from "../../proof/source";
import { NO_STEP } from "../../proof/step-graph";
import { LogFile } from "../clausal/log-file";
import { writeLog } from "../clausal/log-writer";
import { RecordWriter } from "../clausal/record-writer";
import { writeTstp } from "../clausal/tstp-writer";
import type { Conversion, ConversionRequest, Converted } from "../conversion";
import { asPlainDrat } from "../ddrat/plain";
import type { Formula } from "../dimacs/formula";
import { writeDimacs } from "../dimacs/write";
import { freshOutput } from "../hinted/output";
import { lratSyntaxOf } from "../lrat/detect";
import { writeLrat } from "../lrat/write";
import { writeTrace } from "../tracecheck/write";
import { elaborate, type Elaborated } from "./elaborated";
import { DRAT_SYNTAX } from "./read";
import { withoutRestores } from "./restore";
import { transcribe } from "./transcribe";

const EVERY_FORMAT = ["drat", "ddrat", "frat", "lrat", "tracecheck"];

export const dratConversions: readonly Conversion[] = [
  ...[false, true].flatMap(toDrat),
  ...[false, true].flatMap(toLrat),
  {
    to: "tracecheck",
    from: EVERY_FORMAT,
    summary: "a resolution trace of the steps that are used, with ordered antecedents",
    suffix: ".tc",
    recheckAs: "tracecheck",
    convert: toTrace,
  },
  {
    to: "tstp",
    from: EVERY_FORMAT,
    summary: "a self-contained TSTP derivation, in which variable 7 is the atom p7",
    suffix: ".tstp",
    recheckAs: "tstp",
    convert: toTstp,
  },
  {
    to: "core",
    from: EVERY_FORMAT,
    summary: "the unsatisfiable core: the clauses of the formula that the refutation uses, as DIMACS",
    suffix: ".core.cnf",
    convert: toCore,
  },
];

function toDrat(isBinary: boolean): Conversion[] {
  const kind = isBinary ? "binary DRAT" : "DRAT in text";
  const target = { to: isBinary ? "drat-binary" : "drat", suffix: ".drat", recheckAs: "drat" };
  return [
    {
      ...target,
      from: ["drat"],
      summary: `${kind}, without restore steps`,
      convert: ({ proof, budget }) => transcribe(withoutRestores(proof, budget), DRAT_SYNTAX, isBinary, budget),
    },
    {
      ...target,
      from: ["ddrat"],
      summary: `${kind}, without scores and witnesses`,
      convert: ({ proof, budget }) => asPlainDrat(proof, isBinary, budget),
    },
    {
      ...target,
      from: ["frat", "lrat", "tracecheck"],
      summary: `${kind}, of the steps that are used`,
      convert: (request) =>
        withFormula(request, ({ proof, formula }) => {
          const blank = Source.fromBytes(request.proof.path, new Uint8Array(0), isBinary ? "binary" : "utf8");
          return writeLog(new LogFile(blank, formula), withoutLemmaOrigins(proof));
        }),
    },
  ];
}

/** The origins of lemmas are steps of another file, which the DRAT writer would look for in its own. */
function withoutLemmaOrigins(proof: ClausalProof): ClausalProof {
  const copy = new ClausalProof(proof.variables);
  for (let node = 0; node < proof.size; node++) {
    const kind = proof.kind(node);
    copy.add(kind, proof.literals(node), proof.hints(node), kind === NodeKind.Input ? proof.origin(node) : NO_STEP);
  }
  return copy;
}

function toLrat(isBinary: boolean): Conversion[] {
  const kind = isBinary ? "binary LRAT" : "LRAT in text";
  const target = { to: isBinary ? "lrat-binary" : "lrat", suffix: ".lrat", recheckAs: "lrat" };
  return [
    {
      ...target,
      from: ["lrat"],
      summary: kind,
      convert: ({ proof, budget }) => transcribe(proof, lratSyntaxOf(proof), isBinary, budget),
    },
    {
      ...target,
      from: ["drat", "ddrat", "frat", "tracecheck"],
      summary: `${kind}, of the steps that are used`,
      convert: (request) =>
        withFormula(request, ({ proof, formula }) => {
          const output = freshOutput(proof, formula.variables, new RecordWriter(isBinary), request.proof.path);
          return writeLrat(proof, formula.size, output);
        }),
    },
  ];
}

/** For a format whose proofs mean nothing without their formula, which is written too if no file holds it. */
function withFormula(request: ConversionRequest, write: (elaborated: Elaborated) => Source): Converted {
  const elaborated = elaborate(request.checked(), request);
  return { output: write(elaborated), input: elaborated.isFormulaNew ? formulaFile(elaborated.formula) : undefined };
}

function formulaFile(formula: Formula): Converted["input"] {
  const clauses = Array.from({ length: formula.size }, (_, clause) => formula.literals(clause));
  return { source: writeDimacs(clauses, formula.variables, "formula.cnf"), suffix: ".cnf" };
}

function withoutRat(request: ConversionRequest, target: string): Elaborated {
  const checked = request.checked();
  const elaborated = elaborate(checked, request);
  const { proof } = elaborated;
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) !== NodeKind.Rat) continue;
    const step = `${checked.conclusion(proof.origin(node))} (${checked.label(proof.origin(node))})`;
    throw new Refusal(`${target} cannot express the RAT step ${step}, which its premises do not imply. LRAT can.`);
  }
  return elaborated;
}

/** Inputs keep the ids that LRAT gives them, and derived clauses come after all of those. */
function numbering(proof: ClausalProof, formula: Formula): (node: number) => number {
  const ids = new Int32Array(proof.size);
  for (let node = 0, latest = formula.size; node < proof.size; node++) {
    ids[node] = proof.kind(node) === NodeKind.Input ? proof.origin(node) + 1 : ++latest;
  }
  return (node) => ids[node];
}

function toTrace(request: ConversionRequest): Converted {
  const { proof: elaborated, formula, isFormulaNew } = withoutRat(request, "TraceCheck");
  const proof = withExactResolvents(elaborated, request.budget);
  const fresh = freshOutput(proof, formula.variables, new RecordWriter(false), request.proof.path);
  const output = writeTrace(proof, { ...fresh, formerId: numbering(proof, formula) });
  return { output, input: isFormulaNew && request.input ? formulaFile(formula) : undefined };
}

function toTstp(request: ConversionRequest): Converted {
  const { proof: elaborated, formula } = withoutRat(request, "TSTP");
  const proof = withExactResolvents(elaborated, request.budget);
  const idOf = numbering(proof, formula);
  const vocabulary = {
    literal: (literal: number) =>
      `${isNegated(literal) ? "~ " : ""}p${formula.variables.numberOf(variableOf(literal))}`,
    name: (node: number) => `c${idOf(node)}`,
  };
  return { output: writeTstp(proof, vocabulary, request.proof.path, request.budget) };
}

function toCore(request: ConversionRequest): Converted {
  const { proof, formula } = elaborate(request.checked(), request);
  if (proof.width(proof.root) > 0) throw new Refusal("The proof does not reach the empty clause, so it has no core.");
  const used: number[] = [];
  for (let node = 0; node < proof.size; node++) if (proof.kind(node) === NodeKind.Input) used.push(proof.origin(node));
  const clauses = used.sort((a, b) => a - b).map((clause) => formula.literals(clause));
  return {
    output: writeDimacs(clauses, formula.variables, request.proof.path, formula.header?.variables),
    remarks: [`The core has ${used.length} of the formula's ${formula.size} clauses.`],
  };
}
