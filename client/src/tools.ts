// The commands that write other files: conversions and tools.
import * as vscode from "vscode";
import { contributes } from "../../package.json";
import { type Commands, inert, type Outcome } from "../../server/src/lsp/protocol";
import type { Parameter, Tool, ToolArguments } from "../../server/src/service/tool";
import { command } from "./commands";
import { activeUri, argumentsOf, fileBehind, type Invocation, nameOf, openDocumentAt, siblingOf } from "./documents";
import { revealWritten } from "./files";
import { chosenInputs } from "./inputs";
import { answered, askArguments } from "./prompts";
import type { Server } from "./server";

const TOOL_PREFIX = "prooflens.tool.";

/** What follows from the file in front of the user: that file, its chosen formula, and the cursor's line. */
function evidentArguments(
  { parameters }: Omit<Tool, "run">,
  uri: vscode.Uri | undefined,
  inputs: Record<string, string>,
): ToolArguments {
  const file = uri && fileBehind(uri);
  if (file?.scheme !== "file") return {};
  const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri?.toString());
  const input = inputs[file.toString()];
  const valueOf = ({ name, kind }: Parameter, index: number): string | number | undefined => {
    if (index === 0) return file.fsPath;
    if (kind === "line") return editor && editor.selection.active.line + 1;
    return name === "input" && input ? vscode.Uri.parse(input).fsPath : undefined;
  };
  return Object.fromEntries(parameters.map((parameter, index) => [parameter.name, valueOf(parameter, index)]));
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
  const names = contributes.commands
    .filter((entry) => entry.command.startsWith(TOOL_PREFIX))
    .map((entry) => entry.command.slice(TOOL_PREFIX.length));
  const convert = async (invocation: Invocation<Commands["prooflens.convert"]>): Promise<Outcome> => {
    const { uri, to, output } = argumentsOf(invocation);
    const choice = to ? { to, output } : await pickConversion(server, vscode.Uri.parse(uri));
    return revealWritten(await server.execute("prooflens.convert", { uri, ...choice }, "Converting"));
  };
  // Arguments that are given, as by a key binding, are not asked about.
  const runTool = async (name: string, given?: vscode.Uri | ToolArguments): Promise<Outcome> => {
    const tool = (await server.request("prooflens/catalogue", {})).tools.find((known) => known.name === name);
    if (!tool) throw new Error(`There is no tool named ${name}.`);
    const evident = evidentArguments(tool, given instanceof vscode.Uri ? given : activeUri(), chosenInputs(context));
    const values =
      given && !(given instanceof vscode.Uri) ? { ...evident, ...given } : await askArguments(tool, evident);
    return revealWritten(await server.execute("prooflens.runTool", { name, arguments: values }, tool.title));
  };
  return [
    command("convert", convert),
    ...names.map((name) => command(`tool.${name}`, (given?: vscode.Uri | ToolArguments) => runTool(name, given))),
  ];
}
