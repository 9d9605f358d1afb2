import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { modelParser } from "../../../server/src/formats/ddrat/model";
import { ddratParser, ddratSyntax } from "../../../server/src/formats/ddrat/syntax";
import { cnf, hex, lines, Q, S, T } from "../../formats/drat/support";
import { checkAs, expectScannerToMatchGrammar, summary } from "../../formats/lrat/support";
import { check, checkFile, sourceOf } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { workshop } from "./support";

const M1_FORMULA = "-6 0/6 1 2 0/-3 -4 0/3 4 5 0/3 4 -5 0";
const M1 = "l 1 3 4 0/d 3 4 5 0/d -3 -4 -3 0/1 2 0";
const M1_BINARY = hex("72 02 06 08 00 64 06 08 0a 00 64 07 09 07 00 61 02 04 00");

describe("Dual DRAT", () => {
  test("M1 is valid but no refutation, in text and binary", () => {
    expect(summary(checkAs("ddrat", M1_FORMULA, M1))).toBe("incomplete, 4 no-refutation");
    expect(checkAs("ddrat", M1_FORMULA, M1_BINARY).checked.tally).toEqual({ verified: 2, rejected: 0, unchecked: 0 });
  });

  test.each([
    [Q, "l 2 2 0/d 1 2 1 -5 0/0", "verified"],
    [S, "l 1 1 0/2 0/0", "rejected, 1 lemma-fails"],
    [Q, "d 1 2 1 0/l 1 2 0/0", "rejected, 2 lemma-fails"],
    [Q, "l 2 0/r 1 0", "rejected, 1 early-empty-clause, 2 syntax"],
  ])("%s: %s", (clauses, steps, expected) => expect(summary(checkAs("ddrat", clauses, steps))).toBe(expected));

  test("it is never guessed from content", () => {
    expect([lines(M1), M1_BINARY].map((proof) => check(proof).format.id)).toEqual(["drat", "drat"]);
  });

  test("the scanner, the matcher and ohm-js agree", () => {
    expectScannerToMatchGrammar(ddratParser, ddratSyntax(sourceOf("proof", "")), ["d", "l"]);
    expectAgreementWithOhm(ddratParser, "statement", M1.split("/"), 100);
    expectAgreementWithOhm(modelParser, "statement", ["s SATISFIABLE", "v 1 -20 0"], 100);
  });
});

describe("exporting", () => {
  async function exported(proof: string | Uint8Array, args: object = {}, clauses = M1_FORMULA) {
    const shop = workshop({ "f.cnf": cnf(clauses), "f.proof": proof });
    const result = await shop.tool("export-state", { proof: "f.proof", output: "state", format: "ddrat", ...args });
    return { ...shop, ...result };
  }

  test.each([[lines(M1)], [M1_BINARY]])("M1", async (proof) => {
    const { text } = await exported(proof);
    expect(text("state/irredundant.cnf")).toBe(lines("p cnf 6 4/-6 0/6 1 2 0/3 4 -5 0/1 2 0"));
    expect(text("state/resume.cnf")).toBe(lines("p cnf 6 5/-6 0/6 1 2 0/3 4 -5 0/1 2 0/3 4 0"));
    expect([text("state/learned.txt"), text("state/stack.txt")]).toEqual(["1 3 4 0\n", "-3 -4 -3 0\n"]);
    expect((await exported(proof, { line: 2 })).data).toEqual({ irredundant: 4, learned: 1, stack: 0 });
  });

  test("the other layouts", async () => {
    const { text } = await exported(lines(M1), { layout: "fork" });
    expect([text("state/learned.txt"), text("state/stack.txt")]).toEqual(["3 4 0 1 0\n", "-3 -4 0 -3 0\n"]);
    const binaries = async (layout: string) => {
      const { bytes } = await exported(lines(M1), { layout, binary: true });
      return ["irredundant", "learned", "stack"].map((name) => bytes(`state/${name}.bin`).toString("hex"));
    };
    expect(await binaries("paper")).toEqual(["000d000c02040006080b00020400", "0002060800", "07090700"]);
    expect((await binaries("fork")).slice(1)).toEqual(["0006080002", "0709000700"]);
  });

  test("a killed run keeps its complete steps", async () => {
    const { data, remarks } = await exported(M1_BINARY.subarray(0, 13));
    expect(data).toEqual({ irredundant: 4, learned: 1, stack: 0 });
    expect(remarks.join()).toContain("left out");
  });

  test("plain DRAT gives the live clauses: one copy goes, restores come back, and reasons stay", async () => {
    const proof = lines("2 3 0/2 3 0/d 3 2 0/d 2 3 4 0/r 2 3 4 0/d 1 0/d -1 5 0");
    const { text, remarks } = await exported(proof, { format: "drat" }, "1 0/-1 5 0/2 3 4 0");
    expect(text("state/resume.cnf")).toBe(lines("p cnf 5 4/1 0/-1 5 0/2 3 4 0/2 3 0"));
    expect(remarks.join()).toContain("may fail the original formula");
  });
});

