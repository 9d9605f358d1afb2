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
