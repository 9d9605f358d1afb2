import { describe, expect, test } from "vitest";
import { TRACECHECK_SYNTAX, tracecheckParser } from "../../../server/src/formats/tracecheck/syntax";
import { Budget } from "../../../server/src/proof/budget";
import { applyEdits } from "../../../server/src/proof/span";
import { compress } from "../../../server/src/service/compression";
import { check, contextWith } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { isSatisfiable, seeded } from "../drat/reference";
import { cnf, lines, Q } from "../drat/support";
import {
  checkAs,
  corrupted,
  expectRechecksToMatch,
  expectScannerToMatchGrammar,
  fixed,
  randomRefutations,
  summary,
} from "../lrat/support";

const INPUTS = "1 1 2 0 0/2 -1 2 0 0/3 1 -2 0 0/4 -1 -2 0 0";
const WHOLE = `${INPUTS}/5 2 0 1 2 0/6 0 3 4 5 0`;

const trace = (steps: string | Uint8Array, clauses?: string) => checkAs("tracecheck", clauses, steps);

describe("verdicts", () => {
  test.each([
    ["antecedents in any order", WHOLE, "verified"],
    ["lines in any order", WHOLE.split("/").reverse().join("/"), "verified"],
    ["implicit clauses", `6 * 3 4 5 0/${INPUTS}/5 * 2 1 0`, "verified"],
    ["a variable that comes back", `${INPUTS}/5 * 1 2 3 0/6 * 5 2 4 5 0`, "verified"],
    ["a weaker clause", `${INPUTS}/5 2 7 0 1 2 0`, "incomplete, 5 no-refutation"],
    ["a stronger clause", `${INPUTS}/5 0 1 2 0`, "rejected, 5 no-conflict"],
    ["antecedents that form no chain", `${INPUTS}/5 0 1 2 3 4 0`, "rejected, 5 no-conflict"],
    ["two pivots at once", `${INPUTS}/5 * 1 4 0/6 * 5 0`, "rejected, 5 no-resolvent, 6 no-refutation"],
    ["nothing to resolve", "1 * 0", "rejected, 1 no-resolvent, 1 no-refutation"],
    ["an unknown antecedent", WHOLE.replace("1 2 0/6", "1 9 0/6"), "rejected, 5 unknown-clause"],
    ["a negative antecedent", WHOLE.replace("1 2 0/6", "1 -2 0/6"), "rejected, 5 unknown-clause"],
    ["its own antecedent", "1 0 1 0", "rejected, 1 circular-antecedents"],
    ["a cycle", "1 1 0 2 0/2 1 0 1 0/3 -1 0 0/4 0 1 3 0", "rejected, 2 circular-antecedents"],
    ["an id used twice", `${WHOLE}/5 1 0 1 3 0`, "rejected, 7 clause-id"],
    ["an empty input", "1 0 0", "verified"],
    ["a broken line", `${INPUTS}/5 x 0/6 0 3 4 5 0/7 0 1 0`, "rejected, 5 syntax, 7 no-conflict"],
    ["a cut", Buffer.from("6 0 3 4 5 0\n1 1 2 0 0\n3 1"), "incomplete, 3 truncated"],
  ])("%s", (_, steps, expected) => expect(summary(trace(steps))).toBe(expected));

  test("inputs are compared with the formula, if there is one", () => {
    expect(trace(WHOLE).remarks.join()).toContain("own leaves");
    expect(summary(trace(WHOLE, "-2 -1 0/2 1 0/-1 2 0/1 -2 0"))).toBe("verified");
    expect(summary(trace(WHOLE, Q.replace("/-1 -2 0", "")))).toBe("rejected, 4 not-in-formula");
    expect(summary(trace(WHOLE, "3 0"))).toContain("input-mismatch");
  });

  test("it is told from LRAT by content", () => {
    const traces = [WHOLE, "6 * 3 4 5 0", WHOLE.split("/").reverse().join("/")];
    expect(traces.map((steps) => check(lines(steps)).format.id)).toEqual(traces.map(() => "tracecheck"));
    expect(check(lines("5 2 0 1 2 0/6 0 5 3 4 0")).format.id).toBe("lrat");
  });

  test("a long chain and a deep proof take no recursion", () => {
    const count = 30_000;
    const inputs = Array.from({ length: count }, (_, at) => `${at + 2} -${at + 1} ${at + 2} 0 0`);
    const ends = `1 1 0 0/${count + 2} -${count + 1} 0 0/${inputs.join("/")}`;
    const all = Array.from({ length: count + 2 }, (_, at) => count + 2 - at);
    expect(trace(`${ends}/${count + 3} * ${all.join(" ")} 0`).verdict).toBe("verified");
    const steps = all.slice(0, -1).map((id) => `${1e6 + id} * ${id} ${id === 2 ? 1 : 1e6 + id - 1} 0`);
    expect(trace(`${steps.join("/")}/${ends}`).verdict).toBe("verified");
  });

  test("the scanner, the matcher and ohm-js agree", () => {
    expectScannerToMatchGrammar(tracecheckParser, TRACECHECK_SYNTAX, ["*"]);
    expectAgreementWithOhm(tracecheckParser, "statement", ["5 * 1 2 0", "6 -1 0 3 4 0"], 100);
  });
});

