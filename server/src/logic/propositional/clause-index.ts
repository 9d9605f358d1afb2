// Finds a clause by its literals, in any order: a chained hash table whose hash is a sum over the literals.
import type { ClauseArena } from "./clause-arena";
import { enlarged } from "./growing";

const NONE = -1;

function hashOf(literals: Int32Array, count: number): number {
  let sum = 0;
  for (let at = 0; at < count; at++) {
    const spread = Math.imul(literals[at], 0x9e3779b1);
    sum = (sum + Math.imul(spread ^ (spread >>> 15), 0x85ebca6b)) | 0;
  }
  return sum ^ (sum >>> 16);
}

/** A multiset of entries, which are small integers that each stand for a clause. Later entries are found first. */
export class ClauseIndex {
  private heads = new Int32Array(64).fill(NONE);
  /** Two integers an entry: the next one in its chain, and its hash. */
  private links: Int32Array;
  private count = 0;
  private stamps = new Int32Array(64);
  private stamp = 0;

  /** Entries are the ids of an arena's clauses, or whatever a function finds the literals of. */
  constructor(
    private readonly clauses: ClauseArena | ((entry: number) => Int32Array),
    expectedEntries = 64,
  ) {
    this.links = new Int32Array(2 * expectedEntries);
  }

  insert(entry: number, literals: Int32Array, count: number): void {
    this.insertHashed(entry, hashOf(literals, count));
  }

  /** `hash` is what `hashOfEntry` gave for the same clause. */
  insertHashed(entry: number, hash: number): void {
    if (2 * entry >= this.links.length) this.links = enlarged(this.links, 2 * entry + 1);
    if (++this.count > this.heads.length) this.rehash();
    this.links[2 * entry + 1] = hash;
    this.link(entry);
  }

  /** Of an entry that was inserted at some time. */
  hashOfEntry(entry: number): number {
    return this.links[2 * entry + 1];
  }

  /** Whether an entry is still there, and no later one has its hash. */
  isLatest(wanted: number): boolean {
    const hash = this.hashOfEntry(wanted);
    let entry = this.heads[hash & (this.heads.length - 1)];
    while (entry !== NONE && this.hashOfEntry(entry) !== hash) entry = this.links[2 * entry];
    return entry === wanted;
  }

  /** Removes and returns the latest entry with exactly these distinct literals, or -1. */
  take(literals: Int32Array, count: number): number {
    const hash = hashOf(literals, count);
    const { links } = this;
    for (let before = NONE, entry = this.heads[hash & (this.heads.length - 1)]; entry !== NONE;) {
      if (links[2 * entry + 1] === hash && this.isSameSet(entry, literals, count)) {
        this.unlink(entry, before);
        return entry;
      }
      before = entry;
      entry = links[2 * entry];
    }
    return NONE;
  }

  /** Removes an entry that was inserted at some time. Returns whether it was still there. */
  remove(wanted: number): boolean {
    const { links } = this;
    for (let before = NONE, entry = this.heads[links[2 * wanted + 1] & (this.heads.length - 1)]; entry !== NONE;) {
      if (entry === wanted) {
        this.unlink(entry, before);
        return true;
      }
      before = entry;
      entry = links[2 * entry];
    }
    return false;
  }

  private link(entry: number): void {
    const bucket = this.links[2 * entry + 1] & (this.heads.length - 1);
    this.links[2 * entry] = this.heads[bucket];
    this.heads[bucket] = entry;
  }

  private unlink(entry: number, before: number): void {
    const { heads, links } = this;
    if (before === NONE) heads[links[2 * entry + 1] & (heads.length - 1)] = links[2 * entry];
    else links[2 * before] = links[2 * entry];
    this.count--;
  }

  private rehash(): void {
    const old = this.heads;
    this.heads = new Int32Array(8 * old.length).fill(NONE);
    const chain: number[] = [];
    for (let bucket = 0; bucket < old.length; bucket++) {
      for (let entry = old[bucket]; entry !== NONE; entry = this.links[2 * entry]) chain.push(entry);
      while (chain.length > 0) this.link(chain.pop() as number);
    }
  }

  private isSameSet(entry: number, literals: Int32Array, count: number): boolean {
    const { clauses } = this;
    const isArena = typeof clauses !== "function";
    const stored = isArena ? clauses.items : clauses(entry);
    const from = isArena ? clauses.start(entry) : 0;
    const to = isArena ? clauses.start(entry + 1) : stored.length;
    if (to - from !== count) return false;
    const stamp = ++this.stamp;
    let { stamps } = this;
    for (let at = from; at < to; at++) {
      const literal = stored[at];
      if (literal >= stamps.length) stamps = this.stamps = enlarged(stamps, literal);
      stamps[literal] = stamp;
    }
    let same = 0;
    while (same < count && literals[same] < stamps.length && stamps[literals[same]] === stamp) same++;
    return same === count;
  }
}
