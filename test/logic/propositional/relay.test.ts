import { resolve } from "node:path";
import { expect, test } from "vitest";
import { BackwardWalk } from "../../../server/src/logic/propositional/backward-walk";
import { checkLog } from "../../../server/src/logic/propositional/check-log";
import { ClauseKind, ClauseLog } from "../../../server/src/logic/propositional/clause-log";
import { walkWithPartner } from "../../../server/src/logic/propositional/partner";
import { replay } from "../../../server/src/logic/propositional/timeline";
import { Budget, Cancelled } from "../../../server/src/proof/budget";
import { StepStatus } from "../../../server/src/proof/step-graph";

const SCRIPT = resolve("dist/propagation-thread.js");
const DEPTH = 14;
const LEAVES = 2 ** DEPTH;
const OPTIONS = { deletion: "operational", rat: true, everyStep: false, keepWitnesses: false } as const;

/** Every clause over some variables, refuted along a binary tree. Without one leaf the formula is satisfiable. */
function treeLog(missingLeaf = -1) {
  const log = new ClauseLog();
  const clause = (path: number, width: number) =>
    Int32Array.from({ length: width }, (_, at) => 2 * (at + 1) + ((path >> (width - 1 - at)) & 1));
  for (let leaf = 0; leaf < LEAVES; leaf++) if (leaf !== missingLeaf) log.add(ClauseKind.Input, clause(leaf, DEPTH));
  const derive = (path: number, width: number) => {
    if (width === DEPTH) return;
    for (const side of [0, 1]) derive(2 * path + side, width + 1);
    log.add(ClauseKind.Lemma, clause(path, width));
    if (width + 1 < DEPTH) for (const side of [0, 1]) log.delete(clause(2 * path + side, width + 1));
  };
  derive(0, 0);
  return log;
}

function walkOf(log: ClauseLog, everyStep = false) {
  const statuses = new Uint8Array(new SharedArrayBuffer(log.size + 1));
  const timeline = replay(log, "operational", new Budget());
  const rules = { rat: "core", everyStep, hasty: true } as const;
  const walk = new BackwardWalk(log.clauses(), timeline, rules, { statuses, pivots: new Map() });
  walk.startAtConflict(log.size - 1);
  return walk;
}

test("a partner takes much of the work", () => {
  const log = treeLog();
  const [alone, helped] = [walkOf(log, true), walkOf(log, true)];
  expect(walkWithPartner(alone, undefined, new Budget())).toBe(true);
  expect(walkWithPartner(helped, SCRIPT, new Budget())).toBe(true);
  expect(helped.ticks / alone.ticks).toBeLessThan(0.8);
});

test("with a partner no needed lemma is left out, and every run is the same", () => {
  const log = treeLog();
  const [first, second] = [walkOf(log), walkOf(log)];
  for (const walk of [first, second]) expect(walkWithPartner(walk, SCRIPT, new Budget())).toBe(true);
  expect([second.ticks, second.statuses.join("")]).toEqual([first.ticks, first.statuses.join("")]);
  const lemmas = first.statuses.subarray(LEAVES, log.size);
  expect(lemmas.every((status, at) => status === first.core[LEAVES + at] * StepStatus.Verified)).toBe(true);
  expect(lemmas.filter((status) => status === StepStatus.Verified).length).toBeGreaterThan(LEAVES - 2 * DEPTH);
});

test.each([1, 5000])("with a partner, a gap at leaf %d is found where one thread finds it", (leaf) => {
  const log = treeLog(leaf);
  const rejected = (options: object) =>
    [...checkLog(log, { ...OPTIONS, ...options }, new Budget()).counted.entries()].filter(
      ([, status]) => status === StepStatus.Rejected,
    );
  for (const everyStep of [false, true]) {
    const careful = rejected({ everyStep, keepWitnesses: true });
    expect(careful).not.toEqual([]);
    expect(rejected({ everyStep, threadScript: SCRIPT })).toEqual(careful);
  }
});

test("waiting for a partner that never starts can be cancelled", () => {
  const walk = walkOf(treeLog());
  let [ticks, stalls] = [0, 0];
  const onPoll = () => {
    if (walk.ticks === ticks && ++stalls === 3) throw new Cancelled();
    ticks = walk.ticks;
  };
  expect(() => walkWithPartner(walk, resolve("dist/no-such-script.js"), new Budget({ onPoll }))).toThrow(Cancelled);
});
