// Clausal proofs for the tests of compression, and a naive checker that shares no code with the product.
import { clausalCompressor } from "../../../server/src/compress/clausal/table";
import type { ClausalDerivation } from "../../../server/src/logic/propositional/clausal-derivation";
import { ClausalProof, NodeKind } from "../../../server/src/logic/propositional/clausal-proof";
import { Budget } from "../../../server/src/proof/budget";
import { linesOf } from "./vectors";

const literalFrom = (signed: number) => 2 * Math.abs(signed) + (signed < 0 ? 1 : 0);
export const signedOf = (literal: number) => (literal & 1 ? -1 : 1) * (literal >> 1);
export const nodesOf = (proof: ClausalProof) => Array.from({ length: proof.size }, (_, node) => node);
export const clauseOf = (proof: ClausalProof, node: number) =>
  [...proof.literals(node)].map(signedOf).sort((a, b) => Math.abs(a) - Math.abs(b));

/** Each node's origin is its line, from 0. The lines named in `opaque`, from 1, are no resolutions. */
export function proofFrom(vector: string, opaque: number[] = []): ClausalProof {
  const proof = new ClausalProof(20);
  linesOf(vector).forEach(({ literals, premises }, line) => {
    const derivedKind = opaque.includes(line + 1) ? NodeKind.Opaque : NodeKind.Chain;
    proof.add(premises.length > 0 ? derivedKind : NodeKind.Input, literals.map(literalFrom), premises, line);
  });
  return proof;
}

export function derivationOf(proof: ClausalProof, goal: ClausalDerivation["goal"] = "length"): ClausalDerivation {
  const write = () => {
    throw new Error("these proofs have no format");
  };
  return { kind: "clausal", proof, goal, interleavesInputs: true, numberOf: (variable) => variable, write };
}

/** Applies techniques in turn, and checks the result. */
export function applied(proof: ClausalProof, names: string[], at?: number): ClausalProof {
  let derivation = derivationOf(proof);
  for (const name of names) {
    const technique = clausalCompressor.techniques.find((candidate) => candidate.name === name)!;
    derivation = technique.apply(derivation, { budget: new Budget(), at, remark: () => {} });
  }
  assertFollows(derivation.proof, proof);
  return derivation.proof;
}

/** Throws unless the proof is right, concludes no less than the original, and assumes no more. */
export function assertFollows(proof: ClausalProof, original: ClausalProof): void {
  const isWithin = (small: Int32Array, large: Int32Array) => small.every((literal) => large.includes(literal));
  const lastUses = nodesOf(proof).fill(-1);
  for (const node of nodesOf(proof)) for (const hint of proof.hints(node)) lastUses[hint < 0 ? ~hint : hint] = node;
  demand(isWithin(proof.literals(proof.root), original.literals(original.root)), "the conclusion is weaker");
  for (const node of nodesOf(proof)) {
    const [literals, hints] = [proof.literals(node), [...proof.hints(node)]];
    demand(node === proof.root || lastUses[node] > node, `node ${node} is unused`);
    demand(new Set(literals).size === literals.length, `node ${node} repeats a literal`);
    demand(
      hints.every((hint) => (hint < 0 ? ~hint : hint) < node),
      `node ${node} names a later one`,
    );
    if (proof.kind(node) === NodeKind.Chain) assertChain(proof, node);
    else if (proof.kind(node) === NodeKind.Rat) assertRat(proof, node, lastUses);
    else {
      const old = nodesOf(original).find((other) => original.origin(other) === proof.origin(node))!;
      demand(original.kind(old) === proof.kind(node), `node ${node} is a new assumption`);
      demand(original.literals(old).join() === literals.join(), `node ${node} has changed`);
      const isKept = (premise: number, at: number) => isWithin(proof.literals(hints[at]), original.literals(premise));
      demand(original.hints(old).every(isKept), `a premise of node ${node} is weaker`);
    }
  }
}

function demand(condition: boolean, complaint: string): void {
  if (!condition) throw new Error(complaint);
}

/** Whether the hints reach a conflict. Each must be unit until then. */
function propagates(proof: ClausalProof, falsified: Set<number>, hints: number[]): boolean {
  return hints.some((hint) => {
    const open = proof.literals(hint).filter((literal) => !falsified.has(literal));
    demand(open.length === 0 || (open.length === 1 && !falsified.has(open[0] ^ 1)), `hint ${hint} is not unit`);
    if (open.length === 1) falsified.add(open[0] ^ 1);
    return open.length === 0;
  });
}

function assertChain(proof: ClausalProof, node: number): void {
  const hints = [...proof.hints(node)];
  demand(propagates(proof, new Set(proof.literals(node)), hints), `node ${node} does not follow`);
  const falsified = new Set(proof.literals(node));
  demand(!propagates(proof, falsified, hints.slice(0, -1)), `node ${node} has hints past its conflict`);
  const needed = new Set([...proof.literals(node), ...hints.flatMap((hint) => [...proof.literals(hint)])]);
  demand(
    [...falsified].every((literal) => needed.has(literal)),
    `node ${node} has a hint that it does not need`,
  );
}

function assertRat(proof: ClausalProof, node: number, lastUses: number[]): void {
  const groups = new Map<number, number[]>([[node, []]]);
  let group = groups.get(node)!;
  for (const hint of proof.hints(node)) {
    if (hint < 0) groups.set(~hint, (group = []));
    else group.push(hint);
  }
  const shared = new Set(proof.literals(node));
  if (propagates(proof, shared, groups.get(node)!)) return;
  const negatedPivot = proof.literals(node)[0] ^ 1;
  for (let other = 0; other < node; other++) {
    if (lastUses[other] < node || !proof.literals(other).includes(negatedPivot)) continue;
    const rest = [...proof.literals(other)].filter((literal) => literal !== negatedPivot);
    if (rest.some((literal) => shared.has(literal ^ 1))) continue;
    const holds = propagates(proof, new Set([...shared, ...rest]), groups.get(other) ?? []);
    demand(holds, `node ${node} is not RAT against node ${other}`);
  }
}
