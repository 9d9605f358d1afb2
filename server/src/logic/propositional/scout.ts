// The scout's side of the relay that relay.ts describes.
import { Budget } from "../../proof/budget";
import { StepStatus } from "../../proof/step-graph";
import { BackwardWalk } from "./backward-walk";
import type { LoggedClauses } from "./clause-log";
import { blockBounds, blockCount, LEAD, Logbook } from "./relay";
import type { Timeline } from "./timeline";

/** All its arrays lie in shared memory. */
export interface ScoutingOrder {
  readonly clauses: LoggedClauses;
  readonly timeline: Timeline;
  readonly everyStep: boolean;
  readonly statuses: Uint8Array;
  /** The follower does the blocks before this one alone. */
  readonly firstBlock: number;
  /** The cells of the two logbooks. */
  readonly scout: Int32Array;
  readonly follower: Int32Array;
}

export function scout(order: ScoutingOrder): void {
  const own = new Logbook(order.scout, order.timeline.end);
  try {
    goAhead(order, own, new Logbook(order.follower, order.timeline.end));
  } catch (error) {
    own.giveUp();
    throw error;
  }
}

function goAhead(
  { clauses, timeline, everyStep, statuses, firstBlock }: ScoutingOrder,
  own: Logbook,
  follower: Logbook,
): void {
  const results = { statuses: new Uint8Array(statuses.length), pivots: new Map() };
  const walk = new BackwardWalk(clauses, timeline, { rat: "none", everyStep, hasty: true }, results);
  const budget = new Budget({ onPoll: () => own.pulse() });
  const balance = new Balance();
  for (let block = firstBlock; block < blockCount(timeline.end); block++) {
    if (!follower.awaitBlock(block - LEAD, Infinity, () => own.pulse())) return;
    const followerWork = follower.takeOver(block - LEAD, walk);
    if (block - LEAD >= firstBlock) balance.settle(block - LEAD - firstBlock, followerWork);
    const [from, to] = blockBounds(timeline.end, block);
    const { ticks } = walk;
    const isTaken = balance.isScoutIdler;
    if (isTaken) walk.walk(from, to, budget);
    // Whether a lemma is RAT depends on all later marks, so one that is not RUP is left to the follower.
    for (let lemma = to; isTaken && lemma < from; lemma++) {
      if (results.statuses[lemma] === StepStatus.Verified) statuses[lemma] = StepStatus.Verified;
    }
    balance.enter(isTaken ? walk.ticks - ticks : undefined);
    own.publish(block, walk, 0);
  }
}

/** Compares the work of the two threads. For a block that the follower has not finished, it is estimated. */
class Balance {
  private surplus = 0;
  private typical = 1;
  private readonly estimates: number[] = [];

  get isScoutIdler(): boolean {
    return this.surplus <= 0;
  }

  /** The scout's work on the next block, or nothing if it skipped it. */
  enter(work: number | undefined): void {
    if (work !== undefined) this.typical = this.estimates.length === 0 ? work : (this.typical + work) / 2;
    const estimate = work === undefined ? this.typical : 0;
    this.estimates.push(estimate);
    this.surplus += (work ?? 0) - estimate;
  }

  /** The follower's work on the nth of the entered blocks. */
  settle(nth: number, followerWork: number): void {
    this.surplus += this.estimates[nth] - followerWork;
  }
}
