// What passes between the server's main thread and an analysis thread.
import type { MessagePort } from "node:worker_threads";
import type { Progress, Settings } from "../../service/model";

/** What the client can take. */
export interface Abilities {
  readonly hasViews: boolean;
  readonly markdown: boolean;
  readonly nestedSymbols: boolean;
  readonly versionedEdits: boolean;
}

export interface ThreadData {
  readonly abilities: Abilities;
  /** The thread asks here for a file's unsaved text, and sleeps on `answered` until the main thread has replied. */
  readonly overlays: MessagePort;
  readonly answered: Int32Array;
}

export interface OverlayQuestion {
  readonly path: string;
  /** The stamp of the text that the thread already has. */
  readonly stamp?: number;
}

/** Null if the file on disk is what counts. `text` is left out if the thread has it. */
export type OverlayAnswer = { readonly stamp: number; readonly text?: string } | null;

export interface Conditions {
  readonly settings: Settings;
  readonly confinedTo?: readonly string[];
  /** Those that the user opened, which may be read even if they are on another machine. */
  readonly folders: readonly string[];
  readonly seconds?: number;
}

/** A question is answered at once, even in the middle of a job. Jobs run one after another. */
export type Call =
  | { readonly kind: "question"; readonly id: number; readonly name: string; readonly params: unknown }
  | {
      readonly kind: "job";
      readonly id: number;
      readonly name: string;
      readonly params: unknown;
      readonly conditions: Conditions;
      readonly signal: Int32Array;
    };

export type Reply = { readonly id: number } & (
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "cancelled" }
  | { readonly kind: "refused"; readonly message: string }
  | { readonly kind: "crashed"; readonly message: string; readonly stack?: string }
);
