// The panel beside the editor. It follows the cursor of the proof that was last in front.
import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { Location } from "vscode-languageclient";
import type { Status } from "../../server/src/lsp/protocol";
import { command, showError } from "./commands";
import { type Invocation, isServed, nameOf, openDocumentAt, siblingOf, uriOf } from "./documents";
import type { Server } from "./server";
import type { FromView, ToView } from "./view-messages";

const CURSOR_DELAY_MS = 60;

function page(webview: vscode.Webview, dist: vscode.Uri): string {
  const nonce = randomUUID();
  const address = (name: string): vscode.Uri => webview.asWebviewUri(vscode.Uri.joinPath(dist, name));
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
    <link rel="stylesheet" href="${address("webview.css")}">
    <title>Proof view</title>
  </head>
  <body><script nonce="${nonce}" src="${address("webview.js")}"></script></body>
</html>`;
}

function headingOf(status: Status | undefined): { text: string; tone: string } {
  if (status?.state === "checked") return { text: status.summary.headline, tone: status.summary.verdict ?? "busy" };
  return { text: status?.state === "checking" ? "Checking…" : "Not checked", tone: "busy" };
}

class ProofView {
  readonly panel: vscode.WebviewPanel;
  private cursor = new vscode.Position(0, 0);
  private column: vscode.ViewColumn | undefined;
  private folded: number[] = [];
  private unfolded: number[] = [];
  private timer: NodeJS.Timeout | undefined;
  /** Counts requests for the graph, so that a slow answer does not replace a newer one. */
  private latest = 0;

  constructor(
    extension: vscode.Uri,
    private readonly server: Server,
    private uri: vscode.Uri,
  ) {
    const dist = vscode.Uri.joinPath(extension, "dist");
    this.panel = vscode.window.createWebviewPanel(
      "prooflens.proof",
      "Proof view",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [dist] },
    );
    this.panel.iconPath = vscode.Uri.joinPath(extension, "media", "icon.png");
    this.panel.webview.html = page(this.panel.webview, dist);
    const listeners = vscode.Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromView) => this.receive(message).catch(showError)),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      server.onStatus(({ uri }) =>
        uri === this.uri.toString() ? this.refresh() : this.follow(vscode.window.activeTextEditor),
      ),
      vscode.workspace.onDidChangeTextDocument(
        ({ document }) => document.uri.toString() === this.uri.toString() && this.unfoldAll(),
      ),
    );
    this.panel.onDidDispose(() => {
      clearTimeout(this.timer);
      this.latest = NaN;
      listeners.dispose();
    });
  }

  follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isServed(editor.document)) return;
    const { uri } = editor.document;
    const isOther = uri.toString() !== this.uri.toString();
    const status = this.server.statusOf(uri);
    if (isOther && !(status?.state === "checked" && status.summary.verdict)) return;
    this.uri = uri;
    this.cursor = editor.selection.active;
    this.column = editor.viewColumn;
    clearTimeout(this.timer);
    if (isOther) {
      this.post({ kind: "overview" });
      this.unfoldAll();
      this.refresh();
    } else this.timer = setTimeout(() => this.refreshGraph(), CURSOR_DELAY_MS);
  }

  private unfoldAll(): void {
    this.folded = [];
    this.unfolded = [];
  }

  private refresh(): void {
    const { uri } = this;
    const status = this.server.statusOf(uri);
    this.post({ kind: "heading", name: nameOf(uri), ...headingOf(status) });
    if (status?.state !== "checked") return;
    this.refreshGraph();
    this.server.request("prooflens/overview", { textDocument: { uri: uri.toString() } }).then((overview) => {
      if (overview && uri.toString() === this.uri.toString()) this.post({ kind: "overview", overview });
    }, showError);
  }

  private refreshGraph(): void {
    const ticket = ++this.latest;
    const { folded, unfolded, cursor } = this;
    const position = { line: cursor.line, character: cursor.character };
    const params = { textDocument: { uri: this.uri.toString() }, position, folded, unfolded };
    this.server.request("prooflens/neighbourhood", params).then((graph) => {
      if (graph && ticket === this.latest) this.post({ kind: "graph", graph });
    }, showError);
  }

  private async receive(message: FromView): Promise<void> {
    switch (message.kind) {
      case "ready":
        return this.refresh();
      case "reveal":
        return this.reveal(message.location);
      case "export":
        return this.export(message.suffix, message.text);
      case "fold":
        this.folded.push(message.step);
        this.unfolded = this.unfolded.filter((step) => step !== message.step);
        return this.refreshGraph();
      case "unfold":
        this.unfolded.push(message.step);
        this.folded = this.folded.filter((step) => step !== message.step);
        return this.refreshGraph();
    }
  }

  private async reveal({ uri, range: { start } }: Location): Promise<void> {
    const selection = new vscode.Range(start.line, start.character, start.line, start.character);
    const options = {
      selection,
      viewColumn: this.column ?? vscode.ViewColumn.One,
      preserveFocus: true,
      preview: false,
    };
    this.follow(await vscode.window.showTextDocument(vscode.Uri.parse(uri), options));
  }

  private async export(suffix: string, text: string): Promise<void> {
    const target = await vscode.window.showSaveDialog({ defaultUri: siblingOf(this.uri, suffix) });
    if (target) await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(text));
  }

  private post(message: ToView): void {
    if (!Number.isNaN(this.latest)) void this.panel.webview.postMessage(message);
  }
}

export function registerProofView(extension: vscode.Uri, server: Server): vscode.Disposable[] {
  let view: ProofView | undefined;
  const show = (invocation: Invocation): void => {
    const uri = uriOf(invocation);
    const document = openDocumentAt(uri);
    if (!document || !isServed(document)) throw new Error("The proof view needs a proof that is open in the editor.");
    if (view) view.panel.reveal();
    else {
      view = new ProofView(extension, server, uri);
      view.panel.onDidDispose(() => (view = undefined));
    }
    view.follow(vscode.window.visibleTextEditors.find((editor) => editor.document === document));
  };
  return [command("showProof", show), new vscode.Disposable(() => view?.panel.dispose())];
}
