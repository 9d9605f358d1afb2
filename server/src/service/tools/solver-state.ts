// Moving a search from one solver run to the next: export the state, and afterwards repair the model or join the proofs.
import { join } from "node:path";
import { joinRuns, type Run } from "../../formats/ddrat/runs";
import { type SolverState, solverStateAfter } from "../../formats/ddrat/solver-state";
import { LAYOUTS, writeIrredundant, writeLearned, writeStack } from "../../formats/ddrat/state-files";
import { writeDimacs } from "../../formats/dimacs/write";
import type { Source } from "../../proof/source";
import { analyse } from "../analysis";
import { faultText } from "../diagnostics";
import { suffixOf } from "../paths";
import type { Parameter, Tool, ToolArguments } from "../tool";
import { count, tallyText } from "../wording";
import { BINARY, choice, firstFile, FORMULA, openFormula, openProofFile, outputFile, wholeNumber } from "./arguments";

const DIALECTS = ["drat", "ddrat"] as const;

const DIALECT: Parameter = {
  name: "format",
  kind: "choice",
  choices: DIALECTS,
  summary: "ddrat reads Dual DRAT, with scores and witnesses (default: drat, unless the suffix is .ddrat)",
};

export const LAYOUT: Parameter = {
  name: "layout",
  kind: "choice",
  choices: LAYOUTS,
  default: LAYOUTS[0],
  summary: "that of the paper's appendix, of its authors' CaDiCaL fork, or of CaDiCaL's own extension file",
};

function runOf(proof: Source, args: ToolArguments, lineOption: string): Run {
  const isDual =
    args.format === undefined ? suffixOf(proof.path) === ".ddrat" : choice(args, "format", DIALECTS) === "ddrat";
  return { proof, isDual, lastLine: args[lineOption] === undefined ? undefined : wholeNumber(args, lineOption, 1) };
}

export const exportStateTool: Tool = {
  name: "export-state",
  title: "Export Solver State Here",
  summary: "Write the clauses and the reconstruction stack that a solver held at a step of its proof, to go on from.",
  parameters: [
    firstFile("proof", "a DRAT or Dual DRAT proof, which may be unfinished or cut off"),
    { name: "output", kind: "folder", required: true, suffix: "-state", summary: "the folder to write the state in" },
    FORMULA,
    { name: "line", kind: "line", summary: "the last line that counts, or in binary the last record (default: all)" },
    DIALECT,
    LAYOUT,
    BINARY,
  ],

  async run(args, context) {
    const style = { layout: choice(args, "layout", LAYOUTS), isBinary: args.binary === true };
    const run = runOf(openProofFile(args.proof, context), args, "line");
    const formula = openFormula(args, run.proof, context);
    const state = solverStateAfter(run, formula, context);
    const { irredundant, learned, stack, variables } = state;
    let largest = formula.header?.variables ?? 0;
    for (let variable = 1; variable <= variables.size; variable++)
      largest = Math.max(largest, variables.numberOf(variable));
    const path = (name: string, suffix: string): string =>
      join(String(args.output), name + (style.isBinary ? ".bin" : suffix));
    const allClauses = [...irredundant, ...learned.map(({ clause }) => clause)];
    const outputs = [
      writeDimacs(allClauses, variables, join(String(args.output), "resume.cnf"), largest),
      writeIrredundant(state, style, path("irredundant", ".cnf"), largest),
      writeLearned(state, style, path("learned", ".txt")),
      writeStack(state, style, path("stack", ".txt")),
    ];
    const data = { irredundant: irredundant.length, learned: learned.length, stack: stack.length };
    return { outputs, remarks: describe(state, run), data };
  },
};

function describe({ irredundant, learned, stack, isRefuted, remarks }: SolverState, { isDual }: Run): string[] {
  const caveat = isRefuted
    ? ["Unit propagation already refutes this state, so there is nothing left to search."]
    : isDual
      ? []
      : ["Plain DRAT records no scores and no witnesses, so a model of this state may fail the original formula."];
  const sizes = `${count(irredundant.length, "irredundant clause")}, ${count(learned.length, "learned clause")}`;
  return [`The state has ${sizes} and ${count(stack.length, "clause")} on its stack.`, ...remarks, ...caveat];
}

export const joinTool: Tool = {
  name: "join",
  title: "Join Proofs of Consecutive Runs",
  summary: "Join the proofs of solver runs, each of which went on from the state that the last one left, and check.",
  parameters: [
    firstFile("proof", "the proof of the first run"),
    {
      name: "later",
      kind: "files",
      positional: true,
      required: true,
      summary: "the proofs of the later runs, in order",
    },
    outputFile("where to write the joined proof", ".joined.drat"),
    { ...FORMULA, summary: "the first run's formula (default: the .cnf file of the same name)" },
    {
      name: "until",
      kind: "number",
      summary: "the line of the first proof at which its state was exported (default: its end)",
    },
    DIALECT,
    BINARY,
  ],

  async run(args, context) {
    const first = runOf(openProofFile(args.proof, context), args, "until");
    const later = [args.later ?? []]
      .flat()
      .map((path) => ({ proof: openProofFile(path, context), isDual: first.isDual }));
    const input = openFormula(args, first.proof, context).source;
    const { proof, remarks } = joinRuns([first, ...later], String(args.output), args.binary === true, context.budget);
    const format = first.isDual ? "ddrat" : "drat";
    const { verdict, checked } = analyse({ proof, input, format, keepWitnesses: false }, context);
    const data = { verdict, steps: checked.tally };
    const cause = checked.faults
      .filter(({ kind }) => kind.weight === (verdict === "rejected" ? "error" : "gap"))
      .slice(0, 1);
    if (verdict === "rejected") {
      const advice =
        "The joined proof is rejected, so it was not saved. Each run must start from the last one's state.";
      return { outputs: [], remarks: [...remarks, advice, ...cause.map(faultText)], data, failed: true };
    }
    const summary = `The joined proof is ${verdict}: ${tallyText(checked.tally)}.`;
    return { outputs: [proof], remarks: [...remarks, summary, ...cause.map(({ message }) => message)], data };
  },
};
