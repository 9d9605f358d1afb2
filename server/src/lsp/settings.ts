// The `prooflens.*` settings as the server uses them. An editor may send anything, so each value is checked.
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { DEFAULT_SETTINGS, type Settings } from "../service/model";
import type { Trust } from "./protocol";

export interface EditorSettings {
  readonly when: "onType" | "onSave" | "manual";
  readonly showCodeLens: boolean;
  readonly showInlayHints: boolean;
  readonly memoryMegabytes: number;
  readonly compressionSeconds?: number;
  readonly checking: Settings;
}

const DEFAULT_MEMORY_MEGABYTES = 4096;
const MOST_DEFAULT_THREADS = 2;

function valueAt(section: unknown, name: string): unknown {
  const child = (value: unknown, key: string): unknown =>
    typeof value === "object" && value !== null ? (value as Record<string, unknown>)[key] : undefined;
  return child(section, name) ?? name.split(".").reduce(child, section);
}

/** `section` is the `prooflens` section. A relative TPTP root is taken from `folder`. */
export function settingsFrom(section: unknown, trust: Trust, folder: string): EditorSettings {
  const choice = <Value>(name: string, ...choices: Value[]): Value =>
    choices.find((candidate) => candidate === valueAt(section, name)) ?? choices[0];
  const positive = (name: string): number | undefined => {
    const value = valueAt(section, name);
    return typeof value === "number" && value > 0 ? value : undefined;
  };
  const root = valueAt(section, "tptpRoot") || process.env.TPTP;
  const programs = trust.confinedTo ? {} : trust;
  return {
    when: choice("check.when", "onType", "onSave", "manual"),
    showCodeLens: choice("show.codeLens", true, false),
    showInlayHints: choice("show.inlayHints", true, false),
    memoryMegabytes: positive("check.memoryMegabytes") ?? DEFAULT_MEMORY_MEGABYTES,
    compressionSeconds: positive("compress.seconds"),
    checking: {
      all: choice("check.allLemmas", DEFAULT_SETTINGS.all, true),
      deletion: choice("check.deletion", DEFAULT_SETTINGS.deletion, "specified"),
      edratDialect: choice("check.edratDialect", DEFAULT_SETTINGS.edratDialect, "sundance"),
      query: positive("check.query"),
      threads: Math.ceil(positive("check.threads") ?? Math.min(MOST_DEFAULT_THREADS, availableParallelism())),
      tptpRoot: typeof root === "string" ? resolve(folder, root) : undefined,
      prover: programs.prover,
      cadical: programs.cadical,
    },
  };
}
