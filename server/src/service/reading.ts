// From a path to a Source: gzip, size limits, and large files left on disk to be read in pieces.
import { Buffer } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { gunzipSync, constants as zlib } from "node:zlib";
import { sniffEncoding } from "../proof/encoding";
import { LIMITS } from "../proof/limits";
import { Refusal } from "../proof/refusal";
import { type ByteStore, Source } from "../proof/source";
import { refusalFor } from "./file-errors";
import { megabytes } from "./wording";

export const STANDARD_INPUT = "-";

const STREAMED_FROM = 4 << 20;
const BLOCK_BYTES = 1 << 16;
const LARGEST_READ = 1 << 30;
const GZIP = "\x1f\x8b";
const OTHER_PACKERS = new Map([
  ["\xfd7zXZ", "xz"],
  ["BZh", "bzip2"],
  ["\x28\xb5\x2f\xfd", "zstd"],
  ["\x04\x22\x4d\x18", "lz4"],
  ["PK\x03\x04", "zip"],
]);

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

function gunzip(path: string, bytes: Uint8Array): Uint8Array {
  try {
    // A cut-off archive gives what it holds, which is then reported as a cut-off proof.
    return gunzipSync(bytes, {
      maxOutputLength: LIMITS.decompressedBytes,
      finishFlush: zlib.Z_SYNC_FLUSH,
      chunkSize: 1 << 20,
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") {
      throw new Refusal(
        `${path} expands to more than ${megabytes(LIMITS.decompressedBytes)}. Unpack it with gunzip first.`,
      );
    }
    throw new Refusal(`${path} is a damaged gzip file: ${(error as Error).message}.`);
  }
}

const inMemory = (bytes: Uint8Array): ByteStore => ({
  length: bytes.length,
  read: (start, end) => bytes.subarray(start, end),
});

function sourceOver(path: string, packed: ByteStore): Source {
  const signature = String.fromCharCode(...packed.read(0, Math.min(packed.length, 6)));
  for (const [magic, packer] of OTHER_PACKERS) {
    if (signature.startsWith(magic))
      throw new Refusal(`${path} is packed with ${packer}. Unpack it first: only gzip is read.`);
  }
  const store = signature.startsWith(GZIP) ? inMemory(gunzip(path, packed.read(0, packed.length))) : packed;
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

/** Decodes a large file that was left on disk, for a format that needs it as one string. */
export function wholeText(source: Source): Source {
  if (source.length > LIMITS.textBytes) throw tooLarge(source.path, LIMITS.textBytes);
  const leftOnDisk = source.encoding === "latin1" && source.length >= STREAMED_FROM;
  return leftOnDisk ? Source.fromBytes(source.path, source.read(0, source.length)) : source;
}
