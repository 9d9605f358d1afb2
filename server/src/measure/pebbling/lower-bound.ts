// Sound lower bounds on the pebbling number. The graph has premises before their users, and its last node rests on
// all the others.
import { IntVector } from "../../proof/int-vector";
import { type Dag, sizeOf } from "../dag";

/**
 * The pebbling number of a spanning tree, after Sethi and Ullman, "The Generation of Optimal Code for Arithmetic
 * Expressions", or one more than a node's premises. Dropping edges never costs space. Disjoint subtrees reach their
 * peaks one after another, and each keeps a pebble from then on.
 */
export function treeBound(dag: Dag): number {
  const { offsets, edges } = dag;
  const bounds = new Int32Array(sizeOf(dag));
  const isClaimed = new Uint8Array(bounds.length);
  const subtrees = new IntVector();
  let best = 0;
  for (let node = 0; node < bounds.length; node++) {
    subtrees.length = 0;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (!isClaimed[edges[edge]]) subtrees.push(bounds[edges[edge]]);
      isClaimed[edges[edge]] = 1;
    }
    bounds[node] = spaceOfJoin(subtrees);
    best = Math.max(best, bounds[node], offsets[node + 1] - offsets[node] + 1);
  }
  return best;
}

function spaceOfJoin({ items, length }: IntVector): number {
  if (length === 2) return Math.max(3, items[0] === items[1] ? items[0] + 1 : Math.max(items[0], items[1]));
  if (length > 2) items.subarray(0, length).sort();
  let space = length + 1;
  for (let at = 0; at < length; at++) space = Math.max(space, items[at] + length - 1 - at);
  return space;
}

const Side = { Either: 0, Before: 1, After: 2, Taken: 3 } as const;

/**
 * When `node` is pebbled, all that it rests on is done and none of what rests on it is. So every path from the one
 * part to the other has a pebble on it, and paths that share no node before their last have one each.
 */
export function wavefrontBound(dag: Dag, node: number): number {
  const { offsets, edges } = dag;
  const sides = sidesOf(dag, node);
  const detours = new IntVector();
  let paths = 0;
  for (let user = node; user < sides.length; user++) {
    if (sides[user] !== Side.After) continue;
    for (let edge = offsets[user]; edge < offsets[user + 1]; edge++) {
      const premise = edges[edge];
      if (sides[premise] === Side.Either) detours.push(premise);
      else if (sides[premise] === Side.Before) paths += takePath(dag, sides, premise, detours);
    }
  }
  const open = new IntVector();
  for (let at = 0; at < detours.length; at++) paths += takePath(dag, sides, detours.items[at], open);
  return paths + 1;
}

function sidesOf(dag: Dag, node: number): Uint8Array {
  const { offsets, edges } = dag;
  const sides = new Uint8Array(sizeOf(dag));
  sides[node] = Side.After;
  for (let earlier = node; earlier >= 0; earlier--) {
    if (sides[earlier] === Side.Either) continue;
    for (let edge = offsets[earlier]; edge < offsets[earlier + 1]; edge++) sides[edges[edge]] = Side.Before;
  }
  for (let later = node + 1; later < sides.length; later++) {
    for (let edge = offsets[later]; edge < offsets[later + 1] && sides[later] === Side.Either; edge++) {
      if (sides[edges[edge]] === Side.After) sides[later] = Side.After;
    }
  }
  return sides;
}

/** 1 if untaken nodes lead from `start` to one that comes before, else 0. Whatever it visits is taken. */
function takePath({ offsets, edges }: Dag, sides: Uint8Array, start: number, open: IntVector): number {
  const base = open.length;
  open.push(start);
  while (open.length > base) {
    const node = open.pop();
    const side = sides[node];
    sides[node] = Side.Taken;
    if (side === Side.Before) {
      open.length = base;
      return 1;
    }
    if (side === Side.Taken) continue;
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (sides[edges[edge]] === Side.Either) open.push(edges[edge]);
    }
    for (let edge = offsets[node]; edge < offsets[node + 1]; edge++) {
      if (sides[edges[edge]] === Side.Before) open.push(edges[edge]);
    }
  }
  return 0;
}
