// The long work on files as they are on disk, which may be binary or too large for an editor.
import { basename } from "node:path";
import type { TextEdit } from "vscode-languageserver";
import { analyse, type Analysis, type ProofFiles } from "../../service/analysis";
import { compress, type Compression } from "../../service/compression";
import { convert, saveConversion } from "../../service/conversion";
import { formatOfLanguage } from "../../service/editor/catalogue";
import { saveBeside, unusedPathBeside } from "../../service/editor/change";
import { listedFaults } from "../../service/diagnostics";
import { summaryOf } from "../../service/editor/summary";
import { proofsIn } from "../../service/folders";
import { Budget, Cancelled, type Context, CONVERSIONS, Refusal, Source } from "../../service/model";
import { isFolder } from "../../service/paths";
import { readSource } from "../../service/reading";
import { runTool } from "../../service/running-tools";
import { toolNamed } from "../../service/tools/table";
import { megabytes } from "../../service/wording";
import { Locator, type Named, uriOfPath } from "../locator";
import { type Commands, LARGEST_DOCUMENT, type Outcome } from "../protocol";
import { diagnosticsOf } from "./diagnostics";
import type { Report } from "./document-jobs";

/** If the file is open, `text` and `language` are its document's. */
export interface ProofFile extends Named {
  readonly input?: Named;
  readonly text?: string;
  readonly language?: string;
}

/** An outcome that may still have to be applied to the document. */
export interface Change extends Outcome {
  readonly edits: TextEdit[];
}

export function readChosen(input: Named | undefined, { host }: Context): Source | undefined {
  const source = input && host.read(input.path);
  if (input && !source) throw new Refusal(`${input.path}, which was chosen as the formula or problem, does not exist.`);
  return source;
}

export function reportOf({ changed, summary, applied, remarks }: Compression): string {
  const report = changed && applied.length > 0 ? `Rechecked: ${summary}. Applied ${applied.join(", ")}.` : summary;
  return [report, ...remarks].join(" ");
}

function filesOf({ path, text, language = "", input }: ProofFile, context: Context): ProofFiles {
  const proof = text === undefined ? readSource(path) : Source.fromText(path, text);
  return { proof, input: readChosen(input, context), ...formatOfLanguage(language, path) };
}

function reportOn(analysis: Analysis, file: ProofFile): Report {
  const locator = new Locator(analysis.proof, [file, ...(file.input ? [file.input] : [])]);
  return { summary: summaryOf(analysis), diagnostics: diagnosticsOf(listedFaults(analysis), locator) };
}

/** Until the check is done there is no best result so far, so the user's "stop" then means "cancel". */
function abandonedOnWrapUp(budget: Budget): Budget {
  const untimed = budget.withSeconds(undefined);
  return new Budget({
    onProgress: ({ phase, fraction }) => budget.progress(phase, fraction),
    onPoll() {
      if (untimed.isSpent) throw new Cancelled();
    },
  });
}

export const FILE_JOBS = {
  listProofs: ({ paths }: { paths: readonly string[] }): string[] =>
    paths.flatMap((path) => (isFolder(path) ? proofsIn(path) : [path])),

  checkFile: (file: ProofFile, context: Context): Report =>
    reportOn(analyse({ ...filesOf(file, context), keepWitnesses: false }, context), file),

  compressFile(file: ProofFile & { techniques?: readonly string[] }, context: Context): Report & Outcome {
    const analysis = analyse(filesOf(file, context), { ...context, budget: abandonedOnWrapUp(context.budget) });
    const compression = compress(analysis, { techniques: file.techniques }, context);
    const report = { ...reportOn(analysis, file), message: reportOf(compression) };
    if (!compression.changed) return report;
    const path = saveBeside(analysis, compression.result, "compressed");
    return { ...report, message: `${report.message} Saved as ${basename(path)}.`, written: [uriOfPath(path)] };
  },

  decode(file: ProofFile, context: Context): string {
    const files = filesOf(file, context);
    const text = files.proof.isBinary ? analyse(files, context).checked.decoded?.() : files.proof;
    if (!text) throw new Refusal(`${basename(file.path)} has no text form.`);
    if (text.length <= LARGEST_DOCUMENT) return text.text;
    const size = `${basename(file.path)} is ${megabytes(text.length)} as text, too large for the editor.`;
    throw new Refusal(`${size} Check or compress it from the Explorer.`);
  },

  convert({ to, output, ...file }: ProofFile & { to: string; output?: string }, context: Context): Outcome {
    const result = convert(filesOf(file, context), to, context);
    const suffix = CONVERSIONS.find((conversion) => conversion.to === to)?.suffix;
    const paths = saveConversion(output ?? unusedPathBeside(file.path, "converted", suffix), result);
    const message = [`Saved ${paths.map((path) => basename(path)).join(" and ")}.`, ...result.remarks].join(" ");
    return { message, written: paths.map(uriOfPath) };
  },

  async runTool({ name, arguments: given }: Commands["prooflens.runTool"], context: Context): Promise<Outcome> {
    const tool = toolNamed(name);
    const values = Object.fromEntries(tool.parameters.map((one) => [one.name, given?.[one.name] ?? one.default]));
    const missing = tool.parameters.find((one) => one.required && values[one.name] === undefined);
    if (missing) throw new Refusal(`${tool.title} needs "${missing.name}": ${missing.summary}`);
    const { remarks, failed, outputs } = await runTool(tool, values, context);
    return { message: remarks.join(" ") || "Done.", failed, written: outputs.map(({ path }) => uriOfPath(path)) };
  },
};
