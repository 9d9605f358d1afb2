// The connection to the language server, which starts only when something needs it.
import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import {
  type DynamicFeature,
  ExecuteCommandRequest,
  LanguageClient,
  LSPErrorCodes,
  ResponseError,
  type StaticFeature,
  TransportKind,
  WorkDoneProgress,
} from "vscode-languageclient/node";
import type {
  ClientNotifications,
  Commands,
  InitializationOptions,
  Outcome,
  Requests,
  ServerNotifications,
  Status,
} from "../../server/src/lsp/protocol";
import { SERVED } from "./documents";
import { linkToManual } from "./manual";

/** Without a fixed threshold, glibc keeps most of a closed proof's memory instead of returning it to the system. */
const SERVER_ENVIRONMENT = { MALLOC_MMAP_THRESHOLD_: "65536" };

/** The extension registers the server's commands itself, to add pickers and to have them before the server runs. */
class Client extends LanguageClient {
  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    if ("registrationType" in feature && feature.registrationType.method === ExecuteCommandRequest.method) return;
    super.registerFeature(feature);
  }
}

export class Server {
  private readonly client: Client;
  private started: Promise<void> | undefined;
  private readonly statuses = new Map<string, Status>();
  private readonly statusEvents = new vscode.EventEmitter<Status>();
  private readonly inputEvents = new vscode.EventEmitter<readonly string[]>();

  readonly onStatus = this.statusEvents.event;
  readonly onInputs = this.inputEvents.event;

  constructor(module: string, initializationOptions: () => InitializationOptions) {
    this.client = new Client(
      "prooflens",
      "ProofLens",
      { module, transport: TransportKind.ipc, options: { env: SERVER_ENVIRONMENT } },
      {
        documentSelector: SERVED,
        initializationOptions,
        synchronize: { configurationSection: "prooflens" },
        middleware: {
          handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(linkToManual)),
          didClose: (document, next) => {
            this.statuses.delete(document.uri.toString());
            return next(document);
          },
        },
      },
    );
    this.listen("prooflens/inputs", ({ uris }) => this.inputEvents.fire(uris.map(normalised)));
    this.listen("prooflens/status", (sent) => {
      const status = { ...sent, uri: normalised(sent.uri) };
      this.statuses.set(status.uri, status);
      this.statusEvents.fire(status);
    });
  }

  start(): Promise<void> {
    return (this.started ??= this.client.start());
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  async restart(): Promise<void> {
    await this.stop();
    this.statuses.clear();
    this.started = undefined;
    await this.start();
  }

  statusOf(uri: vscode.Uri): Status | undefined {
    return this.statuses.get(uri.toString());
  }

  /** Does nothing before the server starts, since it then learns the same from its options. */
  notify<Method extends keyof ClientNotifications>(method: Method, params: ClientNotifications[Method]): void {
    void this.started?.then(() => this.client.sendNotification(method, params));
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
  ): Promise<Requests[Method]["result"]> {
    await this.start();
    return this.client.sendRequest(method, params);
  }

  requestWithProgress<Method extends keyof Requests>(
    title: string,
    method: Method,
    params: Requests[Method]["params"],
  ): Promise<Requests[Method]["result"]> {
    return this.withProgress(title, method, params);
  }

  /** Runs a command of the server's. It gets a progress notification if it has a title. */
  async execute<Name extends keyof Commands>(name: Name, argument: Commands[Name], title?: string): Promise<Outcome> {
    const params = { command: name, arguments: [argument] };
    if (title) return this.withProgress(title, ExecuteCommandRequest.method, params);
    await this.start();
    return this.client.sendRequest(ExecuteCommandRequest.method, params);
  }

  private async withProgress<Result>(title: string, method: string, params: object): Promise<Result> {
    await this.start();
    const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
    return vscode.window.withProgress(options, async (progress, cancellation) => {
      const workDoneToken = randomUUID();
      const listener = this.client.onProgress(WorkDoneProgress.type, workDoneToken, ({ message }) =>
        progress.report({ message }),
      );
      try {
        return await this.client.sendRequest<Result>(method, { ...params, workDoneToken }, cancellation);
      } catch (error) {
        const cancelled = error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled;
        throw cancelled ? new vscode.CancellationError() : error;
      } finally {
        listener.dispose();
      }
    });
  }

  private listen<Method extends keyof ServerNotifications>(
    method: Method,
    handler: (params: ServerNotifications[Method]) => void,
  ): void {
    this.client.onNotification(method, handler);
  }
}

/** Node and VS Code escape different characters of a path. */
function normalised(uri: string): string {
  return vscode.Uri.parse(uri).toString();
}
