// The protocol's requests about a document. Each is passed to the document's thread, which has the answers.
import { setTimeout as sleep } from "node:timers/promises";
import {
  type CallHierarchyItem,
  CodeActionKind,
  type Hover,
  type HoverParams,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import { Cancelled, Refusal } from "../service/model";
import { ThreadDied } from "./analysis-thread";
import { lensesOf } from "./code-lens";
import type { Editor } from "./editor";
import type { OpenProof, Stage } from "./open-proof";
import type { OpenProofs } from "./open-proofs";
import { inert } from "./protocol";
import type { Answer, QuestionName, QuestionParams } from "./worker/calls";
import type { HierarchyData } from "./worker/questions";

export const LANGUAGE_FEATURES: ServerCapabilities = {
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  completionProvider: { triggerCharacters: ["["] },
  callHierarchyProvider: true,
  inlayHintProvider: true,
  codeLensProvider: {},
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
};

const PATIENCE_MS = { small: 5000, large: 20 };

/** A small proof's check is worth waiting for. While a large one is at work, the user is told so at once. */
function patiently<Result>(proof: OpenProof, answer: () => Promise<Result>, fallback: () => Result): Promise<Result> {
  const isChecking = proof.state.state === "checking";
  if (!isChecking && !proof.isWorking) return answer();
  if (isChecking && proof.isLarge) return Promise.resolve(fallback());
  const patience = proof.isLarge ? PATIENCE_MS.large : PATIENCE_MS.small;
  return Promise.race([answer(), sleep(patience, undefined, { ref: false }).then(fallback)]);
}

function busyHover({ state }: OpenProof): Hover {
  const isMeasurable = state.state === "checking" && state.fraction !== undefined;
  const progress = isMeasurable ? ` (${Math.floor(100 * (state.fraction ?? 0))}%)` : "";
  return { contents: { kind: "plaintext", value: `ProofLens is still working on this proof${progress}.` } };
}

export function asResponseError(editor: Editor, error: unknown): ResponseError {
  if (error instanceof Cancelled) return new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
  return new ResponseError(LSPErrorCodes.RequestFailed, inert(editor.explain(error)));
}

export function serveLanguageFeatures(editor: Editor, proofs: OpenProofs): void {
  const { connection } = editor;
  const ask = async <Name extends QuestionName>(
    uri: string,
    name: Name,
    params: QuestionParams<Name>,
    stage?: Stage,
  ): Promise<Answer<Name> | null> => {
    try {
      return (await proofs.get(uri)?.ask(name, params, stage)) ?? null;
    } catch (error) {
      if (error instanceof Refusal) throw asResponseError(editor, error);
      // Editors ask unprompted at every move of the cursor, so a failure goes to the log, not to the user.
      if (!(error instanceof Cancelled || error instanceof ThreadDied)) editor.explain(error);
      return null;
    }
  };
  const pass =
    <Name extends QuestionName>(name: Name, stage?: Stage) =>
    (
      params: { textDocument: TextDocumentIdentifier } & (QuestionParams<Name> extends object
        ? QuestionParams<Name>
        : unknown),
    ) =>
      ask(params.textDocument.uri, name, params as QuestionParams<Name>, stage);
  const relatives = async (item: CallHierarchyItem, relation: "premises" | "users"): Promise<CallHierarchyItem[]> => {
    const data = item.data as HierarchyData;
    return (await ask(data.uri, "relatives", { ...data, relation })) ?? [];
  };

  connection.onHover((params: HoverParams) => {
    const proof = proofs.get(params.textDocument.uri);
    return (
      proof &&
      patiently(
        proof,
        () => pass("hover")(params),
        () => busyHover(proof),
      )
    );
  });
  connection.onCompletion((params) => {
    const proof = proofs.get(params.textDocument.uri);
    return (
      proof &&
      patiently(
        proof,
        () => pass("completions")(params),
        () => ({ isIncomplete: true, items: [] }),
      )
    );
  });
  connection.onDefinition(pass("definition"));
  connection.onReferences(pass("references"));
  connection.onDocumentHighlight(pass("highlights"));
  connection.onPrepareRename(pass("prepareRename"));
  connection.onRenameRequest(pass("rename"));
  connection.onDocumentSymbol(pass("symbols"));
  connection.onFoldingRanges(pass("folds"));
  connection.onCodeAction(pass("codeActions"));
  connection.onRequest("prooflens/marks", pass("marks"));
  connection.onRequest("prooflens/neighbourhood", pass("neighbourhood"));
  connection.onRequest("prooflens/overview", pass("overview", "measured"));
  connection.languages.inlayHint.on(async (params) =>
    (await proofs.get(params.textDocument.uri)?.settings)?.showInlayHints ? pass("hints")(params) : [],
  );
  connection.languages.callHierarchy.onPrepare(pass("hierarchyAt"));
  connection.languages.callHierarchy.onIncomingCalls(async ({ item }) =>
    (await relatives(item, "users")).map((from) => ({ from, fromRanges: [from.range] })),
  );
  connection.languages.callHierarchy.onOutgoingCalls(async ({ item }) =>
    (await relatives(item, "premises")).map((to) => ({ to, fromRanges: [item.range] })),
  );
  connection.onCodeLens(async ({ textDocument: { uri } }) => {
    const proof = proofs.get(uri);
    if (!proof || !(await proof.settings).showCodeLens) return [];
    const measured = proof.reaches("measured");
    if (!editor.capabilities.workspace?.codeLens?.refreshSupport) await measured;
    else if (!proof.isLarge)
      await patiently(
        proof,
        () => measured,
        () => false,
      );
    return lensesOf(uri, proof.state, editor.abilities.hasViews);
  });
}
