import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import type { Attempt, TechniqueContext } from "../technique";
import { Effort } from "./effort";
import { freePartOf } from "./graph/rat-core";
import { isSmaller, lengthOf, literalsOf } from "./graph/size";
import { lowerUnivalents } from "./resolution/lower-univalents";
import { rpi } from "./resolution/recycle-pivots";

export function compress(derivation: ClausalDerivation, { budget }: TechniqueContext): Attempt<ClausalDerivation>[] {
  const free = freePartOf(derivation.proof, budget);
  const effort = new Effort(budget, Infinity, "compressing");
  const applied: string[] = [];
  let best = free.proof;
  for (const [name, pass] of [
    ["rpi", rpi],
    ["lower-univalents", lowerUnivalents],
  ] as const) {
    const result = pass(best, effort);
    if (!isSmaller(result, best, [derivation.goal === "length" ? lengthOf : literalsOf])) continue;
    best = result;
    applied.push(name);
  }
  const trimmed = { derivation, applied: [] };
  return applied.length === 0
    ? [trimmed]
    : [{ derivation: { ...derivation, proof: free.rejoin(best) }, applied }, trimmed];
}
