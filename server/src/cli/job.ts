// What the command line asks for and gets back, as plain data that can pass to a worker.
import type { Settings, Verdict } from "../service/model";
import type { ToolArguments } from "../service/tool";

export const ExitCode = { Success: 0, Rejected: 1, Refused: 2, Incomplete: 3 } as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

export const VERDICT_EXIT_CODES: Readonly<Record<Verdict, ExitCode>> = {
  verified: ExitCode.Success,
  rejected: ExitCode.Rejected,
  incomplete: ExitCode.Incomplete,
};

export interface Subject {
  readonly proof: string;
  readonly input?: string;
  readonly format?: string;
}

export interface CompressTask extends Subject {
  readonly command: "compress";
  readonly output: string;
  readonly inPlace: boolean;
  readonly techniques?: readonly string[];
  /** The line of the one step to work on. */
  readonly line?: number;
}

export interface ConvertTask extends Subject {
  readonly command: "convert";
  readonly output: string;
  readonly to: string;
}

export interface ToolTask {
  readonly command: "tool";
  readonly tool: string;
  readonly args: ToolArguments;
}

export type Task = (Subject & { readonly command: "check" | "stats" }) | CompressTask | ConvertTask | ToolTask;

export interface Job {
  readonly task: Task;
  readonly settings: Settings;
  readonly seconds?: number;
  readonly json: boolean;
  readonly colour: boolean;
  readonly showsProgress: boolean;
}

export interface Report {
  readonly exitCode: ExitCode;
  /** For people. */
  readonly text: string;
  /** For `--json`. */
  readonly data: Readonly<Record<string, unknown>>;
  /** A file's content for standard output, which sends the report itself to standard error. */
  readonly content?: readonly Uint8Array[];
}
