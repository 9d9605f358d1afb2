// Compression as users get it: written out, read back and checked by the service.
import { describe, expect, test } from "vitest";
import { clausalCompressor } from "../../../server/src/compress/clausal/table";
import { type ClausalProof, NodeKind } from "../../../server/src/logic/propositional/clausal-proof";
import { useCounts } from "../../../server/src/measure/statistics";
import { Budget, Signal } from "../../../server/src/proof/budget";
import type { Source } from "../../../server/src/proof/source";
import { analyse } from "../../../server/src/service/analysis";
import { compress } from "../../../server/src/service/compression";
import { convert } from "../../../server/src/service/conversion";
import { withoutDeletions } from "../../../server/src/service/deletions";
import { check, checkFile, contextWith } from "../../support/checking";
import { clauseOf, nodesOf, proofFrom, signedOf } from "./proofs";
import { randomRefutation } from "./random-proofs";
import { VECTORS } from "./vectors";

const PROOFS = Number(process.env.PROOFLENS_RANDOM_PROOFS ?? 5);

/** The proof's inputs must come first. */
function checkedAs(format: "drat" | "lrat" | "tracecheck", proof: ClausalProof) {
  const inputs = nodesOf(proof).filter((node) => proof.kind(node) === NodeKind.Input);
  const clause = (node: number) => [...[...proof.literals(node)].map(signedOf), 0].join(" ");
  const hints = (node: number) => [...proof.hints(node).map((hint) => (hint < 0 ? hint : hint + 1)), 0].join(" ");
  const line = (node: number) =>
    format === "drat" ? `${clause(node)}\n` : `${node + 1} ${clause(node)} ${hints(node)}\n`;
  if (format === "tracecheck") return check(nodesOf(proof).map(line).join(""), { format });
  const input = `p cnf ${proof.variables} ${inputs.length}\n${inputs.map(clause).join("\n")}\n`;
  return check(nodesOf(proof).slice(inputs.length).map(line).join(""), { format, input });
}

const random = (rat: boolean) =>
  Array.from({ length: PROOFS }, (_, seed) => randomRefutation(seed + 100, { rat, variables: 6 + (seed % 8) }));

describe.each([
  ["drat", false],
  ["drat", true],
  ["lrat", false],
  ["lrat", true],
  ["tracecheck", false],
] as const)("random proofs in %s, with RAT steps: %s", (format, rat) => {
  test("every technique's result verifies and is no larger, and the recheck refuses none", () => {
    // Without its deletions, a proof with RAT steps may be wrong.
    const analyses = random(rat)
      .map((proof) => checkedAs(format, proof))
      .filter(({ verdict }) => !rat || verdict === "verified");
    let [refused, changed] = [0, 0];
    for (const analysis of analyses) {
      for (const techniques of [undefined, ...clausalCompressor.techniques.map(({ name }) => [name])]) {
        const { result, before, after, ...outcome } = compress(analysis, { techniques }, contextWith());
        expect(result.verdict).toBe("verified");
        expect(after.length <= before.length || after.literals <= before.literals).toBe(true);
        refused += outcome.refused;
        changed += Number(outcome.changed);
      }
    }
    expect(refused).toBe(0);
    expect(changed).toBeGreaterThan(analyses.length);
  });
});

test.each(Object.keys(VECTORS) as (keyof typeof VECTORS)[])("on %s the default beats every technique", (name) => {
  const analysis = checkedAs("tracecheck", proofFrom(VECTORS[name]));
  const lengthBy = (techniques?: string[]) => compress(analysis, { techniques }, contextWith()).after.length;
  expect(lengthBy()).toBeLessThanOrEqual(
    Math.min(...clausalCompressor.techniques.map((each) => lengthBy([each.name]))),
  );
});

describe.each(["drat", "lrat"] as const)("lowering one unit in %s", (format) => {
  const cube = (unit: string) =>
    proofFrom(
      `1 ${unit} 0 0; 2 -1 2 3 0 0; 3 -1 2 -3 0 0; 4 -1 -2 3 0 0; 5 -1 -2 -3 0 0; 6 2 0 1 2 3 0; 7 0 1 6 4 5 0`,
    );
  const derived = proofFrom(
    `1 1 4 0 0; 2 1 -4 0 0; 3 -1 2 3 0 0; 4 -1 2 -3 0 0; 5 -1 -2 3 0 0; 6 -1 -2 -3 0 0
     7 1 0 1 2 0; 8 2 0 7 3 4 0; 9 0 7 8 5 6 0`,
  );

  test.each([
    ["an input", cube("1"), 0],
    ["a lemma", derived, 6],
  ])("saves resolutions if it is %s", (_, proof, at) => {
    const analysis = checkedAs(format, proof);
    expect([clauseOf(proof, at), useCounts(analysis.checked.graph())[at]]).toEqual([[1], 2]);
    const { before, after } = compress(analysis, { techniques: ["lower-units"], at }, contextWith());
    expect(after.resolutions).toBe(before.resolutions - 1);
  });
});

test("the default is the same on every run, and gives a verified proof when told to wrap up", () => {
  const analysis = checkedAs("lrat", randomRefutation(1, { variables: 13 }));
  const outputs = [1, 2].map(() => compress(analysis, {}, contextWith()));
  expect(outputs[0].result.proof.text).toBe(outputs[1].result.proof.text);
  const signal = new Int32Array(1);
  let polls = 0;
  const budget = new Budget({ signal, onPoll: () => void (signal[0] = ++polls > 3 ? Signal.WrapUp : Signal.Run) });
  const hurried = compress(analysis, {}, { ...contextWith(), budget });
  expect([hurried.result.verdict, hurried.refused]).toEqual(["verified", 0]);
  expect(hurried.after.length).toBeLessThanOrEqual(hurried.before.length);
});

test("a DRAT proof without deletions does not grow by gaining them", () => {
  const analyses = Array.from({ length: 12 }, (_, seed) => checkedAs("drat", randomRefutation(seed, { variables: 9 })));
  const results = analyses.map((analysis) => compress(analysis, {}, contextWith()));
  expect(results.filter(({ result }, at) => result.proof.length > analyses[at].proof.length)).toEqual([]);
  expect(results.filter(({ changed }) => changed).length).toBeGreaterThan(6);
});

test.each(["drat", "drat-binary"])("deletions can be taken out of %s", (to) => {
  const { proof, input } = checkFile("examples/drat/valid.drat");
  const analyseBeside = (source: Source) => analyse({ proof: source, input }, contextWith());
  const original = analyseBeside(convert({ proof, input }, to, contextWith()).output);
  const lean = analyseBeside(withoutDeletions(original)!);
  expect([lean.verdict, lean.checked.tally]).toEqual(["verified", original.checked.tally]);
  expect([lean.proof.isBinary, withoutDeletions(lean)]).toEqual([to !== "drat", undefined]);
});
