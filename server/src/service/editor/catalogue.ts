// What ProofLens can read and do, and which of its formats a file is in, for an editor to build its menus from.
import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { constants as zlib, gunzipSync } from "node:zlib";
import type { Conversion } from "../../formats/conversion";
import { Fit, type Format } from "../../formats/format";
import { CONVERSIONS, FORMATS } from "../../formats/table";
import { Source } from "../../proof/source";
import type { ProofFiles } from "../analysis";
import { detectFormat, suffixOf } from "../detection";
import type { Tool } from "../tool";
import { TOOLS } from "../tools/table";

export interface Catalogue {
  readonly formats: readonly Pick<Format, "id" | "title">[];
  readonly conversions: readonly Pick<Conversion, "to" | "from" | "summary" | "suffix">[];
  readonly tools: readonly Omit<Tool, "run">[];
}

export interface Identity {
  readonly format: string;
  readonly fit: "possible" | "likely" | "certain";
  /** True for a binary or gzipped file. */
  readonly needsDecoding: boolean;
  /** In bytes. */
  readonly size: number;
}

const HEAD_BYTES = 1 << 16;

export function catalogue(): Catalogue {
  return {
    formats: FORMATS.map(({ id, title }) => ({ id, title })),
    conversions: CONVERSIONS.map(({ to, from, summary, suffix }) => ({ to, from, summary, suffix })),
    tools: TOOLS.map(({ name, title, summary, parameters }) => ({ name, title, summary, parameters })),
  };
}

export function identify(source: Source): Identity | undefined {
  const format = detectFormat(source);
  if (!format) return undefined;
  const fit = format.detect(source);
  const name = fit === Fit.Certain ? "certain" : fit === Fit.Likely ? "likely" : "possible";
  return { format: format.id, fit: name, needsDecoding: source.isBinary, size: source.length };
}

function headOf(path: string): { head: Uint8Array; isPacked: boolean; size: number } | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const buffer = Buffer.alloc(HEAD_BYTES);
    const bytes = buffer.subarray(0, readSync(descriptor, buffer));
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
    const head = isPacked ? gunzipSync(bytes, { finishFlush: zlib.Z_SYNC_FLUSH }).subarray(0, HEAD_BYTES) : bytes;
    return { head, isPacked, size: fstatSync(descriptor).size };
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Reads only the start of the file. Gives nothing if it cannot be read. */
export function identifyFile(path: string): Identity | undefined {
  const start = headOf(path);
  const identity = start && identify(Source.fromBytes(path, start.head));
  return identity && { ...identity, needsDecoding: identity.needsDecoding || start.isPacked, size: start.size };
}

/** Problems and proofs have one syntax here, and editors use either language for both. */
const TPTP_LANGUAGES = ["tptp", "tstp"];

/** A language that merely follows from the suffix is a hint. Any other was chosen, and is obeyed. */
export function formatOfLanguage(language: string, path: string): Pick<ProofFiles, "format" | "formatHint"> {
  const format = FORMATS.find(({ id }) => id === language);
  if (!format) return {};
  const isHint = TPTP_LANGUAGES.includes(language) || format.suffixes.includes(suffixOf(path));
  return isHint ? { formatHint: language } : { format: language };
}
