// The measures that techniques set out to reduce, as the service will find them in the written proof.
import { type ClausalProof, NodeKind } from "../../../logic/propositional/clausal-proof";

export type Size = (proof: ClausalProof) => number;

function total(proof: ClausalProof, sizeOf: (kind: NodeKind, node: number) => number): number {
  let sum = 0;
  for (let node = 0; node < proof.size; node++) sum += sizeOf(proof.kind(node), node);
  return sum;
}

export const lengthOf: Size = (proof) =>
  total(proof, (kind, node) => (kind === NodeKind.Chain ? proof.hintCount(node) - 1 : 1));

export const literalsOf: Size = (proof) =>
  total(proof, (kind, node) => (kind === NodeKind.Input ? 0 : proof.width(node)));

export const stepsOf: Size = (proof) => total(proof, (kind) => (kind === NodeKind.Input ? 0 : 1));

/** Each size decides only if those before it are equal. */
export function isSmaller(proof: ClausalProof, other: ClausalProof, sizes: readonly Size[]): boolean {
  for (const sizeOf of sizes) {
    const difference = sizeOf(proof) - sizeOf(other);
    if (difference !== 0) return difference < 0;
  }
  return false;
}
