import { describe, expect, test } from "vitest";
import { gnfParser } from "../../../server/src/formats/gnf/read";
import { convert } from "../../../server/src/service/conversion";
import { check, codes, contextWith, diagnostics, sourceOf } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";

const lines = (text: string) => `${text.replaceAll("/", "\n")}\n`;
const bytes = (hex: string) => Buffer.from(hex.replaceAll(" ", ""), "hex");
const smmt = (problem: string, proof: string | Uint8Array) =>
  check(typeof proof === "string" ? lines(proof) : proof, { input: lines(problem), format: "smmt" });

const ROADS =
  "digraph int 6 8 0/edge 0 0 1 1/edge 0 0 2 2/edge 0 1 3 3/edge 0 2 4 4/" +
  "edge 0 3 2 5/edge 0 4 3 6/edge 0 4 5 7/edge 0 3 5 8/reach 0 0 5 9";
const PIPES = "digraph int 3 3 0/edge 0 0 1 1 2/edge 0 1 2 2 1/edge 0 0 2 3 1";
const TRIANGLE = "digraph 3 3 0/edge 0 0 1 1/edge 0 1 2 2/edge 0 2 0 3";

function witnessOfFirstLemma(problem: string, proof: string) {
  const { checked, verdict } = smmt(problem, proof);
  expect(verdict).toBe("verified");
  return checked
    .explain(checked.graph().firstOwnStep)
    .flatMap((passage) => (passage.kind === "code" ? [passage.text] : []));
}

function discharge(problem: string, proof: string) {
  const files = { proof: sourceOf("p", lines(proof)), input: sourceOf("p.gnf", lines(problem)) };
  return convert(files, "drat", contextWith());
}

describe("theory lemmas", () => {
  test.each([
    ["G1, a path", `${ROADS}/-9 0/1 0/3 0/8 0`, "t 9 -8 -3 -1 0/0", "path 0 → 1 → 3 → 5 by edges 1, 3 and 8"],
    ["G2, a cut", `${ROADS}/9 0/-3 0/-4 0`, "t -9 3 4 0/0", "cut, all absent: 1→3 (edge 3), 2→4 (edge 4)"],
    [
      "G3, a cut's capacity",
      `${PIPES}/maximum_flow_geq 0 0 2 4 3/4 0`,
      "t -4 0/0",
      "cut of capacity 2: 1 on 0→2 (edge 3), 1 on 1→2 (edge 2)",
    ],
    [
      "G4, a flow",
      `${PIPES}/maximum_flow_geq 0 0 2 4 2/-4 0/1 0/2 0/3 0`,
      "t 4 0/0",
      expect.stringMatching(/^flow of 2: /),
    ],
    ["G6, bounds", "bv 0 2 1 2/bv const >= 3 0 2/1 0/-2 0/3 0", "t -3 2 0/0", "bv 0 = 1"],
    [
      "a cycle",
      `${TRIANGLE}/acyclic 0 4/1 0/2 0/3 0/4 0`,
      "t -4 -1 -2 -3 0/0",
      expect.stringMatching(/^cycle \d → \d → \d → \d /),
    ],
    ["no cycle", `${TRIANGLE}/acyclic 0 4/-2 0/-4 0`, "t 4 2 0/0", "no cycle is left without: 1→2 (edge 2)"],
  ])("%s", (_, problem, proof, witness) => {
    expect(witnessOfFirstLemma(problem, proof)).toEqual([witness]);
  });

  test.each([
    ["a path with an edge missing", ROADS, "t -1 -3 9 0", /node 0 does not reach node 5/],
    ["a cut with an edge missing", ROADS, "t -9 3 0", /path 0 → 2 → 4 → 5/],
    ["a flow without its units", `${PIPES}/maximum_flow_geq 0 0 2 4 2`, "t 4 0", /maximum flow .* is below 2/],
    ["a strict flow", `${PIPES}/maximum_flow_gt 0 0 2 4 2`, "t 4 -1 -2 -3 0", /is at most 2/],
    ["a comparison", "bv 0 2 1 2/bv const >= 3 0 2", "t -3 1 0", /bv 0 ≥ 2 \(bv 0 = 2\)/],
    ["a clause without a predicate", ROADS, "t 1 2 0", /no predicate is constrained/],
  ])("rejects %s", (_, problem, proof, message) => {
    const [fault] = diagnostics(smmt(problem, proof));
    expect(fault).toMatchObject({ code: "graph-lemma-fails", line: 1, message: expect.stringMatching(message) });
  });

  test("uses capacities and thresholds that comparisons bound", () => {
    const problem =
      "digraph int 2 1 0/bv 0 3 2 3 4/edge_bv 0 0 1 1 0/bv const < 5 0 3/maximum_flow_geq 0 0 1 6 3/5 0/6 0";
    expect(witnessOfFirstLemma(problem, "t -5 -6 0/0")).toEqual(["cut of capacity 2: 2 on 0→1 (edge 1)"]);
  });

  test("a unit that a lemma rests on is checked too", () => {
    expect(codes(smmt(`${PIPES}/maximum_flow_geq 0 0 2 4 1/-4 0/-3 5 0`, "3 0/t 4 0/0"))).toEqual(["1 lemma-fails"]);
  });

  test.each([
    ["another predicate", `${TRIANGLE}/distance_leq 0 0 2 4 1/4 0`, "t -4 0/0"],
    ["a sum", "bv 0 1 1/bv 1 1 2/bv + 1 0 0/2 0", "t -2 0/0"],
    ["a weight that is not whole", "digraph float 2 1 0/edge 0 0 1 1 0.5/maximum_flow_geq 0 0 1 2 1/2 0", "t -2 0/0"],
    ["the solver's own literal", `${TRIANGLE}/1 0`, "t -1 77 0"],
  ])("leaves a lemma about %s unchecked", (_, problem, proof) => {
    const analysis = smmt(problem, proof);
    expect([analysis.verdict, codes(analysis)[0]]).toEqual(["incomplete", "1 unchecked-step"]);
  });
});

