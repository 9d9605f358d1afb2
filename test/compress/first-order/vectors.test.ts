// The examples of the two papers. Sizes are length/resolutions.
import { describe, expect, it } from "vitest";
import { StepKind } from "../../../server/src/proof/step-graph";
import { compressed, conclusions, proofOf } from "./compressing";

const F1 = proofOf(
  ...["n1: ~p(W) | q(Z)", "n2: p(Y)", "n4: ~p(X) | ~q(Z)"],
  ...["n3: q(Z) <- n1 n2", "n5: ~p(X) <- n3 n4", "root: $false <- n5 n2"],
);
const F2 = proofOf(
  ...["n1: ~p(a) | q(Y) | r(Z)", "n2: p(X)", "n4: ~r(X) | ~p(b) | s(Y)", "n6: ~s(Y)", "n8: ~q(Y)"],
  ...["n3: q(Y) | r(Z) <- n1 n2", "n5: ~p(b) | s(Y1) | q(Y) <- n4 n3", "n7: ~p(b) | q(Y) <- n5 n6"],
  ...["n9: ~p(b) <- n7 n8", "root: $false <- n2 n9"],
);
const F3 = proofOf(
  ...["n1: ~r(Y) | ~p(X, q(Y, b)) | ~p(X, Y)", "n2: p(U, V)", "n4: r(W)"],
  ...["n3: ~r(V) | ~p(U, q(V, b)) <- n1 n2", "n5: ~p(U, q(W, b)) <- n3 n4", "root: $false <- n5 n2"],
);
const F4 = proofOf(
  ...["n1: ~q(X) | ~q(a) | p(b)", "n2: ~p(b)", "n4: p(b) | q(Y)"],
  ...["n3: ~q(X) | ~q(a) <- n1 n2", "n3f: ~q(a) <- n3", "n5: q(Y) <- n2 n4", "root: $false <- n3f n5"],
);
const regularizable = (pivot: string) =>
  proofOf(
    ...[`n1: ${pivot}`, `n2: ~${pivot} | q(c)`, "n4: ~q(c) | p(a, X)", "n6: ~p(Y, b)"],
    ...["n3: q(c) <- n1 n2", "n5: p(a, X) <- n3 n4", "root: $false <- n6 n5"],
  );
const [F5, F6] = [regularizable("p(W, X)"), regularizable("p(a, c)")];
const F7 = proofOf(
  ...["n1: ~p(U, V) | q(f(a, V), U)", "n2: ~q(f(a, X), Y) | ~q(T, X) | q(f(a, Z), Y)", "n4: q(R, S)", "n6: p(c, d)"],
  ...["n8: ~q(f(a, e), c)", "n3: ~p(U, V) | ~q(T, V) | q(f(a, Z), U) <- n1 n2"],
  ...["n5: ~p(U, V) | q(f(a, Z), U) <- n3 n4", "n7: q(f(a, Z), c) <- n6 n5", "root: $false <- n8 n7"],
);
const F8 = proofOf(
  ...["n1: p(U)", "n3: r(W)", "n5: ~p(Z) | q(Z)", "n7: p(Y)", "n8: ~p(X) | ~q(X) | ~r(X)"],
  ...["n6: ~q(Y) | ~r(Y) <- n8 n7", "n4: ~p(Z) | ~r(Z) <- n5 n6", "n2: ~p(W) <- n4 n3", "root: $false <- n1 n2"],
);

const tight = (clauses: string[]) => clauses.map((clause) => clause.replaceAll(" ", ""));

describe("lower-units", () => {
  it("F1: contracts the two literals and resolves once", () => {
    const { result, size } = compressed(F1, ["lower-units"]);
    expect(size).toBe("6/2");
    expect(tight(conclusions(result))).toEqual(["~p(X0)|~p(X1)", "~p(X0)", "$false"]);
  });

  it.each([
    ["F2", F2, "This unit removes ~p(a) and ~p(b), which one resolution cannot do."],
    ["F3", F3, "Once this unit is taken out, merging the literals that it removed is impossible or saves nothing."],
  ])("%s: leaves the proof, and says why", (_, proof, reason) => {
    expect(compressed(proof, ["lower-units"]).text).toBe(proof);
    expect(compressed(proof, ["lower-units"], "n2")).toMatchObject({ changed: false, remarks: [reason] });
  });

  it("F4: the two copies of p(b) merge without a step", () => {
    const { result, size } = compressed(F4, ["lower-units"]);
    expect(size).toBe("6/2");
    expect(tight(conclusions(result))).toEqual(["~q(a)|p(b)", "p(b)", "$false"]);
  });

  it("lowers a unit for the uses that unify, where the greedy pass gives up", () => {
    const proof = proofOf(
      ...["u: p(X)", "a1: ~p(a) | q", "a2: ~p(a) | ~q | r", "a3: ~p(b) | ~r"],
      ...["c1: q <- a1 u", "c2: ~q | r <- a2 u", "c3: r <- c1 c2", "c4: ~r <- a3 u", "root: $false <- c3 c4"],
    );
    expect(compressed(proof, ["lower-units"]).size).toBe("8/4");
  });

  it("lowers a unit that another lowered unit rests on last", () => {
    const proof = proofOf(
      ...["n1: ~a", "n2: a | ~b | c", "n3: a | b", "n4: a | ~b | ~c", "n5: b <- n1 n3", "n6: a | c <- n2 n5"],
      ...["n7: c <- n1 n6", "n8: a | ~c <- n5 n4", "n9: ~c <- n8 n1", "root: $false <- n7 n9"],
    );
    expect(compressed(proof, ["lower-units"]).size).toBe("7/3");
    expect(compressed(proof, ["lower-units"], "n1").size).toBe("8/4");
    expect(compressed(proof, ["lower-units"], "n5").size).toBe("9/5");
    expect(compressed(proof, ["rpi"]).size).toBe("9/5");
    expect(compressed(proof, ["rpi", "lower-units"]).size).toBe("8/4");
    expect(compressed(proof).size).toBe("7/3");
  });
});

