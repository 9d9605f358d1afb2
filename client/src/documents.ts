// Which documents ProofLens serves, and which one a command is meant for.
import * as vscode from "vscode";
import { contributes } from "../../package.json";
import { DECODED_SCHEME } from "../../server/src/lsp/protocol";

const LANGUAGES = [...contributes.languages.map(({ id }) => id), "tptp"];
/** Other schemes hold copies, such as the left side of a diff, whose faults would be listed twice. */
const SCHEMES = ["file", "untitled", "vscode-vfs", DECODED_SCHEME];

export const SERVED = LANGUAGES.flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme })));

export function isServed(document: vscode.TextDocument): boolean {
  return vscode.languages.match(SERVED, document) > 0;
}

/** The language `tptp` belongs to another extension, which may be absent. */
export async function readAs(document: vscode.TextDocument, format: string): Promise<vscode.TextDocument> {
  const language = format === "tptp" ? "tstp" : format;
  return document.languageId === language ? document : vscode.languages.setTextDocumentLanguage(document, language);
}

export function openDocumentAt(uri: vscode.Uri | string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

export function uriOfTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
}

/** The file in front of the user. Binary and very large files have a tab but no editor. */
export function activeUri(): vscode.Uri | undefined {
  return (
    uriOfTab(vscode.window.tabGroups.activeTabGroup.activeTab) ??
    vscode.window.visibleTextEditors.find(({ document }) => isServed(document))?.document.uri
  );
}

/** A command gets nothing from the palette, a URI from a menu, and its arguments from a lens or a code action. */
export type Invocation<Arguments = object> = undefined | vscode.Uri | (Partial<Arguments> & { readonly uri: string });

export function argumentsOf<Arguments>(invocation: Invocation<Arguments>): Partial<Arguments> & { uri: string } {
  if (invocation && !(invocation instanceof vscode.Uri) && "uri" in invocation) return invocation;
  const uri = invocation instanceof vscode.Uri ? invocation : activeUri();
  if (!uri) throw new Error("Open a proof first.");
  return { uri: uri.toString() } as Partial<Arguments> & { uri: string };
}

export function uriOf(invocation: Invocation): vscode.Uri {
  return vscode.Uri.parse(argumentsOf(invocation).uri);
}

/** The file behind a decoded view, or the URI itself. */
export function fileBehind(uri: vscode.Uri): vscode.Uri {
  return uri.scheme === DECODED_SCHEME ? uri.with({ scheme: "file" }) : uri;
}

export function nameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}

/** A file beside `uri`, with another suffix. An untitled document gets one in the workspace. */
export function siblingOf(uri: vscode.Uri, suffix: string): vscode.Uri | undefined {
  const name = nameOf(uri).replace(/(\.[^.]*)?(\.gz)?$/i, "") + suffix;
  if (fileBehind(uri).scheme === "file") return vscode.Uri.joinPath(fileBehind(uri), "..", name);
  const folder = vscode.workspace.workspaceFolders?.[0].uri;
  return folder && vscode.Uri.joinPath(folder, name);
}

export function setting<Value>(name: string, scope?: vscode.ConfigurationScope): Value | undefined {
  return vscode.workspace.getConfiguration("prooflens", scope).get<Value>(name);
}
