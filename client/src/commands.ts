// Registering a command so that whatever goes wrong in it is told in one plain sentence.
import * as vscode from "vscode";
import { inert } from "../../server/src/lsp/protocol";

export function showError(error: unknown): void {
  if (error instanceof vscode.CancellationError) return;
  void vscode.window.showErrorMessage(inert(error instanceof Error ? error.message : String(error)));
}

export function command<Arguments extends unknown[]>(
  name: string,
  run: (...args: Arguments) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(`prooflens.${name}`, async (...args: Arguments) => {
    try {
      return await run(...args);
    } catch (error) {
      return showError(error);
    }
  });
}
