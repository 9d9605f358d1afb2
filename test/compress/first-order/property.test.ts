import { expect, it } from "vitest";
import { firstOrderCompressor } from "../../../server/src/compress/first-order/table";
import { StepKind } from "../../../server/src/proof/step-graph";
import { check } from "../../support/checking";
import { compressed, conclusions } from "./compressing";
import { ProofGenerator } from "./random-proofs";

const PROOFS = Number(process.env.RANDOM_PROOFS ?? 40);
const generator = new ProofGenerator(6);
const proofs = Array.from({ length: PROOFS }, () => generator.proof());
const choices = [
  ...firstOrderCompressor.techniques.map(({ name }) => [name]),
  ["lower-units", "rpi"],
  ["rpi", "lower-units"],
];

it.each([...choices.map((choice) => [choice]), [undefined]])(
  "%s gives a verified proof that is no larger and has no new input, and is never refused",
  (techniques) => {
    let gains = 0;
    for (const proof of proofs) {
      const original = check(proof, { format: "tstp" });
      expect(original.verdict, proof).toBe("verified");
      const { result, before, after } = compressed(proof, techniques);
      expect(conclusions(original, StepKind.Input)).toEqual(
        expect.arrayContaining(conclusions(result, StepKind.Input)),
      );
      const measure = ({ trim: "unused", pebble: "space" } as const)[String(techniques)] ?? "length";
      if (after[measure] < before[measure]) gains++;
    }
    expect(gains).toBeGreaterThan(PROOFS / 10);
  },
);

it("gives the same text each time", () => {
  for (const proof of proofs.slice(0, 10)) expect(compressed(proof).text).toBe(compressed(proof).text);
});
