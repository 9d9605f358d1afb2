// Reorders a proof for least space, after Fellner, "Space & Congruence Compression of Proofs". Only the order changes,
// and premises still come first, so every step holds as before. The format adds the deletions.
import { type ClausalProof, NodeKind } from "../../logic/propositional/clausal-proof";
import { type Dag, identityOrder } from "../../measure/dag";
import { bestOrder } from "../../measure/pebbling/best-order";
import { spaceOf } from "../../measure/pebbling/space";
import type { Budget } from "../../proof/budget";
import { IntVector } from "../../proof/int-vector";
import { rearranged } from "./graph/rearrange";

/** With `inputsComeFirst`, the inputs cannot wait for their first users. */
export function pebble(proof: ClausalProof, inputsComeFirst: boolean, budget: Budget): ClausalProof {
  if (proof.size === 1) return proof;
  const written = identityOrder(proof.size);
  const pinned = written.filter((node) => inputsComeFirst && proof.kind(node) === NodeKind.Input);
  const isFree = (node: number): boolean =>
    node < proof.size && !(inputsComeFirst && proof.kind(node) === NodeKind.Input);
  const withPinnedFirst = (order: Int32Array): Int32Array => {
    const joined = new Int32Array(proof.size);
    joined.set(pinned);
    joined.set(order.filter(isFree), pinned.length);
    return joined;
  };
  const order = withPinnedFirst(bestOrder(graphOf(proof, pinned), proof.root, budget).order);
  const plain = graphOf(proof, new Int32Array());
  const spaceAlong = (nodes: Int32Array): number => spaceOf(plain, nodes);
  return spaceAlong(order) < spaceAlong(withPinnedFirst(written)) ? rearranged(proof, order) : proof;
}

/**
 * If there are pinned nodes, one more node uses them and is used by all the others. It makes every order start with
 * them, and costs each the same one pebble.
 */
function graphOf(proof: ClausalProof, pinned: Int32Array): Dag {
  const offsets = new IntVector();
  const edges = new IntVector();
  const lastUsers = new Int32Array(proof.size).fill(-1);
  offsets.push(0);
  for (let node = 0; node < proof.size; node++) {
    for (const hint of proof.hints(node)) {
      if (lastUsers[hint] !== node) edges.push(hint);
      lastUsers[hint] = node;
    }
    if (pinned.length > 0 && proof.kind(node) !== NodeKind.Input) edges.push(proof.size);
    offsets.push(edges.length);
  }
  edges.pushAll(pinned);
  if (pinned.length > 0) offsets.push(edges.length);
  return { offsets: offsets.view(), edges: edges.view() };
}
