// Replays a chain of ground resolutions in time linear in its literals, as proofs converted from SAT and SMT solvers
// need: their steps cite up to tens of thousands of parents, in the order in which they resolve.
//
// The clause so far is a set. Each parent must clash with it, and the result must lie within the conclusion. The
// intermediate clauses, whose size is quadratic, are built only if they are asked for.
import { type Clause, complement, literalKey, sameLiteral } from "../clause";
import type { Chain } from "./hint";
import { type Derived, infer } from "./inference";
import type { Witness } from "./witness";

export function replayGroundChain(parents: readonly Derived[], chain: Chain, conclusion: Clause): Witness | undefined {
  const sides = chain.stages.flatMap(({ side }) => (typeof side === "number" ? parents[side] : []));
  const start = parents[chain.start];
  const isGround = ({ clause }: Derived): boolean => clause.every(({ atom }) => atom.isGround);
  if (sides.length < 2 || !isGround(start) || !sides.every(isGround)) return undefined;
  const keys = new Set(start.clause.map(literalKey));
  const pivots: number[] = [];
  for (const { clause } of sides) {
    const pivot = clause.findIndex((literal) => keys.has(literalKey(complement(literal))));
    if (pivot < 0) return undefined;
    keys.delete(literalKey(complement(clause[pivot])));
    for (const literal of clause) if (!sameLiteral(literal, clause[pivot])) keys.add(literalKey(literal));
    pivots.push(pivot);
  }
  for (const literal of conclusion) keys.delete(literalKey(literal));
  if (keys.size > 0) return undefined;
  let last: Derived | undefined;
  return {
    parents,
    conclusion,
    resolutions: sides.length,
    inferences: 0,
    get last(): Derived {
      return (last ??= sides.reduce((main, side, index) => resolve(main, side, pivots[index]), start));
    },
  };
}

function resolve(main: Derived, side: Derived, pivot: number): Derived {
  const wanted = complement(side.clause[pivot]);
  const index = main.clause.findIndex((literal) => sameLiteral(literal, wanted));
  const right = { index: pivot, mirrored: main.clause[index].atom !== wanted.atom };
  return infer({ rule: "resolution", left: { index }, right }, main, side)!;
}
