// Proofs whose suffix says nothing. Their content decides, so that `.s` stays assembly and `.txt` stays text.
import * as vscode from "vscode";
import { command } from "./commands";
import { isServed, setting, readAs } from "./documents";
import type { Server } from "./server";

const UNTELLING_SUFFIX = /\.(p|s|ax|tptp|out|proof|prf|txt|log|trace|tc|tco|cnf)$/i;
const HEAD_LENGTH = 1 << 16;
/** Spares starting the server for ordinary text. Whatever passes is judged by the formats themselves. */
const HINT = /\b(cnf|fof|tff|tcf|thf)\s*\(|\d[ \t]+0[ \t]*$|^\(+(assume|step|declare-|define-)|\d\[\d+:|^p \w*cnf/m;
/** Suffixes that other languages claim need stronger evidence than these. */
const UNCLAIMED_LANGUAGES = ["plaintext", "log"];

function headOf(document: vscode.TextDocument): string {
  return document.getText(new vscode.Range(document.positionAt(0), document.positionAt(HEAD_LENGTH)));
}

async function detect(server: Server, document: vscode.TextDocument): Promise<boolean> {
  const head = headOf(document);
  if (!HINT.test(head)) return false;
  const identity = await server.request("prooflens/identify", { uri: document.uri.toString(), head });
  const enough =
    identity?.fit === "certain" || (identity?.fit === "likely" && UNCLAIMED_LANGUAGES.includes(document.languageId));
  if (!enough || document.isClosed) return false;
  await readAs(document, identity.format);
  return true;
}

async function chooseFormat(server: Server): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) throw new Error("Open a proof first.");
  const { formats } = await server.request("prooflens/catalogue", {});
  const identity = await server.request("prooflens/identify", { uri: document.uri.toString(), head: headOf(document) });
  const items = formats
    .map(({ id, title }) => ({ id, label: title, description: id === identity?.format ? "detected" : "" }))
    .toSorted((a, b) => b.description.length - a.description.length);
  const choice = await vscode.window.showQuickPick(items, { title: "Read this file as" });
  if (choice) await readAs(document, choice.id);
}

export function registerDetection(server: Server): vscode.Disposable[] {
  // A change of language closes and reopens a document at once. The user's choice must then stand.
  let justClosed: string | undefined;
  const consider = (document: vscode.TextDocument): void => {
    const { uri, languageId } = document;
    const isOpenToDetection =
      uri.scheme === "untitled" ? languageId === "plaintext" : uri.scheme === "file" && UNTELLING_SUFFIX.test(uri.path);
    if (isServed(document)) void server.start();
    else if (isOpenToDetection && uri.toString() !== justClosed && setting("detectByContent", uri))
      void detect(server, document);
  };
  vscode.workspace.textDocuments.forEach(consider);
  return [
    vscode.workspace.onDidOpenTextDocument(consider),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      justClosed = uri.toString();
      setImmediate(() => (justClosed = undefined));
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document.isUntitled && contentChanges.some(({ text }) => text.includes("\n"))) consider(document);
    }),
    command("chooseFormat", () => chooseFormat(server)),
  ];
}
