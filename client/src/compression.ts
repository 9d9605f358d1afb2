// The commands that change a proof: compressing it in all its forms, and the formats' own rewrites.
import * as vscode from "vscode";
import { type Commands, type CompressArguments, inert, type Outcome } from "../../server/src/lsp/protocol";
import type { Saving } from "../../server/src/service/editor/savings";
import { command } from "./commands";
import { argumentsOf, fileBehind, type Invocation, isServed, openDocumentAt } from "./documents";
import { revealWritten } from "./files";
import { Preview } from "./preview";
import type { Server } from "./server";

const PREVIEW_BUTTON = { iconPath: new vscode.ThemeIcon("diff"), tooltip: "Preview in a diff editor" };

interface Choice {
  readonly saving: Saving;
  readonly preview: boolean;
}

function pickSaving(savings: readonly Saving[]): Promise<Choice | undefined> {
  const picker = vscode.window.createQuickPick<vscode.QuickPickItem & { saving: Saving }>();
  picker.title = "Compress with…";
  picker.placeholder = "Each figure is from a rechecked result";
  picker.items = savings.map((saving) => ({
    saving,
    label: `${saving.gains ? "$(arrow-down)" : "$(dash)"} ${saving.title}`,
    description: saving.gains ? saving.summary : saving.effect,
    detail: saving.gains ? inert(saving.effect) : undefined,
    buttons: saving.gains ? [PREVIEW_BUTTON] : [],
  }));
  return new Promise<Choice | undefined>((resolve) => {
    picker.onDidAccept(() =>
      resolve(picker.selectedItems[0] && { saving: picker.selectedItems[0].saving, preview: false }),
    );
    picker.onDidTriggerItemButton(({ item }) => resolve({ saving: item.saving, preview: true }));
    picker.onDidHide(() => resolve(undefined));
    picker.show();
  }).finally(() => picker.dispose());
}

function isOpenProof(uri: string): boolean {
  const document = openDocumentAt(uri);
  return document !== undefined && isServed(document);
}

export function registerCompression(server: Server): vscode.Disposable[] {
  const preview = new Preview(server);
  const compress = async (target: CompressArguments): Promise<Outcome> => {
    const title = "Compressing (Cancel keeps the best so far)";
    const uris = [fileBehind(vscode.Uri.parse(target.uri)).toString()];
    return revealWritten(
      isOpenProof(target.uri)
        ? await server.execute("prooflens.compress", target, title)
        : await server.execute("prooflens.compressFiles", { uris, techniques: target.techniques }, title),
    );
  };
  const compressWith = async (invocation: Invocation): Promise<void> => {
    const { uri } = argumentsOf(invocation);
    const target = { uri, version: openDocumentAt(uri)?.version };
    const choice = await pickSaving(
      await server.requestWithProgress("Trying each technique", "prooflens/savings", target),
    );
    if (!choice) return;
    const chosen = { ...target, techniques: choice.saving.techniques };
    await (choice.preview ? preview.show(chosen) : compress(chosen));
  };
  return [
    ...preview.register(),
    command("compress", (invocation: Invocation<CompressArguments>) => compress(argumentsOf(invocation))),
    command("compressWith", compressWith),
    command("previewCompression", (invocation: Invocation<CompressArguments>) => preview.show(argumentsOf(invocation))),
    command("reorder", (invocation: Invocation) => compress({ ...argumentsOf(invocation), techniques: ["pebble"] })),
    command("rewrite", async (target: Commands["prooflens.rewrite"]) =>
      revealWritten(await server.execute("prooflens.rewrite", target, "Rewriting the proof")),
    ),
  ];
}
