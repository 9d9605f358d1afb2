// Proofs that VS Code cannot show: binary and gzipped ones open as read-only text, very large ones are checked from disk.
import * as vscode from "vscode";
import { DECODED_SCHEME, inert, LARGEST_DOCUMENT } from "../../server/src/lsp/protocol";
import { command, showError } from "./commands";
import { fileBehind, type Invocation, nameOf, openDocumentAt, setting, uriOf, uriOfTab, readAs } from "./documents";
import type { Server } from "./server";

const PROOF_SUFFIX =
  /\.(drat|drup|lrat|lrit|frat|edrat|ddrat|smmt|tracecheck|trace|tstp|alethe|spass|proof|prf)(\.gz)?$/i;

class DecodedFiles implements vscode.TextDocumentContentProvider {
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  readonly onDidChange = this.changes.event;

  constructor(private readonly server: Server) {}

  async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    const file = fileBehind(uri);
    const text = await this.server.requestWithProgress(inert(`Decoding ${nameOf(file)}`), "prooflens/decode", {
      uri: file.toString(),
    });
    if (!this.watchers.has(uri.toString())) this.watchers.set(uri.toString(), this.watch(uri));
    return text;
  }

  /** A change of language closes the document too, and reopens it at once. */
  forgetIfClosed(uri: vscode.Uri): void {
    if (openDocumentAt(uri)) return;
    this.watchers.get(uri.toString())?.dispose();
    this.watchers.delete(uri.toString());
  }

  private watch(uri: vscode.Uri): vscode.Disposable {
    const file = fileBehind(uri);
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(file, ".."), "*"),
    );
    const refresh = (changed: vscode.Uri): unknown => changed.path === file.path && this.changes.fire(uri);
    return vscode.Disposable.from(watcher, watcher.onDidChange(refresh), watcher.onDidCreate(refresh));
  }
}

async function offerCheckFromDisk(file: vscode.Uri, reason: string): Promise<void> {
  const choice = await vscode.window.showInformationMessage(inert(reason), "Check from Disk", "Compress to a New File");
  if (choice)
    await vscode.commands.executeCommand(
      `prooflens.${choice === "Check from Disk" ? "checkFiles" : "compressFiles"}`,
      file,
    );
}

async function openDecoded(file: vscode.Uri, format: string, viewColumn?: vscode.ViewColumn): Promise<void> {
  const opened = await vscode.workspace.openTextDocument(file.with({ scheme: DECODED_SCHEME }));
  const document = await readAs(opened, format);
  await vscode.window.showTextDocument(document, { viewColumn, preview: false });
}

async function replaceIfUnreadable(server: Server, tab: vscode.Tab): Promise<void> {
  const file = uriOfTab(tab);
  if (file?.scheme !== "file" || !PROOF_SUFFIX.test(file.path) || !setting("openDecoded", file)) return;
  const identity = await server.request("prooflens/identify", { uri: file.toString() });
  if (!identity) return;
  if (identity.size > LARGEST_DOCUMENT)
    return offerCheckFromDisk(file, `${nameOf(file)} is too large to check in the editor.`);
  if (!identity.needsDecoding) return;
  await openDecoded(file, identity.format, tab.group.viewColumn);
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  await vscode.window.tabGroups.close(
    tabs.filter((other) => !other.isDirty && uriOfTab(other)?.toString() === file.toString()),
  );
}

export function registerDecodedView(server: Server): vscode.Disposable[] {
  const files = new DecodedFiles(server);
  const seen = new WeakSet<object>();
  const consider = (tab: vscode.Tab): void => {
    if (!tab.isActive || seen.has(tab)) return;
    seen.add(tab);
    replaceIfUnreadable(server, tab).catch(showError);
  };
  const registrations = [
    vscode.workspace.registerTextDocumentContentProvider(DECODED_SCHEME, files),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => setImmediate(() => files.forgetIfClosed(uri))),
    vscode.window.tabGroups.onDidChangeTabs(({ opened, changed }) => [...opened, ...changed].forEach(consider)),
    command("openDecoded", async (invocation: Invocation) => {
      const file = fileBehind(uriOf(invocation));
      const identity = await server.request("prooflens/identify", { uri: file.toString() });
      if (!identity) throw new Error(`${nameOf(file)} is in no format that ProofLens reads.`);
      await openDecoded(file, identity.format);
    }),
  ];
  vscode.window.tabGroups.all.flatMap((group) => group.tabs).forEach(consider);
  return registrations;
}
