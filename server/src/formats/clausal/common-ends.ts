import { Buffer } from "node:buffer";
import type { Source } from "../../proof/source";

const COMPARED_AT_ONCE = 1 << 16;

/** How long a start and an end two versions of a file share, as a scanner sees them. The two do not overlap. */
export function commonEnds(a: Source, b: Source): { prefix: number; suffix: number } {
  if (a.isBinary !== b.isBinary) return { prefix: 0, suffix: 0 };
  const shorter = Math.min(a.length, b.length);
  const prefix = agreement(shorter, (from, to) => Buffer.compare(a.read(from, to), b.read(from, to)) === 0);
  const tail = (source: Source, from: number, to: number): Uint8Array =>
    source.read(source.length - to, source.length - from);
  const suffix = agreement(shorter - prefix, (from, to) => Buffer.compare(tail(a, from, to), tail(b, from, to)) === 0);
  return { prefix, suffix };
}

/** The longest stretch from 0, up to `limit`, on all of which `agrees` holds. */
function agreement(limit: number, agrees: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let stride = COMPARED_AT_ONCE; stride > 0; stride >>= 1) {
    while (length + stride <= limit && agrees(length, length + stride)) length += stride;
  }
  return length;
}
