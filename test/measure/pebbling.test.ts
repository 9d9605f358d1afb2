import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { identityOrder, reversed } from "../../server/src/measure/dag";
import { bestOrder, STRATEGIES } from "../../server/src/measure/pebbling/best-order";
import { bottomUp } from "../../server/src/measure/pebbling/bottom-up";
import { children, decay, distance, lastChild } from "../../server/src/measure/pebbling/heuristics";
import { treeBound, wavefrontBound } from "../../server/src/measure/pebbling/lower-bound";
import { spaceOf } from "../../server/src/measure/pebbling/space";
import { SubproofPebbling } from "../../server/src/measure/pebbling/subproofs";
import { tighten } from "../../server/src/measure/pebbling/tighten";
import { topDown } from "../../server/src/measure/pebbling/top-down";
import { Budget } from "../../server/src/proof/budget";
import { linesOf, VECTORS } from "../compress/clausal/vectors";
import { addTree, dagFrom, graphFrom, isTopological, optimum, randomShape, type Shape } from "./graphs";

const shapeOf = (vector: string): Shape => linesOf(vector).map((line) => line.premises);
const best = (shape: Shape) => bestOrder(dagFrom(shape), shape.length - 1, new Budget());

function forRandomShapes(runs: number, sizes: { min: number; max: number }, check: (shape: Shape) => void) {
  const property = fc.property(fc.integer(sizes), fc.infiniteStream(fc.noBias(fc.nat())), (size, numbers) =>
    check(randomShape(size, (bound) => numbers.next().value % bound)),
  );
  fc.assert(property, { seed: 6, numRuns: runs, endOnFailure: true });
}

describe("the papers' examples", () => {
  test.each([
    ["P1", 5, 5],
    ["P2", 9, 4],
    ["P3", 5, 4],
    ["P4", 5, 3],
    ["P5", 6, 4],
  ] as const)("%s needs %i as written and %i at best", (name, written, least) => {
    const shape = shapeOf(VECTORS[name]);
    expect(spaceOf(dagFrom(shape), identityOrder(shape.length))).toBe(written);
    expect(best(shape)).toMatchObject({ lower: least, upper: least });
  });

  test.each([
    ["P2", 7, 6],
    ["P3", 5, 4],
  ] as const)("Bottom-Up on %s needs %i by Children and %i by Last Child", (name, byChildren, byLastChild) => {
    const dag = dagFrom(shapeOf(VECTORS[name]));
    expect(spaceOf(dag, bottomUp(dag, children))).toBe(byChildren);
    expect(spaceOf(dag, bottomUp(dag, lastChild))).toBe(byLastChild);
  });

  test("P8: perfect trees", () => {
    const spaces = [1, 2, 4, 8, 16, 1024].map((leaves) => {
      const shape: Shape = [];
      addTree(shape, leaves);
      const { lower, upper } = best(shape);
      return [lower, upper];
    });
    expect(spaces).toEqual([1, 3, 4, 5, 6, 12].map((space) => [space, space]));
  });

  test("P8: the larger branch goes first", () => {
    const shape: Shape = [];
    shape.push([addTree(shape, 4), addTree(shape, 8)]);
    expect(spaceOf(dagFrom(shape), identityOrder(23))).toBe(6);
    expect(best(shape)).toMatchObject({ lower: 5, upper: 5 });
  });
});

describe("heuristics", () => {
  const dag = dagFrom([[], [], [0, 1], [], [2, 3], [0, 4]]);

  test("Decay adds the premises' scores", () => {
    expect(decay(lastChild, 0.5, 1, "mean")(dag).score(4)).toBe(2.25);
    expect(decay(lastChild, 0.5, 1, "maximum")(dag).score(4)).toBe(2.5);
  });

  test("Distance prefers a node near a pebble, and sees none beyond its radius", () => {
    const [near, far] = [distance(1)(dag), distance(3)(dag)];
    for (const scorer of [near, far]) scorer.onPebbled!(1);
    expect(near.score(0)).toBe(0);
    expect(far.score(0)).toBeGreaterThan(far.score(3));
    expect(far.score(3)).toBeGreaterThan(0);
  });

  test("Top-Down takes the best node that is ready", () => {
    expect([...topDown(dag, lastChild)]).toEqual([0, 1, 2, 3, 4, 5]);
    expect([...topDown(dagFrom([[], [], [], [1, 2], [0, 2, 3]]), children)]).toEqual([2, 0, 1, 3, 4]);
  });
});

describe("random graphs", () => {
  test("of up to 18 nodes get their exact number, and no bound exceeds it", () => {
    forRandomShapes(400, { min: 1, max: 18 }, (shape) => {
      const dag = dagFrom(shape);
      const least = optimum(shape);
      const { order, lower, upper } = best(shape);
      expect([lower, upper, spaceOf(dag, order), isTopological(shape, order)]).toEqual([least, least, least, true]);
      expect(Math.max(treeBound(dag), ...shape.map((_, node) => wavefrontBound(dag, node)))).toBeLessThanOrEqual(least);
    });
  });

  test("get a proper order from every strategy, which tightening never worsens", () => {
    forRandomShapes(100, { min: 1, max: 70 }, (shape) => {
      const dag = dagFrom(shape);
      for (const strategy of STRATEGIES) {
        const order = strategy.order(dag);
        const tight = tighten(dag, reversed(dag), order, spaceOf(dag, order));
        expect(isTopological(shape, order) && isTopological(shape, tight)).toBe(true);
        expect(spaceOf(dag, tight)).toBeLessThanOrEqual(spaceOf(dag, order));
      }
    });
  });

  test("never do worse than Bottom-Up with Last Child", () => {
    forRandomShapes(12, { min: 30, max: 600 }, (shape) => {
      const dag = dagFrom(shape);
      const { order, lower, upper } = best(shape);
      expect(isTopological(shape, order)).toBe(true);
      expect(spaceOf(dag, order)).toBe(upper);
      expect(lower).toBeLessThanOrEqual(upper);
      expect(upper).toBeLessThanOrEqual(spaceOf(dag, bottomUp(dag, lastChild)));
    });
  });
});

describe("a step's own subproof", () => {
  test("is pebbled by Bottom-Up with Last Child", () => {
    const pebbling = new SubproofPebbling(graphFrom(shapeOf(VECTORS.P2)));
    expect(pebbling.of(0)).toEqual({ lower: 1, upper: 1 });
    expect(pebbling.of(8)).toEqual({ lower: 3, upper: 3 });
    expect(pebbling.of(18).upper).toBe(6);
    expect(pebbling.of(18).lower).toBeLessThanOrEqual(4);
  });

  test("gets a bound if it is too large to walk, used or not", () => {
    const shape: Shape = [];
    const [unused, used] = [addTree(shape, 2 ** 13), addTree(shape, 2 ** 13)];
    const pebbling = new SubproofPebbling(graphFrom(shape));
    expect([pebbling.of(used), pebbling.of(unused)]).toEqual([
      { lower: 3, upper: 15 },
      { lower: 3, upper: 15 },
    ]);
  });
});
