import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Congruence, reasonsOf } from "../../../server/src/logic/equality/congruence";

type Shape = { symbol: number; args: number[] };

/** The closure by its definition: repeat until nothing changes. */
function naiveClasses(shapes: Shape[], equations: number[][]) {
  let classes = shapes.map((_, node) => node);
  const join = (a, b) => (classes = classes.map((label) => (label === classes[a] ? classes[b] : label)));
  equations.forEach(([a, b]) => join(a, b));
  const signature = ({ symbol, args }) => `${symbol}(${args.map((arg) => classes[arg])})`;
  for (let round = 0; round < shapes.length; round++) {
    shapes.forEach((a, i) => shapes.forEach((b, j) => signature(a) === signature(b) && join(i, j)));
  }
  return classes;
}

const small = fc.nat(50);
const operations = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: fc.record({ symbol: fc.nat(1), args: fc.array(small, { minLength: 1, maxLength: 2 }) }) },
    { weight: 3, arbitrary: fc.record({ sides: fc.tuple(small, small) }) },
    { weight: 2, arbitrary: fc.constantFrom("mark", "undo") },
  ),
  { maxLength: 40, size: "max" },
);

describe("congruence closure", () => {
  test("agrees with the definition through merges, new nodes and undoing, and explains each equality", () => {
    const closure = new Congruence();
    const property = fc.property(operations, (script: any[]) => {
      closure.clear();
      const shapes: Shape[] = [2, 3, 4, 5, 6].map((symbol) => ({ symbol, args: [] }));
      shapes.forEach(({ symbol }) => closure.apply(symbol, []));
      const equations: number[][] = [];
      const marks: any[] = [];
      for (const step of script) {
        const nodes = (step.args ?? step.sides ?? []).map((pick) => pick % shapes.length);
        if (step === "mark") marks.push([closure.mark(), shapes.length, equations.length]);
        else if (step.sides) closure.merge(nodes[0], nodes[1], equations.push(nodes) - 1);
        else if (step.args) shapes[closure.apply(step.symbol, nodes)] = { symbol: step.symbol, args: nodes };
        else if (marks.length > 0) {
          closure.undo(marks.at(-1)[0]);
          [, shapes.length, equations.length] = marks.pop();
        }
      }
      const classes = naiveClasses(shapes, equations);
      shapes.forEach((_, a) => {
        expect(shapes.map((_, b) => closure.areEqual(a, b))).toEqual(classes.map((label) => label === classes[a]));
        const b = classes.indexOf(classes[a]);
        if (a === b) return;
        const used = closure.explain(a, b).map((reason) => equations[reason]);
        const explained = naiveClasses(shapes, used);
        expect(explained[a]).toBe(explained[b]);
        const path = closure.path(a, b);
        expect([...path.map(({ left }) => left), b]).toEqual([a, ...path.map(({ right }) => right)]);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  test("f(a) = c, f(b) = c + 1 and a = b clash, and all three are needed", () => {
    const closure = new Congruence();
    const [a, b, c] = [closure.constant(), closure.constant(), closure.constant()];
    closure.merge(closure.apply(0, [a]), c, 0);
    closure.merge(closure.apply(0, [b]), closure.offset(c, 1n), 1);
    expect(closure.clash).toBeUndefined();
    const mark = closure.mark();
    closure.merge(a, b, 2);
    expect(reasonsOf(closure.edgesToClash(closure.clash!)).sort()).toEqual([0, 1, 2]);
    closure.undo(mark);
    expect(closure.clash).toBeUndefined();
  });

  test("a + 2 = b - 3, b - 5 = c + 7 and c = d - 4 give a = d + 3, also under a function", () => {
    const closure = new Congruence();
    const [a, b, c, d] = [0, 1, 2, 3].map(() => closure.constant());
    const [near, far] = [closure.offset(d, 3n), closure.offset(d, 4n)];
    const [ofA, ofNear, ofFar] = [a, near, far].map((node) => closure.apply(0, [node]));
    closure.merge(closure.offset(a, 2n), closure.offset(b, -3n), 0);
    closure.merge(closure.offset(b, -5n), closure.offset(c, 7n), 1);
    closure.merge(c, closure.offset(d, -4n), 2);
    expect(closure.explain(ofA, ofNear).sort()).toEqual([0, 1, 2]);
    expect([closure.areEqual(a, near), closure.areEqual(a, far), closure.areEqual(ofA, ofFar)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("explains a tower of 100,000 congruences without recursion", () => {
    const closure = new Congruence();
    let [left, right] = [closure.constant(), closure.constant()];
    for (let level = 0; level < 100_000; level++)
      [left, right] = [left, right].map((node) => closure.apply(0, [node, node]));
    closure.merge(0, 1, 7);
    expect(closure.explain(left, right)).toEqual([7]);
  });
});
