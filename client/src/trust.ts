// What the server may run and read. A workspace's own settings have no say in it.
import * as vscode from "vscode";
import type { Trust } from "../../server/src/lsp/protocol";
import { examplesFolder } from "./manual";
import type { Server } from "./server";

function userSetting(name: string): string | undefined {
  return vscode.workspace.getConfiguration("prooflens").inspect<string>(name)?.globalValue || undefined;
}

export function currentTrust(context: vscode.ExtensionContext): Trust {
  if (vscode.workspace.isTrusted)
    return { prover: userSetting("programs.prover"), cadical: userSetting("programs.cadical") };
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  return { confinedTo: [...folders, examplesFolder(context)].map(({ fsPath }) => fsPath) };
}

export function followTrust(context: vscode.ExtensionContext, server: Server): vscode.Disposable[] {
  const update = (): void => server.notify("prooflens/trust", currentTrust(context));
  return [
    vscode.workspace.onDidGrantWorkspaceTrust(update),
    vscode.workspace.onDidChangeWorkspaceFolders(update),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("prooflens.programs") && update(),
    ),
  ];
}
