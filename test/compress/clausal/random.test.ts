import { describe, expect, test } from "vitest";
import { Effort } from "../../../server/src/compress/clausal/effort";
import { expanded } from "../../../server/src/compress/clausal/binary/expand";
import { lengthOf, literalsOf } from "../../../server/src/compress/clausal/graph/size";
import { clausalCompressor } from "../../../server/src/compress/clausal/table";
import { Budget } from "../../../server/src/proof/budget";
import { assertFollows, derivationOf } from "./proofs";
import { type Flavour, randomRefutation } from "./random-proofs";

const PROOFS = Number(process.env.PROOFLENS_RANDOM_PROOFS ?? 20);
const context = { budget: new Budget(), remark: () => {} };

const proofsOf = (flavour: Omit<Flavour, "variables">) =>
  Array.from({ length: PROOFS }, (_, seed) => randomRefutation(seed, { ...flavour, variables: 5 + (seed % 10) }));

const chains = proofsOf({});
const KINDS = {
  chains,
  "binary resolutions": chains.map((proof) => expanded(proof, new Effort(context.budget, Infinity))),
  "opaque steps": proofsOf({ opaque: true }),
  "RAT steps": proofsOf({ rat: true }),
};

const sizeOf = { length: lengthOf, literals: literalsOf };

describe.each(Object.entries(KINDS))("on random proofs with %s", (_, proofs) => {
  test("the proofs themselves are right", () => {
    for (const proof of proofs) assertFollows(proof, proof);
  });

  test.each(clausalCompressor.techniques.map((technique) => [technique.name, technique] as const))(
    "%s gives a right proof that is no larger",
    (_, technique) => {
      for (const proof of proofs) {
        const result = technique.apply(derivationOf(proof), context).proof;
        assertFollows(result, proof);
        expect(lengthOf(result) <= lengthOf(proof) || literalsOf(result) < literalsOf(proof)).toBe(true);
      }
    },
  );

  test.each(["length", "literals"] as const)("the default reduces the %s", (goal) => {
    let [before, after] = [0, 0];
    for (const proof of proofs) {
      const attempts = clausalCompressor.compress(derivationOf(proof, goal), context);
      for (const { derivation } of attempts) assertFollows(derivation.proof, proof);
      expect(sizeOf[goal](attempts[0].derivation.proof)).toBeLessThanOrEqual(sizeOf[goal](proof));
      before += sizeOf[goal](proof);
      after += sizeOf[goal](attempts[0].derivation.proof);
    }
    expect(after).toBeLessThan(before);
  });
});
