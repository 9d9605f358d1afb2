import { expect, test } from "vitest";
import { check, codes, type Content } from "../../support/checking";
import { isSatisfiable, randomCase, seeded } from "../drat/reference";
import { cnf, hex, lines, Q } from "../drat/support";
import { converted, hasRat } from "../lrat/support";

const ORIGINALS = "o 1 1 2 0/o 2 -1 2 0/o 3 1 -2 0/o 4 -2 -1 0";
const BINARY_ORIGINALS = "6f 01 02 04 00 6f 02 03 04 00 6f 03 02 05 00 6f 04 05 03 00";

function outcome(proof: Content, formula?: string) {
  const analysis = check(proof, { input: formula && cnf(formula) });
  return [analysis.format.id, analysis.verdict, ...codes(analysis)].join(" ");
}

test.each([
  ["a 5 2 0 l 1 2 0/d 1 1 2 0/r 5 9 0/a 10 0/f 10 0", "verified"],
  ["d 1 1 2 0/a 5 2 0 l 1 2 0/a 6 0 l 5 3 4 0", "rejected 6 lemma-fails"],
  ["a 5 0 l 1 2 3 4 0", "rejected 5 early-empty-clause"],
  ["f 1 0", "incomplete 1 no-refutation"],
])("%s", (steps, expected) => expect(outcome(lines(`${ORIGINALS}/${steps}`), Q)).toBe(`frat ${expected}`));

test("an original clause that the formula lacks is not assumed", () => {
  expect(outcome(lines("o 1 1 0/o 2 -1 0/a 3 0"), "1 0")).toBe("frat rejected 2 input-mismatch 3 early-empty-clause");
});

test("without its formula a proof is judged from its own original clauses", () => {
  const { verdict, remarks } = check(lines(`${ORIGINALS}/a 5 2 0/a 6 0`));
  expect([verdict, remarks]).toEqual(["verified", [expect.stringContaining("formula was not found")]]);
});

test("a RAT step must hold against the original clauses after it", () => {
  const analysis = check(lines("o 1 2 0/a 2 1 0/o 3 -1 0/a 4 0"));
  expect([analysis.verdict, ...codes(analysis)]).toEqual(["rejected", "2 lemma-fails"]);
  expect(analysis.checked.faults[0].message).toContain("Nor is it RAT on 1: with line 3, -1 0,");
});

test("wherever the original clauses stand, no satisfiable formula is refuted, and a refutation converts", () => {
  const seen = { satisfiable: 0, rat: 0 };
  for (let seed = 0; seed < 600; seed++) {
    const { formula, steps, variables } = randomCase(seed, 0);
    const below = seeded(seed);
    const record = (tag: string, clause: number[]) => [tag, 1, ...clause, 0].join(" ");
    const records = steps.map(({ deletes, clause }) => record(deletes ? "d" : "a", clause));
    for (const clause of formula) records.splice(below(10) === 0 ? below(records.length) : 0, 0, record("o", clause));
    // These contradict a lemma, which shows nothing if the lemma is merely RAT.
    const denials = seed % 2 === 0 ? [] : (steps[below(steps.length)]?.clause.map((literal) => [-literal]) ?? []);
    records.push(...denials.map((clause) => record("o", clause)));
    const text = lines(records.join("/"));
    const analysis = check(text, { format: "frat" });
    if (isSatisfiable([...formula, ...denials], variables + 2)) {
      expect(analysis.verdict, text).not.toBe("verified");
      seen.satisfiable++;
    } else if (analysis.verdict === "verified" && hasRat(analysis)) {
      const { output, input } = converted(text, "frat", "lrat");
      expect(check(output.text, { input: input!.source.text }).verdict, text).toBe("verified");
      seen.rat++;
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

test("binary ids are unsigned", () => {
  const { checked } = check(hex(`${BINARY_ORIGINALS} 61 8101 04 00 6c 02 04 00 61 07 00`), { input: cnf(Q) });
  expect(checked.decoded!().text).toBe(lines(`${ORIGINALS}/a 129 2 0/l 1 2 0/a 7 0`));
});

test.each([lines(`${ORIGINALS}/a 5 3 1 2 0/a 6 2 0/a 7 0`), hex(`${BINARY_ORIGINALS} 61 05 06 02 04 00 61 06 04 00`)])(
  "the core is written as FRAT",
  (proof) => {
    const derivation: any = check(proof, { input: cnf(Q) }).checked.derivation!({} as any);
    const written = derivation.write(derivation.proof).read(0, Infinity);
    const { checked, verdict } = check(written, { input: cnf(Q) });
    expect([verdict, checked.faults, checked.graph().size]).toEqual(["verified", [], 6]);
    expect(checked.decoded!().text).toMatch(/a 5 2 0\sl [12] [12] 0\nd 1 1 2 0\n[^]*f 6 0\n$/);
  },
);
