import { describe, expect, test } from "vitest";
import type { CheckedLog } from "../../../server/src/formats/clausal/checked-log";
import { type ClausalProof, NodeKind } from "../../../server/src/logic/propositional/clausal-proof";
import { rederive } from "../../../server/src/logic/propositional/log-proof";
import { Budget } from "../../../server/src/proof/budget";
import { linesOf } from "../../../server/src/proof/lines";
import { applyEdits } from "../../../server/src/proof/span";
import { verdictOf } from "../../../server/src/proof/verdict";
import { checkForward, formulaText, isSatisfiable, parseSteps, proofText, randomCase } from "./reference";
import { checkFiles, checkSteps, cnf } from "./support";

const CASES = Number(process.env.PROOFLENS_CASES ?? 700);
const FAILURES = ["lemma-fails", "early-empty-clause", "unused-lemma-fails"];

let generated: ReturnType<typeof randomCase>[] | undefined;
const cases = () => (generated ??= Array.from({ length: CASES }, (_, seed) => randomCase(seed, seed % 3)));

const failures = (checked: CheckedLog) => checked.faults.filter(({ kind }) => FAILURES.includes(kind.code));
const wrongSteps = (checked: CheckedLog) =>
  failures(checked)
    .map(({ place }) => linesOf(place.source).positionAt(place.start).line)
    .sort((a, b) => a - b);

/** Each chain must be as LRAT has it: every hint unit, the last false, and none that could be left out. */
function expectExactHints(proof: ClausalProof) {
  for (let node = 0; node < proof.size; node++) {
    if (proof.kind(node) !== NodeKind.Chain) continue;
    const isFalse = new Set(proof.literals(node));
    const hints = [...proof.hints(node)];
    hints.forEach((hint, at) => {
      const open = proof.literals(hint).filter((literal) => !isFalse.has(literal));
      const isNeeded = hints.slice(at + 1).some((later) => proof.literals(later).includes(open[0] ^ 1));
      if (hint >= node || (at === hints.length - 1 ? open.length > 0 : open.length !== 1 || !isNeeded)) {
        throw new Error(`hint ${at} of node ${node} is wrong`);
      }
      isFalse.add(open[0] ^ 1);
    });
  }
}

describe.each(["operational", "specified"] as const)("%s deletion", (deletion) => {
  const operational = deletion === "operational";

  test("agrees with a naive forward checker, and refutes no satisfiable formula", () => {
    const seen = { verified: 0, rejected: 0, incomplete: 0, satisfiable: 0, rat: 0, contested: 0 };
    for (const { formula, steps, variables } of cases()) {
      const texts = [formulaText(formula), proofText(steps)] as const;
      const { wrong, refutes } = checkForward(formula, steps, operational);
      const all = checkSteps(...texts, { deletion, all: true });
      expect({ texts, wrong: wrongSteps(all), refutes: all.refutes }).toEqual({ texts, wrong, refutes });
      expect(verdictOf(all)).toBe(wrong.length > 0 ? "rejected" : refutes ? "verified" : "incomplete");

      const backward = checkSteps(...texts, { deletion });
      expect(wrong).toEqual(expect.arrayContaining(wrongSteps(backward.checkPending(new Budget()))));
      const bare = checkSteps(...texts, { deletion, keepWitnesses: false });
      expect([bare.tally, wrongSteps(bare)]).toEqual([backward.tally, wrongSteps(backward)]);
      if (isSatisfiable(formula, variables)) {
        expect(verdictOf(backward), texts.join(" with ")).not.toBe("verified");
        seen.satisfiable++;
      }
      seen[verdictOf(backward)]++;
      seen.rat += Math.sign(all.outcome.check.pivots.size);
      seen.contested += Math.sign(all.outcome.check.timeline.contested.length);
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(CASES / 30);
  });

  test("the core has exact hints, and written out it passes the naive checker", () => {
    let withRat = 0;
    for (const { formula, steps } of cases()) {
      const checked = checkSteps(formulaText(formula), proofText(steps), { deletion });
      if (verdictOf(checked) !== "verified") continue;
      const { proof, write } = checked.derivation();
      expectExactHints(proof);
      const written = write(proof).text;
      expect(checkForward(formula, parseSteps(written), false), written).toEqual({ wrong: [], refutes: true });
      expect(verdictOf(checkFiles(cnf(formulaText(formula)), written, { deletion })), written).toBe("verified");
      if (checked.outcome.check.pivots.size > 0) withRat++;
      else for (const deleting of [false, true]) expectExactHints(rederive(proof, deleting, new Budget())!);
    }
    expect(withRat).toBeGreaterThan(0);
  });

  test("witnesses from another version change no finding", () => {
    for (let seed = 0; seed < CASES / 7; seed++) {
      let previous: CheckedLog | undefined;
      for (const corruptions of [0, 1, 2, 0]) {
        const { formula, steps } = randomCase(seed, corruptions);
        if (corruptions === 2) formula.splice(seed % formula.length, 1);
        previous = checkSteps(formulaText(formula), proofText(steps), { deletion, all: true, previous });
        expect(wrongSteps(previous)).toEqual(checkForward(formula, steps, operational).wrong);
      }
    }
  });

  test("removing the deletions that are blamed mends the step", () => {
    let mended = 0;
    for (const { formula, steps } of cases()) {
      const checked = checkSteps(formulaText(formula), proofText(steps), { deletion, all: true });
      const [{ fixes = [], step }] = [...failures(checked), { fixes: [], step: -1 }];
      for (const { source, edits } of fixes) {
        const after = checkFiles(cnf(formulaText(formula)), applyEdits(source.text, edits), { deletion, all: true });
        expect(
          failures(after).map((fault) => fault.step),
          source.text,
        ).not.toContain(step);
        mended++;
      }
    }
    expect(mended).toBeGreaterThan(10);
  });
});
