import { expect, test } from "vitest";
import { marksIn } from "../../../server/src/service/editor/marks";
import { neighbourhoodAt } from "../../../server/src/service/editor/neighbourhood";
import { outlineOf } from "../../../server/src/service/editor/outline";
import { check } from "../../support/checking";

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at + 1)}\n`).join("");

/** The formula is 1, 1 → 2, …, ¬n. */
const implications = (n: number) => `p cnf ${n} ${n + 1}\n1 0\n${lines(n - 1, (at) => `-${at} ${at + 1} 0`)}-${n} 0\n`;

/** Derives each unit from the one before. */
function chain(n: number) {
  const proof = lines(n, (at) => `${n + 1 + at} ${at < n ? `${at + 1} ` : ""}0 ${at === 1 ? 1 : n + at} ${at + 1} 0`);
  return { proof, analysis: check(proof, { input: implications(n), format: "lrat" }) };
}

test("a small proof is drawn whole, wherever the cursor is", () => {
  const { proof, analysis } = chain(5);
  expect(analysis.verdict).toBe("verified");
  const [first, last] = [0, proof.length].map((offset) => neighbourhoodAt(analysis, offset, {}));
  expect([first.focus, last.focus, first.nodes.length]).toEqual([6, 10, 11]);
  expect(last.nodes).toEqual(first.nodes);
});

test("folding hides a subproof and counts what is hidden", () => {
  const { nodes } = neighbourhoodAt(chain(5).analysis, 0, { folded: [9] });
  expect(nodes.map(({ step, hiddenPremises }) => [step, hiddenPremises])).toEqual([
    [5, 0],
    [9, 2],
    [10, 0],
  ]);
});

test("of a large proof only the steps around the cursor are drawn, and the outline says that it is cut", () => {
  const { proof, analysis } = chain(20_000);
  const { focus, nodes, total } = neighbourhoodAt(analysis, proof.length >> 1, {});
  const drawn = nodes.map(({ step }) => step);
  expect(total).toBe(40_001);
  expect(drawn.length).toBeLessThanOrEqual(20);
  expect(drawn).toEqual(
    expect.arrayContaining([focus - 1, focus, focus + 1, ...nodes.flatMap(({ premises }) => premises)]),
  );
  expect(outlineOf(analysis).at(-1)?.name).toBe("15,000 more steps, not listed");
});

test("a large proof that starts with no step opens at its root", () => {
  const { proof, analysis } = chain(100);
  const commented = check(`c a chain\n${proof}`, { input: implications(100), format: "lrat" });
  expect([analysis, commented].map((each) => neighbourhoodAt(each, 0, {}).focus)).toEqual([101, 200]);
});

test("a step with many premises shows more at each request", () => {
  const analysis = check("0\n", { input: implications(100), format: "drat" });
  const hidden = (unfolded: number[]) => neighbourhoodAt(analysis, 0, { unfolded }).nodes.at(-1)?.hiddenPremises;
  expect([hidden([]), hidden([101]), hidden([101, 101])]).toEqual([95, 89, 83]);
});

test("nothing is dimmed while there is no refutation", () => {
  const { proof } = chain(5);
  const unfinished = check(`${proof.split("\n")[0]}\n8 2 0 1 2 0\n`, { input: implications(5), format: "lrat" });
  expect(marksIn(unfinished, { start: 0, end: Infinity }).map(({ isUnused }) => isUnused)).toEqual([false, false]);
});
