// From a path to a Source: size limits, and large files left on disk to be read in pieces.
import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { sniffEncoding } from "../proof/encoding";
import { LIMITS } from "../proof/limits";
import { Refusal } from "../proof/refusal";
import { type ByteStore, inMemory, Source } from "../proof/source";
import { refusalFor } from "./file-errors";
import { unpacked } from "./packing";
import { megabytes } from "./wording";

const STANDARD_INPUT = "-";

const STREAMED_FROM = 4 << 20;
const BLOCK_BYTES = 1 << 16;
const LARGEST_READ = 1 << 30;

function withDescriptor<T>(path: string, use: (descriptor: number) => T): T {
  let descriptor: number | undefined;
  try {
    return use((descriptor = openSync(path, "r")));
  } catch (error) {
    throw refusalFor(error, "read", path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Holds no descriptor open between reads, so it needs no closing. */
class FileStore implements ByteStore {
  readonly length: number;
  private block: Uint8Array = new Uint8Array(0);
  private blockStart = 0;

  constructor(
    private readonly path: string,
    private readonly opened: Stats,
  ) {
    this.length = opened.size;
  }

  read(start: number, end: number): Uint8Array {
    if (end - start > BLOCK_BYTES) return this.readRange(start, end);
    if (start < this.blockStart || end > this.blockStart + this.block.length) {
      this.block = this.readRange(start, Math.min(this.length, start + BLOCK_BYTES));
      this.blockStart = start;
    }
    return this.block.subarray(start - this.blockStart, end - this.blockStart);
  }

  fill(target: Uint8Array, start: number): void {
    withDescriptor(this.path, (descriptor) => {
      const changed = (): Refusal => new Refusal(`${this.path} changed while it was being read.`);
      const { size, mtimeMs } = fstatSync(descriptor);
      if (size !== this.opened.size || mtimeMs !== this.opened.mtimeMs) throw changed();
      for (let filled = 0; filled < target.length;) {
        const count = readSync(
          descriptor,
          target,
          filled,
          Math.min(LARGEST_READ, target.length - filled),
          start + filled,
        );
        if (count === 0) throw changed();
        filled += count;
      }
    });
  }

  private readRange(start: number, end: number): Uint8Array {
    const bytes = new Uint8Array(Buffer.allocUnsafeSlow(end - start).buffer);
    this.fill(bytes, start);
    return bytes;
  }
}

function tooLarge(path: string, limit: number): Refusal {
  return new Refusal(`${path} is larger than the limit of ${megabytes(limit)} for its kind of file.`);
}

function readPipe(path: string, descriptor: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  const piece = Buffer.allocUnsafe(BLOCK_BYTES);
  let total = 0;
  for (let count; (count = readSync(descriptor, piece)) > 0;) {
    if ((total += count) > LIMITS.decompressedBytes) throw tooLarge(path, LIMITS.decompressedBytes);
    pieces.push(Buffer.from(piece.subarray(0, count)));
  }
  return Buffer.concat(pieces);
}

function sourceOver(path: string, stored: ByteStore): Source {
  const content = unpacked(path, stored);
  const store = content ? inMemory(content) : stored;
  if (store.length >= STREAMED_FROM) {
    const encoding = sniffEncoding(store.read(0, BLOCK_BYTES));
    if (encoding === "binary") return Source.fromStore(path, store, "binary");
    if (encoding === "utf8" || encoding === "latin1") return Source.fromStore(path, store, "latin1");
  }
  if (store.length > LIMITS.textBytes) throw tooLarge(path, LIMITS.textBytes);
  return Source.fromBytes(path, store.read(0, store.length));
}

/** Opens a file that the user named. It may be a pipe, or `-` for standard input. */
export function readSource(path: string): Source {
  try {
    if (path === STANDARD_INPUT) return sourceOver(path, inMemory(readPipe(path, 0)));
    const stats = statSync(path);
    if (!stats.isFile())
      return sourceOver(path, inMemory(withDescriptor(path, (descriptor) => readPipe(path, descriptor))));
    if (stats.size > LIMITS.streamedBytes) throw tooLarge(path, LIMITS.streamedBytes);
    return sourceOver(path, new FileStore(path, stats));
  } catch (error) {
    throw refusalFor(error, "read", path);
  }
}

/** As much of a regular file as tells its format. Gives nothing if it cannot be read. */
export function readStart(path: string): { source: Source; isPacked: boolean; size: number } | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    const stored = new FileStore(path, stats).read(0, Math.min(stats.size, BLOCK_BYTES));
    const content = unpacked(path, inMemory(stored));
    const source = Source.fromBytes(path, (content ?? stored).subarray(0, BLOCK_BYTES));
    return { source, isPacked: content !== undefined, size: stats.size };
  } catch {
    return undefined;
  }
}

/** Decodes a large file that was left on disk, for a format that needs it as one string. */
export function wholeText(source: Source): Source {
  if (source.length > LIMITS.textBytes) throw tooLarge(source.path, LIMITS.textBytes);
  const leftOnDisk = source.encoding === "latin1" && source.length >= STREAMED_FROM;
  return leftOnDisk ? Source.fromBytes(source.path, source.read(0, source.length)) : source;
}
