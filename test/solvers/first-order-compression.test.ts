import { expect, it } from "vitest";
import { compressed } from "../compress/first-order/compressing";
import { confirmNewSteps } from "../compress/first-order/confirming";
import { ProofGenerator } from "../compress/first-order/random-proofs";
import { run } from "../support/processes";

/** Three parcels, each on one of two shelves, and no two on the same one. */
const SHELVES = `
fof(placed, axiom, ![P]: (parcel(P) => (on(P, top) | on(P, bottom)))).
fof(alone, axiom, ![P, Q, S]: ((on(P, S) & on(Q, S)) => P = Q)).
fof(parcels, axiom, parcel(a) & parcel(b) & parcel(c)).
fof(two_are_one, conjecture, a = b | b = c | a = c).
`;

it("compresses a proof that E has just found, and E confirms the result", () => {
  const proof = run("eprover", ["--auto", "--silent", "--proof-object", "--tstp-format"], { input: SHELVES }).stdout;
  const { result, text, before, after } = compressed(proof);
  expect(result.verdict).toBe("verified");
  expect(after.length).toBeLessThan(before.length);
  expect(confirmNewSteps(proof, text)).toBeGreaterThan(0);
});

it("E confirms each changed step of compressed random proofs", () => {
  const generator = new ProofGenerator(11);
  const proofs = Array.from({ length: 8 }, () => generator.proof());
  const counts = proofs.map((proof) => confirmNewSteps(proof, compressed(proof).text));
  expect(counts.reduce((total, count) => total + count)).toBeGreaterThan(proofs.length);
});
