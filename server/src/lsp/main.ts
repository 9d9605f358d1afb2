// The language server. Loading this file starts it, on the transport that the command line names.
import { createConnection, type InitializeResult, TextDocumentSyncKind } from "vscode-languageserver/node";
import { serveCommands } from "./commands";
import { Editor } from "./editor";
import { LANGUAGE_FEATURES, serveLanguageFeatures } from "./language-features";
import { OpenProofs } from "./open-proofs";
import type { ClientNotifications, Trust } from "./protocol";

const connection = createConnection();

function followEditor(editor: Editor, proofs: OpenProofs): void {
  connection.onDidOpenTextDocument(({ textDocument }) => proofs.open(textDocument));
  connection.onDidSaveTextDocument(({ textDocument }) => proofs.save(textDocument.uri));
  connection.onDidCloseTextDocument(({ textDocument }) => proofs.close(textDocument.uri));
  connection.onDidChangeTextDocument((change) => proofs.change(change));
  connection.onDidChangeConfiguration(({ settings }) => {
    editor.pushedSettings = (settings as { prooflens?: unknown } | null)?.prooflens;
    void proofs.reloadSettings();
  });
  connection.onNotification("prooflens/trust", (trust: Trust) => {
    editor.trust = trust;
    void proofs.reloadSettings(true);
  });
  connection.onNotification("prooflens/unsavedInput", ({ uri, text }: ClientNotifications["prooflens/unsavedInput"]) =>
    proofs.setUnsaved(editor.named(uri).path, text),
  );
}

connection.onInitialize((params): InitializeResult => {
  const editor = new Editor(connection, params);
  const proofs = new OpenProofs(editor);
  followEditor(editor, proofs);
  serveLanguageFeatures(editor, proofs);
  return {
    serverInfo: { name: "ProofLens" },
    capabilities: {
      ...LANGUAGE_FEATURES,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      executeCommandProvider: { commands: serveCommands(editor, proofs), workDoneProgress: true },
    },
  };
});
connection.listen();
