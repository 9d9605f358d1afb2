import { existsSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { skeletonSteps } from "../../../server/src/formats/skeleton/extract";
import { skeletonParser } from "../../../server/src/formats/skeleton/file";
import { cnf, E, lines, Q, S, T } from "../../formats/drat/support";
import { checkAs, randomRefutations, summary } from "../../formats/lrat/support";
import { check, checkFile } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { workshop } from "./support";

const S1 = "9 1 2 0 1 2 0/10 1 0 9 3 4 0/11 2 0 10 5 6 0/12 0 10 11 7 8 0";

const statements = (text: string) =>
  text
    .split("\n")
    .filter((line) => /^[^c]/.test(line))
    .join("/");

describe("extracting", () => {
  async function skeleton(clauses: string, proof: string, args: object) {
    const { tool, text } = workshop({ "f.cnf": cnf(clauses), "f.proof": lines(proof) });
    const { remarks } = await tool("skeleton", { proof: "f.proof", output: "f.skeleton", "at-least": 1, ...args });
    expect(remarks.join()).toContain("not a proof");
    return statements(text("f.skeleton"));
  }

  test("S1", async () => expect(await skeleton(T, S1, {})).toBe("1 0 -1 -1 10 2"));

  test("the variants", async () => {
    const padded = `${S1}/13 1 2 3 0 1 0/14 1 2 3 0 1 0`;
    expect(await skeleton(T, padded, { ratio: 3 })).toBe("1 2 0 -1 -1 9 1/1 0 -1 -1 10 2");
    expect(await skeleton(T, padded, { ratio: 3, variant: "offline-opt" })).toBe("1 0 -1 -1 10 2");
    expect(await skeleton(T, padded, { variant: "offline-units" })).toBe("1 0 -1 -1 10 2/2 0 -1 -1 11 1");
  });

  test("clauses come in the order of their first use", async () => {
    const proof = "9 -1 2 0 5 6 0/10 1 2 0 1 2 0/11 1 0 10 3 4 0/12 0 11 9 7 8 0";
    expect(await skeleton(T, proof, { ratio: 1 })).toBe("1 2 0 -1 -1 10 1/1 0 -1 -1 11 1/-1 2 0 -1 -1 9 1");
    expect(skeletonSteps(checkAs("lrat", T, proof).checked.graph(), 5)).toEqual([9, 10, 8]);
  });

  test("what rests on RAT is left out", async () => expect(await skeleton(E, "-1 0/2 0/0", { ratio: 1 })).toBe(""));

  test("a rejected proof gives none", async () => {
    const { tool } = workshop({ "f.cnf": cnf(S), "f.drat": "0\n" });
    expect(await tool("skeleton", { proof: "f.drat", output: "out" })).toMatchObject({ failed: true, outputs: [] });
  });

  test("a skeleton is never taken for a proof", () => {
    expect(summary(check("2 0 -1 -1 5 1\n-2 0 2 40 6\n", { input: cnf(Q) }))).toBe("incomplete, 1 only-a-skeleton");
    expect(summary(check("2 0\n0\n", { path: "f.skeleton", format: "skeleton" }))).toMatch(/^incomplete/);
    expectAgreementWithOhm(skeletonParser, "statement", ["1 -20 0 -1 -1 10 2"], 100);
  });
});

describe("rebuilding", () => {
  test("random refutations come back from their skeletons, in any number of chunks", async () => {
    for (const { seed, clauses, text } of randomRefutations("lrat", 20)) {
      const { tool, path } = workshop({ "f.cnf": cnf(clauses), "f.lrat": text });
      await tool("skeleton", { proof: "f.lrat", output: "f.skeleton" });
      await tool("rebuild", {
        skeleton: "f.skeleton",
        output: "f.drat",
        chunks: 1 + (seed % 4),
        binary: seed % 2 === 0,
      });
      expect(checkFile(path("f.drat"), undefined, { all: true, deletion: "specified" }).verdict).toBe("verified");
    }
  });

  test.each([
    ["1 2 3 0 -1 -1 9 1", "f.skeleton:1"],
    ["-1 2 0 -1 -1 9 1", "satisfiable"],
  ])("a satisfiable formula gives no proof from %s", async (skeleton, remark) => {
    const { tool, path } = workshop({ "f.cnf": cnf(S), "f.skeleton": skeleton });
    const { failed, remarks } = await tool("rebuild", { skeleton: "f.skeleton", output: "f.drat" });
    expect([failed, existsSync(path("f.drat"))]).toEqual([true, false]);
    expect(remarks.join()).toContain(remark);
  });

  test("bad input is refused with its cause", async () => {
    const { tool } = workshop({ "f.cnf": cnf(T), "f.skeleton": "1 0 -1 -1 10\n1 x 0\n", "g.skeleton": "" });
    await expect(tool("rebuild", { skeleton: "f.skeleton", output: "out" })).rejects.toThrow("f.skeleton:2: Expected");
    await expect(tool("rebuild", { skeleton: "g.skeleton", output: "out" })).rejects.toThrow("--input");
    await expect(tool("rebuild", { skeleton: "g.skeleton", output: "out", chunks: 1.5 })).rejects.toThrow("whole");
    await expect(tool("rebuild", { skeleton: "g.skeleton", input: "f.cnf", output: "f.cnf" })).rejects.toThrow(
      "overwrite",
    );
  });
});

describe("jobs", () => {
  async function split(args: object, proofs: string[], clauses = T) {
    const shop = workshop({ "f.cnf": cnf(clauses), "f.skeleton": "1 0 -1 -1 10 2\n" });
    await shop.tool("split", { skeleton: "f.skeleton", output: "jobs", ...args });
    proofs.forEach((proof, job) => writeFileSync(shop.path(`jobs/job-${job + 1}.drat`), lines(proof)));
    return { ...shop, stitch: () => shop.tool("stitch", { jobs: "jobs/jobs.txt", input: "f.cnf", output: "f.drat" }) };
  }

  test("S1 has the queries a -1 0 and a 0", async () => {
    const { text } = await split({ chunks: 1 }, []);
    expect(statements(text("jobs/job-1.icnf"))).toBe(`p inccnf/${T}/a -1 0/a 0`);
  });

  test("S2: a chunk's deletion of a formula's clause is dropped", async () => {
    const chunks = ["1 2 0/1 0/d -1 2 3 0", "2 0/0"];
    expect(summary(checkAs("drat", T, chunks.join("/")))).toBe("rejected, 4 lemma-fails");
    const { text, stitch } = await split({ chunks: 2 }, chunks);
    expect(statements(text("jobs/job-2.icnf"))).toBe(`p inccnf/${T}/1 0/a 0`);
    expect((await stitch()).data.verdict).toBe("verified");
    expect(text("f.drat")).toBe(lines("1 2 0/1 0/1 0/d 1 2 0/2 0/0"));
  });

  test("the lemmas of a DIMACS job gain its goal's literals", async () => {
    const { text, stitch } = await split({ as: "dimacs" }, ["-1 2 0/2 0/0", "2 0/0"]);
    expect(statements(text("jobs/job-1.cnf"))).toBe(`p cnf 3 9/${T}/-1 0`);
    await stitch();
    expect(text("f.drat")).toBe(lines("2 1 0/1 0/1 0/d 2 1 0/2 0/0"));
  });

  test("a clause that a solver deletes and silently restores is kept", async () => {
    const { stitch } = await split({ chunks: 1 }, ["1 2 0/d 1 2 0/1 0/2 0/0"]);
    expect((await stitch()).data.verdict).toBe("verified");
  });

  test("an unsolved or wrongly solved job is named", async () => {
    await expect((await split({ chunks: 2 }, ["1 2 0"])).stitch()).rejects.toThrow("job-2.icnf has not been solved");
    const result = await (await split({ chunks: 2 }, ["", "2 0/0"], S)).stitch();
    expect(result).toMatchObject({ failed: true, outputs: [] });
    expect(result.remarks.join()).toContain("job-1.drat");
  });
});
