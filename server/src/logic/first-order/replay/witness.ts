import type { Clause } from "../clause";
import type { Derived } from "./inference";

/** Why a step holds: inferences that lead from its parents to a clause that subsumes its conclusion. */
export interface Witness {
  /** The leaves, one for each parent. Some may be unused. */
  readonly parents: readonly Derived[];
  readonly last: Derived;
  readonly conclusion: Clause;
  readonly resolutions: number;
  /** Factorings and equality inferences. Instantiation is free. */
  readonly inferences: number;
}

/** The nodes that the roots rest on, each once and after its premises. `isLeaf` hides what lies above a node. */
export function inOrder<Node extends { readonly premises: readonly Node[] }>(
  roots: readonly Node[],
  isLeaf?: (node: Node) => boolean,
): Node[] {
  const order: Node[] = [];
  const entered = new Set<Node>();
  const path = roots.toReversed().map((node) => ({ node, next: -1 }));
  while (path.length > 0) {
    const top = path[path.length - 1];
    if (top.next < 0 && (entered.size === entered.add(top.node).size || isLeaf?.(top.node))) path.pop();
    else if (++top.next < top.node.premises.length) path.push({ node: top.node.premises[top.next], next: -1 });
    else order.push(path.pop()!.node);
  }
  return order;
}

/** The inferences of a witness, in the order that they are made. */
export function stepsOf({ parents, last }: Pick<Witness, "parents" | "last">): Derived[] {
  const leaves = new Set(parents);
  return inOrder([last], (node) => leaves.has(node));
}

export function witnessOf(parents: readonly Derived[], last: Derived, conclusion: Clause): Witness {
  const rules = stepsOf({ parents, last }).map(({ inference }) => inference!.rule);
  const resolutions = rules.filter((rule) => rule === "resolution").length;
  const inferences = rules.filter((rule) => rule !== "resolution" && rule !== "instantiation").length;
  return { parents, last, conclusion, resolutions, inferences };
}
