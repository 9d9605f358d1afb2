import { describe, expect, it } from "vitest";
import { by, checkTstp, CLAUSES, outcome, replaced } from "./proofs";

describe("the structure of a proof", () => {
  it.each([
    ["a duplicate name", "cnf(c,", "cnf(b, axiom, r).\ncnf(c,", "b duplicate-name"],
    ["a duplicate that is quoted", "cnf(c,", "cnf('b', axiom, r).\ncnf(c,", "'b' duplicate-name"],
    ["a missing parent", "[a,b]", "[a,z]", "d missing-parent"],
    ["a parent in the wrong case", "[a,b]", "[a,'B']", "d missing-parent"],
    ["a missing parent in a nested record", "[a,b]", `[${by("copy", "z")},b]`, "d missing-parent"],
    ["a step that cites itself", "[a,b]", "[a,b,d]", "d cycle"],
    ["a cycle", "[a,b]", "[e]", "e cycle"],
    [
      "a wrong step that nothing uses",
      "cnf(e,",
      `cnf(z, plain, p(k), ${by("copy", "a")}).\ncnf(e,`,
      "z not-a-consequence",
    ],
  ])("is rejected for %s", (_, old, replacement, fault) => {
    expect(outcome(replaced(CLAUSES, old, replacement))).toEqual(["rejected", fault]);
  });

  it("is incomplete without $false", () => {
    expect(outcome(CLAUSES.slice(0, CLAUSES.indexOf("cnf(e")))).toEqual(["incomplete", "d no-refutation"]);
    expect(outcome("")).toEqual(["incomplete", "- no-refutation"]);
    expect(outcome("fof(c, conjecture, $false).")).toEqual(["incomplete", "c no-refutation"]);
  });

  it("may be as deep as it is long", () => {
    const steps = Array.from({ length: 20_000 }, (_, index) => `cnf(${index + 1},plain,$false,${index}).`);
    const { verdict, checked } = checkTstp(`${steps.toReversed().join("\n")}\ncnf(0,axiom,$false).`);
    expect([verdict, checked.tally.verified]).toEqual(["verified", 20_000]);
  });

  it("gives a graph without the edge that closes a cycle", () => {
    const graph = checkTstp(replaced(CLAUSES, "[a,b]", "[e]")).checked.graph();
    expect([[...graph.premises(3)], [...graph.premises(4)]]).toEqual([[4], [2]]);
  });
});
