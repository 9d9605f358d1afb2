// The judged steps as the rewriting of a proof needs them.
import type { Formula } from "../../logic/first-order/formula";
import { Refusal } from "../../proof/refusal";
import { type StepGraph, type StepId, StepKind } from "../../proof/step-graph";
import { assumptionNames } from "./judging/assumptions";
import type { Judged } from "./judging/judge";
import { logicalOf } from "./reading/statement";
import type { JudgedRecord } from "./rewriting/judged-record";
import type { Step } from "./structure";

/** A negated subgoal counts as an assumption, since it must not serve the refutation of another subgoal. */
export function judgedRecords(steps: readonly Step[], { plan, judgements }: Judged, graph: StepGraph): JudgedRecord[] {
  const { standings } = plan;
  const negatesSubgoal = ({ id, parents }: Step): boolean =>
    standings[id].nature !== "subgoal" && parents.some((parent) => standings[parent].nature === "subgoal");
  const negations = new Map<Formula, StepId>();
  for (const { id } of steps.filter(negatesSubgoal)) for (const goal of standings[id].negated) negations.set(goal, id);
  return steps.map((step) => {
    const { id, statement, parents, flaw } = step;
    if (statement.kind !== "annotated" || flaw)
      throw new Refusal(`${step.label} cannot be read, or cites what is not there.`);
    const judgement = judgements[id];
    const { nature, open, negated } = standings[id];
    const namesAssumptions = assumptionNames(statement).length > 0 || plan.cases.has(id);
    const isOrdinary = nature === "derived" && !namesAssumptions && judgement?.status === "verified";
    const subgoals = [...negated].flatMap((goal) => negations.get(goal) ?? []);
    return {
      statement,
      span: step,
      isInput: graph.kind(id) === StepKind.Input,
      clause: plan.isGoal(id) ? undefined : logicalOf(statement)?.clause,
      premises: parents,
      witness: isOrdinary ? judgement.witness : undefined,
      isAssumption: nature === "assumption" || negatesSubgoal(step),
      open: subgoals.length > 0 ? new Set([...open, ...subgoals]) : open,
      alwaysKept: nature === "declaration",
      resolutions: graph.resolutions(id),
      inferences: graph.inferences(id),
    };
  });
}
