import { expect, test } from "vitest";
import { Effort } from "../../../server/src/compress/clausal/effort";
import { planForLength } from "../../../server/src/compress/clausal/plans";
import { ClausalProof, NodeKind } from "../../../server/src/logic/propositional/clausal-proof";
import { Budget } from "../../../server/src/proof/budget";

/** Only its shape matters to a plan: so many hints, of which a share are units. */
function shaped(hints: number, shareOfUnits: number) {
  const proof = new ClausalProof(2);
  const [wide, unit] = [[2, 4], [3]].map((literals) => proof.add(NodeKind.Input, literals, []));
  proof.add(NodeKind.Chain, [], new Int32Array(hints).fill(wide).fill(unit, 0, shareOfUnits * hints));
  return proof;
}

test.each([
  [1000, 0, "lower-univalents-rpi"],
  [2_000_000, 0.01, "rpi"],
  [2_000_000, 0.2, "lower-univalents-rpi"],
])("with %i hints, %f of them units, the search for length opens with %s", (hints, share, name) => {
  expect(planForLength(shaped(hints, share)).openings[0][0].name).toBe(name);
});

test("overdrawn work may pass the limit, and then nothing else may start", () => {
  const effort = new Effort(new Budget(), 1_000_000);
  let wasStopped = true;
  effort.overdrawn(3, () => {
    effort.spend(2_000_000);
    wasStopped = effort.isOver;
  });
  expect([wasStopped, effort.isOver]).toEqual([false, true]);
});
