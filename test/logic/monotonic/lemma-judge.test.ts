import fc from "fast-check";
import { expect, test } from "vitest";
import type { Evidence } from "../../../server/src/logic/monotonic/evidence";
import { HornDefinitions } from "../../../server/src/logic/monotonic/horn-definitions";
import { LemmaJudge } from "../../../server/src/logic/monotonic/lemma-judge";
import { type Comparison, Graph, type Predicate, type Quantity } from "../../../server/src/logic/monotonic/theory";
import { Solver } from "../../../server/src/logic/propositional/search/solver";
import { Budget } from "../../../server/src/proof/budget";

// Variables 1 to 5 are edges, 6 to 9 the bits of two vectors, and 10 to 12 atoms.
const NODES = 4;
const INPUTS = 9;
const VARIABLES = 12;
const VECTORS = [
  { name: "a", bits: [12, 14] },
  { name: "b", bits: [16, 19] },
];

const node = fc.nat(NODES - 1);
const quantity = fc.oneof(fc.bigInt(0n, 4n), fc.constantFrom(...VECTORS));
const literal = fc.integer({ min: 2, max: 2 * VARIABLES + 1 });
const atom = fc.integer({ min: 2 * INPUTS + 2, max: 2 * VARIABLES + 1 });
const predicateShape = fc.oneof(
  fc.record({ kind: fc.constant("reach"), source: node, target: node }),
  fc.record({ kind: fc.constant("acyclic") }),
  fc.record({
    kind: fc.constant("flow"),
    source: fc.nat(1),
    target: fc.constantFrom(2, 3),
    threshold: quantity,
    strict: fc.boolean(),
  }),
  fc.record({
    kind: fc.constant("comparison"),
    left: quantity,
    relation: fc.constantFrom(">=", ">", "=="),
    right: quantity,
  }),
);
const problem = fc
  .record({
    edges: fc.array(fc.record({ from: node, to: node, capacity: quantity }), { minLength: 5, maxLength: 5 }),
    shapes: fc.array(predicateShape, { minLength: 3, maxLength: 3 }),
    lemma: fc.tuple(atom, fc.array(literal, { maxLength: 5 })).map(([first, rest]) => [...new Set([first, ...rest])]),
    units: fc.uniqueArray(literal, { maxLength: 4, selector: (unit) => unit >> 1 }),
  })
  .map(({ edges, shapes, ...rest }) => {
    const graph = new Graph("g");
    edges.forEach((edge, index) => graph.add({ ...edge, literal: 2 * index + 2 }));
    const predicates = shapes.map(
      (shape, index) => ({ ...shape, graph, literal: 2 * (INPUTS + index + 1) }) as Predicate,
    );
    return { predicates, ...rest };
  });

const isTrue = (model: number, each: number) => ((model >> (each >> 1)) & 1) !== (each & 1);
const numberIn = (model: number, value: Quantity) =>
  typeof value === "bigint"
    ? Number(value)
    : value.bits.reduce((sum, bit, place) => sum + (Number(isTrue(model, bit)) << place), 0);

/** By the definitions, over all sets of nodes, with no search. */
function holdsIn(model: number, predicate: Predicate): boolean {
  if (predicate.kind === "comparison") {
    const difference = numberIn(model, predicate.left) - numberIn(model, predicate.right);
    return { ">=": difference >= 0, ">": difference > 0, "==": difference === 0 }[predicate.relation];
  }
  const present = predicate.graph.edges.filter((edge) => isTrue(model, edge.literal));
  const sets = Array.from(
    { length: 2 ** NODES - 1 },
    (_, index) => (each: number) => (((index + 1) >> each) & 1) === 1,
  );
  if (predicate.kind === "acyclic") {
    const isClosed = (has: (each: number) => boolean) =>
      [0, 1, 2, 3].filter(has).every((each) => present.some(({ from, to }) => from === each && has(to)));
    return !sets.some(isClosed);
  }
  const cuts = sets
    .filter((has) => has(predicate.source) && !has(predicate.target))
    .map((has) => present.filter(({ from, to }) => has(from) && !has(to)));
  if (predicate.kind === "reach") return cuts.every((cut) => cut.length > 0);
  const flow = Math.min(...cuts.map((cut) => cut.reduce((sum, { capacity }) => sum + numberIn(model, capacity), 0)));
  return flow >= numberIn(model, predicate.threshold) + Number(predicate.strict);
}

function modelsOf(predicates: Predicate[]): number[] {
  return Array.from({ length: 2 ** INPUTS }, (_, inputs) =>
    predicates.reduce(
      (model, predicate) => model | (Number(holdsIn(model, predicate)) << (predicate.literal >> 1)),
      inputs << 1,
    ),
  );
}

function definitionsFor(conflicts: readonly Evidence[], firstFresh: number) {
  let variable = firstFresh;
  const definitions = new HornDefinitions(() => 2 * variable++);
  const isCovered = conflicts.map((evidence) => definitions.cover(evidence)).every(Boolean);
  const solver = new Solver({});
  for (const clause of definitions.clauses) solver.addClause(clause);
  return { isCovered, solver };
}

test("verdicts on lemmas agree with brute force, and their Horn definitions are true and enough", () => {
  const seen = { valid: 0, invalid: 0, unknown: 0 };
  const property = fc.property(problem, ({ predicates, lemma, units }) => {
    const topLevel = (each: number) => units.includes(each) || (units.includes(each ^ 1) ? false : undefined);
    const judgement = new LemmaJudge({ predicates, uninterpreted: new Map() }).judge(lemma, topLevel, new Budget());
    seen[judgement.kind]++;
    const models = modelsOf(predicates);
    const given = judgement.kind === "valid" ? judgement.units : units;
    const fails = models.some(
      (model) => given.every((unit) => isTrue(model, unit)) && !lemma.some((each) => isTrue(model, each)),
    );
    expect(judgement.kind).toBe(fails ? "invalid" : "valid");
    if (judgement.kind !== "valid") return;
    expect(units).toEqual(expect.arrayContaining([...given]));

    const { isCovered, solver } = definitionsFor(judgement.conflicts, VARIABLES + 1);
    if (isCovered) expect(solver.solve([...lemma.map((each) => each ^ 1), ...given])).toBe("unsatisfiable");
    for (const model of models.filter((_, index) => index % 37 === 0)) {
      const assignment = Array.from(
        { length: VARIABLES },
        (_, index) => 2 * index + 2 + Number(!isTrue(model, 2 * index + 2)),
      );
      expect(solver.solve(assignment)).toBe("satisfiable");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(80);
});

test("G5: the comparator decides all 64 pairs of width 3", () => {
  const [left, right] = [
    { name: "a", bits: [2, 4, 6] },
    { name: "b", bits: [8, 10, 12] },
  ];
  const predicate: Comparison = { kind: "comparison", literal: 14, left, relation: ">", right };
  const { solver } = definitionsFor(
    [{ predicate, holds: true, witness: { kind: "ranges", ranges: [] }, because: [], through: [] }],
    8,
  );
  for (let pair = 0; pair < 64; pair++) {
    const bits = [...left.bits, ...right.bits].map((bit, place) => bit + 1 - ((pair >> place) & 1));
    const outcome = (pair & 7) > pair >> 3 ? 14 : 15;
    expect([solver.solve([...bits, outcome]), solver.solve([...bits, outcome ^ 1])]).toEqual([
      "satisfiable",
      "unsatisfiable",
    ]);
  }
});
