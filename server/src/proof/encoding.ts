// The ways in which people save text, and how to tell them from binary proofs.
import { Buffer, isUtf8 } from "node:buffer";

export type Encoding =
  "binary" | "latin1" | "utf8" | "utf8-bom" | "utf16le" | "utf16le-bom" | "utf16be" | "utf16be-bom";

const BYTE_ORDER_MARK = "\ufeff";
const SNIFFED_BYTES = 1 << 16;
/** The first byte of a binary record: add, delete, restore or theory lemma. */
const RECORD_TAGS = Buffer.from("adrt");

const startsWith = (bytes: Uint8Array, ...prefix: number[]): boolean => prefix.every((byte, at) => bytes[at] === byte);

/** Whether the bytes are UTF-16 text without a mark: nearly all ASCII, with the zero byte of each unit at `zeroAt`. */
function isUnmarkedUtf16(head: Uint8Array, zeroAt: 0 | 1): boolean {
  let ascii = 0;
  for (let unit = 0; unit + 1 < head.length; unit += 2) {
    if (head[unit + zeroAt] !== 0) continue;
    const low = head[unit + 1 - zeroAt];
    if (low < 0x20 && low !== 0x09 && low !== 0x0a && low !== 0x0d) return false;
    ascii++;
  }
  // `61 00` alone is the binary proof of the empty clause, and `64 00` may follow it.
  const onlyEmptyRecords = head.every((byte) => byte === 0 || RECORD_TAGS.includes(byte));
  return !onlyEmptyRecords && ascii >= 0.45 * head.length;
}

/** Whether a file with no zero byte is a binary proof cut off within its first record. */
function isCutRecord(head: Uint8Array): boolean {
  const isControl = (byte: number): boolean => byte < 0x09 || (byte > 0x0d && byte < 0x1a);
  return head.length < 256 && head.some(isControl) && RECORD_TAGS.includes(head[0]);
}

export function sniffEncoding(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "utf8-bom";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf16le-bom";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf16be-bom";
  const head = bytes.subarray(0, SNIFFED_BYTES);
  if (!head.includes(0)) return isCutRecord(head) ? "binary" : isUtf8(bytes) ? "utf8" : "latin1";
  if (isUnmarkedUtf16(head, 1)) return "utf16le";
  if (isUnmarkedUtf16(head, 0)) return "utf16be";
  // A comment may hold any bytes, and no binary record starts as a comment does.
  return startsWith(bytes, 0x63) ? "latin1" : "binary";
}

export function decode(bytes: Uint8Array, encoding: Encoding): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (encoding === "binary" || encoding === "latin1") return buffer.toString("latin1");
  const text = encoding.startsWith("utf8")
    ? buffer.toString("utf8")
    : (encoding.startsWith("utf16be") ? Buffer.from(buffer.subarray(0, buffer.length & ~1)).swap16() : buffer).toString(
        "utf16le",
      );
  return encoding.endsWith("-bom") ? text.slice(BYTE_ORDER_MARK.length) : text;
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "binary" || encoding === "latin1") return Buffer.from(text, "latin1");
  const marked = encoding.endsWith("-bom") ? BYTE_ORDER_MARK + text : text;
  if (encoding.startsWith("utf8")) return Buffer.from(marked, "utf8");
  const units = Buffer.from(marked, "utf16le");
  return encoding.startsWith("utf16be") ? units.swap16() : units;
}
