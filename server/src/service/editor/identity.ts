// Which format a file is in, and whether an editor can show it, told from its start alone.
import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { constants as zlib, gunzipSync } from "node:zlib";
import { Fit } from "../../formats/format";
import { Source } from "../../proof/source";
import { detectFormat } from "../detection";

export interface Identity {
  readonly format: string;
  readonly fit: "possible" | "likely" | "certain";
  /** True for a binary or gzipped file. */
  readonly needsDecoding: boolean;
  /** In bytes. */
  readonly size: number;
}

const HEAD_BYTES = 1 << 16;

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