describe("rpi", () => {
  it.each([
    ["F5", F5, "3/1", ["p(W,X)", "~p(Y,b)"]],
    ["F7", F7, "3/1", ["q(R,S)", "~q(f(a,e),c)"]],
    ["F8", F8, "7/3", ["p(U)", "r(W)", "~p(Z)|q(Z)", "~p(X)|~q(X)|~r(X)"]],
  ])("%s: keeps only the premise that maps into the safe literals", (_, proof, expectedSize, inputs) => {
    const { result, size } = compressed(proof, ["rpi"]);
    expect(size).toBe(expectedSize);
    expect(tight(conclusions(result, StepKind.Input))).toEqual(inputs);
  });

  it("F6: a pivot that unifies with the safe literal only before its instantiation stays", () => {
    expect(compressed(F6, ["rpi"]).text).toBe(F6);
  });

  it("finds the literal that is safe in each of two instances of a lemma", () => {
    const proof = proofOf(
      ...["a1: ~p(X) | q(X)", "a2: p(X) | r(X)", "a3: ~r(X) | ~p(X)", "a4: ~q(a) | ~q(b)", "a5: p(a)", "a6: p(b)"],
      ...["c1: q(X) | r(X) <- a1 a2", "c2: q(X) | ~p(X) <- c1 a3", "c3: q(a) <- c2 a5", "c4: q(b) <- c2 a6"],
      ...["c5: ~q(b) <- a4 c3", "root: $false <- c5 c4"],
    );
    expect(compressed(proof, ["rpi"]).size).toBe("8/4");
  });
});

describe("other techniques", () => {
  const twice = proofOf(
    ...["a1: p(X) | q(X)", "a2: ~q(X)", "a3: ~p(a) | ~p(b)", "c1: p(X) <- a1 a2", "c2: ~p(b) <- a3 c1"],
    ...["c3: p(Y) <- a2 a1", "root: $false <- c2 c3"],
  );

  it("merge-duplicates derives a clause once", () => expect(compressed(twice, ["merge-duplicates"]).size).toBe("6/3"));

  it("subsume takes a later clause, but none that rests on the one replaced", () => {
    const proof = proofOf(
      ...["a1: p(a) | q", "a2: ~q", "a3: ~p(a) | ~p(b)", "c1: p(a) <- a1 a2", "c2: ~p(b) <- a3 c1"],
      ...["a4: p(X) | r", "a5: ~r", "c3: p(X) <- a4 a5", "root: $false <- c2 c3"],
    );
    expect(compressed(proof, ["subsume"]).size).toBe("6/3");
    expect(
      compressed(proof.replace("p(X) | r", "p(X) | ~p(a)").replace("[a4, a5]", "[a4, c1]"), ["subsume"]).size,
    ).toBe("8/4");
  });

  it("reprove finds a way that no rearrangement gives", () => {
    const doubling = [1, 2, 3, 4, 5, 6, 7, 8].map(
      (n) => `c${n}: p(${"f(".repeat(n)}a${")".repeat(n)}) <- c${n - 1} step`,
    );
    const proof = proofOf(
      "c0: p(a)",
      "step: ~p(X) | p(f(X))",
      `goal: ~p(${"f(".repeat(8)}a${")".repeat(8)})`,
      ...doubling,
      "root: $false <- c8 goal",
    );
    expect(compressed(proof, ["lower-units", "rpi", "subsume"]).size).toBe("12/9");
    expect(compressed(proof, ["reprove"]).size).toBe("8/5");
  });

  it.each(Object.entries({ F1, F2, F3, F4, F5, F6, F7, F8 }))(
    "the default does no worse on %s than either order",
    (_, proof) => {
      const lengths = [
        ["lower-units", "rpi"],
        ["rpi", "lower-units"],
      ].map((order) => compressed(proof, order).after.length);
      expect(compressed(proof).after.length).toBeLessThanOrEqual(Math.min(...lengths));
    },
  );
});
