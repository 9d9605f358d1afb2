// Lines of a trace may come in any order. This puts each after its antecedents.
import type { IntLists } from "../../proof/int-lists";
import { IntVector } from "../../proof/int-vector";
import { NO_STEP, type StepId } from "../../proof/step-graph";

const UNPLACED = -1;
const OPEN = -2;

export interface TraceOrder {
  /** As close to the file's order as may be. */
  readonly steps: Int32Array;
  /** By step: its place in `steps`. An antecedent that closes a cycle has a place no lower than its user's. */
  readonly places: Int32Array;
}

/** `antecedents` holds steps, or `NO_STEP` for an id that none has. */
export function orderSteps(antecedents: IntLists): TraceOrder {
  const edges = antecedents.arena.items;
  const bounds = antecedents.bounds.items;
  const order = new IntVector(antecedents.size);
  const places = new Int32Array(antecedents.size).fill(UNPLACED);
  const nextEdge = bounds.slice(0, antecedents.size);
  const path = new IntVector();
  const enter = (step: StepId): void => {
    if (step === NO_STEP || places[step] !== UNPLACED) return;
    places[step] = OPEN;
    path.push(step);
  };
  for (let start = 0; start < antecedents.size; start++) {
    for (enter(start); path.length > 0;) {
      const step = path.items[path.length - 1];
      if (nextEdge[step] < bounds[step + 1]) {
        enter(edges[nextEdge[step]++]);
      } else {
        places[step] = order.length;
        order.push(path.pop());
      }
    }
  }
  return { steps: order.view(), places };
}
