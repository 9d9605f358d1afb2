// The open documents, and which of them a change to another file concerns.
import { readFileSync, unwatchFile, watchFile } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { DidChangeTextDocumentParams, TextDocumentItem } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Refusal } from "../service/model";
import type { Unsaved } from "./analysis-thread";
import type { Editor } from "./editor";
import { isDecoded, uriOfPath } from "./locator";
import { OpenProof, type Trigger } from "./open-proof";

/** Polling works in every editor, outside the workspace, and for files that do not exist yet. */
const WATCH_INTERVAL_MS = 500;
const MOST_THREADS = 12;
const IDLE_AFTER_MS = 10_000;

const COLLECTION_DELAY_MS = 200;

/** An idle server allocates nothing, so without this the text of a closed proof would stay in memory. */
function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  // The first collection finds the buffers of messages unused, and the second waits until they are freed.
  collect();
  collect();
}

function isSavedAs(path: string, text: string): boolean {
  try {
    return readFileSync(path, "utf8") === text;
  } catch {
    return false;
  }
}

export class OpenProofs {
  private readonly proofs = new Map<string, OpenProof>();
  /** By path: the open documents, and what the client passes on from documents in other languages. */
  private readonly texts = new Map<string, Unsaved>();
  private readonly watched = new Set<string>();
  private stamps = 0;

  constructor(private readonly editor: Editor) {}

  get(uri: string): OpenProof | undefined {
    return this.proofs.get(uri);
  }

  require(uri: string): OpenProof {
    const proof = this.proofs.get(uri);
    if (!proof) throw new Refusal(`${this.editor.named(uri).path} is not open as a proof.`);
    return proof;
  }

  at(path: string): OpenProof[] {
    return [...this.proofs.values()].filter(({ named }) => named.path === path);
  }

  unsaved(path: string): Unsaved | undefined {
    return this.texts.get(path);
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    this.proofs.get(uri)?.close();
    const proof = new OpenProof(TextDocument.create(uri, languageId, version, text), this.editor, {
      unsaved: (path) => this.unsaved(path),
      onDependencies: () => this.tidy(),
    });
    this.proofs.set(uri, proof);
    this.editor.board.opened(uri);
    proof.check("open");
    this.overlay(proof, "open");
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const proof = this.proofs.get(uri);
    if (!proof) return;
    TextDocument.update(proof.document, contentChanges, version);
    this.editor.board.edited(uri);
    proof.check("edit");
    this.overlay(proof, "edit");
  }

  save(uri: string): void {
    const proof = this.proofs.get(uri);
    if (proof?.state.state === "waiting") proof.check("save");
  }

  close(uri: string): void {
    const proof = this.proofs.get(uri);
    if (!proof) return;
    proof.close();
    this.proofs.delete(uri);
    if (uri.startsWith("untitled:")) this.editor.chooseInput(uri, undefined);
    this.editor.board.closed(uri);
    this.overlay(proof, "open");
    this.tidy();
    if (proof.isLarge) setTimeout(collectGarbage, COLLECTION_DELAY_MS).unref();
  }

  /** Without a text, the file on disk counts again. */
  setUnsaved(path: string, text: string | undefined): void {
    this.setText(path, text === undefined ? undefined : () => text);
    for (const proof of this.dependentsOf(path)) proof.check(text === undefined ? "save" : "edit");
  }

  /** Rechecks only where the change bears on the result. */
  async reloadSettings(recheckAll = false): Promise<void> {
    const reloads = [...this.proofs.values()].map(async (proof) => {
      const before = proof.settings;
      proof.settings = this.editor.settingsFor(proof.named.uri);
      const [old, now] = (await Promise.all([before, proof.settings])).map(({ when, checking, memoryMegabytes }) =>
        JSON.stringify([when, checking, memoryMegabytes]),
      );
      if ((recheckAll || old !== now) && this.proofs.get(proof.named.uri) === proof) proof.check("open");
    });
    await Promise.all(reloads);
    this.editor.refresh();
  }

  /** Merely opening or closing a formula changes nothing for its proofs, and must not stop their compression. */
  private overlay({ named: { uri, path }, document }: OpenProof, trigger: Trigger): void {
    if (isDecoded(uri)) return;
    this.setText(path, this.proofs.has(uri) ? () => document.getText() : undefined);
    const dependents = this.dependentsOf(path);
    if (dependents.length > 0 && trigger === "open" && isSavedAs(path, document.getText())) return;
    for (const proof of dependents) proof.check(trigger);
  }

  private setText(path: string, text: (() => string) | undefined): void {
    if (text) this.texts.set(path, { stamp: ++this.stamps, text });
    else this.texts.delete(path);
  }

  private dependentsOf(path: string): OpenProof[] {
    return [...this.proofs.values()].filter(({ dependencies, named }) => dependencies.has(path) && named.path !== path);
  }

  private onSaved(path: string): void {
    for (const proof of this.dependentsOf(path)) {
      if (!this.texts.has(path) || proof.state.state === "waiting") proof.check("save");
    }
  }

  private tidy(): void {
    this.watchDependencies();
    const working = [...this.proofs.values()].filter((proof) => proof.hasThread).sort((a, b) => b.usedAt - a.usedAt);
    for (const proof of working.slice(MOST_THREADS)) {
      if (!proof.isWorking && performance.now() - proof.usedAt > IDLE_AFTER_MS) proof.release();
    }
  }

  private watchDependencies(): void {
    const needed = new Set([...this.proofs.values()].flatMap((proof) => [...proof.dependencies]));
    const added = [...needed].filter((path) => !this.watched.has(path));
    const dropped = [...this.watched].filter((path) => !needed.has(path));
    for (const path of added) {
      this.watched.add(path);
      watchFile(path, { interval: WATCH_INTERVAL_MS, persistent: false }, (now, before) => {
        if (now.ctimeMs !== before.ctimeMs || now.size !== before.size) this.onSaved(path);
      });
    }
    for (const path of dropped) {
      this.watched.delete(path);
      unwatchFile(path);
    }
    if (this.editor.abilities.hasViews && added.length + dropped.length > 0) {
      this.editor.notify("prooflens/inputs", { uris: [...needed].map(uriOfPath) });
    }
  }
}
