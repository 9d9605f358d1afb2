// A command that works on several files, such as rebuilding a proof from a skeleton.
// It is described once, and the command line and the editor each build their interface from the description.
import type { Context } from "../formats/format";
import type { Source } from "../proof/source";

export interface Parameter {
  /** The long option's name, in kebab case. */
  readonly name: string;
  readonly summary: string;
  /**
   * `file` and `files` are read, `output` and `folder` are written. In the editor, `line` is the cursor's, from 1.
   * The first parameter is the file that the tool is run on.
   */
  readonly kind: "file" | "files" | "output" | "folder" | "line" | "number" | "choice" | "flag";
  /** Given on the command line by position rather than by name. */
  readonly positional?: boolean;
  readonly required?: boolean;
  readonly choices?: readonly string[];
  readonly default?: string | number;
  /** For an `output` or a `folder`: what to suggest in place of the first file's suffix. */
  readonly suffix?: string;
}

export type ToolArguments = Readonly<Record<string, string | readonly string[] | number | boolean | undefined>>;

export interface ToolResult {
  /** Saved by the service, each at its `path`, atomically and never over a file that the tool read. */
  readonly outputs: readonly Source[];
  /** Sentences for the user. */
  readonly remarks: readonly string[];
  /** The fields of `--json`. */
  readonly data: Readonly<Record<string, unknown>>;
  /** True if what it examined turned out wrong, such as a model that fails the formula. The exit code is then 1. */
  readonly failed?: boolean;
}

export interface Tool {
  /** The subcommand, in kebab case. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** True if it runs a SAT solver, which the settings may name. */
  readonly solves?: boolean;
  readonly parameters: readonly Parameter[];
  /** Throws a `Refusal` that says why, if it cannot be done. */
  run(args: ToolArguments, context: Context): Promise<ToolResult>;
}
