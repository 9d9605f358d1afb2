// The formula or problem of a proof: choosing another, and passing on its unsaved edits.
import * as vscode from "vscode";
import type { Commands } from "../../server/src/lsp/protocol";
import { command } from "./commands";
import { argumentsOf, fileBehind, type Invocation, isServed, nameOf, openDocumentAt } from "./documents";
import type { Server } from "./server";

const STATE_KEY = "inputs";
const INPUT_FILES = "**/*.{cnf,icnf,dimacs,gnf,p,tptp,smt2,cnf.gz}";
const LISTED_FILES = 500;

interface Choice extends vscode.QuickPickItem {
  readonly input?: vscode.Uri;
}

export function chosenInputs(context: vscode.ExtensionContext): Record<string, string> {
  return context.workspaceState.get(STATE_KEY, {});
}

/** Gives nothing if the user gives up, and a choice without an input for "by name". */
async function pickInput(proof: vscode.Uri): Promise<Choice | undefined> {
  const folder = vscode.Uri.joinPath(proof, "..");
  const distance = (uri: vscode.Uri): number => (uri.path === `${folder.path}/${nameOf(uri)}` ? 0 : 1);
  const found = await vscode.workspace.findFiles(INPUT_FILES, undefined, LISTED_FILES);
  const files = found
    .toSorted((a, b) => distance(a) - distance(b) || a.path.localeCompare(b.path))
    .map((input) => ({ label: nameOf(input), description: vscode.workspace.asRelativePath(input), input }));
  const browse = { label: "$(folder-opened) Browse…", alwaysShow: true };
  const byName = { label: "$(discard) Find it by the proof's name" };
  const title = `Formula or problem for ${nameOf(proof)}`;
  const choice = await vscode.window.showQuickPick<Choice>([...files, browse, byName], {
    title,
    matchOnDescription: true,
  });
  if (choice !== browse) return choice;
  const picked = await vscode.window.showOpenDialog({
    title,
    defaultUri: proof.scheme === "file" ? folder : undefined,
  });
  return picked && { ...browse, input: picked[0] };
}

/** Problems in other languages, such as `.smt2` files, reach the server only in this way. */
function forwardUnsavedInputs(server: Server): vscode.Disposable[] {
  let inputs: readonly string[] = [];
  const forwarded = new Set<string>();
  const forward = (document: vscode.TextDocument): void => {
    const uri = document.uri.toString();
    if (inputs.includes(uri) && document.isDirty && !document.isClosed && !isServed(document)) {
      forwarded.add(uri);
      server.notify("prooflens/unsavedInput", { uri, text: document.getText() });
    } else if (forwarded.delete(uri)) server.notify("prooflens/unsavedInput", { uri });
  };
  return [
    server.onInputs((uris) => {
      const changed = [...uris, ...inputs].filter((uri) => uris.includes(uri) !== inputs.includes(uri));
      inputs = uris;
      changed.flatMap((uri) => openDocumentAt(uri) ?? []).forEach(forward);
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => forward(document)),
    vscode.workspace.onDidSaveTextDocument(forward),
    vscode.workspace.onDidCloseTextDocument(forward),
  ];
}

export function registerInputs(context: vscode.ExtensionContext, server: Server): vscode.Disposable[] {
  const choose = async (invocation: Invocation<Commands["prooflens.chooseInput"]>): Promise<void> => {
    const given = argumentsOf(invocation);
    const proof = fileBehind(vscode.Uri.parse(given.uri));
    const choice = given.input ? { input: given.input } : await pickInput(proof);
    if (!choice) return;
    const [uri, input] = [proof.toString(), choice.input?.toString()];
    // The next untitled document gets the same URI.
    if (proof.scheme !== "untitled")
      await context.workspaceState.update(STATE_KEY, { ...chosenInputs(context), [uri]: input });
    await server.execute("prooflens.chooseInput", { uri, input });
  };
  return [command("chooseInput", choose), ...forwardUnsavedInputs(server)];
}
