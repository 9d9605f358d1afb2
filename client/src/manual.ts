// The manual and the examples that ship with the extension.
import { existsSync, readFileSync } from "node:fs";
import * as vscode from "vscode";
import { command } from "./commands";

let entryLines: Map<string, number> | undefined;

function headingsOf(page: vscode.Uri): Map<string, number> {
  const lines = existsSync(page.fsPath) ? readFileSync(page.fsPath, "utf8").split("\n") : [];
  return new Map(
    lines.flatMap((line, index) => (line.startsWith("#") ? [[line.replace(/[#`\s]/g, ""), index + 1]] : [])),
  );
}

/** VS Code follows a link into a file only by line number, so a diagnostic's link gets that of its heading. */
export function linkToManual(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  if (typeof diagnostic.code !== "object") return diagnostic;
  const { value, target } = diagnostic.code;
  const line = (entryLines ??= headingsOf(target)).get(target.fragment);
  if (line) diagnostic.code = { value, target: target.with({ fragment: `L${line}` }) };
  return diagnostic;
}

/** The user edits copies, so that the extension's own files stay as they were installed. */
export function examplesFolder(context: vscode.ExtensionContext): vscode.Uri {
  return vscode.Uri.joinPath(vscode.Uri.file(context.globalStorageUri.fsPath), "examples");
}

async function listExamples(folder: vscode.Uri): Promise<string[]> {
  const formats = (await vscode.workspace.fs.readDirectory(folder)).filter(
    ([, type]) => type & vscode.FileType.Directory,
  );
  const lists = formats.map(async ([format]) => {
    const files = await vscode.workspace.fs.readDirectory(vscode.Uri.joinPath(folder, format));
    return files.map(([name]) => `${format}/${name}`).filter((path) => !/\.(cnf|gnf|smt2|p|ax|md)$/.test(path));
  });
  return (await Promise.all(lists)).flat();
}

async function openExample(context: vscode.ExtensionContext, wanted?: string): Promise<void> {
  const originals = vscode.Uri.joinPath(context.extensionUri, "examples");
  const path = wanted ?? (await vscode.window.showQuickPick(listExamples(originals), { title: "Open an example" }));
  if (!path) return;
  const copies = examplesFolder(context);
  const copy = vscode.Uri.joinPath(copies, path);
  await vscode.workspace.fs
    .stat(copy)
    .then(undefined, () => vscode.workspace.fs.copy(originals, copies, { overwrite: true }));
  await vscode.window.showTextDocument(copy, { viewColumn: wanted ? vscode.ViewColumn.Two : undefined });
}

export function registerManual(context: vscode.ExtensionContext): vscode.Disposable[] {
  return [
    command("openManual", () =>
      vscode.commands.executeCommand(
        "markdown.showPreviewToSide",
        vscode.Uri.joinPath(context.extensionUri, "docs", "editor.md"),
      ),
    ),
    command("openExample", (path: unknown) => openExample(context, typeof path === "string" ? path : undefined)),
    command("getStarted", () =>
      vscode.commands.executeCommand("workbench.action.openWalkthrough", `${context.extension.id}#start`),
    ),
  ];
}
