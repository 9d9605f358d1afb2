// The second thread of a check, and the follower's side of the relay that relay.ts describes.
import { Worker } from "node:worker_threads";
import type { Budget } from "../../proof/budget";
import { StepStatus } from "../../proof/step-graph";
import type { BackwardWalk } from "./backward-walk";
import { sharedIntegers } from "./clause-arena";
import { blockBounds, blockCount, Logbook } from "./relay";
import type { ScoutingOrder } from "./scout";

/** A scout that is silent for this long is taken for dead. */
const PATIENCE_MS = 10_000;

/** A thread takes a while to start, so make this before reading the proof. It serves one walk. */
export class Partner {
  private readonly worker: Worker;

  /** `script` is the bundle of propagation-thread.ts. */
  constructor(script: string) {
    this.worker = new Worker(script);
    // A thread that fails only costs time: the check is then done without it.
    this.worker.on("error", () => undefined).unref();
  }

  send(order: ScoutingOrder): void {
    this.worker.postMessage(order);
  }

  dismiss(): void {
    void this.worker.terminate();
  }
}

function shared(integers: Int32Array): Int32Array {
  if (integers.buffer instanceof SharedArrayBuffer) return integers;
  const copy = sharedIntegers(integers.length);
  copy.set(integers);
  return copy;
}

function orderFor(
  { clauses, timeline, rules, statuses }: BackwardWalk,
  scout: Logbook,
  follower: Logbook,
): ScoutingOrder {
  const { kinds, literals, offsets } = clauses;
  const { deaths, deleted, changes } = timeline;
  return {
    clauses: { ...clauses, kinds: shared(kinds), literals: shared(literals), offsets: shared(offsets) },
    timeline: {
      ...timeline,
      deaths: shared(deaths),
      deleted: shared(deleted),
      changes: shared(changes),
      contested: [],
    },
    everyStep: rules.everyStep,
    statuses,
    scout: scout.cells,
    follower: follower.cells,
  };
}

/**
 * Walks the whole log, behind the partner if there is one. The walk's statuses must lie in shared memory.
 * Returns false, with the statuses worth nothing, if the partner failed, or a lemma did and not every step counts.
 */
export function followPartner(walk: BackwardWalk, partner: Partner | undefined, budget: Budget): boolean {
  const { end } = walk.timeline;
  const [scout, own] = [Logbook.create(end), Logbook.create(end)];
  partner?.send(orderFor(walk, scout, own));
  try {
    for (let block = 0; block < blockCount(end); block++) {
      if (partner) {
        if (!scout.awaitBlock(block, PATIENCE_MS, () => budget.poll())) return false;
        scout.takeOver(block, walk);
      }
      const [from, to] = blockBounds(end, block);
      const { ticks } = walk;
      walk.walk(from, to, budget);
      own.publish(block, walk, walk.ticks - ticks);
      if (!walk.rules.everyStep && walk.statuses.subarray(to, from).includes(StepStatus.Rejected)) return false;
    }
    return true;
  } finally {
    own.giveUp();
  }
}
