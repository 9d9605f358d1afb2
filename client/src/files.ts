// Checking on request: the open proof, or files and folders from disk.
import * as vscode from "vscode";
import type { Outcome } from "../../server/src/lsp/protocol";
import { command } from "./commands";
import { fileBehind, type Invocation, isServed, openDocumentAt, uriOf, readAs } from "./documents";
import type { Server } from "./server";

/** Points to a new file in the Explorer. It may be too large to open. */
export function revealWritten(outcome: Outcome): Outcome {
  if (outcome.written?.length === 1) {
    void vscode.commands.executeCommand("revealInExplorer", vscode.Uri.parse(outcome.written[0]));
  }
  return outcome;
}

/** The Explorer passes the clicked item and then the whole selection. */
function selected(invocation: Invocation, selection: unknown): string[] {
  const uris = Array.isArray(selection) && selection.length > 0 ? (selection as vscode.Uri[]) : [uriOf(invocation)];
  return uris.map((uri) => fileBehind(uri).toString());
}

export function registerFileCommands(server: Server): vscode.Disposable[] {
  const checkFiles = async (uris: string[]): Promise<Outcome> => {
    const outcome = await server.execute("prooflens.checkFiles", { uris }, "Checking");
    if (outcome.failed) await vscode.commands.executeCommand("workbench.panel.markers.view.focus");
    return outcome;
  };
  const check = async (invocation: Invocation): Promise<Outcome> => {
    const uri = uriOf(invocation);
    const document = openDocumentAt(uri);
    if (!document) return checkFiles([uri.toString()]);
    if (!isServed(document)) {
      const identity = await server.request("prooflens/identify", { uri: uri.toString(), head: document.getText() });
      if (!identity)
        throw new Error('This does not look like a proof. "ProofLens: Read This File As…" names its format.');
      await readAs(document, identity.format);
    }
    return server.execute("prooflens.check", { uri: uri.toString() });
  };
  return [
    command("check", check),
    command("checkFiles", (invocation: Invocation, selection: unknown) => checkFiles(selected(invocation, selection))),
    command("checkWorkspace", () =>
      checkFiles((vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.toString())),
    ),
    command("compressFiles", async (invocation: Invocation, selection: unknown) =>
      revealWritten(
        await server.execute("prooflens.compressFiles", { uris: selected(invocation, selection) }, "Compressing"),
      ),
    ),
    command("clearFileResults", () => server.execute("prooflens.clearFileResults", {})),
    command("showStatistics", (invocation: Invocation) =>
      server.execute("prooflens.showStatistics", { uri: uriOf(invocation).toString() }),
    ),
  ];
}
