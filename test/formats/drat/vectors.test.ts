import { describe, expect, test } from "vitest";
import { withoutRestores } from "../../../server/src/formats/drat/restore";
import { Budget } from "../../../server/src/proof/budget";
import { contextWith, sourceOf } from "../../support/checking";
import { checkFiles, checkSteps, cnf, E, hex, lines, outcome, Q, T } from "./support";

const UNIT = "1 0/-1 2 3 0/-1 -2 3 0/-1 2 -3 0/-1 -2 -3 0";
const REASON = "1 0/-1 2 0/-2 3 4 0/-2 -3 4 0/-2 3 -4 0/-2 -3 -4 0";
const FIGURE = "1 -2 0/2 -4 0/1 2 4 0/-1 -3 0/1 -3 0/-1 3 0/1 3 -4 0/1 3 4 0";
const OTHER_MODE = "rejected, 1 deletion-mode, 3 early-empty-clause";

// Name, formula, proof, the outcome under operational deletion and, if it differs, under specified deletion.
test.each(
  [
    ["D1", Q, "2 0/d 1 2 0/0", "verified"],
    ["D2", Q, "2 0/d 1 2 0/-2 0", "verified"],
    ["D3", Q, "0", "rejected, 1 early-empty-clause"],
    ["D4", Q, "1 2 3 0", "incomplete, 1 no-refutation"],
    ["D5", Q, "d 2 1 0/2 0/0", "rejected, 2 lemma-fails"],
    ["D5 with a copy", Q, "1 2 0/d 2 1 0/2 0/0", "verified"],
    ["D6", Q, "d 1 3 0/1 -1 0/2 2 0/0", "verified, 1 absent-deletion, 2 tautology, 3 repeated-literal"],
    ["D7", `${Q}/3 4 5 0/-3 4 5 0`, "-4 0/2 0/0", "verified"],
    ["D8", E, "-1 0/2 0/0", "verified"],
    ["D9", UNIT, "d 1 0/2 0/0", "verified", OTHER_MODE],
    ["D10", REASON, "d -1 2 0/3 0/0", "verified", OTHER_MODE],
    [
      "D11",
      T,
      "1 2 0/1 0/4 -1 0/d 4 -1 0/-4 -1 0/4 1 0/2 4 0/0",
      "rejected, 4 deletion-mode, 5 lemma-fails",
      "verified",
    ],
    ["D12", "1 0", "d 1 0/-1 0/0", "rejected, 2 lemma-fails", "rejected, 3 early-empty-clause"],
    ["D13", "1 2 0", "-1 3 0", "incomplete, 1 no-refutation"],
    ["D14", Q, "c #1/2 0/0", "verified"],
    ["D15", FIGURE, "-3 0/1 2 0/-1 0/d -3 0/1 0/0", "verified"],
    ["R2", Q, "d 1 2 0/r 2 1 0/2 0/0", "verified"],
    ["R3", Q, "1 2 0/d 1 2 0/d 1 2 0/r 1 2 0/r 1 2 0/d 1 2 0/2 0/0", "verified"],
    ["R4", "1 2 0/1 -2 0", "d 1 2 0/d 1 -2 0/-1 0/r 1 2 0/r 1 -2 0/0", "rejected, 3 lemma-fails"],
    ["R5", "-1 2 0/1 -3 0/-2 3 0/-1 3 0", "d -2 3 0/d -1 3 0/-2 3 0", "rejected, 3 lemma-fails, 3 no-refutation"],
    ["a restore without a deletion", Q, "r 1 2 0/2 0/0", "rejected, 1 stray-restore"],
    ["two restores for one deletion", Q, "d 1 2 0/r 1 2 0/r 1 2 0/2 0/0", "rejected, 3 stray-restore"],
    [
      "a restore of what was never there",
      "1 0",
      "d -1 0/r -1 0/0",
      "rejected, 1 absent-deletion, 3 early-empty-clause",
    ],
  ].map(([name, formula, proof, operational, specified = operational]) => ({
    name,
    formula,
    proof,
    operational,
    specified,
  })),
)("$name", ({ formula, proof, operational, specified }) => {
  expect(outcome(checkSteps(formula, proof))).toBe(operational);
  expect(outcome(checkSteps(formula, proof, { deletion: "specified" }))).toBe(specified);
});

test("D1 with CRLF and in binary", () => {
  expect(outcome(checkFiles(cnf(Q), "2 0\r\nd 1 2 0\r\n0\r\n"))).toBe("verified");
  expect(outcome(checkSteps(Q, hex("61 04 00 64 02 04 00 61 00")))).toBe("verified");
});

test("D7: an unused wrong lemma counts only with `all`, and is a warning in the editor", () => {
  const [formula, proof] = [`${Q}/3 4 5 0/-3 4 5 0`, "-4 0/2 0/0"];
  expect(outcome(checkSteps(formula, proof, { all: true }))).toBe("rejected, 1 lemma-fails");
  const pending = checkSteps(formula, proof).checkPending(new Budget());
  expect(outcome(pending)).toBe("verified, 1 unused-lemma-fails");
  expect(pending.tally).toEqual({ verified: 2, rejected: 0, unchecked: 0 });
  expect(pending.checkPending(new Budget())).toBe(pending);
});

describe("removing restore steps", () => {
  const transformed = (proof: string | Uint8Array) => withoutRestores(sourceOf("p", proof), new Budget());

  test.each([
    ["R1", "1 2 0/d 2 3 0/d -3 4 0/r 2 3 0/1 -4 0", "1 2 0/d -3 4 0/1 -4 0"],
    ["R2", "d 1 2 0/r 2 1 0/2 0/0", "2 0/0"],
    ["R3", "1 2 0/d 1 2 0/d 1 2 0/r 1 2 0/r 1 2 0/d 1 2 0/2 0/0", "1 2 0/d 1 2 0/2 0/0"],
    ["R4", "d 1 2 0/d 1 -2 0/-1 0/r 1 2 0/r 1 -2 0/0", "-1 0/0"],
    ["the latest deletion goes", "d 1 0/2 0/d 1 0/3 0/r 1 0", "d 1 0/2 0/3 0"],
    ["comments stay", "c é/  d 1 0/r 1 0 c back/2  0", "c é/ c back/2  0"],
  ])("%s", (_, proof, plain) => expect(transformed(lines(proof)).text).toBe(lines(plain)));

  test("binary stays binary", () => {
    const plain = transformed(hex("64 02 04 00 72 04 02 00 61 04 00"));
    expect([plain.isBinary, Buffer.from(plain.read(0, 99))]).toEqual([true, hex("61 04 00")]);
  });

  test("a restore without a deletion is refused", () => {
    expect(() => transformed("1 0\nr 1 0\n")).toThrow("line 2 has no deletion");
  });

  test("it is offered only where there are restore steps", () => {
    expect(checkSteps(Q, "2 0/0").rewritesAt(0)).toEqual([]);
    const [rewrite] = checkSteps(Q, "d 1 2 0/r 2 1 0/2 0/0").rewritesAt(0);
    expect(rewrite.apply(contextWith()).text).toBe("2 0\n0\n");
  });
});
