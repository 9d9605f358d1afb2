// Packed files. Only gzip is read and written; the other packers are named, so that the user knows what to do.
import { extname } from "node:path";
import { gunzipSync, constants as zlib } from "node:zlib";
import { LIMITS } from "../proof/limits";
import { Refusal } from "../proof/refusal";
import type { ByteStore } from "../proof/source";
import { megabytes } from "./wording";

const GZIP_MAGIC = "\x1f\x8b";

const OTHER_PACKERS = [
  { name: "xz", suffix: ".xz", magic: "\xfd7zXZ" },
  { name: "bzip2", suffix: ".bz2", magic: "BZh" },
  { name: "zstd", suffix: ".zst", magic: "\x28\xb5\x2f\xfd" },
  { name: "lz4", suffix: ".lz4", magic: "\x04\x22\x4d\x18" },
  { name: "zip", suffix: ".zip", magic: "PK\x03\x04" },
  { name: "7-Zip", suffix: ".7z", magic: "7z\xbc\xaf" },
];

/** What a gzipped file holds, or nothing if it is not packed. A cut-off archive gives a cut-off content. */
export function unpacked(path: string, store: ByteStore): Uint8Array | undefined {
  const signature = String.fromCharCode(...store.read(0, Math.min(store.length, 6)));
  const packer = OTHER_PACKERS.find(({ magic }) => signature.startsWith(magic));
  if (packer) throw new Refusal(`${path} is packed with ${packer.name}. Unpack it first: only gzip is read.`);
  if (!signature.startsWith(GZIP_MAGIC)) return undefined;
  const bytes = store.read(0, store.length);
  const maxOutputLength = LIMITS.decompressedBytes;
  try {
    return gunzipSync(bytes, { maxOutputLength, finishFlush: zlib.Z_SYNC_FLUSH, chunkSize: 1 << 20 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE")
      throw new Refusal(`${path} expands to more than ${megabytes(maxOutputLength)}. Unpack it with gunzip first.`);
    throw new Refusal(`${path} is a damaged gzip file: ${(error as Error).message}.`);
  }
}

export function refuseOtherPackers(output: string): void {
  const packer = OTHER_PACKERS.find(({ suffix }) => suffix === extname(output).toLowerCase());
  if (packer) throw new Refusal(`Cannot write ${output}: ${packer.name} is not written. End the name in .gz for gzip.`);
}
