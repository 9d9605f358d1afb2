// An open document and the checking of its latest version. An edit cancels the older version's work.
//
// A check has stages, each reported when it is done: the verdict, the measures, and the steps that do not count.
import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { MessageType } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { Cancelled, type Progress, Refusal } from "../service/model";
import { AnalysisThread, type RunningJob, ThreadDied, type Unsaved } from "./analysis-thread";
import { notChecked } from "./diagnostic-board";
import type { Editor } from "./editor";
import type { Named } from "./locator";
import type { State } from "./protocol";
import { Run } from "./run";
import type { EditorSettings } from "./settings";
import type { Answer, JobName, JobParams, JobResult, QuestionName, QuestionParams } from "./worker/calls";
import type { DiagnosticsByFile } from "./worker/diagnostics";

export type Stage = "checked" | "measured";
export type Trigger = "open" | "edit" | "save";

export interface Surroundings {
  unsaved(path: string): Unsaved | undefined;
  /** Called when the proof's dependencies may have changed. */
  onDependencies(): void;
}

const LARGE_DOCUMENT = 1 << 20;
/** Lets the edits of one keystroke arrive together. */
const TYPING_DELAY_MS = 5;
/** Measuring a large proof has stretches without a poll. The first hints, and the next keystroke, come before it. */
const MEASURING_DELAY_MS = 400;

/** Bytes pass to another thread as they are, where a string would be copied three times on its way to a scanner. */
const forHandingOver = (text: string): string | Uint8Array =>
  text.length > LARGE_DOCUMENT && Buffer.byteLength(text) === text.length ? Buffer.from(text, "latin1") : text;

export class OpenProof {
  readonly named: Named;
  /** The files that its check has read or looked for. */
  dependencies: ReadonlySet<string> = new Set();
  state: State = { state: "waiting" };
  settings: Promise<EditorSettings>;
  usedAt = performance.now();
  private thread?: AnalysisThread;
  private run?: Run;
  private lastFailure?: string;
  private isClosed = false;

  constructor(
    readonly document: TextDocument,
    private readonly editor: Editor,
    private readonly surroundings: Surroundings,
  ) {
    this.named = editor.named(document.uri);
    this.settings = editor.settingsFor(document.uri);
  }

  get hasThread(): boolean {
    return this.thread?.isAlive ?? false;
  }

  get isLarge(): boolean {
    return this.document.getText().length > LARGE_DOCUMENT;
  }

  get isWorking(): boolean {
    return (this.run?.jobs.size ?? 0) > 0;
  }

  /** Starts over. Without a trigger, the check runs whatever the settings say about when to check. */
  check(trigger?: Trigger): void {
    this.run?.end();
    const run = (this.run = new Run());
    this.usedAt = performance.now();
    this.perform(run, trigger).catch((error: unknown) => this.fail(run, error));
  }

  /** Whether the current version gets as far as `stage`. An edit in the meantime makes it false. */
  reaches(stage: Stage): Promise<boolean> {
    this.usedAt = performance.now();
    if (!this.run) this.check();
    return this.run?.stages[stage].passed ?? Promise.resolve(false);
  }

  /** Null if the version that was asked about is not checked. */
  async ask<Name extends QuestionName>(
    name: Name,
    params: QuestionParams<Name>,
    stage: Stage = "checked",
  ): Promise<Answer<Name> | null> {
    const reached = this.reaches(stage);
    const { run } = this;
    if (!(await reached) || !run || run.isOver || !this.thread) return null;
    return this.thread.ask(name, params).catch((error: unknown) => {
      if (error instanceof ThreadDied) this.fail(run, error);
      throw error;
    });
  }

  /** Checks first if need be. Throws a `Refusal` if that fails, or if the document changes meanwhile. */
  async ensureChecked(stage: Stage): Promise<void> {
    const { version } = this.document;
    if (this.run?.isOver) this.check();
    while (!(await this.reaches(stage))) {
      if (this.state.state === "failed") throw new Refusal(this.state.message);
      if (version !== this.document.version || this.isClosed) throw this.changed();
      if (this.run?.isOver) this.check();
    }
  }

  /** Starts a job on the checked proof. An edit cancels it. */
  async start<Name extends JobName>(
    name: Name,
    params: JobParams<Name>,
    onProgress: (progress: Progress) => void,
  ): Promise<RunningJob<JobResult<Name>>> {
    await this.ensureChecked("checked");
    const settings = await this.settings;
    const run = this.run as Run;
    run.background?.cancel();
    const job = this.begin(run, name, params, settings, onProgress);
    const result = job.result.catch((error: unknown) => {
      if (!this.hasThread && !run.isOver) this.release();
      throw error instanceof Cancelled && run.isOver ? this.changed() : error;
    });
    return { ...job, result };
  }

