// A file's content, with one system of offsets for readers of text and readers of bytes.
//
// In a text source, `read` gives one byte for each UTF-16 unit: ASCII as it is, anything else as a byte above 127.
// So a byte scanner, a grammar and the editor all agree on every offset. The byte-order mark is not part of it.
import { Buffer, isAscii } from "node:buffer";
import { decode, encode, type Encoding, sniffEncoding } from "./encoding";

/** Bytes that need not be in memory all at once. */
export interface ByteStore {
  readonly length: number;
  /** The caller must not change the result. */
  read(start: number, end: number): Uint8Array;
  /** Only for a file on disk: fills all of `target` from an offset on, without a buffer in between. */
  fill?(target: Uint8Array, start: number): void;
}

export type LineEnd = "\n" | "\r\n" | "\r";

const PIECE_BYTES = 1 << 20;
const HEAD_BYTES = 1 << 16;
const NOT_ASCII = /[\u0080-\uffff]/g;

const bufferOver = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

function narrowed(text: string): Uint8Array {
  const isAllAscii = Buffer.byteLength(text) === text.length;
  return Buffer.from(isAllAscii ? text : text.replace(NOT_ASCII, "\xff"), "latin1");
}

export function inMemory(bytes: Uint8Array): ByteStore {
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return { length: plain.length, read: (start, end) => plain.subarray(start, end) };
}

export class Source {
  private constructor(
    /** The file's path, or any name for a document that has none. */
    readonly path: string,
    /** How the file was saved, and so how a rewritten version is saved. */
    readonly encoding: Encoding,
    private store: ByteStore | undefined,
    private decoded: string | undefined,
  ) {}

  static fromText(path: string, text: string, encoding: Encoding = "utf8"): Source {
    return new Source(path, encoding, undefined, text);
  }

  /** Tells text from binary data and decodes it, unless `encoding` says which it is. */
  static fromBytes(path: string, bytes: Uint8Array, encoding: Encoding = sniffEncoding(bytes)): Source {
    const bytesAreUnits = encoding === "binary" || encoding === "latin1" || (encoding === "utf8" && isAscii(bytes));
    return bytesAreUnits
      ? new Source(path, encoding, inMemory(bytes), undefined)
      : Source.fromText(path, decode(bytes, encoding), encoding);
  }

  /** A source that is read in pieces, a byte to an offset. Text outside ASCII passes through it unchanged. */
  static fromStore(path: string, store: ByteStore, encoding: "binary" | "latin1"): Source {
    return new Source(path, encoding, store, undefined);
  }

  get isBinary(): boolean {
    return this.encoding === "binary";
  }

  /** Whether it is read from its file in pieces, and so can no longer be read once that changes. */
  get isOnDisk(): boolean {
    return this.store?.fill !== undefined;
  }

  get length(): number {
    return this.decoded?.length ?? this.bytes().length;
  }

  /** The whole content as one string. Formats that may be huge use `read`, `pieces` and `slice` instead. */
  get text(): string {
    return (this.decoded ??= this.slice(0, this.length));
  }

  /** The start of the content, for telling formats apart. */
  get head(): string {
    return this.slice(0, HEAD_BYTES);
  }

  /** The line end that new lines should have. */
  get lineEnd(): LineEnd {
    return (/\r\n|\r|\n/.exec(this.head)?.[0] ?? "\n") as LineEnd;
  }

  slice(start: number, end: number): string {
    return this.decoded?.slice(start, end) ?? bufferOver(this.read(start, end)).toString("latin1");
  }

  read(start: number, end: number): Uint8Array {
    const store = this.bytes();
    return store.read(Math.min(start, store.length), Math.min(end, store.length));
  }

  /** Copies as much as fits from an offset on, and returns how much that is. */
  readInto(target: Uint8Array, start: number): number {
    const store = this.bytes();
    const count = Math.max(0, Math.min(target.length, store.length - start));
    if (store.fill) store.fill(target.subarray(0, count), start);
    else target.set(this.read(start, start + count));
    return count;
  }

  /** The content in consecutive pieces, cut anywhere. */
  *pieces(): Generator<Uint8Array> {
    for (let start = 0; start < this.length; start += PIECE_BYTES) yield this.read(start, start + PIECE_BYTES);
  }

  /** The same content, held in memory. */
  loaded(): Source {
    return this.isOnDisk ? Source.fromBytes(this.path, this.read(0, this.length), this.encoding) : this;
  }

  /** The same content under the path of another source and, if both are text, in its encoding. */
  savedAs({ path, encoding }: Source): Source {
    return new Source(
      path,
      this.isBinary || encoding === "binary" ? this.encoding : encoding,
      this.store,
      this.decoded,
    );
  }

  /** The bytes to save. */
  encoded(): Iterable<Uint8Array> {
    const { encoding } = this;
    if (this.decoded === undefined && (encoding === "binary" || encoding === "latin1")) return this.pieces();
    const isAsciiInMemory = this.decoded === undefined && encoding === "utf8" && [...this.pieces()].every(isAscii);
    return isAsciiInMemory ? this.pieces() : [encode(this.text, encoding)];
  }

  private bytes(): ByteStore {
    return (this.store ??= inMemory(narrowed(this.text)));
  }
}
