import { expect, it } from "vitest";
import { compress } from "../../server/src/service/compression";
import { compressed } from "../compress/first-order/compressing";
import { confirmNewSteps } from "../compress/first-order/confirming";
import { checkFile, contextWith } from "../support/checking";
import { corpusCases } from "../support/processes";

/** Every so many proofs of each group. With `EVERY_PROOF=1`, all of them. */
const SAMPLES: [group: string, stride: number][] = [
  ["spass-resolution", 12],
  ["spass-public", 14],
  ["spass-auto", 12],
  ["tstp-eprover-2.6", 25],
  ["tstp-vampire", 16],
  ["tstp-pyres", 15],
  ["tstp-metis", 2],
];

it("the papers' algorithms and subsumption remove 15% of the nodes of SPASS's resolution proofs", () => {
  let [before, after] = [0, 0];
  for (const { file } of corpusCases(/^spass-(resolution|public)$/)) {
    const analysis = checkFile(file);
    if (analysis.verdict === "rejected") continue;
    const outcome = compressed(analysis, ["lower-units", "rpi", "subsume"]);
    before += outcome.before.length;
    after += outcome.after.length;
  }
  expect(1 - after / before).toBeGreaterThanOrEqual(0.15);
});

it.each(SAMPLES)("E confirms each changed step of compressed %s proofs", (group, stride) => {
  const cases = corpusCases(new RegExp(`^${group}$`)).filter(
    (_, index) => process.env.EVERY_PROOF || index % stride === 0,
  );
  let confirmed = 0;
  for (const { file, input } of cases) {
    const analysis = checkFile(file, input);
    // E does not read arithmetic.
    if (analysis.verdict === "rejected" || /\$(?:int|rat|real)\b/.test(analysis.proof.text)) continue;
    // Writing a SPASS proof as TSTP adds a definition for each split, so the translation is what must not grow.
    const { result: trimmed } = compress(analysis, { techniques: ["trim"] }, contextWith());
    confirmed += confirmNewSteps(trimmed.proof.text, compressed(trimmed).text);
  }
  expect(confirmed).toBeGreaterThan(0);
});
