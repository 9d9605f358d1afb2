// A request that takes long: its progress bar, and the user's wish to stop it.
import { type CancellationToken, type WorkDoneProgressReporter } from "vscode-languageserver";
import type { Progress } from "../service/model";
import type { RunningJob } from "./analysis-thread";
import type { Editor } from "./editor";
import { inert } from "./protocol";

export class Task {
  /** Put before each phase, such as the name of the file in hand. */
  subject = "";

  private constructor(
    private readonly reporter: WorkDoneProgressReporter,
    private readonly tokens: readonly CancellationToken[],
  ) {}

  /** The editor may have brought a progress bar of its own, which is then `given`. */
  static async run<Result>(
    { connection }: Editor,
    title: string,
    request: { readonly token: CancellationToken; readonly given?: WorkDoneProgressReporter },
    body: (task: Task) => Promise<Result>,
  ): Promise<Result> {
    const created = request.given ? undefined : await connection.window.createWorkDoneProgress();
    const reporter = (request.given ?? created) as WorkDoneProgressReporter;
    reporter.begin(title, undefined, undefined, true);
    try {
      return await body(new Task(reporter, created ? [request.token, created.token] : [request.token]));
    } finally {
      reporter.done();
    }
  }

  get isCancelled(): boolean {
    return this.tokens.some((token) => token.isCancellationRequested);
  }

  readonly report = ({ phase, fraction }: Progress): void => {
    const percent = fraction === undefined ? "" : ` ${Math.floor(100 * fraction)}%`;
    this.reporter.report(inert([this.subject, phase + percent].filter(Boolean).join(": ")));
  };

  /** Waits for a job. If the user cancels, the job is stopped in the given way. */
  async follow<Result>(job: RunningJob<Result>, onCancel: "cancel" | "wrapUp"): Promise<Result> {
    const listeners = this.tokens.map((token) => token.onCancellationRequested(() => job[onCancel]()));
    if (this.isCancelled) job[onCancel]();
    try {
      return await job.result;
    } finally {
      listeners.forEach((listener) => listener.dispose());
    }
  }
}
