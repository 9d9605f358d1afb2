// The result of each command, for people and as JSON.
import type { Analysis } from "../service/analysis";
import type { Compression } from "../service/compression";
import { diagnosticOf, listedFaults } from "../service/diagnostics";
import type { Measures, Verdict } from "../service/model";
import { measureText, number, tallyText } from "../service/wording";
import { diagnosticText } from "./diagnostic-text";
import { ExitCode, type Job, type Report, VERDICT_EXIT_CODES } from "./job";
import { harmless, painter, type Style } from "./terminal";

const MOST_SHOWN = 50;
const VERDICT_STYLES: Readonly<Record<Verdict, Style>> = { verified: "green", rejected: "red", incomplete: "yellow" };

const lines = (texts: readonly string[]): string => texts.map((text) => `${text}\n`).join("");

const notes = (remarks: readonly string[]): string[] => remarks.map((remark) => `  note: ${harmless(remark)}`);

function verdictText({ proof, input, format, verdict, checked, remarks }: Analysis, { colour }: Job): string[] {
  const paint = painter(colour);
  const against = input ? ` against ${harmless(input.path)}` : "";
  const detail = format.isProblem
    ? `${format.title} states a problem and is not a proof`
    : `${format.title}${against}, ${tallyText(checked.tally)}`;
  return [
    `${paint("bold", `${harmless(proof.path)}:`)} ${paint(VERDICT_STYLES[verdict], verdict)} (${detail})`,
    ...notes(remarks),
  ];
}

export function checkReport(analysis: Analysis, job: Job): Report {
  const { proof, input, format, verdict, checked, remarks } = analysis;
  const { verified, rejected, unchecked } = checked.tally;
  const shown = job.json ? [] : listedFaults(analysis, MOST_SHOWN);
  return {
    exitCode: VERDICT_EXIT_CODES[verdict],
    text: lines([...shown.map((fault) => diagnosticText(fault, painter(job.colour))), ...verdictText(analysis, job)]),
    data: {
      file: proof.path,
      input: input?.path,
      verdict,
      format: format.id,
      steps: { verified, rejected, unchecked },
      remarks,
      diagnostics: job.json ? listedFaults(analysis).map(diagnosticOf) : [],
    },
  };
}

/** Measuring and compressing succeed on a proof with unchecked steps, but not on a wrong one or without its formula. */
function exitCodeOfWorkOn({ verdict, lacksInput }: Analysis): ExitCode {
  if (verdict === "rejected") return ExitCode.Rejected;
  return lacksInput ? ExitCode.Incomplete : ExitCode.Success;
}

function preamble(analysis: Analysis, job: Job): string {
  return exitCodeOfWorkOn(analysis) === ExitCode.Success
    ? lines(verdictText(analysis, job))
    : checkReport(analysis, job).text;
}

function measuresTable(...columns: Measures[]): string[] {
  const names = Object.keys(columns[0]) as (keyof Measures)[];
  const widths = columns.map((measures) => Math.max(...names.map((name) => measureText(measures[name]).length)));
  return names.map(
    (name) =>
      `  ${name.padEnd(12)}${columns.map((measures, index) => measureText(measures[name]).padStart(widths[index])).join(" → ")}`,
  );
}

export function statsReport(analysis: Analysis, measures: Measures, job: Job): Report {
  const { lower, upper } = measures.pebbling;
  const bound = lower < upper ? ` (at least ${number(lower)})` : "";
  const table = analysis.lacksInput ? "" : `${measuresTable(measures).join("\n")}${bound}\n`;
  return {
    exitCode: exitCodeOfWorkOn(analysis),
    text: preamble(analysis, job) + table,
    data: { ...measures, file: analysis.proof.path, verdict: analysis.verdict, format: analysis.format.id },
  };
}

export function compressionReport(analysis: Analysis, compression: Compression, output: string, job: Job): Report {
  const { before, after, applied, changed, summary, remarks, result } = compression;
  const outcome = changed
    ? [
        `${harmless(output)}: ${result.verdict} on rechecking`,
        `  ${summary}`,
        `  applied: ${applied.join(", ") || "nothing"}`,
      ]
    : [`${harmless(output)}: ${summary}`];
  return {
    exitCode: exitCodeOfWorkOn(analysis),
    text:
      preamble(analysis, job) +
      lines([...outcome, ...notes(remarks), ...(changed ? measuresTable(before, after) : [])]),
    data: { before, after, applied, file: analysis.proof.path, output, verdict: result.verdict, changed, remarks },
  };
}

export function savedReport(paths: readonly string[], remarks: readonly string[], data: Report["data"]): Report {
  const saved =
    paths.length > 3
      ? [`Wrote ${paths.length} files, ${paths[0]} to ${paths.at(-1)}.`]
      : paths.map((path) => `Wrote ${path}.`);
  return {
    exitCode: ExitCode.Success,
    text: lines([...remarks, ...saved].map(harmless)),
    data: { ...data, outputs: paths, remarks },
  };
}

export function refusalReport(message: string, { task }: Job, exitCode: ExitCode = ExitCode.Refused): Report {
  return { exitCode, text: "", data: { file: "proof" in task ? task.proof : undefined, error: message } };
}
