// Conversions and tools. Their prompts are built from the server's descriptions.
import * as vscode from "vscode";
import { type Commands, inert, type Outcome } from "../../server/src/lsp/protocol";
import type { Parameter, ToolArguments } from "../../server/src/service/tool";
import { command } from "./commands";
import { activeUri, argumentsOf, fileBehind, type Invocation, nameOf, openDocumentAt, siblingOf } from "./documents";
import { revealWritten } from "./files";
import type { Server } from "./server";

const TOOL_PREFIX = "prooflens.tool.";

type Value = ToolArguments[string];

/** Every prompt gives nothing when the user backs out, which ends the command. */
async function answered<Answer>(prompt: Thenable<Answer | undefined>): Promise<Answer> {
  const answer = await prompt;
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}

async function askNumber(title: string, parameter: Parameter, value: string): Promise<number | undefined> {
  const isFine = (text: string): boolean => (text.trim() === "" ? !parameter.required : Number.isFinite(Number(text)));
  const validateInput = (text: string): string | undefined => (isFine(text) ? undefined : "Enter a number.");
  const text = await answered(vscode.window.showInputBox({ title, prompt: parameter.summary, value, validateInput }));
  return text.trim() === "" ? undefined : Number(text);
}

async function askFiles(title: string, parameter: Parameter, first: vscode.Uri | undefined): Promise<Value> {
  if (!parameter.required) {
    const options = { title, placeHolder: parameter.summary };
    if ((await answered(vscode.window.showQuickPick(["Use the default", "Choose…"], options))) !== "Choose…")
      return undefined;
  }
  const canSelectMany = parameter.kind === "files";
  const defaultUri = first?.scheme === "file" ? vscode.Uri.joinPath(first, "..") : undefined;
  const files = await answered(vscode.window.showOpenDialog({ title: parameter.summary, canSelectMany, defaultUri }));
  return canSelectMany ? files.map(({ fsPath }) => fsPath) : files[0].fsPath;
}

async function ask(title: string, parameter: Parameter, first: vscode.Uri | undefined): Promise<Value> {
  const { kind, summary, suffix, choices = [] } = parameter;
  const options = { title, placeHolder: summary };
  switch (kind) {
    case "file":
    case "files":
      return askFiles(title, parameter, first);
    case "output":
    case "folder": {
      const defaultUri = first && siblingOf(first, suffix ?? ".out");
      return (await answered(vscode.window.showSaveDialog({ title: summary, defaultUri }))).fsPath;
    }
    case "line": {
      const editor = vscode.window.activeTextEditor;
      const isInView = editor && fileBehind(editor.document.uri).toString() === first?.toString();
      return isInView ? editor.selection.active.line + 1 : askNumber(title, parameter, "");
    }
    case "number":
      return askNumber(title, parameter, String(parameter.default ?? ""));
    case "choice": {
      const isDefault = (choice: string): number => Number(choice === parameter.default);
      return answered(
        vscode.window.showQuickPick(
          choices.toSorted((a, b) => isDefault(b) - isDefault(a)),
          options,
        ),
      );
    }
    case "flag":
      return (await answered(vscode.window.showQuickPick(["No", "Yes"], options))) === "Yes";
  }
}

/** Arguments that are `given`, as from a key binding, are not asked for. */
async function runTool(server: Server, name: string, clicked: unknown, given?: ToolArguments): Promise<Outcome> {
  const tool = (await server.request("prooflens/catalogue", {})).tools.find((known) => known.name === name);
  if (!tool) throw new Error(`There is no tool named ${name}.`);
  const chosen = clicked instanceof vscode.Uri ? clicked : activeUri();
  const first = chosen && fileBehind(chosen);
  const values: Record<string, Value> = { ...given };
  for (const [index, parameter] of tool.parameters.entries()) {
    if (parameter.name in values) continue;
    if (index === 0 && parameter.kind === "file" && first?.scheme === "file") values[parameter.name] = first.fsPath;
    else if (!given || parameter.required) values[parameter.name] = await ask(tool.title, parameter, first);
  }
  return revealWritten(await server.execute("prooflens.runTool", { name, arguments: values }, tool.title));
}

async function pickConversion(server: Server, uri: vscode.Uri): Promise<{ to: string; output: string }> {
  const status = server.statusOf(uri);
  const head = openDocumentAt(uri)?.getText();
  const format =
    status?.state === "checked"
      ? status.summary.format
      : (await server.request("prooflens/identify", { uri: uri.toString(), head }))?.format;
  const { conversions } = await server.request("prooflens/catalogue", {});
  const items = conversions
    .filter(({ from }) => format && from.includes(format))
    .map(({ to, summary, suffix }) => ({ label: to, description: summary, suffix }));
  if (items.length === 0) throw new Error(`There is nothing that ${nameOf(uri)} can be converted to.`);
  const { label, suffix } = await answered(
    vscode.window.showQuickPick(items, { title: inert(`Convert ${nameOf(uri)} to`) }),
  );
  const isSameName = siblingOf(uri, suffix)?.path === uri.path;
  const defaultUri = siblingOf(uri, isSameName ? `.converted${suffix}` : suffix);
  return { to: label, output: (await answered(vscode.window.showSaveDialog({ defaultUri }))).toString() };
}

export function registerTools(context: vscode.ExtensionContext, server: Server): vscode.Disposable[] {
  const manifest = context.extension.packageJSON as { contributes: { commands: { command: string }[] } };
  const names = manifest.contributes.commands
    .filter((entry) => entry.command.startsWith(TOOL_PREFIX))
    .map((entry) => entry.command.slice(TOOL_PREFIX.length));
  const convert = async (invocation: Invocation<Commands["prooflens.convert"]>): Promise<Outcome> => {
    const { uri, to, output } = argumentsOf(invocation);
    const choice = to ? { to, output } : await pickConversion(server, vscode.Uri.parse(uri));
    return revealWritten(await server.execute("prooflens.convert", { uri, ...choice }, "Converting"));
  };
  return [
    command("convert", convert),
    ...names.map((name) =>
      command(`tool.${name}`, (first: unknown) =>
        first instanceof vscode.Uri || !first
          ? runTool(server, name, first)
          : runTool(server, name, undefined, first as ToolArguments),
      ),
    ),
  ];
}
