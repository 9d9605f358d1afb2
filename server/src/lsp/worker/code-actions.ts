// Quick fixes carry their edits. Everything slower is a command, whose edit is checked against the document's version.
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { stepActionsAt } from "../../service/editor/actions";
import { listedFaults } from "../../service/diagnostics";
import { canCompress } from "../../service/editor/summary";
import { type Fault, TECHNIQUES } from "../../service/model";
import { textEditIn } from "../locator";
import { inert } from "../protocol";
import { diagnosticOf } from "./diagnostics";
import type { HeldProof } from "./held-proof";

export function workspaceEdit(held: HeldProof, uri: string, edits: TextEdit[]): WorkspaceEdit {
  if (!held.abilities.versionedEdits) return { changes: { [uri]: edits } };
  return { documentChanges: [{ textDocument: { uri, version: uri === held.uri ? held.version : null }, edits }] };
}

function commandAction(title: string, kind: string, command: string, argument: object): CodeAction {
  return { title: inert(title), kind, command: { title, command: `prooflens.${command}`, arguments: [argument] } };
}

function quickFixes(held: HeldProof, fault: Fault): CodeAction[] {
  const { locator, uri, abilities, original } = held;
  const diagnostics = [diagnosticOf(fault, locator)];
  const fixes = (original ? [] : (fault.fixes ?? [])).map(({ title, source, edits }, index) => ({
    title: inert(title),
    kind: CodeActionKind.QuickFix,
    diagnostics,
    isPreferred: index === 0,
    edit: workspaceEdit(
      held,
      locator.uriOf(source),
      edits.map((edit) => textEditIn(source, edit)),
    ),
  }));
  if (!abilities.hasViews || !["input-missing", "input-mismatch"].includes(fault.kind.code)) return fixes;
  const choose = commandAction("Choose the formula or problem…", CodeActionKind.QuickFix, "chooseInput", { uri });
  return [...fixes, { ...choose, diagnostics }];
}

const rewriting = (name: string): string => `${CodeActionKind.RefactorRewrite}.${name}`;

function fileActions({ uri, version, abilities, analysis, original }: HeldProof): CodeAction[] {
  if (!canCompress(original ?? analysis)) return [];
  const target = { uri, version };
  const forSpace = TECHNIQUES.filter(({ name }) => name === "pebble").map(({ name }) =>
    commandAction("Reorder for least space", rewriting("reorder"), "compress", { ...target, techniques: [name] }),
  );
  return [
    commandAction("Compress proof", rewriting("compress"), "compress", target),
    commandAction("Compress with…", rewriting("compressWith"), "compressWith", target),
    ...(abilities.hasViews && !original
      ? [commandAction("Preview compression", rewriting("previewCompression"), "previewCompression", target)]
      : []),
    ...forSpace,
  ];
}

export function codeActions(held: HeldProof, { range, context }: CodeActionParams): CodeAction[] {
  const { analysis, locator, uri, version } = held;
  const start = locator.offsetOf(range.start);
  const lines = locator.spanOf({ start: { ...range.start, character: 0 }, end: { ...range.end, character: Infinity } });
  const target = { uri, version, position: range.start };
  const faults = listedFaults(analysis).filter(
    ({ place }) => place.source === analysis.proof && place.start <= lines.end && lines.start <= place.end,
  );
  // Offered unasked, the whole file's actions would put VS Code's light bulb on every line.
  const offersFile = context.triggerKind !== CodeActionTriggerKind.Automatic || !held.abilities.hasViews;
  const actions = [
    ...faults.flatMap((fault) => quickFixes(held, fault)),
    ...stepActionsAt(analysis, start, held.context).map(({ title, action, technique }) =>
      commandAction(title, rewriting(action), "compress", { ...target, techniques: [technique] }),
    ),
    ...(analysis.checked.rewritesAt?.(start) ?? []).map(({ id, title }) =>
      commandAction(title, rewriting(id), "rewrite", { ...target, id }),
    ),
    ...(offersFile ? fileActions(held) : []),
  ];
  return actions.filter(
    ({ kind }) => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`) || only === "") ?? true,
  );
}
