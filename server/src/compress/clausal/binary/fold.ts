// Folds a resolution graph back into chains. A resolvent that has one user, and stands for no step of the proof,
// becomes the start of that user's chain. The others become steps, and keep the origins of their sources.
import type { ClausalProof, NodeId } from "../../../logic/propositional/clausal-proof";
import { IntVector } from "../../../proof/int-vector";
import type { Effort } from "../effort";
import { NO_PIVOT } from "../graph/pivots";
import { NO_NODE, Rebuilder } from "../graph/rebuilder";
import type { Nodes } from "./nodes";
import type { ResolutionGraph } from "./resolution-graph";

export function folded({ proof, nodes, anchors, root }: ResolutionGraph, effort: Effort): ClausalProof {
  const { holders, others, pivots, sources, uses } = nodes;
  const rebuilder = new Rebuilder(proof, effort);
  const starts = chainStartsOf(nodes);
  const isFolded = new Uint8Array(nodes.size);
  for (let node = 0; node < nodes.size; node++) if (starts[node] !== NO_NODE) isFolded[starts[node]] = 1;
  const images = new Int32Array(nodes.size);
  const path = new IntVector();
  for (let node = 0; node <= root; node++) {
    if (uses[node] === 0 || isFolded[node]) continue;
    if (pivots[node] === NO_PIVOT) {
      for (const premise of proof.hints(sources[node])) rebuilder.images[premise] = images[anchors[premise]];
      images[node] = rebuilder.carry(sources[node]);
      continue;
    }
    for (let link = node; link !== NO_NODE; link = starts[link]) path.push(link);
    while (path.length > 0) {
      const link = path.pop();
      if (starts[link] === NO_NODE) rebuilder.resolve(images[others[link]], NO_PIVOT);
      if (starts[link] === holders[link]) rebuilder.resolve(images[others[link]], pivots[link] ^ 1);
      else rebuilder.resolve(images[holders[link]], pivots[link]);
    }
    images[node] = rebuilder.finish(sources[node]);
  }
  rebuilder.images[proof.root] = images[root];
  return rebuilder.result();
}

/** For each used node, the premise to fold into it, or `NO_NODE`. */
function chainStartsOf({ holders, others, pivots, sources, uses, size }: Nodes): Int32Array {
  const isInner = (node: NodeId): boolean => uses[node] === 1 && sources[node] === NO_NODE;
  const starts = new Int32Array(size).fill(NO_NODE);
  for (let node = 0; node < size; node++) {
    if (uses[node] === 0 || pivots[node] === NO_PIVOT) continue;
    if (isInner(others[node])) starts[node] = others[node];
    else if (isInner(holders[node])) starts[node] = holders[node];
  }
  return starts;
}
