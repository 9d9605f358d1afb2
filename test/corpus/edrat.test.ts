import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { compress } from "../../server/src/service/compression";
import { convert } from "../../server/src/service/conversion";
import { checkFile, contextWith } from "../support/checking";
import { lemmaScript } from "../support/lemma-script.mjs";
import { corpusCases, run } from "../support/processes";

const smallerThan = (bytes: number) =>
  corpusCases(/^edrat-(generated|public)$/).filter(({ file }) => statSync(file).size < bytes);

const cvc5 = (input: string) =>
  run("cvc5", ["--incremental", "--simplification=none"], { input }).stdout.split("\n").filter(Boolean);

test.each(smallerThan(Number(process.env.PROOFLENS_LARGEST ?? 12_000)))(
  "cvc5 confirms the lemmas and the core of $name, compressed",
  ({ file }) => {
    const { result, refused } = compress(checkFile(file), {}, contextWith());
    expect([result.verdict, refused]).toEqual(["verified", 0]);
    const { script, lemmas } = lemmaScript(result.proof.text);
    expect(cvc5(script)).toEqual(Array(lemmas).fill("unsat"));
    expect(cvc5(convert({ proof: result.proof }, "smt2", contextWith()).output.text)).toEqual(["unsat"]);
  },
);

test("the small QF_UF proofs convert to TSTP that is verified", () => {
  const proofs = smallerThan(5000)
    .map(({ file }) => checkFile(file).proof)
    .filter(({ text }) => !text.includes("Real"));
  expect(proofs.length).toBeGreaterThan(5);
  for (const proof of proofs)
    expect(convert({ proof }, "tstp", contextWith()).remarks).toContain("The output was rechecked: verified.");
});
