// How two threads share one backward walk. Both go through the log in blocks, each with watches of its own.
//
// The scout goes first. It checks the lemmas that it knows to be needed in some blocks and skips the others, so as to
// do half the work. The follower enters a block only after the scout, takes over its marks, and checks whatever is
// needed there and still pending. So the follower alone is a complete walk, and the scout only spares it checks.
//
// The scout learns the follower's marks and work a fixed number of blocks late, and waits for them if need be. Nothing
// depends on which thread is faster, so the same lemmas are checked on every run.
import type { BackwardWalk } from "./backward-walk";
import { type ClauseId, sharedIntegers } from "./clause-arena";

const BLOCK_CLAUSES = 512;

/** How many blocks the scout may be ahead. */
export const LEAD = 8;

/** The integers that a logbook starts with. */
const DONE = 0;
const PULSE = 1;
const HEADER = 2;

const GIVEN_UP = -1;
const WAIT_MS = 20;

export const blockCount = (end: ClauseId): number => Math.ceil(end / BLOCK_CLAUSES);

/** Block 0 is the one that ends at the conflict. */
export function blockBounds(end: ClauseId, block: number): [from: ClauseId, to: ClauseId] {
  return [end - block * BLOCK_CLAUSES, Math.max(0, end - (block + 1) * BLOCK_CLAUSES)];
}

/** What one thread has done, in shared memory: the clauses that it marked and, after each block, their count and its work. */
export class Logbook {
  private readonly marksStart: number;
  private taken = 0;

  constructor(
    readonly cells: Int32Array,
    end: ClauseId,
  ) {
    this.marksStart = HEADER + 2 * blockCount(end);
  }

  static create(end: ClauseId): Logbook {
    return new Logbook(sharedIntegers(HEADER + 2 * blockCount(end) + end), end);
  }

  /** Says that a block is done, with the marks that the walk has made since the last one. */
  publish(block: number, { marked }: BackwardWalk, work: number): void {
    const { cells } = this;
    const before = block === 0 ? 0 : cells[HEADER + 2 * block - 2];
    cells.set(marked.view(), this.marksStart + before);
    cells[HEADER + 2 * block] = before + marked.length;
    cells[HEADER + 2 * block + 1] = Math.min(work, 2 ** 31 - 1);
    marked.length = 0;
    this.announce(block + 1);
  }

  giveUp(): void {
    this.announce(GIVEN_UP);
  }

  /** A sign of life during a long block. */
  pulse(): void {
    Atomics.add(this.cells, PULSE, 1);
  }

  /** Waits until a block is done. Returns false if the other thread gave up, or showed no sign of life for too long. */
  awaitBlock(block: number, patienceMs: number, poll: () => void): boolean {
    const { cells } = this;
    for (let silence = 0; silence < patienceMs;) {
      const done = Atomics.load(cells, DONE);
      if (done === GIVEN_UP || done > block) return done > block;
      const pulse = Atomics.load(cells, PULSE);
      const isWoken = Atomics.wait(cells, DONE, done, WAIT_MS) !== "timed-out";
      silence = isWoken || Atomics.load(cells, PULSE) !== pulse ? 0 : silence + WAIT_MS;
      poll();
    }
    return false;
  }

  /** Hands the marks up to the end of a finished block to a walk. Returns that block's work. */
  takeOver(block: number, walk: BackwardWalk): number {
    const { cells, marksStart } = this;
    for (const count = cells[HEADER + 2 * block]; this.taken < count; this.taken++)
      walk.mark(cells[marksStart + this.taken]);
    return cells[HEADER + 2 * block + 1];
  }

  private announce(done: number): void {
    Atomics.store(this.cells, DONE, done);
    Atomics.notify(this.cells, DONE);
  }
}
