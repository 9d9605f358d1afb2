// Gutter marks and dimmed steps. Only the lines in view are decorated, so the proof's size does not matter.
import * as vscode from "vscode";
import type { Range } from "vscode-languageclient";
import type { Mark } from "../../server/src/service/editor/marks";
import { isServed, setting } from "./documents";
import type { Server } from "./server";

const MARGIN_LINES = 150;
const SCROLL_DELAY_MS = 30;
/** A quick recheck leaves the old marks in place rather than flash. */
const PENDING_DELAY_MS = 400;

type Status = Mark<Range>["status"];
const STATUSES: readonly Status[] = ["verified", "rejected", "unchecked", "pending"];

function linesAround({ visibleRanges, document }: vscode.TextEditor): vscode.Range[] {
  return visibleRanges.map(({ start, end }) =>
    document.validateRange(new vscode.Range(Math.max(0, start.line - MARGIN_LINES), 0, end.line + MARGIN_LINES, 0)),
  );
}

function rangeOf({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Bars run along the whole step. Signs stand on its first line. */
function gutterRange({ status, at }: Mark<Range>): vscode.Range {
  return rangeOf(status === "verified" || status === "pending" ? at : { start: at.start, end: at.start });
}

export class Decorations implements vscode.Disposable {
  private readonly gutters: Map<Status, vscode.TextEditorDecorationType>;
  private readonly dimmed = vscode.window.createTextEditorDecorationType({
    opacity: "0.5",
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly timers = new Map<vscode.TextEditor, NodeJS.Timeout>();
  private readonly listeners: vscode.Disposable[];

  constructor(
    extension: vscode.Uri,
    private readonly server: Server,
  ) {
    const gutter = (status: Status): vscode.TextEditorDecorationType =>
      vscode.window.createTextEditorDecorationType({
        gutterIconPath: vscode.Uri.joinPath(extension, "media", "gutter", `${status}.svg`),
        gutterIconSize: "contain",
        rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
      });
    this.gutters = new Map(STATUSES.map((status) => [status, gutter(status)]));
    const drawAll = (): void => vscode.window.visibleTextEditors.forEach((editor) => this.schedule(editor, 0));
    this.listeners = [
      vscode.window.onDidChangeVisibleTextEditors(drawAll),
      vscode.workspace.onDidCloseTextDocument(drawAll),
      vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("prooflens.show") && drawAll()),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        if (!this.timers.has(textEditor) && isServed(textEditor.document)) this.schedule(textEditor, SCROLL_DELAY_MS);
      }),
      server.onStatus(({ uri, state }) => {
        for (const editor of vscode.window.visibleTextEditors.filter(
          ({ document }) => document.uri.toString() === uri,
        )) {
          if (state !== "checking") this.schedule(editor, 0);
          else if (!this.timers.has(editor)) this.schedule(editor, PENDING_DELAY_MS);
        }
      }),
    ];
  }

  dispose(): void {
    this.timers.forEach(clearTimeout);
    vscode.Disposable.from(...this.listeners, ...this.gutters.values(), this.dimmed).dispose();
  }

  private schedule(editor: vscode.TextEditor, delay: number): void {
    clearTimeout(this.timers.get(editor));
    const draw = (): void => {
      this.timers.delete(editor);
      // A request fails only if the check did, and that has its own message.
      this.draw(editor).catch(() => this.paint(editor, []));
    };
    this.timers.set(editor, setTimeout(draw, delay));
  }

  private async draw(editor: vscode.TextEditor): Promise<void> {
    const { document } = editor;
    const state = isServed(document) ? this.server.statusOf(document.uri)?.state : undefined;
    const ranges = linesAround(editor);
    if (state === "checking" || state === "waiting") {
      return this.paint(
        editor,
        ranges.map((at) => ({ at, status: "pending", isUnused: false })),
      );
    }
    if (state !== "checked") return this.paint(editor, []);
    const textDocument = { uri: document.uri.toString() };
    const answers = await Promise.all(
      ranges.map(({ start, end }) => this.server.request("prooflens/marks", { textDocument, range: { start, end } })),
    );
    if (answers.some((answer) => answer?.version !== document.version)) return;
    this.paint(
      editor,
      answers.flatMap((answer) => answer?.marks ?? []),
    );
  }

  private paint(editor: vscode.TextEditor, marks: readonly Mark<Range>[]): void {
    const inGutter = setting("show.gutter", editor.document) ? marks : [];
    for (const [status, type] of this.gutters) {
      editor.setDecorations(type, inGutter.filter((mark) => mark.status === status).map(gutterRange));
    }
    const unused = setting("show.dimUnused", editor.document) ? marks.filter(({ isUnused }) => isUnused) : [];
    editor.setDecorations(
      this.dimmed,
      unused.map(({ at }) => rangeOf(at)),
    );
  }
}
