import { expect, test } from "vitest";
import { measure, spaceProfiles, useCounts } from "../../server/src/measure/statistics";
import { Budget } from "../../server/src/proof/budget";
import { StepGraph } from "../../server/src/proof/step-graph";
import { linesOf, VECTORS } from "../compress/clausal/vectors";
import { graphFrom } from "./graphs";

const budget = new Budget();

test("P2 has the paper's measures", () => {
  const lines = linesOf(VECTORS.P2);
  const graph = graphFrom(
    lines.map((line) => line.premises),
    lines.map((line) => line.literals.length),
  );
  expect(measure(graph, budget)).toEqual({
    inputs: 8,
    steps: 11,
    unused: 0,
    resolutions: 11,
    length: 19,
    depth: 7,
    width: 4,
    literals: 19,
    space: 9,
    pebbling: { lower: 4, upper: 4 },
  });
});

test("unused steps count for nothing else", () => {
  const graph = graphFrom([[], [], [], [0, 2], [0, 1]], [1, 1, 9, 9, 0]);
  expect(measure(graph, budget)).toMatchObject({ inputs: 2, steps: 1, unused: 1, length: 3, width: 1, space: 3 });
  expect([...useCounts(graph)]).toEqual([1, 1, 0, 0, 0]);
});

test("a premise that is written later is pulled forward", () => {
  const graph = graphFrom([[], [0, 3], [], [], [1, 2]]);
  const { written } = spaceProfiles(graph, budget);
  expect([...written.order]).toEqual([0, 3, 1, 2, 4]);
  expect([...written.live]).toEqual([1, 2, 3, 2, 3]);
});

test("an empty proof measures nothing", () => {
  expect(measure(new StepGraph(), budget)).toMatchObject({ length: 0, space: 0, pebbling: { lower: 0, upper: 0 } });
});

test("a path of a million steps needs no stack", () => {
  const graph = graphFrom(Array.from({ length: 1_000_000 }, (_, step) => (step === 0 ? [] : [step - 1])));
  expect(measure(graph, budget)).toMatchObject({ depth: 999_999, space: 2, pebbling: { lower: 2, upper: 2 } });
});
