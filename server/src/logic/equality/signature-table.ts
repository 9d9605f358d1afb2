// A hash table of applications by symbol and argument classes. The hash is a sum with one part for each argument,
// so a change of one argument's class costs the same however many arguments there are.
import { IntVector } from "../../proof/int-vector";
import type { NodeId } from "./applications";

export const NO_NODE: NodeId = -1;
const UNLISTED = -2;

/** The part of the hash that a value contributes at a position. */
export function hashPart(position: number, value: number): number {
  let hash = Math.imul(value + 1, 0x9e3779b1) ^ Math.imul(position + 2, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash ^ (hash >>> 13);
}

export class SignatureTable {
  private buckets = new Int32Array(64).fill(NO_NODE);
  private readonly hashes = new IntVector();
  private readonly nextInBucket = new IntVector();

  addNode(hash: number): void {
    this.hashes.push(hash);
    this.nextInBucket.push(UNLISTED);
    if (this.hashes.length > this.buckets.length) this.grow();
  }

  /** Forgets the nodes from `nodes` on. */
  truncate(nodes: number): void {
    for (let node = this.hashes.length - 1; node >= nodes; node--) this.unlist(node);
    this.hashes.length = this.nextInBucket.length = nodes;
  }

  /** The node must not be listed. */
  adjustHash(node: NodeId, change: number): void {
    this.hashes.items[node] += change;
  }

  list(node: NodeId): void {
    const bucket = this.bucketOf(node);
    this.nextInBucket.items[node] = this.buckets[bucket];
    this.buckets[bucket] = node;
  }

  /** Says whether the node was listed. */
  unlist(node: NodeId): boolean {
    const next = this.nextInBucket.items;
    if (next[node] === UNLISTED) return false;
    const bucket = this.bucketOf(node);
    let before = this.buckets[bucket];
    if (before === node) this.buckets[bucket] = next[node];
    else {
      while (next[before] !== node) before = next[before];
      next[before] = next[node];
    }
    next[node] = UNLISTED;
    return true;
  }

  /** The next listed node with the hash of `node`: the first one, or the one that follows `after`. */
  candidate(node: NodeId, after: NodeId = NO_NODE): NodeId {
    const hashes = this.hashes.items;
    const next = this.nextInBucket.items;
    let other = after === NO_NODE ? this.buckets[this.bucketOf(node)] : next[after];
    while (other !== NO_NODE && hashes[other] !== hashes[node]) other = next[other];
    return other;
  }

  private bucketOf(node: NodeId): number {
    return this.hashes.items[node] & (this.buckets.length - 1);
  }

  private grow(): void {
    this.buckets = new Int32Array(this.buckets.length * 4).fill(NO_NODE);
    for (let node = 0; node < this.hashes.length; node++) {
      if (this.nextInBucket.items[node] !== UNLISTED) this.list(node);
    }
  }
}