describe("repairing a model", () => {
  const repair = async (model: string, stack: string | Uint8Array, layout?: string, clauses = "1 2 0/-1 -2 0/-2 0") => {
    const shop = workshop({ "f.cnf": cnf(clauses), model, stack });
    return {
      ...shop,
      ...(await shop.tool("repair-model", { model: "model", stack: ["stack"], input: "f.cnf", output: "out", layout })),
    };
  };

  test.each([
    ["-1 -2", "1 2 1 0\n", "paper"],
    ["c hi\r\ns SATISFIABLE\r\nv -1\r\nv -2 0\r\n", "1 2 0 1 0\n", "fork"],
    ["SAT\n-2 0\n", hex("02 04 02 00"), "paper"],
    ["v -1 -2 0", hex("02 04 00 02 00"), "fork"],
  ])("M2: %j with %j", async (model, stack, layout) => {
    expect((await repair(model, stack, layout)).text("out")).toBe("s SATISFIABLE\nv 1 -2 0\n");
  });

  test("the stack is undone from its top, and a model that then fails is not saved", async () => {
    const [stack, clauses] = ["1 -2 0 1 0\n2 3 0 2 0\n", "1 -2 0/2 3 0"];
    expect((await repair("-1 -2 -3", stack, "fork", clauses)).text("out")).toContain("v 1 2 -3 0");
    const { failed, remarks, path } = await repair("-1 -2 -3", stack, "cadical", clauses);
    expect([failed, existsSync(path("out"))]).toEqual([true, false]);
    expect(remarks.join()).toContain("1 -2 0");
  });

  test.each([
    ["s UNSATISFIABLE", "", "paper", "no model"],
    ["s SATISFIABLE", "", "paper", "no values"],
    ["v 1 -1 0", "", "paper", "both"],
    ["v 1 x", "", "paper", "model:1"],
    ["1", "1 2 0 1 0", "paper", "layout"],
    ["1", "1 2 1 0\n1 2 1 0", "fork", "layout"],
    ["1", "1 2", "paper", "middle"],
  ])("%j with %j is refused", (model, stack, layout, cause) =>
    expect(repair(model, stack, layout)).rejects.toThrow(cause),
  );
});

describe("joining", () => {
  async function joined(first: string, later: string[], args: object = {}) {
    const runs = Object.fromEntries(later.map((steps, at) => [`run${at}`, lines(steps)]));
    const shop = workshop({ "f.cnf": cnf(T), "f.drat": first.replaceAll("/", "\n"), ...runs });
    return {
      ...shop,
      ...(await shop.tool("join", { proof: "f.drat", later: Object.keys(runs), output: "f.out", ...args })),
    };
  }

  test("a cut-off run, a FRAT run and a last one", async () => {
    const { text, data } = await joined("1 2 0/d 1 2 3 0/-3 ", ["o 1 1 2 0/a 9 1 0 l 1 0/d 1 1 2 0/f 9 1 0", "2 0/0"]);
    expect([text("f.out"), data.verdict]).toEqual([lines("1 2 0/d 1 2 3 0/1 0/d 1 2 0/2 0/0"), "verified"]);
  });

  test("a run that went on from an earlier line needs that line", async () => {
    expect(await joined("1 2 0/d 1 2 0/d 1 2 3 0/", ["1 0/2 0/0"])).toMatchObject({ failed: true, outputs: [] });
    expect((await joined("1 2 0/d 1 2 0/d 1 2 3 0/", ["1 0/2 0/0"], { until: 1 })).data.verdict).toBe("verified");
  });

  test("Dual DRAT keeps its scores and witnesses", async () => {
    const { path, bytes } = await joined("l 2 1 2 0/d 1 2 3 1 0/", ["1 0"], {
      format: "ddrat",
      binary: true,
      output: "f.ddrat",
    });
    expect(bytes("f.ddrat")).toEqual(hex("72 04 02 04 00 64 02 04 06 02 00 61 02 00"));
    expect(check(bytes("f.ddrat"), { format: "ddrat", input: cnf(T) }).checked.tally.verified).toBe(2);
    expect(checkFile(path("f.ddrat")).format.id).toBe("ddrat");
  });
});
