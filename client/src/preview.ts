// A compression shown in a diff editor. Accepting part of it could break the proof, so it is applied whole or not at all.
import * as vscode from "vscode";
import { type CompressArguments, inert, type Proposal } from "../../server/src/lsp/protocol";
import { command } from "./commands";
import { nameOf, openDocumentAt } from "./documents";
import type { Server } from "./server";

const SCHEME = "prooflens-preview";

interface Pending {
  readonly original: vscode.Uri;
  readonly shown: vscode.Uri;
  readonly text: string;
  readonly proposal: Proposal;
}

function textEdits({ edits }: Proposal): vscode.TextEdit[] {
  return edits.map(({ range: { start, end }, newText }) =>
    vscode.TextEdit.replace(new vscode.Range(start.line, start.character, end.line, end.character), newText),
  );
}

function editedText(document: vscode.TextDocument, proposal: Proposal): string {
  const text = document.getText();
  let copied = 0;
  const pieces = textEdits(proposal).flatMap(({ range, newText }) => {
    const kept = text.slice(copied, document.offsetAt(range.start));
    copied = document.offsetAt(range.end);
    return [kept, newText];
  });
  return pieces.join("") + text.slice(copied);
}

function unchangedDocument(uri: vscode.Uri, { version }: Proposal): vscode.TextDocument {
  const document = openDocumentAt(uri);
  if (document?.version === version) return document;
  throw new Error(`${nameOf(uri)} has changed since it was compressed, so nothing was applied.`);
}

export class Preview implements vscode.TextDocumentContentProvider {
  private pending: Pending | undefined;
  private count = 0;

  constructor(private readonly server: Server) {}

  register(): vscode.Disposable[] {
    return [
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      command("applyPreview", () => this.apply()),
      command("discardPreview", () => this.close()),
    ];
  }

  provideTextDocumentContent(uri: vscode.Uri): string {
    return uri.query === this.pending?.shown.query ? this.pending.text : "";
  }

  async show(target: CompressArguments): Promise<void> {
    const original = vscode.Uri.parse(target.uri);
    const proposal = await this.server.requestWithProgress("Compressing", "prooflens/preview", target);
    if (proposal.edits.length === 0) return void vscode.window.showInformationMessage(inert(proposal.message));
    await this.close();
    const document = unchangedDocument(original, proposal);
    const shown = original.with({ scheme: SCHEME, query: String(++this.count) });
    this.pending = { original, shown, text: editedText(document, proposal), proposal };
    await vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(shown), document.languageId);
    await vscode.commands.executeCommand("vscode.diff", original, shown, `${nameOf(original)} ↔ compressed`);
    void vscode.window
      .showInformationMessage(inert(`Not applied yet. ${proposal.message}`), "Apply", "Discard")
      .then((choice) => {
        if (!choice || this.pending?.shown !== shown) return;
        void vscode.commands.executeCommand(choice === "Apply" ? "prooflens.applyPreview" : "prooflens.discardPreview");
      });
  }

  private async apply(): Promise<void> {
    if (!this.pending) throw new Error("No compression is being previewed.");
    const { original, proposal } = this.pending;
    // With an editor of its own, the edited document survives the closing of the diff.
    await vscode.window.showTextDocument(original, { preview: false });
    unchangedDocument(original, proposal);
    const edit = new vscode.WorkspaceEdit();
    edit.set(original, textEdits(proposal));
    if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`VS Code declined to edit ${nameOf(original)}.`);
    await this.close();
  }

  private async close(): Promise<void> {
    this.pending = undefined;
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    await vscode.window.tabGroups.close(
      tabs.filter(({ input }) => input instanceof vscode.TabInputTextDiff && input.modified.scheme === SCHEME),
    );
  }
}
