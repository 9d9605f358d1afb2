// The options that several commands share.
import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_SETTINGS, FORMATS, type Settings } from "../service/model";
import type { Job, Task } from "./job";

export interface SharedOptions extends Partial<Settings> {
  readonly input?: string;
  readonly format?: string;
  readonly budget?: number;
  readonly json?: boolean;
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("It must be a positive number.");
}

export function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1.");
}

export const threadsOption = (): Option =>
  new Option("--threads <count>", "threads to use (default: one for each core)").argParser(positiveInteger);

export const jsonOption = (): Option => new Option("--json", "print one line of JSON for each result");

export const deletionOption = (): Option =>
  new Option("--deletion <mode>", "DRAT: skip deletions of unit and reason clauses, or carry them out")
    .choices(["operational", "specified"])
    .default(DEFAULT_SETTINGS.deletion);

export function withProofOptions(command: Command): Command {
  return command
    .option("-i, --input <file>", "the formula or problem (default: found by the proof's name or references)")
    .addOption(
      new Option("--format <format>", "the proof's format (default: told from its content)").choices(
        FORMATS.map(({ id }) => id),
      ),
    )
    .addOption(jsonOption())
    .optionsGroup("How proofs are checked:")
    .option("--all", "DRAT: let the lemmas that the refutation does not use count too")
    .addOption(deletionOption())
    .option("--query <number>", "iCNF: the query that the proof answers (default: the last)", positiveInteger)
    .addOption(
      new Option("--edrat-dialect <dialect>", "eDRAT: whether deletions list literals, or a clause id")
        .choices(["standard", "sundance"])
        .default(DEFAULT_SETTINGS.edratDialect),
    )
    .option("--tptp-root <folder>", "TSTP: where to look for included files (default: $TPTP)")
    .option("--prover <program>", "TSTP: a prover such as eprover, for steps that stay unchecked")
    .addOption(threadsOption())
    .optionsGroup("Options:");
}

export function jobFor(task: Task, options: SharedOptions): Job {
  const { env, stdout, stderr } = process;
  const settings: Settings = {
    all: options.all ?? DEFAULT_SETTINGS.all,
    deletion: options.deletion ?? DEFAULT_SETTINGS.deletion,
    edratDialect: options.edratDialect ?? DEFAULT_SETTINGS.edratDialect,
    query: options.query,
    tptpRoot: options.tptpRoot ?? (env.TPTP || undefined),
    prover: options.prover,
    cadical: options.cadical,
    threads: options.threads ?? availableParallelism(),
  };
  const isCapable = env.TERM !== "dumb";
  return {
    task,
    settings,
    seconds: options.budget,
    json: options.json ?? false,
    colour: stdout.isTTY && isCapable && !env.NO_COLOR,
    showsProgress: stderr.isTTY && isCapable,
  };
}
