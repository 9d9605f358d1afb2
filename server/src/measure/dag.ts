// Proofs as bare graphs, which is all that pebbling looks at.
import { IntVector } from "../proof/int-vector";
import type { StepGraph } from "../proof/step-graph";

/** Node n has the premises from `edges[offsets[n]]` up to `edges[offsets[n + 1]]`, each once. There is no cycle. */
export interface Dag {
  readonly offsets: Int32Array;
  readonly edges: Int32Array;
}

/** A graph in which premises come before their users, and the last node rests on all the others. */
export interface Subproof extends Dag {
  /** For each node, its number in the graph that it was taken from. */
  readonly ids: Int32Array;
}

export const sizeOf = (dag: Dag): number => dag.offsets.length - 1;

export const isLeaf = (dag: Dag, node: number): boolean => dag.offsets[node] === dag.offsets[node + 1];

export const dagOf = (graph: StepGraph): Dag => ({ offsets: graph.premiseOffsets, edges: graph.allPremises });

export function identityOrder(size: number): Int32Array {
  const order = new Int32Array(size);
  for (let node = 0; node < size; node++) order[node] = node;
  return order;
}

/** How many users each node has. */
export function userCounts(dag: Dag): Int32Array {
  const counts = new Int32Array(sizeOf(dag));
  const { edges } = dag;
  for (let edge = 0; edge < edges.length; edge++) counts[edges[edge]]++;
  return counts;
}

/** The same graph with its edges turned round, so that they lead to users, in ascending order. */
export function reversed(dag: Dag): Dag {
  const size = sizeOf(dag);
  const next = userCounts(dag);
  const offsets = new Int32Array(size + 1);
  for (let node = 0; node < size; node++) offsets[node + 1] = offsets[node] + next[node];
  next.set(offsets.subarray(0, size));
  const edges = new Int32Array(dag.edges.length);
  for (let node = 0; node < size; node++) {
    for (let edge = dag.offsets[node]; edge < dag.offsets[node + 1]; edge++) edges[next[dag.edges[edge]]++] = node;
  }
  return { offsets, edges };
}

const UNSEEN = -1;
const FOUND = -2;

/** Takes subproofs out of one graph, each in time that depends only on its own size. */
export class SubproofCutter {
  /** A node's number in the subproof being cut, or `UNSEEN` or `FOUND`. */
  private readonly places: Int32Array;

  constructor(private readonly dag: Dag) {
    this.places = new Int32Array(sizeOf(dag)).fill(UNSEEN);
  }

  /** What `root` rests on, in ascending order, except that a premise with a higher number is pulled forward. */
  cut(root: number): Subproof;
  /** Gives nothing if there are more than `edgeLimit` edges. */
  cut(root: number, edgeLimit: number): Subproof | undefined;
  cut(root: number, edgeLimit = Infinity): Subproof | undefined {
    const found = new IntVector();
    const edgeCount = this.find(root, edgeLimit, found);
    const subproof = edgeCount > edgeLimit ? undefined : this.renumber(this.arrange(found.view().sort()), edgeCount);
    for (let at = 0; at < found.length; at++) this.places[found.items[at]] = UNSEEN;
    return subproof;
  }

  private find(root: number, edgeLimit: number, found: IntVector): number {
    const { places } = this;
    const { offsets, edges } = this.dag;
    let edgeCount = 0;
    found.push(root);
    places[root] = FOUND;
    for (let at = 0; at < found.length; at++) {
      const node = found.items[at];
      edgeCount += offsets[node + 1] - offsets[node];
      if (edgeCount > edgeLimit) break;
      for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
        if (places[edges[edge]] !== UNSEEN) continue;
        places[edges[edge]] = FOUND;
        found.push(edges[edge]);
      }
    }
    return edgeCount;
  }

  private arrange(ascending: Int32Array): Int32Array {
    const { places } = this;
    const { offsets, edges } = this.dag;
    const ids = new Int32Array(ascending.length);
    const open = new IntVector();
    let count = 0;
    for (let at = 0; at < ascending.length; at++) {
      open.push(ascending[at]);
      while (open.length > 0) {
        const entry = open.pop();
        if (entry < 0) {
          places[~entry] = count;
          ids[count++] = ~entry;
        } else if (places[entry] === FOUND) {
          open.push(~entry);
          for (let edge = offsets[entry + 1] - 1; edge >= offsets[entry]; edge--) {
            if (places[edges[edge]] === FOUND) open.push(edges[edge]);
          }
        }
      }
    }
    return ids;
  }

  private renumber(ids: Int32Array, edgeCount: number): Subproof {
    const { places, dag } = this;
    const offsets = new Int32Array(ids.length + 1);
    const edges = new Int32Array(edgeCount);
    let count = 0;
    for (let node = 0; node < ids.length; node++) {
      const id = ids[node];
      for (let edge = dag.offsets[id]; edge < dag.offsets[id + 1]; edge++) edges[count++] = places[dag.edges[edge]];
      offsets[node + 1] = count;
    }
    return { offsets, edges, ids };
  }
}

export const subproofOf = (dag: Dag, root: number): Subproof => new SubproofCutter(dag).cut(root);
