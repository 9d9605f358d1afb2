// An Alethe proof as a clausal one. Only the steps outside all subproofs are nodes: a whole subproof is one opaque
// node, whose premises are the outer steps that it cites, so that no step can move across an anchor.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import type { StepId } from "../../proof/step-graph";
import type { JudgedProof } from "./checked";
import { resolutionsOf } from "./judge";
import { Literals } from "./literals";
import { outerPremises, type Step, withInnerSteps } from "./model";
import { writeAlethe } from "./write";

const EQUALITY_AXIOMS = ["eq_transitive", "eq_congruent", "eq_congruent_pred"];

export function derivationOf(judged: JudgedProof, used: Uint8Array): ClausalDerivation {
  const { proof, results } = judged;
  const literals = new Literals(proof.terms);
  const steps = proof.steps.filter(({ id, within }) => used[id] === 1 && !within);
  const clauses = steps.map(({ clause = [] }) => literals.of(clause));
  const nodes = new Map(steps.map(({ id }, node) => [id, node]));
  const nodeOf = (id: number): NodeId => nodes.get(id) as NodeId;
  const clausal = new ClausalProof(Math.max(1, literals.size));
  const add = (step: Step, node: NodeId): NodeId => {
    const { witness } = results[step.id];
    if (step.isAssumption) return clausal.add(NodeKind.Input, clauses[node], [], step.id);
    if (witness?.kind === "chain" && !step.closes)
      return clausal.add(NodeKind.Chain, clauses[node], witness.chain.hints.map(nodeOf), step.id);
    if (EQUALITY_AXIOMS.includes(step.rule) && witness && step.premises.length === 0)
      return clausal.add(NodeKind.Theory, clauses[node], [], step.id);
    return clausal.add(
      NodeKind.Opaque,
      clauses[node],
      outerPremises(step, used).map(({ id }) => nodeOf(id)),
      step.id,
    );
  };
  steps.forEach(add);
  const lengthOf = (step: StepId): number =>
    withInnerSteps(proof.steps[step]).reduce(
      (sum, { id }) => sum + used[id] * Math.max(1, resolutionsOf(results[id])),
      0,
    );
  return {
    kind: "clausal",
    proof: clausal,
    goal: "length",
    interleavesInputs: true,
    atoms: {
      terms: proof.terms,
      atomOf: (variable) => literals.atomOf(variable),
      axioms: { literalFor: (fact) => literals.literalFor(fact), lengthOf },
    },
    numberOf: (variable) => variable,
    write: (compressed) => writeAlethe(proof, used, literals, compressed),
  };
}