  changed(): Refusal {
    return new Refusal(`${basename(this.named.path)} or its formula changed meanwhile, so nothing was applied.`);
  }

  /** Frees the thread and its memory. The next request checks the proof again. */
  release(): void {
    const { run, thread } = this;
    this.run = this.thread = undefined;
    if (thread?.isAlive) run?.end();
    thread?.close();
  }

  close(): void {
    this.isClosed = true;
    this.run?.end();
    this.thread?.close();
  }

  private async perform(run: Run, trigger: Trigger | undefined): Promise<void> {
    const settings = await this.settings;
    if (run.isOver) return;
    if (trigger && (settings.when === "manual" || (settings.when === "onSave" && trigger === "edit"))) {
      run.end();
      return this.report({ state: "waiting" });
    }
    this.report({ state: "checking" });
    if (trigger === "edit") await sleep(TYPING_DELAY_MS);
    if (run.isOver) return;
    const stage = async <Name extends JobName>(name: Name, params: JobParams<Name>): Promise<JobResult<Name>> => {
      const job = this.begin(run, name, params, settings, (progress) => {
        if (name === "check" && !run.isOver) this.report({ state: "checking", ...progress });
      });
      if (name === "checkPending") run.background = job;
      const result = await job.result;
      if (run.isOver) throw new Cancelled();
      return result;
    };
    this.ensureThread(settings);
    const { version, languageId: language } = this.document;
    const text = {
      ...this.named,
      version,
      language,
      text: forHandingOver(this.document.getText()),
      input: this.editor.inputOf(this.named),
    };
    const { summary, diagnostics } = await stage("check", text);
    this.dependOn(run.read);
    this.publish(diagnostics);
    await stage("prepare", {});
    this.lastFailure = undefined;
    this.report({ state: "checked", summary });
    run.stages.checked.settle(true);
    if (this.isLarge) await sleep(MEASURING_DELAY_MS);
    this.report({ state: "checked", summary: await stage("measure", {}) });
    run.stages.measured.settle(true);
    await this.checkPending(run, () => stage("checkPending", {}));
  }

  private async checkPending(run: Run, attempt: () => Promise<DiagnosticsByFile | undefined>): Promise<void> {
    try {
      const diagnostics = await attempt();
      if (!diagnostics) return;
      this.publish(diagnostics);
      this.report(this.state);
    } catch (error) {
      if (!(error instanceof Cancelled) || run.isOver || !this.hasThread) throw error;
      await this.checkPending(run, attempt);
    }
  }

  private begin<Name extends JobName>(
    run: Run,
    name: Name,
    params: JobParams<Name>,
    settings: EditorSettings,
    onProgress: (progress: Progress) => void,
  ): RunningJob<JobResult<Name>> {
    if (run.isOver || !this.thread) throw this.changed();
    const job = this.thread.start(name, params, this.editor.conditionsOf(name, settings, this.named.path), onProgress);
    const forget = (): boolean => run.jobs.delete(job);
    run.jobs.add(job);
    job.result.then(forget, forget);
    return job;
  }

  private ensureThread({ memoryMegabytes }: EditorSettings): void {
    if (this.thread?.isAlive && this.thread.options.memoryMegabytes === memoryMegabytes) return;
    this.thread?.close();
    const unsaved = (path: string): Unsaved | undefined => {
      this.run?.read.add(path);
      if (!this.dependencies.has(path)) this.dependOn([...this.dependencies, path]);
      return this.surroundings.unsaved(path);
    };
    this.thread = new AnalysisThread({ abilities: this.editor.abilities, memoryMegabytes, unsaved });
  }

  private dependOn(paths: Iterable<string>): void {
    this.dependencies = new Set(paths);
    this.surroundings.onDependencies();
  }

  private fail(run: Run, error: unknown): void {
    if (run.isOver || run !== this.run) return;
    // The thread was ended for an older job that would not stop.
    if (error instanceof Cancelled) return this.check();
    run.end();
    const message = this.editor.explain(error);
    const isNews = !(error instanceof Refusal) && message !== this.lastFailure;
    if (isNews) this.editor.show(`${basename(this.named.path)} was not checked. ${message}`, MessageType.Error);
    this.lastFailure = message;
    this.publish({ [this.named.uri]: [notChecked(message)] });
    this.report({ state: "failed", message });
  }

  private publish(diagnostics: DiagnosticsByFile): void {
    this.editor.board.post(this.named.uri, { [this.named.uri]: [], ...diagnostics }, this.document.version);
  }

  private report(state: State): void {
    const isProgress = state.state === "checking" && this.state.state === "checking";
    this.state = state;
    this.editor.notify("prooflens/status", { ...state, uri: this.named.uri, version: this.document.version });
    if (!isProgress) this.editor.refresh();
  }
}
