// What the tools' parameters have in common, and the files that they name.
import type { Formula } from "../../formats/dimacs/formula";
import { readDimacs } from "../../formats/dimacs/read";
import { dratFormat } from "../../formats/drat/format";
import type { Context } from "../../formats/format";
import type { Fault } from "../../proof/fault";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { faultText } from "../diagnostics";
import { findInput } from "../input-file";
import { refuseProblem } from "../pairing";
import type { Parameter, ToolArguments } from "../tool";

export const FORMULA: Parameter = {
  name: "input",
  kind: "file",
  summary: "the formula, in DIMACS (default: the .cnf file of the same name)",
};

export const BINARY: Parameter = { name: "binary", kind: "flag", summary: "write binary in place of text" };

export const firstFile = (name: string, summary: string): Parameter => ({
  name,
  summary,
  kind: "file",
  positional: true,
  required: true,
});

export const outputFile = (summary: string, suffix: string): Parameter => ({
  name: "output",
  summary,
  suffix,
  kind: "output",
  required: true,
});

export function openFile(path: ToolArguments[string], { host }: Context): Source {
  const source = host.read(String(path));
  if (!source) throw new Refusal(`Cannot read ${String(path)}: no such file or folder.`);
  return source;
}

/** Opens a proof or a skeleton, in whose place users may give the formula. */
export function openProofFile(path: ToolArguments[string], context: Context): Source {
  const source = openFile(path, context);
  refuseProblem(source);
  return source;
}

/** Throws a `Refusal` at the first fault that leaves a part of a file unread. */
export function refuseDamaged(faults: readonly Fault[]): void {
  const damage = faults.find(({ kind }) => kind.weight === "error" || kind.weight === "gap");
  if (damage) throw new Refusal(faultText(damage));
}

/** The formula that `--input` names, or else the one that lies beside `companion`. */
export function openFormula(args: ToolArguments, companion: Source, context: Context): Formula {
  const source =
    args.input === undefined ? findInput(dratFormat, companion, context.host).input : openFile(args.input, context);
  if (!source) throw new Refusal(`The formula for ${companion.path} was not found. Name it with --input.`);
  const formula = readDimacs(source, context.budget);
  refuseDamaged(formula.faults);
  if (formula.queries.length > 0) throw new Refusal(`${source.path} has queries. This takes a plain DIMACS formula.`);
  return formula;
}

export function wholeNumber(args: ToolArguments, name: string, fallback: number): number {
  const value = Number(args[name] ?? fallback);
  if (Number.isInteger(value) && value >= 1) return value;
  throw new Refusal(`--${name} must be a whole number from 1 on.`);
}

/** The first of the choices is the default. */
export function choice<Choice extends string>(args: ToolArguments, name: string, choices: readonly Choice[]): Choice {
  const chosen = choices.find((candidate) => candidate === (args[name] ?? choices[0]));
  if (chosen === undefined) throw new Refusal(`--${name} must be one of ${choices.join(", ")}.`);
  return chosen;
}
