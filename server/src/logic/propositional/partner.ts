// The follower's side of the relay that relay.ts describes, and the second thread that it calls in.
import { Worker } from "node:worker_threads";
import type { Budget } from "../../proof/budget";
import { StepStatus } from "../../proof/step-graph";
import type { BackwardWalk } from "./backward-walk";
import { sharedIntegers } from "./clause-arena";
import { blockBounds, blockCount, LEAD, Logbook } from "./relay";
import type { ScoutingOrder } from "./scout";

/** In ticks: enough work to estimate the rest by; the least rest that repays a thread; and what its start takes. */
const SAMPLE = 3_000_000;
const WORTH_SHARING = 16_000_000;
const STARTING = 3_000_000;

/** A scout that is silent for this long is taken for dead. */
const PATIENCE_MS = 10_000;

function shared(integers: Int32Array): Int32Array {
  if (integers.buffer instanceof SharedArrayBuffer) return integers;
  const copy = sharedIntegers(integers.length);
  copy.set(integers);
  return copy;
}

class Partner {
  private readonly worker: Worker;
  private readonly logbook: Logbook;

  constructor(
    script: string,
    { clauses, timeline, rules, statuses }: BackwardWalk,
    follower: Logbook,
    private readonly firstBlock: number,
  ) {
    const { kinds, literals, offsets } = clauses;
    const { end, conflict, deaths, deleted, changes } = timeline;
    this.logbook = Logbook.create(end);
    const workerData: ScoutingOrder = {
      clauses: { ...clauses, kinds: shared(kinds), literals: shared(literals), offsets: shared(offsets) },
      timeline: { end, conflict, deaths: shared(deaths), deleted: shared(deleted), changes: shared(changes) },
      everyStep: rules.everyStep,
      statuses,
      firstBlock,
      scout: this.logbook.cells,
      follower: follower.cells,
    };
    this.worker = new Worker(script, { workerData });
    // A thread that fails only costs time: the check is then done again without it.
    this.worker.on("error", () => undefined).unref();
  }

  /** Waits for the scout to finish a block, and takes over its marks. Returns false if it has failed. */
  handOver(block: number, walk: BackwardWalk, budget: Budget): boolean {
    if (block < this.firstBlock) return true;
    if (!this.logbook.awaitBlock(block, PATIENCE_MS, () => budget.poll())) return false;
    this.logbook.takeOver(block, walk);
    return true;
  }

  dismiss(): void {
    void this.worker.terminate();
  }
}

/** The block at which a scout that is called now should join, or nothing if too little work is left for two. */
function joiningBlock(ticks: number, done: number, blocks: number): number | undefined {
  const perBlock = ticks / done;
  const joining = done + LEAD + Math.ceil(STARTING / perBlock);
  return ticks >= SAMPLE && (blocks - joining) * perBlock >= WORTH_SHARING ? joining : undefined;
}

/**
 * Walks the whole log. Once that proves to be long work, it calls in a scout, if there is a `script`: the bundle of
 * propagation-thread.ts. The walk's statuses must lie in shared memory.
 * Returns false, with the statuses worth nothing, if the scout failed, or a lemma did and not every step counts.
 */
export function walkWithPartner(walk: BackwardWalk, script: string | undefined, budget: Budget): boolean {
  const { end } = walk.timeline;
  const blocks = blockCount(end);
  const own = Logbook.create(end);
  let partner: Partner | undefined;
  try {
    for (let block = 0; block < blocks; block++) {
      if (partner && !partner.handOver(block, walk, budget)) return false;
      const [from, to] = blockBounds(end, block);
      const { ticks } = walk;
      walk.walk(from, to, budget);
      own.publish(block, walk, walk.ticks - ticks);
      if (!walk.rules.everyStep && walk.statuses.subarray(to, from).includes(StepStatus.Rejected)) return false;
      const joining = partner ? undefined : joiningBlock(walk.ticks, block + 1, blocks);
      if (script !== undefined && joining !== undefined) partner = new Partner(script, walk, own, joining);
    }
    return true;
  } finally {
    own.giveUp();
    partner?.dismiss();
  }
}