test("a missing antecedent is found and written", () => {
  const [fault] = trace(WHOLE.replace("3 4 5", "3 5")).checked.faults;
  expect(fault.message).toContain("The antecedents give 2 and 1, and no conflict.");
  expect(summary(check(fixed(fault.fixes![0])))).toBe("verified");
});

test("an id can be renamed to any free one, and an implicit clause is shown", () => {
  const text = lines(`${INPUTS}/6 * 3 4 5 0/5 * 1 2 0`);
  const { checked } = check(text);
  const mention = checked.mentionAt(text.indexOf("5 0"))!;
  expect(checked.conclusion(mention.step!)).toBe("2 0");
  expect(applyEdits(text, mention.rename!("40"))).toBe(lines(`${INPUTS}/6 * 3 4 40 0/40 * 1 2 0`));
});

test("a proof is measured, and lowering its units shortens it", () => {
  const analysis = trace(
    "1 -1 0 0/2 1 -2 3 0 0/3 1 2 0 0/4 1 -2 -3 0 0/5 2 0 1 3 0/6 1 3 0 2 5 0/7 3 0 1 6 0/8 1 -3 0 5 4 0/9 -3 0 8 1 0/10 0 7 9 0",
  );
  expect(analysis.measures(new Budget())).toMatchObject({ length: 10, resolutions: 6, space: 5 });
  const { after, result } = compress(analysis, { techniques: ["lower-units"] }, contextWith());
  expect([after.length, result.verdict]).toEqual([7, "verified"]);
});

describe("random traces", () => {
  const cases = [...randomRefutations("tracecheck", 80)];
  const shuffled = <Item>(items: Item[], below: (bound: number) => number) =>
    items
      .map((item) => [below(1000), item] as const)
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);

  /** Lines and antecedents in another order, and about half of the derived clauses as `*`. */
  function scrambled(text: string, below: (bound: number) => number) {
    const rows = text
      .trimEnd()
      .split("\n")
      .map((row) => {
        const [id, ...numbers] = row.split(" ");
        const antecedents = shuffled(numbers.slice(numbers.indexOf("0") + 1, -1), below);
        const clause = antecedents.length > 0 && below(2) ? ["*"] : numbers.slice(0, numbers.indexOf("0") + 1);
        return [id, ...clause, ...antecedents, 0].join(" ");
      });
    return `${shuffled(rows, below).join("\n")}\n`;
  }

  test("are verified however they are scrambled, and once corrupted only if their leaves are unsatisfiable", () => {
    const verdicts = new Set<string>();
    for (const { seed, clauses, text } of cases) {
      const below = seeded(seed);
      const proof = scrambled(text, below);
      expect(check(proof, { input: cnf(clauses) }).verdict, proof).toBe("verified");
      for (let round = 0; round < 8; round++) {
        const damaged = corrupted(proof, below);
        const { verdict } = check(damaged, { format: "tracecheck" });
        verdicts.add(verdict);
        if (verdict !== "verified") continue;
        const leaves = damaged
          .split("\n")
          .filter((row) => row.endsWith(" 0 0"))
          .map((row) => row.split(" ").slice(1, -2).map(Number));
        const variables = [...new Set(leaves.flat().map(Math.abs))];
        const dense = leaves.map((leaf) =>
          leaf.map((literal) => Math.sign(literal) * (1 + variables.indexOf(Math.abs(literal)))),
        );
        expect(isSatisfiable(dense, variables.length), damaged).toBe(false);
      }
    }
    expect(verdicts.size).toBe(3);
  });

  test("are rechecked after any edit as they are checked at first", () => {
    for (const { seed, clauses, text } of cases) {
      expectRechecksToMatch("tracecheck", clauses, scrambled(text, seeded(seed)), seeded(seed));
    }
  });
});
