// "Lower this unit": lowers the unit that the user chose, or says what stands in the way.
import type { ProofNode } from "../../logic/first-order/derivation";
import { printLiteral } from "../../logic/first-order/print";
import { SHOWN } from "../../logic/first-order/replay/wording";

import type { StepId } from "../../proof/step-graph";
import type { TechniqueContext } from "../technique";
import { Flow, resolvedLiteral, unifiableUses } from "./flow";
import { lowerExactly } from "./lower-units";
import { forPass } from "./passes";
import type { ProofGraph } from "./proof-graph";

export function lowerOneUnit(graph: ProofGraph, step: StepId, { budget, remark }: TechniqueContext): ProofGraph {
  const isChosen = ({ origin }: ProofNode): boolean => origin?.step === step && !origin.isIntermediate;
  const lowered = lowerExactly(graph, forPass(graph, budget), isChosen);
  if (lowered === graph) remark(obstacle(graph, graph.nodes.find(isChosen)));
  return lowered;
}

function obstacle(graph: ProofGraph, unit: ProofNode | undefined): string {
  if (!unit) return "The refutation does not use this step.";
  if (unit.clause.length !== 1) return "This step is not a unit clause.";
  if (new Set(graph.usersOf(unit).filter(({ inference }) => inference?.rule === "resolution")).size < 2) {
    return "This unit is not resolved with more than once.";
  }
  const [lowering] = new Flow(graph).loweringsOf(unit);
  if (!lowering)
    return "A step that cannot be rearranged, such as a split or an unchecked one, lies between this unit's uses.";
  const [first, ...others] = lowering.uses;
  const clashing = others.find((use) => unifiableUses(unit, [first, use]).length < 2);
  if (!clashing)
    return "Once this unit is taken out, merging the literals that it removed is impossible or saves nothing.";
  const [one, other] = [first, clashing].map((use) => printLiteral(resolvedLiteral(unit, use), SHOWN));
  return `This unit removes ${one} and ${other}, which one resolution cannot do.`;
}
