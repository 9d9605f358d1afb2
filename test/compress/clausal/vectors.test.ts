import { describe, expect, test } from "vitest";
import { lengthOf, stepsOf } from "../../../server/src/compress/clausal/graph/size";
import { type ClausalProof, NodeKind } from "../../../server/src/logic/propositional/clausal-proof";
import { identityOrder } from "../../../server/src/measure/dag";
import { spaceOf } from "../../../server/src/measure/pebbling/space";
import { applied, assertFollows, clauseOf, nodesOf, proofFrom } from "./proofs";
import { VECTORS } from "./vectors";

const resolutionsOf = (proof: ClausalProof) =>
  lengthOf(proof) - nodesOf(proof).filter((node) => proof.kind(node) !== NodeKind.Chain).length;
const sizeOf = (proof: ClausalProof) => `${lengthOf(proof)}/${resolutionsOf(proof)}`;
const lemmasOf = (proof: ClausalProof) =>
  nodesOf(proof)
    .filter((node) => proof.hintCount(node) > 0)
    .map((node) => clauseOf(proof, node));
const spaceAsWritten = (proof: ClausalProof) =>
  spaceOf({ offsets: proof.hintOffsets, edges: proof.allHints }, identityOrder(proof.size));

test.each([
  ["P1", "recycle-pivots", "10/6"],
  ["P1", "rpi", "9/5"],
  ["P1", "lower-units", "7/3"],
  ["P1", "rpi lower-units", "8/4"],
  ["P1", "lower-univalents", "7/3"],
  ["P2", "recycle-pivots", "19/11"],
  ["P2", "rpi", "19/11"],
  ["P2", "recycle-units", "19/11"],
  ["P2", "lower-units", "16/8"],
  ["P2", "reduce-reconstruct", "15/7"],
  ["P3", "lower-units", "8/4"],
  ["P3", "rpi", "8/4"],
  ["P3", "lower-univalents", "7/3"],
  ["P3", "lower-univalents-rpi", "7/3"],
  ["P1", "split", "8/4"],
  ["P4", "recycle-pivots", "5/2"],
  ["P4", "rpi", "5/2"],
  ["P4", "reduce-reconstruct", "5/2"],
  ["P5", "recycle-units", "5/2"],
  ["P7", "merge-duplicates", "6/3"],
  ["P7", "subsume", "6/3"],
] as const)("%s by %s has length/resolutions %s", (vector, names, size) => {
  expect(sizeOf(applied(proofFrom(VECTORS[vector]), names.split(" ")))).toBe(size);
});

describe("P1", () => {
  const proof = proofFrom(VECTORS.P1);

  test("lowers one chosen unit", () => {
    expect(sizeOf(applied(proof, ["lower-units"], 0))).toBe("8/4");
    expect(sizeOf(applied(proof, ["lower-units"], 4))).toBe("9/5");
    expect(applied(proof, ["lower-units"], 6)).toBe(proof);
  });

  test("has both its units lowered in binary steps", () => {
    expect(lemmasOf(applied(proof, ["lower-units"]))).toEqual([[1, -2], [1], []]);
  });

  test("needs less space once it is compressed", () => {
    expect(spaceAsWritten(applied(proof, ["rpi", "pebble"]))).toBe(4);
    expect(spaceAsWritten(applied(proof, ["lower-units", "pebble"]))).toBe(3);
  });

  test("as RPI is printed, with the sides swapped, is no refutation", () => {
    expect(() => assertFollows(proofFrom("1 -1 0 0"), proof)).toThrow("the conclusion is weaker");
  });
});

describe("P2", () => {
  const proof = proofFrom(VECTORS.P2);

  test("is reordered from space 9 to 4", () => {
    expect([proof, applied(proof, ["pebble"])].map(spaceAsWritten)).toEqual([9, 4]);
  });

  test("merges into no more steps than the paper's four", () => {
    expect(stepsOf(applied(proof, ["lower-units", "merge-chains"]))).toBeLessThanOrEqual(4);
  });
});

test("a chain and a star each become one step with the same resolutions", () => {
  const chain = "1 1 2 0 0; 2 -2 3 0 0; 3 -3 4 0 0; 4 -4 5 0 0; 5 1 3 0 1 2 0; 6 -3 5 0 3 4 0; 7 1 5 0 5 6 0";
  const star = "1 1 2 3 0 0; 2 -1 4 0 0; 3 -2 0 0; 4 -3 5 0 0; 5 2 3 4 0 1 2 0; 6 3 4 0 5 3 0; 7 4 5 0 4 6 0";
  for (const vector of [chain, star]) {
    const merged = applied(proofFrom(vector), ["merge-chains"]);
    expect([stepsOf(merged), resolutionsOf(merged)]).toEqual([1, 3]);
  }
});

test("P4 and P5 end in stronger conclusions", () => {
  expect(lemmasOf(applied(proofFrom(VECTORS.P4), ["rpi"])).at(-1)).toEqual([-1, 3]);
  expect(lemmasOf(applied(proofFrom(VECTORS.P5), ["recycle-units"])).at(-1)).toEqual([3]);
});

test("P6: recycling units closes no cycle", () => {
  expect(sizeOf(applied(proofFrom(VECTORS.P6), ["recycle-units"]))).toBe("8/4");
});

test("P7: the tautology that lowering makes is dropped, with what it rests on", () => {
  const lowered = applied(proofFrom(VECTORS.P7), ["lower-units"]);
  expect([sizeOf(lowered), lemmasOf(lowered)]).toEqual(["5/2", [[1], []]]);
});

describe("P9: resolution is not associative", () => {
  test("a resolvent is never regrouped through a double clash", () => {
    const proof = proofFrom("1 1 2 0 0; 2 -1 0 0; 3 -2 0 0; 4 2 0 1 2 0; 5 0 4 3 0");
    expect(lemmasOf(applied(proof, ["reduce-reconstruct", "merge-chains"]))).toEqual([[]]);
  });

  test("a merged literal is resolved once, after the merge", () => {
    const proof = proofFrom("1 1 2 0 0; 2 1 -2 0 0; 3 -1 0 0; 4 1 0 1 2 0; 5 0 4 3 0");
    const merged = applied(proof, ["reduce-reconstruct", "merge-chains"]);
    expect([sizeOf(merged), lemmasOf(merged)]).toEqual(["5/2", [[]]]);
  });

  test("the checker of these tests refuses a step with two clashes", () => {
    const proof = proofFrom("1 1 2 0 0; 2 -1 -2 0 0; 3 0 1 2 0");
    expect(() => assertFollows(proof, proof)).toThrow("not unit");
  });
});

test("a unit is lowered as far as the premise of an opaque step, and no further", () => {
  const proof = proofFrom(
    "1 1 0 0; 2 -1 2 3 0 0; 3 -1 -2 0 0; 4 -4 0 0; 5 2 3 0 1 2 0; 6 -2 0 1 3 0; 7 3 0 6 5 0; 8 4 0 7 0; 9 0 4 8 0",
    [8],
  );
  expect([sizeOf(proof), sizeOf(applied(proof, ["lower-units"]))]).toEqual(["9/4", "8/3"]);
});
