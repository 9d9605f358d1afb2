// The verdict in the status bar. It also serves files that are too large for code lenses.
import * as vscode from "vscode";
import { inert, type Status, VERDICT_ICONS } from "../../server/src/lsp/protocol";
import { command } from "./commands";
import { activeUri, openDocumentAt, setting } from "./documents";
import type { Server } from "./server";

/** Past either of these VS Code shows no code lens. */
const LENS_LIMITS = { length: 20 * 2 ** 20, lines: 300_000 };

const ACTIONS = [
  ["$(type-hierarchy) Show the proof view", "showProof"],
  ["$(fold) Compress proof", "compress"],
  ["$(list-selection) Compress with…", "compressWith"],
  ["$(diff) Preview compression", "previewCompression"],
  ["$(arrow-swap) Convert to…", "convert"],
  ["$(file-symlink-file) Choose the formula or problem…", "chooseInput"],
  ["$(refresh) Check again", "check"],
  ["$(book) Open the manual", "openManual"],
];

function hasLens(uri: vscode.Uri): boolean {
  const document = openDocumentAt(uri);
  if (!document || !setting("show.codeLens", document) || document.lineCount > LENS_LIMITS.lines) return false;
  return document.offsetAt(new vscode.Position(document.lineCount, 0)) <= LENS_LIMITS.length;
}

function describe(status: Status, withFigures: boolean): { text: string; tooltip: string } | undefined {
  switch (status.state) {
    case "checking": {
      const percent = status.fraction === undefined ? "" : ` ${Math.floor(100 * status.fraction)}%`;
      return { text: `$(sync~spin) Checking${percent}`, tooltip: status.phase ?? "Checking the proof" };
    }
    case "waiting":
      return {
        text: "$(circle-large-outline) Not checked",
        tooltip: "This version of the proof has not been checked.",
      };
    case "failed":
      return { text: "$(circle-slash) Not checked", tooltip: status.message };
    case "checked": {
      const { verdict, headline, figures, details } = status.summary;
      if (!verdict) return undefined;
      const text = [headline, ...(withFigures && figures ? [figures] : [])].join(" · ");
      return {
        text: `${VERDICT_ICONS[verdict]} ${inert(text)}`,
        tooltip: [...details, figures ?? ""].join("\n").trim(),
      };
    }
  }
}

async function showActions(): Promise<void> {
  const choice = await vscode.window.showQuickPick(
    ACTIONS.map(([label, name]) => ({ label, name })),
    { title: "ProofLens" },
  );
  if (choice) await vscode.commands.executeCommand(`prooflens.${choice.name}`);
}

export function registerStatusBar(server: Server): vscode.Disposable[] {
  const item = vscode.window.createStatusBarItem("prooflens.verdict", vscode.StatusBarAlignment.Left);
  item.name = "ProofLens verdict";
  item.command = "prooflens.showActions";
  const update = (): void => {
    const uri = activeUri();
    const status = uri && server.statusOf(uri);
    const shown = uri && status && describe(status, !hasLens(uri));
    void vscode.commands.executeCommand("setContext", "prooflens.isProof", shown !== undefined);
    if (!shown || !setting("show.statusBar", uri)) return item.hide();
    const isRejected = status?.state === "checked" && status.summary.verdict === "rejected";
    item.text = shown.text;
    item.tooltip = shown.tooltip;
    item.backgroundColor = isRejected ? new vscode.ThemeColor("statusBarItem.errorBackground") : undefined;
    item.show();
  };
  return [
    item,
    command("showActions", showActions),
    server.onStatus(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.tabGroups.onDidChangeTabs(update),
    vscode.workspace.onDidCloseTextDocument(() => setImmediate(update)),
    vscode.workspace.onDidChangeConfiguration(update),
  ];
}
