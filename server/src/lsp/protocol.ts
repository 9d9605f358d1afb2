// What ProofLens adds to the Language Server Protocol. docs/protocol.md describes each message.
// The client bundles this file, so it imports only types.
import type { Location, Position, Range, TextDocumentIdentifier, TextEdit } from "vscode-languageserver";
import type { Catalogue } from "../service/editor/catalogue";
import type { Identity } from "../service/editor/identity";
import type { Mark } from "../service/editor/marks";
import type { Folding, Neighbourhood } from "../service/editor/neighbourhood";
import type { Overview } from "../service/editor/overview";
import type { Saving } from "../service/editor/savings";
import type { Summary } from "../service/editor/summary";
import type { ToolArguments } from "../service/tool";

/** A document of this scheme holds the text form of the binary or gzipped file at the same path. */
export const DECODED_SCHEME = "prooflens-decoded";

/** VS Code hands no larger document to an extension. */
export const LARGEST_DOCUMENT = 50 * 2 ** 20;

/** What the workspace's own settings must not decide. */
export interface Trust {
  /** If present, the workspace is untrusted: no program is run, and proofs may name only files in these folders. */
  readonly confinedTo?: readonly string[];
  readonly prover?: string;
  readonly cadical?: string;
}

export interface InitializationOptions extends Trust {
  /** True if the client has the proof view, the pickers and VS Code's `$(icon)` labels. */
  readonly hasViews?: boolean;
  /** The formula or problem that the user chose for a proof, both as URIs. */
  readonly inputs?: Readonly<Record<string, string>>;
}

export type State =
  | { readonly state: "checking"; readonly phase?: string; readonly fraction?: number }
  | { readonly state: "checked"; readonly summary: Summary }
  /** Changed since its last check, with checking set to wait for a save or a command. */
  | { readonly state: "waiting" }
  | { readonly state: "failed"; readonly message: string };

/** `version` is absent for a file that was checked from disk. */
export type Status = State & { readonly uri: string; readonly version?: number };

/** An open document. A command is refused if `version` is given and is no longer the document's. */
export interface Target {
  readonly uri: string;
  readonly version?: number;
}

export interface CompressArguments extends Target {
  /** The default pipeline runs if this is absent. */
  readonly techniques?: readonly string[];
  /** Confines the technique to the step that is written here. */
  readonly position?: Position;
}

/** The one argument of each `workspace/executeCommand`. */
export interface Commands {
  "prooflens.check": Target;
  "prooflens.showStatistics": Target;
  "prooflens.compress": CompressArguments;
  "prooflens.compressWith": Target;
  "prooflens.rewrite": Target & { readonly id: string; readonly position: Position };
  "prooflens.chooseInput": { readonly uri: string; readonly input?: string };
  "prooflens.convert": { readonly uri: string; readonly to: string; readonly output?: string };
  "prooflens.checkFiles": { readonly uris: readonly string[] };
  "prooflens.compressFiles": { readonly uris: readonly string[]; readonly techniques?: readonly string[] };
  "prooflens.clearFileResults": object;
  "prooflens.runTool": { readonly name: string; readonly arguments: ToolArguments };
}

/** What a command did. The server has already shown `message`. */
export interface Outcome {
  readonly message: string;
  readonly failed?: boolean;
  /** The URIs of the files that it wrote. */
  readonly written?: readonly string[];
}

/** A rechecked change that has not been applied. */
export interface Proposal {
  readonly version: number;
  /** Empty if nothing could be gained. */
  readonly edits: TextEdit[];
  readonly message: string;
}

interface About {
  readonly textDocument: TextDocumentIdentifier;
}

export interface Requests {
  "prooflens/catalogue": { params: object; result: Catalogue };
  "prooflens/identify": { params: { uri: string; head?: string }; result: Identity | null };
  "prooflens/decode": { params: { uri: string }; result: string };
  "prooflens/marks": { params: About & { range: Range }; result: { version: number; marks: Mark<Range>[] } | null };
  "prooflens/neighbourhood": {
    params: About & Folding & { position: Position };
    result: Neighbourhood<Location> | null;
  };
  "prooflens/overview": { params: About; result: Overview<Location> | null };
  "prooflens/savings": { params: Target; result: Saving[] };
  "prooflens/preview": { params: CompressArguments; result: Proposal };
}

export interface ClientNotifications {
  "prooflens/trust": Trust;
  /** The unsaved text of a formula or problem that is not synchronised in the usual way. No text: see the disk. */
  "prooflens/unsavedInput": { readonly uri: string; readonly text?: string };
}

export interface ServerNotifications {
  "prooflens/status": Status;
  /** Every file that the open proofs have read or looked for. */
  "prooflens/inputs": { readonly uris: readonly string[] };
}

/** Keeps text from a proof from becoming a link in a notification, or an icon in a label. */
export function inert(text: string): string {
  return text.replace(/(?<=[\]$])\(/g, "\u200b(");
}

export const VERDICT_ICONS = { verified: "$(pass-filled)", rejected: "$(error)", incomplete: "$(question)" };
