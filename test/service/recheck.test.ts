import { describe, expect, test } from "vitest";
import { Budget, Cancelled, Signal } from "../../server/src/proof/budget";
import { Analysis } from "../../server/src/service/analysis";
import { compress } from "../../server/src/service/compression";
import { listedFaults } from "../../server/src/service/diagnostics";
import { recheck } from "../../server/src/service/recheck";
import { check, contextWith, sourceOf } from "../support/checking";

const FORMULA = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
const loose = () => check("1 2 3 0\n2 0\n0\n", { input: FORMULA, format: "drat" });

describe("the recheck objects to", () => {
  test.each([
    ["a wrong proof", "0\n", /it is rejected \(line 1: /],
    ["a proof that refutes nothing", "1 2 0\n", /no longer a refutation/],
    ["a proof that is cut off", "2 0\n0\n1", /less of it can be checked/],
  ])("%s", (_, proof, objection) => {
    expect(recheck(loose(), sourceOf("new", proof), contextWith())).toEqual({
      objection: expect.stringMatching(objection),
    });
  });

  test("a new input", () => {
    const proof = (atom: string) =>
      `cnf(a,axiom,${atom}).\ncnf(b,axiom,~${atom}).\ncnf(c,plain,$false,inference(resolution,[],[a,b])).\n`;
    expect(recheck(check(proof("p")), sourceOf("new", proof("q")), contextWith())).toEqual({
      objection: "it uses the new input q",
    });
  });
});

test("what a faulty writer makes is never handed back", () => {
  const sound = loose();
  const derivation = () => ({ ...sound.checked.derivation!(contextWith()), write: () => sourceOf("new", "0\n") });
  const faulty = new Analysis(sound, Object.assign(Object.create(sound.checked), { derivation }), sound.settingsKey);
  const { changed, result, refused, remarks } = compress(faulty, {}, contextWith());
  expect([changed, result, refused > 0, remarks[0]]).toEqual([
    false,
    faulty,
    true,
    expect.stringMatching(/discarded on rechecking/),
  ]);
});

test("wrapping up gives the best so far, rechecked, and cancelling gives nothing", () => {
  const told = (signal: number) => ({ ...contextWith(), budget: new Budget({ signal: Int32Array.of(signal) }) });
  expect(compress(loose(), {}, told(Signal.WrapUp))).toMatchObject({ changed: true, result: { verdict: "verified" } });
  expect(() => compress(loose(), {}, told(Signal.Cancel))).toThrow(Cancelled);
});

test("a long list of faults keeps the errors, and says what it leaves out", () => {
  const analysis = check("d 5 0\nd 6 0\nd 7 0\n0\n", { input: FORMULA, format: "drat" });
  expect(listedFaults(analysis, 2).map(({ kind }) => kind.code)).toEqual([
    "input-mismatch",
    "early-empty-clause",
    "more-faults",
  ]);
});