describe("Boolean steps", () => {
  test("RAT on an edge is rejected, or this satisfiable problem would be refuted", () => {
    const analysis = smmt("digraph 2 1 0/edge 0 0 1 1/reach 0 0 1 2/2 0", "-1 0/t -2 1 0/0");
    expect([analysis.verdict, codes(analysis)]).toEqual(["rejected", ["1 merely-rat"]]);
  });

  test("RAT on the solver's own variable is allowed", () => {
    expect(smmt("bv 0 2 1 2/bv const >= 3 0 2/1 0/-2 0/3 0", "4 0/t -3 2 0/0").verdict).toBe("verified");
  });
});

describe("reading", () => {
  const cutProblem = `${ROADS}/9 0/-3 0/-4 0`;

  test("passes over MonoSAT's stray tags", () => {
    const analysis = check(bytes("74 20 74 13 06 08 00 61 00 64 13 06 08 00 61 00"), { input: lines(cutProblem) });
    expect([analysis.format.id, analysis.verdict, codes(analysis)]).toEqual(["smmt", "verified", ["1 stray-tags"]]);
  });

  test("passes over the stray tags of each flush", () => {
    expect(smmt(cutProblem, bytes("74 20 74 13 02 04 00 74 20 74 13 06 08 00 61 00")).verdict).toBe("verified");
  });

  test("does not take the literal 16 for a stray tag", () => {
    const analysis = smmt("digraph 2 1 0/edge 0 0 1 1/reach 0 0 1 16/1 0/-16 0", bytes("74 20 03 00 61 00"));
    expect([analysis.verdict, codes(analysis)]).toEqual(["verified", []]);
  });

  test("takes the assumptions of solve", () => {
    expect(smmt(`${ROADS}/solve 9 -3 -4`, "t -9 3 4 0/0")).toMatchObject({
      verdict: "verified",
      remarks: [expect.stringMatching(/9 -3 -4/)],
    });
  });

  test.each([
    ["1 0/3 0/bv 0 2 1 2/bv const >= 3 0 2", "4 gnf-dropped-comparison"],
    ["digraph 2 1 0/edge 1 0 1 1", "2 gnf-declaration"],
    ["digraph 2 1 0/digraph 2 1 0", "2 gnf-declaration"],
    ["bv 0 3 1 2", "1 gnf-declaration"],
    ["digraph 2 1 0/edge 0 0 1 -1", "2 syntax"],
    ["digraph 2 1 0/secret_edge 0 0 1 1", "2 gnf-unknown-statement"],
  ])("reports what is wrong with %s", (problem, fault) => {
    expect(codes(check(lines(problem), { format: "gnf" }))).toEqual([fault]);
  });

  test("the matcher agrees with the grammar", () => {
    const samples = `${PIPES}/bv const >= -3 0 2/bv 0 2 1 2/amo 1 2 0/maximum_flow_bv_gt 0 0 2 4 1/forest 0 1`.split(
      "/",
    );
    expectAgreementWithOhm(gnfParser, "Statement", samples);
  });
});

describe("discharging", () => {
  test.each([
    [`${ROADS}/-9 0/1 0/3 0/8 0`, "t 9 -8 -3 -1 0/0"],
    [`${ROADS}/9 0/-3 0/-4 0`, "t -9 0/0"],
    ["bv 0 2 1 2/bv 1 2 3 4/bv > 5 0 1/bv const >= 6 1 3/5 0/6 0", "7 0/t -6 -5 0/0"],
  ])("%s", (problem, proof) => {
    expect(discharge(problem, proof).remarks).toContain("The output was rechecked: verified.");
  });

  test("refuses a flow lemma", () => {
    expect(() => discharge(`${PIPES}/maximum_flow_geq 0 0 2 4 3/4 0`, "t -4 0/0")).toThrow(
      /line 1 is about maximum flow/,
    );
  });
});
