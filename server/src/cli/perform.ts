// Carries out one job through the service, on whichever thread it is called.
import { type Analysis, checkOpened, openProof, type ProofFiles } from "../service/analysis";
import { compress, techniqueNamed } from "../service/compression";
import { convert, RejectedProof, saveConversion } from "../service/conversion";
import { DiskHost } from "../service/disk-host";
import { Budget, type Context, linesOf, Refusal, type StepId } from "../service/model";
import { refuseProblem } from "../service/pairing";
import { readSource, readStart } from "../service/reading";
import { pathsGiven, runTool } from "../service/running-tools";
import { refuseToOverwrite, refuseUnwritable, save, STANDARD_OUTPUT } from "../service/saving";
import { toolNamed } from "../service/tools/table";
import {
  type CompressTask,
  type ConvertTask,
  ExitCode,
  type Job,
  type Report,
  type Subject,
  type Task,
  type ToolTask,
} from "./job";
import { checkReport, compressionReport, refusalReport, savedReport, statsReport } from "./reports";
import { clearProgress, showProgress } from "./terminal";

/** Thrown on the main thread for a proof that may exhaust the heap, which only a worker can survive. */
export class NeedsWorker extends Error {}

const LARGEST_TEXT_ON_MAIN_THREAD = 4 << 20;

function filesOf({ proof, input, format }: Subject): ProofFiles {
  return { proof: readSource(proof), input: input === undefined ? undefined : readSource(input), format };
}

function analysisOf(subject: Subject, context: Context, { keepWitnesses = true, inWorker = true } = {}): Analysis {
  const opened = openProof(filesOf(subject), context);
  if (!inWorker && !opened.format.streams && opened.proof.length > LARGEST_TEXT_ON_MAIN_THREAD) throw new NeedsWorker();
  return checkOpened(opened, context, keepWitnesses);
}

function stepOnLine({ proof, checked }: Analysis, line: number): StepId {
  const { start, end } = linesOf(proof).spanOf(line - 1);
  const graph = checked.graph();
  const step = graph.firstStepFrom(start + 1);
  if (step < graph.size && graph.span(step).start < end) return step;
  throw new Refusal(`There is no step on line ${line} of ${proof.path}.`);
}

function compressJob(task: CompressTask, job: Job, context: Context): Report {
  task.techniques?.forEach(techniqueNamed);
  const toFile = task.output !== STANDARD_OUTPUT;
  if (toFile) refuseUnwritable(task.output);
  if (toFile && !task.inPlace) refuseToOverwrite(task.output, [task.proof], "Use --in-place if you mean to.");
  const analysis = analysisOf(task, context);
  if (analysis.format.isProblem) refuseProblem(analysis.proof);
  if (toFile && analysis.input) refuseToOverwrite(task.output, [analysis.input.path]);
  if (analysis.verdict === "rejected") {
    const report = checkReport(analysis, job);
    return { ...report, text: `${report.text}A rejected proof is not compressed; nothing was written.\n` };
  }
  const at = task.line === undefined ? undefined : stepOnLine(analysis, task.line);
  const compression = compress(analysis, { techniques: task.techniques, at }, context);
  const { proof } = compression.result;
  const report = compressionReport(analysis, compression, task.output, job);
  if (!toFile) return { ...report, content: [...proof.encoded()] };
  if (!task.inPlace) save(task.output, proof);
  else if (compression.changed) save(task.output, proof, readStart(task.proof)?.isPacked);
  return report;
}

function convertJob(task: ConvertTask, context: Context): Report {
  if (task.output !== STANDARD_OUTPUT) refuseUnwritable(task.output);
  const converted = convert(filesOf(task), task.to, context);
  const data = { file: task.proof, to: task.to };
  if (task.output !== STANDARD_OUTPUT)
    return savedReport(saveConversion(task.output, converted), converted.remarks, data);
  if (converted.input) throw new Refusal("This conversion writes two files, so it needs a file name after -o.");
  return { ...savedReport([], converted.remarks, data), content: [...converted.output.encoded()] };
}

async function toolJob(task: ToolTask, context: Context): Promise<Report> {
  const { outputs, remarks, data, failed } = await runTool(toolNamed(task.tool), task.args, context);
  const paths = outputs.map(({ path }) => path).filter((path) => path !== STANDARD_OUTPUT);
  const piped = outputs.find(({ path }) => path === STANDARD_OUTPUT);
  const report = { ...savedReport(paths, remarks, data), content: piped && [...piped.encoded()] };
  return failed ? { ...report, exitCode: ExitCode.Rejected } : report;
}

async function reportFor(job: Job, context: Context, inWorker: boolean): Promise<Report> {
  const { task } = job;
  switch (task.command) {
    case "check":
      return checkReport(analysisOf(task, context, { keepWitnesses: false, inWorker }), job);
    case "stats": {
      const analysis = analysisOf(task, context, { inWorker });
      if (analysis.format.isProblem) refuseProblem(analysis.proof);
      return statsReport(analysis, analysis.measures(context.budget), job);
    }
    case "compress":
      return compressJob(task, job, context);
    case "convert":
      return convertJob(task, context);
    case "tool":
      return toolJob(task, context);
  }
}

function hostFor(task: Task): DiskHost {
  if (task.command !== "tool") return new DiskHost({ scripts: __dirname, folders: [task.proof] });
  const named = pathsGiven(toolNamed(task.tool), task.args, "file", "files");
  return new DiskHost({ scripts: __dirname, folders: named, named });
}

/** `signal` is given in a worker, and lets the main thread ask it to wrap up. */
export async function perform(job: Job, signal?: Int32Array): Promise<Report> {
  const budget = new Budget({ seconds: job.seconds, signal, onProgress: job.showsProgress ? showProgress : undefined });
  const context = { settings: job.settings, host: hostFor(job.task), budget };
  try {
    return await reportFor(job, context, signal !== undefined);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refusalReport(error.message, job, error instanceof RejectedProof ? ExitCode.Rejected : ExitCode.Refused);
  } finally {
    if (job.showsProgress) clearProgress();
  }
}
