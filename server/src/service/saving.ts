// Saves a file whole or not at all: it is written beside its target, flushed, and then renamed over it.
import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { Refusal } from "../proof/refusal";
import type { Source } from "../proof/source";
import { refusalFor } from "./file-errors";
import { refuseOtherPackers } from "./packing";
import { isFolder, isSameFile } from "./paths";

export const STANDARD_OUTPUT = "-";

/** The files in `protect` are recognised under any name, links included. */
export function refuseToOverwrite(path: string, protect: readonly string[], advice = "Choose another name."): void {
  const clash = protect.find((other) => isSameFile(path, other));
  if (clash !== undefined) throw new Refusal(`Saving to ${path} would overwrite the input ${clash}. ${advice}`);
}

/** Tells before long work begins what `save` would find at its end. */
export function refuseUnwritable(path: string): void {
  refuseOtherPackers(path);
  if (isFolder(path)) throw new Refusal(`Cannot write ${path}: it is a folder.`);
  try {
    if (!statSync(path, { throwIfNoEntry: false })) accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw refusalFor(error, "write", path);
  }
}

function writeAll(descriptor: number, pieces: Iterable<Uint8Array>, gzipped: boolean): void {
  let written = false;
  // Each piece becomes a gzip member of its own; a sequence of members is one gzip file.
  for (const piece of pieces) {
    writeFileSync(descriptor, gzipped ? gzipSync(piece) : piece);
    written = true;
  }
  if (gzipped && !written) writeFileSync(descriptor, gzipSync(""));
}

function writeTo(path: string, flags: string, mode: number, write: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags, mode);
  try {
    write(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function save(path: string, content: Source, gzipped = /\.gz$/i.test(path)): void {
  const write = (descriptor: number): void => writeAll(descriptor, content.encoded(), gzipped);
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device cannot be replaced, and holds nothing that could be lost.
    if (existing && !existing.isFile()) return writeTo(path, "w", 0o666, write);
    const target = existing ? realpathSync(path) : path;
    temporary = join(dirname(target), `.${basename(target).slice(0, 60)}.${Math.random().toString(36).slice(2)}.tmp`);
    writeTo(temporary, "wx", existing ? existing.mode & 0o777 : 0o666, (descriptor) => {
      write(descriptor);
      fsyncSync(descriptor);
    });
    renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) rmSync(temporary, { force: true });
    throw refusalFor(error, "write", path);
  }
}
