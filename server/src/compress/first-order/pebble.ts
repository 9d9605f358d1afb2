// Puts the steps in the order that needs the least space, as far as `bestOrder` can find it.
import { type FirstOrderDerivation, writtenSteps } from "../../logic/first-order/derivation";
import { bestOrder } from "../../measure/pebbling/best-order";
import type { Budget } from "../../proof/budget";

export function reorder(derivation: FirstOrderDerivation, budget: Budget): FirstOrderDerivation {
  const steps = writtenSteps(derivation);
  const numbers = new Map(steps.map(({ node }, index) => [node, index]));
  // One more node, which uses the roots, makes them one graph.
  const premises = [...steps.map(({ cited }) => cited), [...new Set(derivation.roots)]];
  const offsets = new Int32Array(premises.length + 1);
  premises.forEach((cited, index) => (offsets[index + 1] = offsets[index] + cited.length));
  const edges = Int32Array.from(premises.flat(), (node) => numbers.get(node)!);
  const { order } = bestOrder({ offsets, edges }, steps.length, budget);
  return { ...derivation, order: Array.from(order.subarray(0, -1), (index) => steps[index].node) };
}
