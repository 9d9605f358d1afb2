// The editor at the other end, as the rest of the server sees it: what it can do, its settings, and what it shows.
import { basename, dirname, join } from "node:path";
import {
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
} from "vscode-languageserver";
import { Refusal } from "../service/model";
import { ThreadDied } from "./analysis-thread";
import { DiagnosticBoard } from "./diagnostic-board";
import { fileBehind, type Named, pathOfFile } from "./locator";
import { inert, type InitializationOptions, type ServerNotifications, type Trust } from "./protocol";
import { type EditorSettings, settingsFrom } from "./settings";
import type { JobName } from "./worker/calls";
import type { Abilities, Conditions } from "./worker/messages";

const REFRESH_DELAY_MS = 30;
const LONGEST_ONE_LINER = 50;
const TIMED_JOBS: readonly JobName[] = ["compress", "compressFile", "savings"];

export class Editor {
  readonly capabilities: ClientCapabilities;
  readonly abilities: Abilities;
  readonly board: DiagnosticBoard;
  trust: Trust;
  /** The `prooflens` section from an editor that sends its settings instead of being asked. */
  pushedSettings: unknown;
  private readonly folder: string;
  private readonly inputs = new Map<string, Named>();
  private refreshTimer?: NodeJS.Timeout;

  constructor(
    readonly connection: Connection,
    { capabilities, initializationOptions, workspaceFolders, rootUri }: InitializeParams,
  ) {
    const { hasViews = false, inputs = {}, ...trust } = (initializationOptions ?? {}) as InitializationOptions;
    const { textDocument, workspace } = capabilities;
    this.capabilities = capabilities;
    this.trust = trust;
    this.folder = pathOfFile(workspaceFolders?.[0]?.uri ?? rootUri ?? "") ?? process.cwd();
    this.board = new DiagnosticBoard(connection);
    this.abilities = {
      hasViews,
      markdown: textDocument?.hover?.contentFormat?.includes("markdown") ?? true,
      nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false,
      versionedEdits: workspace?.workspaceEdit?.documentChanges ?? false,
    };
    for (const [proof, input] of Object.entries(inputs)) this.chooseInput(proof, input);
  }

  /**
   * A document that is not on disk counts as lying in the workspace's folder, where its includes are looked for.
   * Its scheme becomes part of its name, so that it never stands in for a real file.
   */
  named(uri: string): Named {
    const [, scheme, rest] = /^(?:untitled:|([^:]*:))?(.*)/s.exec(uri) as RegExpExecArray;
    return { uri, path: pathOfFile(fileBehind(uri)) ?? join(this.folder, (scheme ?? "") + basename(rest)) };
  }

  chooseInput(proof: string, input: string | undefined): void {
    if (input === undefined) this.inputs.delete(this.named(proof).path);
    else this.inputs.set(this.named(proof).path, this.named(input));
  }

  inputOf({ path }: Named): Named | undefined {
    return this.inputs.get(path);
  }

  async settingsFor(scopeUri?: string): Promise<EditorSettings> {
    const asked = this.capabilities.workspace?.configuration
      ? await this.connection.workspace.getConfiguration({ scopeUri, section: "prooflens" }).catch(() => undefined)
      : undefined;
    return settingsFrom(asked ?? this.pushedSettings, this.trust, this.folder);
  }

  /** `path` is the proof that the job is about. */
  conditionsOf(job: JobName, { checking, compressionSeconds }: EditorSettings, path?: string): Conditions {
    return {
      settings: checking,
      confinedTo: this.trust.confinedTo,
      folders: [this.folder, ...(path ? [dirname(path)] : [])],
      seconds: TIMED_JOBS.includes(job) ? compressionSeconds : undefined,
    };
  }

  notify<Method extends keyof ServerNotifications>(method: Method, params: ServerNotifications[Method]): void {
    void this.connection.sendNotification(method, params);
  }

  show(message: string, type: MessageType = MessageType.Info): void {
    const params = { type, message: inert(message) };
    // VS Code cuts a message down to one line unless it has a button.
    if (this.abilities.hasViews && message.length > LONGEST_ONE_LINER) {
      this.connection
        .sendRequest("window/showMessageRequest", { ...params, actions: [{ title: "OK" }] })
        .catch(() => null);
    } else void this.connection.sendNotification(ShowMessageNotification.type, params);
  }

  /** The sentence for an error. The stack of one that is a bug goes to the log. */
  explain(error: unknown): string {
    if (!(error instanceof Error)) return String(error);
    if (!(error instanceof Refusal || error instanceof ThreadDied))
      this.connection.console.error(error.stack ?? error.message);
    return error.message;
  }

  /** Has the editor ask again for its code lenses and inlay hints. */
  refresh(): void {
    this.refreshTimer ??= setTimeout(() => {
      this.refreshTimer = undefined;
      const { codeLens, inlayHint } = this.capabilities.workspace ?? {};
      void Promise.allSettled([
        codeLens?.refreshSupport && this.connection.sendRequest("workspace/codeLens/refresh"),
        inlayHint?.refreshSupport && this.connection.languages.inlayHint.refresh(),
      ]);
    }, REFRESH_DELAY_MS);
  }
}
