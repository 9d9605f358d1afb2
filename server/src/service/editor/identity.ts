// Which format a file is in, and whether an editor can show it, told from its start alone.
import { Fit } from "../../formats/format";
import type { Source } from "../../proof/source";
import { detectFormat } from "../detection";
import { readStart } from "../reading";

export interface Identity {
  readonly format: string;
  readonly fit: "possible" | "likely" | "certain";
  /** True for a binary or gzipped file. */
  readonly needsDecoding: boolean;
  /** In bytes. */
  readonly size: number;
}

export function identify(source: Source): Identity | undefined {
  const format = detectFormat(source);
  if (!format) return undefined;
  const fit = format.detect(source);
  const name = fit === Fit.Certain ? "certain" : fit === Fit.Likely ? "likely" : "possible";
  return { format: format.id, fit: name, needsDecoding: source.isBinary, size: source.length };
}

/** Gives nothing if the file cannot be read. */
export function identifyFile(path: string): Identity | undefined {
  const start = readStart(path);
  const identity = start && identify(start.source);
  return identity && { ...identity, needsDecoding: identity.needsDecoding || start.isPacked, size: start.size };
}
