import { expect, test } from "vitest";
import { compress } from "../../server/src/service/compression";
import { checkFile, contextWith } from "../support/checking";
import { material, run, scratch } from "../support/processes";

test.each(["adder24", "random150"])("%s loses at least two fifths of its resolutions", (name) => {
  const [proof, formula] = ["lrat", "cnf"].map((suffix) => material(`corpus/resolution/${name}.${suffix}`));
  const { result, before, after, refused } = compress(checkFile(proof, formula), {}, contextWith());
  expect([result.verdict, refused]).toEqual(["verified", 0]);
  expect(after.resolutions).toBeLessThan(0.6 * before.resolutions);
});

test("CaDiCaL's proof keeps fewer literals than its core has", () => {
  const formula = material("corpus/sat/cadical/prime65537.cnf");
  const proof = scratch()("proof.drat");
  expect(run("cadical", ["-q", "--no-binary", formula, proof]).status).toBe(20);
  const { result, before, after, refused } = compress(checkFile(proof, formula), {}, contextWith());
  expect([result.verdict, refused]).toEqual(["verified", 0]);
  expect(after.literals).toBeLessThan(0.7 * before.literals);
});
