// The table of commands, and the custom requests that are no questions about a document.
import {
  type CancellationToken,
  ErrorCodes,
  MessageType,
  ResponseError,
  type WorkDoneProgressParams,
  WorkDoneProgressReporter,
} from "vscode-languageserver";
import { catalogue } from "../service/editor/catalogue";
import { identify, identifyFile } from "../service/editor/identity";
import { Cancelled, Source } from "../service/model";
import { DocumentCommands } from "./document-commands";
import type { Editor } from "./editor";
import { FileCommands } from "./file-commands";
import { asResponseError } from "./language-features";
import type { OpenProofs } from "./open-proofs";
import type { Commands, Outcome, Requests } from "./protocol";
import { Task } from "./task";

interface Command<Argument> {
  /** The title of its progress bar. */
  readonly title: string;
  /** True if the result shows in the editor anyway, so that success needs no message. */
  readonly isQuiet?: boolean;
  run(argument: Argument, task: Task): Outcome | Promise<Outcome>;
}

type CommandTable = { readonly [Name in keyof Commands]: Command<Commands[Name]> };

function commandTable(documents: DocumentCommands, files: FileCommands): CommandTable {
  return {
    "prooflens.check": { title: "Checking", isQuiet: true, run: (target) => documents.check(target) },
    "prooflens.showStatistics": { title: "Measuring", run: (target) => documents.statistics(target) },
    "prooflens.chooseInput": { title: "Checking", isQuiet: true, run: (choice) => documents.chooseInput(choice) },
    "prooflens.compress": { title: "Compressing", run: (target, task) => documents.compress(target, task) },
    "prooflens.compressWith": { title: "Compressing", run: (target, task) => documents.compressWith(target, task) },
    "prooflens.rewrite": { title: "Rewriting", run: (target, task) => documents.rewrite(target, task) },
    "prooflens.convert": { title: "Converting", run: (request, task) => files.convert(request, task) },
    "prooflens.checkFiles": { title: "Checking", run: (request, task) => files.check(request, task) },
    "prooflens.compressFiles": { title: "Compressing", run: (request, task) => files.compress(request, task) },
    "prooflens.clearFileResults": { title: "Clearing", isQuiet: true, run: () => files.clear() },
    "prooflens.runTool": { title: "ProofLens", run: (request, task) => files.runTool(request, task) },
  };
}

function serveRequests(editor: Editor, documents: DocumentCommands, files: FileCommands): void {
  const { connection } = editor;
  const serveLong = <Method extends keyof Requests>(
    method: Method,
    title: string,
    run: (params: Requests[Method]["params"], task: Task) => Promise<Requests[Method]["result"]>,
  ): void => {
    connection.onRequest(
      method,
      (params: Requests[Method]["params"] & WorkDoneProgressParams, token: CancellationToken) => {
        const given = connection.window.attachWorkDoneProgress(params.workDoneToken);
        return Task.run(editor, title, { token, given }, (task) => run(params, task)).catch((error: unknown) =>
          asResponseError(editor, error),
        );
      },
    );
  };
  serveLong("prooflens/savings", "Trying each technique", (target, task) => documents.savings(target, task));
  serveLong("prooflens/preview", "Compressing", (target, task) => documents.preview(target, task));
  serveLong("prooflens/decode", "Decoding", (file, task) => files.decode(file, task));
  connection.onRequest("prooflens/catalogue", catalogue);
  connection.onRequest("prooflens/identify", ({ uri, head }: Requests["prooflens/identify"]["params"]) => {
    const { path } = editor.named(uri);
    return (head === undefined ? identifyFile(path) : identify(Source.fromText(path, head))) ?? null;
  });
}

/** Returns the names of the commands. */
export function serveCommands(editor: Editor, proofs: OpenProofs): string[] {
  const files = new FileCommands(editor, proofs);
  const documents = new DocumentCommands(editor, proofs);
  const table = new Map<string, Command<never>>(Object.entries(commandTable(documents, files)));
  serveRequests(editor, documents, files);
  editor.connection.onExecuteCommand(async ({ command: name, arguments: [argument = {}] = [] }, token, reporter) => {
    const command = table.get(name);
    if (!command) return new ResponseError(ErrorCodes.InvalidParams, `There is no command "${name}".`);
    const given = WorkDoneProgressReporter.isNullInstance(reporter) ? undefined : reporter;
    try {
      const outcome = await Task.run(editor, command.title, { token, given }, async (task) =>
        command.run(argument as never, task),
      );
      if (!command.isQuiet) editor.show(outcome.message, outcome.failed ? MessageType.Warning : MessageType.Info);
      return outcome;
    } catch (error) {
      if (error instanceof Cancelled) return { message: "Cancelled." } satisfies Outcome;
      const message = editor.explain(error);
      editor.show(message, MessageType.Error);
      return { message, failed: true } satisfies Outcome;
    }
  });
  return [...table.keys()];
}
