// check, stats, compress and convert.
import { type Command, Option } from "commander";
import { proofsIn } from "../service/folders";
import { CONVERSIONS, Refusal, TECHNIQUES } from "../service/model";
import { pairOf } from "../service/pairing";
import { isFolder } from "../service/paths";
import type { Subject } from "./job";
import { jobFor, positiveInteger, positiveNumber, type SharedOptions, withProofOptions } from "./options";
import { runJobs } from "./run-jobs";

interface CompressOptions extends SharedOptions {
  readonly output?: string;
  readonly inPlace?: boolean;
  readonly with?: string[];
  readonly line?: number;
}

const PROOF_ARGUMENT = "one proof, which may be gzipped or - for standard input, and perhaps its formula or problem";

const subject = (proof: string, { input, format }: SharedOptions): Subject => ({ proof, input, format });

function helpList(title: string, rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return `\n${title}:\n${rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`).join("\n")}`;
}

function proofsAt(path: string): string[] {
  const proofs = isFolder(path) ? proofsIn(path) : [path];
  if (proofs.length === 0) throw new Refusal(`There is no proof in ${path}.`);
  return proofs;
}

/** Other checkers are called with the formula and the proof, so that is taken as meant, in either order. */
function pairIn(paths: readonly string[], { input, format }: SharedOptions): Subject | undefined {
  const mayBePair = input === undefined && paths.length === 2 && !paths.some(isFolder);
  const pair = mayBePair ? pairOf(paths[0], paths[1]) : undefined;
  return pair && { ...pair, format };
}

function subjectsOf(paths: readonly string[], options: SharedOptions): Subject[] {
  const pair = pairIn(paths, options);
  return pair ? [pair] : paths.flatMap(proofsAt).map((proof) => subject(proof, options));
}

function onlySubjectOf(paths: readonly string[], options: SharedOptions): Subject {
  const only = paths.length === 1 ? subject(paths[0], options) : pairIn(paths, options);
  if (only) return only;
  throw new Refusal("This command takes one proof, and perhaps its formula or problem.");
}

function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("Check proofs, and say why each broken step is wrong.")
    .argument("<proofs...>", "proof files, which may be gzipped, folders of them, or - for standard input");
  withProofOptions(command).action((paths: string[], options: SharedOptions) =>
    runJobs(subjectsOf(paths, options).map((each) => jobFor({ command: "check", ...each }, options))),
  );
}

function addStats(program: Command): void {
  const command = program
    .command("stats")
    .description("Measure a proof: its length, depth, space and pebbling number.")
    .argument("<files...>", PROOF_ARGUMENT);
  withProofOptions(command).action((paths: string[], options: SharedOptions) =>
    runJobs([jobFor({ command: "stats", ...onlySubjectOf(paths, options) }, options)]),
  );
}

function addCompress(program: Command): void {
  const names = (text: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...text.split(",").map((name) => name.trim()),
  ];
  const command = program
    .command("compress")
    .description("Make a proof smaller. The result is rechecked before it is saved.")
    .argument("<files...>", PROOF_ARGUMENT)
    .option("-o, --output <file>", "where to save the result, or - for standard output")
    .addOption(new Option("--in-place", "replace the proof itself").conflicts("output"))
    .option(
      "--with <techniques>",
      "techniques to apply in turn, separated by commas (default: the best pipeline)",
      names,
    )
    .option("--line <number>", "apply them only to the step on this line", positiveInteger)
    .option("--budget <seconds>", "search for this long, then keep the best so far", positiveNumber)
    .addHelpText("after", () =>
      helpList(
        "Techniques",
        TECHNIQUES.map(({ name, summary }) => [name, summary]),
      ),
    );
  withProofOptions(command).action((paths: string[], options: CompressOptions) => {
    const files = onlySubjectOf(paths, options);
    const { inPlace = false, output = inPlace ? files.proof : undefined, with: techniques, line } = options;
    if (output === undefined) throw new Refusal("Say where to save the result, with -o FILE or --in-place.");
    const confinable = TECHNIQUES.filter(({ atStep }) => atStep).map(({ name }) => name);
    if (line !== undefined && !techniques?.every((name) => confinable.includes(name))) {
      throw new Refusal(`--line needs --with and one of: ${confinable.join(", ")}.`);
    }
    return runJobs([jobFor({ command: "compress", ...files, output, inPlace, techniques, line }, options)]);
  });
}

function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("Write a proof, or its core, in another format.")
    .argument("<files...>", PROOF_ARGUMENT)
    .requiredOption("-o, --output <file>", "where to save the result, or - for standard output")
    .requiredOption("--to <target>", "one of the targets below")
    .addHelpText("after", () =>
      helpList(
        "Targets",
        CONVERSIONS.map(({ to, from, summary }) => [to, `from ${from.join(", ")}: ${summary}`]),
      ),
    );
  withProofOptions(command).action((paths: string[], options: SharedOptions & { output: string; to: string }) =>
    runJobs([
      jobFor({ command: "convert", ...onlySubjectOf(paths, options), output: options.output, to: options.to }, options),
    ]),
  );
}

export function addProofCommands(program: Command): void {
  for (const add of [addCheck, addStats, addCompress, addConvert]) add(program);
}
