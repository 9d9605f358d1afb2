// The commands on files and folders. Each runs in a thread of its own, which ends with it.
import { basename } from "node:path";
import { Cancelled, Refusal } from "../service/model";
import { count, number } from "../service/wording";
import { AnalysisThread } from "./analysis-thread";
import { notChecked } from "./diagnostic-board";
import type { Editor } from "./editor";
import { isDecoded, uriOfPath } from "./locator";
import type { OpenProofs } from "./open-proofs";
import type { Commands, Outcome, State } from "./protocol";
import type { Task } from "./task";
import type { JobName, JobParams, JobResult } from "./worker/calls";
import type { DiagnosticsByFile } from "./worker/diagnostics";
import type { Report } from "./worker/document-jobs";
import type { ProofFile } from "./worker/file-jobs";

type RunJob = <Name extends JobName>(name: Name, params: JobParams<Name>, uri?: string) => Promise<JobResult<Name>>;

/** What became of one file of many. It has no summary if it could not be checked. */
type FileResult = Partial<Report> & Outcome & { readonly name: string };

function tallyOf(results: readonly FileResult[]): string {
  const verdicts = results.map(({ summary }) => (summary ? (summary.verdict ?? "not proofs") : "not checked"));
  return [...new Set(verdicts)]
    .sort()
    .reverse()
    .map((verdict) => `${number(verdicts.filter((other) => other === verdict).length)} ${verdict}`)
    .join(", ");
}

export class FileCommands {
  constructor(
    private readonly editor: Editor,
    private readonly proofs: OpenProofs,
  ) {}

  async check({ uris }: Commands["prooflens.checkFiles"], task: Task): Promise<Outcome> {
    const results = await this.forEachProof(uris, task, async (run, file) => {
      const report = await run("checkFile", file, file.uri);
      return { ...report, message: [`${report.summary.headline}.`, ...report.summary.details].join(" ") };
    });
    const failed = results.some(({ summary }) => summary?.verdict !== "verified");
    return {
      message: this.sumUp(results, task, `Checked ${count(results.length, "proof")}: ${tallyOf(results)}.`),
      failed,
    };
  }

  async compress({ uris, techniques }: Commands["prooflens.compressFiles"], task: Task): Promise<Outcome> {
    const results = await this.forEachProof(uris, task, (run, file) =>
      run("compressFile", { ...file, techniques }, file.uri),
    );
    const written = results.flatMap((result) => result.written ?? []);
    const total = `Compressed ${number(written.length)} of ${count(results.length, "proof")} (${tallyOf(results)}).`;
    const message = this.sumUp(
      results,
      task,
      `${total} Each result is beside its original, as NAME.compressed.SUFFIX.`,
    );
    return { message, written, failed: results.some((result) => result.failed) };
  }

  convert({ uri, to, output }: Commands["prooflens.convert"], task: Task): Promise<Outcome> {
    const path = output && this.editor.named(output).path;
    return this.withThread(task, (run) =>
      run("convert", { ...this.fileAt(this.editor.named(uri).path), to, output: path }, uri),
    );
  }

  decode({ uri }: { uri: string }, task: Task): Promise<string> {
    const file = this.editor.named(uri);
    return this.withThread(task, (run) => run("decode", { ...file, input: this.editor.inputOf(file) }, uri));
  }

  runTool(request: Commands["prooflens.runTool"], task: Task): Promise<Outcome> {
    return this.withThread(task, (run) => run("runTool", request));
  }

  clear(): Outcome {
    this.editor.board.clearListed();
    return { message: "The results of checking files are cleared." };
  }

  private sumUp(results: readonly FileResult[], task: Task, total: string): string {
    if (results.length === 1 && !task.isCancelled) return `${results[0].name}: ${results[0].message}`;
    if (results.length === 0) throw task.isCancelled ? new Cancelled() : new Refusal("No proof was found there.");
    for (const { name, message } of results) this.editor.connection.console.info(`${name}: ${message}`);
    return task.isCancelled ? `Stopped early. ${results.length === 1 ? results[0].message : total}` : total;
  }

  /** An open document counts as it is in the editor. */
  private fileAt(path: string): ProofFile {
    const open = this.proofs.at(path).find(({ named }) => !isDecoded(named.uri));
    const named = open?.named ?? { uri: uriOfPath(path), path };
    return {
      ...named,
      input: this.editor.inputOf(named),
      text: open?.document.getText(),
      language: open?.document.languageId,
    };
  }

  private forEachProof(
    uris: readonly string[],
    task: Task,
    handle: (run: RunJob, file: ProofFile) => Promise<Report & Outcome>,
  ): Promise<FileResult[]> {
    return this.withThread(task, async (run) => {
      const paths = [...new Set(await run("listProofs", { paths: uris.map((uri) => this.editor.named(uri).path) }))];
      const results: FileResult[] = [];
      for (const path of paths) {
        if (task.isCancelled) break;
        const [file, name] = [this.fileAt(path), basename(path)];
        task.subject = paths.length > 1 ? `${name} (${results.length + 1} of ${paths.length})` : name;
        task.report({ phase: "" });
        try {
          const result = await handle(run, file);
          this.post(file, result.diagnostics, { state: "checked", summary: result.summary });
          results.push({ ...result, name });
        } catch (error) {
          if (error instanceof Cancelled) break;
          const message = this.editor.explain(error);
          this.post(file, { [file.uri]: [notChecked(message)] }, { state: "failed", message });
          results.push({ name, message, failed: true });
        }
      }
      return results;
    });
  }

  private post(file: ProofFile, diagnostics: DiagnosticsByFile, state: State): void {
    const isOpen = this.proofs.get(file.uri) !== undefined;
    this.editor.board.list(file.uri, isOpen ? {} : diagnostics);
    if (!isOpen) this.editor.notify("prooflens/status", { ...state, uri: file.uri });
  }

  /** A thread that dies on one file is replaced for the next. */
  private async withThread<Result>(task: Task, body: (run: RunJob) => Promise<Result>): Promise<Result> {
    let thread: AnalysisThread | undefined;
    const run = async <Name extends JobName>(
      name: Name,
      params: JobParams<Name>,
      uri?: string,
    ): Promise<JobResult<Name>> => {
      const settings = await this.editor.settingsFor(uri);
      const { abilities } = this.editor;
      const { memoryMegabytes } = settings;
      if (!thread?.isAlive)
        thread = new AnalysisThread({ abilities, memoryMegabytes, unsaved: (path) => this.proofs.unsaved(path) });
      const conditions = this.editor.conditionsOf(name, settings, uri && this.editor.named(uri).path);
      return task.follow(
        thread.start(name, params, conditions, task.report),
        name === "compressFile" ? "wrapUp" : "cancel",
      );
    };
    try {
      return await body(run);
    } finally {
      thread?.close();
    }
  }
}
