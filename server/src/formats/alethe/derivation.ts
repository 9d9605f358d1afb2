// An Alethe proof as a clausal one. Only the steps outside all subproofs are nodes: a whole subproof is one opaque
// node, whose premises are the outer steps that it cites, so that no step can move across an anchor.
import type { ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import type { Budget } from "../../proof/budget";
import type { JudgedProof } from "./checked";
import { Literals } from "./literals";
import { outerPremises, type Step } from "./model";
import { writeAlethe } from "./write";

export function derivationOf(judged: JudgedProof, used: Uint8Array, budget: Budget): ClausalDerivation {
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
    return clausal.add(
      NodeKind.Opaque,
      clauses[node],
      outerPremises(step, used).map(({ id }) => nodeOf(id)),
      step.id,
    );
  };
  steps.forEach(add);
  budget.poll();
  return {
    kind: "clausal",
    proof: clausal,
    goal: "length",
    interleavesInputs: true,
    numberOf: (variable) => variable,
    write: (compressed) => writeAlethe(proof, used, literals, compressed),
  };
}
