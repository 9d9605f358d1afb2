// An editor for tests, which speaks to the real server process over standard input and output.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { scratch } from "../support/processes";

const CAPABLE = {
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceEdit: { documentChanges: true },
    codeLens: { refreshSupport: true },
  },
  textDocument: { hover: { contentFormat: ["markdown"] }, documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
};

export const fixture = (name: string) => readFileSync(resolve("test/lsp/fixtures", name), "utf8");
export const fixtures = (...names: string[]) => Object.fromEntries(names.map((name) => [name, fixture(name)]));

export const eventually = <T>(probe: () => T | Promise<T>) => vi.waitFor(probe, { timeout: 120_000, interval: 10 });

interface Options {
  files?: Record<string, string | Uint8Array>;
  settings?: object;
  capabilities?: object;
  options?: (path: (name?: string) => string) => object;
}

class TestEditor {
  readonly path: (name?: string) => string;
  readonly connection;
  readonly process;
  readonly messages: { type: number; message: string }[] = [];
  readonly errorsLogged: string[] = [];
  readonly diagnostics = new Map<string, any[]>();
  readonly statuses = new Map<string, any>();
  readonly documents = new Map<string, TextDocument>();
  readonly appliedEdits: any[] = [];
  settings: object;

  constructor({ files, settings = {} }: Options) {
    this.path = scratch(files);
    this.settings = settings;
    this.process = spawn(process.execPath, [resolve("dist/cli.js"), "lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    const connection = (this.connection = createMessageConnection(this.process.stdout, this.process.stdin));
    connection.onNotification("window/showMessage", (message: any) => void this.messages.push(message));
    connection.onNotification(
      "window/logMessage",
      ({ type, message }: any) => void (type === 1 && this.errorsLogged.push(message)),
    );
    connection.onNotification("prooflens/status", (status: any) => void this.statuses.set(status.uri, status));
    connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ uri, diagnostics }: any) => void this.diagnostics.set(uri, diagnostics),
    );
    connection.onRequest("workspace/configuration", () => [this.settings]);
    connection.onRequest("workspace/codeLens/refresh", () => null);
    connection.onRequest("workspace/applyEdit", ({ edit }: any) => ({ applied: this.apply(edit) }));
    connection.listen();
  }

  uri(name: string) {
    return /^[a-z-]+:/.test(name) ? name : pathToFileURL(this.path(name)).href;
  }

  text(name: string) {
    return this.documents.get(this.uri(name))!.getText();
  }

  /** The position at which `needle` first starts, or of the "^" in it. */
  at(name: string, needle: string) {
    const document = this.documents.get(this.uri(name))!;
    const offset = document.getText().indexOf(needle.replace("^", ""));
    if (offset < 0) throw new Error(`${needle} is not in ${name}`);
    return document.positionAt(offset + Math.max(0, needle.indexOf("^")));
  }

  open(name: string, text = readFileSync(this.path(name), "utf8"), languageId = name.split(".").at(-1)!) {
    const uri = this.uri(name);
    this.statuses.delete(uri);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    void this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text },
    });
  }

  notify(method: string, name: string) {
    void this.connection.sendNotification(`textDocument/${method}`, { textDocument: { uri: this.uri(name) } });
  }

  replace(name: string, old: string, newText: string) {
    const document = this.documents.get(this.uri(name))!;
    const start = this.at(name, old);
    this.edit(document, [
      { range: { start, end: document.positionAt(document.offsetAt(start) + old.length) }, newText },
    ]);
  }

  apply(edit: any) {
    const changes =
      edit.documentChanges ?? Object.entries(edit.changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    for (const { textDocument, edits } of changes) {
      const document = this.documents.get(textDocument.uri)!;
      if ((textDocument.version ?? document.version) !== document.version) return false;
      this.edit(document, edits);
    }
    this.appliedEdits.push(edit);
    return true;
  }

  configure(settings: object) {
    this.settings = settings;
    void this.connection.sendNotification("workspace/didChangeConfiguration", { settings: { prooflens: settings } });
  }

  /** Waits for the current version to be in a state, by default checked and measured, and returns the status. */
  status(
    name: string,
    isReached = (status: any) => status.summary?.measures || (status.summary && !status.summary.verdict),
  ) {
    return eventually(() => {
      const status = this.statuses.get(this.uri(name));
      if (status?.version === this.documents.get(this.uri(name))?.version && status && isReached(status)) return status;
      throw new Error(`${name} is at ${JSON.stringify(status)}`);
    });
  }

  async verdict(name: string) {
    return (await this.status(name)).summary.verdict;
  }

  becomes(name: string, verdict: string) {
    return this.status(name, (status) => status.summary?.verdict === verdict);
  }

  /** Each diagnostic as "LINE CODE", with lines from 1. */
  faults(name: string) {
    return (this.diagnostics.get(this.uri(name)) ?? []).map(({ range, code }) => `${range.start.line + 1} ${code}`);
  }

  request(method: string, name: string, needle?: string, params: object = {}): Promise<any> {
    const position = needle === undefined ? undefined : this.at(name, needle);
    const range = position
      ? { start: position, end: position }
      : { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
    const qualified = method.includes("/") ? method : `textDocument/${method}`;
    return this.connection.sendRequest(qualified, {
      textDocument: { uri: this.uri(name) },
      position,
      range,
      ...params,
    });
  }

  async hover(name: string, needle: string): Promise<string> {
    return (await this.request("hover", name, needle))?.contents.value;
  }

  actions(name: string, needle: string, context: object = {}): Promise<any[]> {
    return this.request("codeAction", name, needle, { context: { diagnostics: [], ...context } });
  }

  execute(command: string, argument: object): Promise<any> {
    return this.perform({ command: { command: `prooflens.${command}`, arguments: [argument] } });
  }

  perform({ command }: any): Promise<any> {
    return this.connection.sendRequest("workspace/executeCommand", command);
  }

  private edit(document: TextDocument, edits: any[]) {
    const lastFirst = edits.toSorted((a, b) => document.offsetAt(b.range.start) - document.offsetAt(a.range.start));
    const contentChanges = lastFirst.map(({ range, newText }) => ({ range, text: newText }));
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    void this.connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
  }
}

/** The server ends with the test, which fails if the server logged a bug. */
export async function startEditor(options: Options = {}) {
  const editor = new TestEditor(options);
  onTestFinished(() => {
    editor.connection.dispose();
    editor.process.kill();
    if (editor.errorsLogged.length > 0) throw new Error(editor.errorsLogged.join("\n"));
  });
  await editor.connection.sendRequest("initialize", {
    processId: null,
    rootUri: editor.uri(""),
    capabilities: options.capabilities ?? CAPABLE,
    initializationOptions: options.options?.(editor.path),
  });
  await editor.connection.sendNotification("initialized", {});
  return editor;
}
