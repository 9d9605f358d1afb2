// Builds the graph of single inferences from the judged records, by unfolding each step's witness.
import type { Clause } from "../../../logic/first-order/clause";
import type { FirstOrderDerivation, ProofNode } from "../../../logic/first-order/derivation";
import { inOrder } from "../../../logic/first-order/in-order";
import type { Derived } from "../../../logic/first-order/replay/inference";
import { stepsOf, type Witness } from "../../../logic/first-order/replay/witness";
import { BOOLEAN, TermSymbol } from "../../../logic/first-order/term";
import type { Source } from "../../../proof/source";
import type { StepId } from "../../../proof/step-graph";
import type { JudgedRecord } from "./judged-record";
import { writeDerivation } from "./writer";

interface Dependent {
  readonly step: StepId;
  readonly premises: Dependent[];
}

/** `roots` are the steps to keep, with all that they rest on. */
export function tstpDerivation(
  source: Source,
  records: readonly JudgedRecord[],
  roots: readonly StepId[],
): FirstOrderDerivation {
  const dependents = records.map((_, step): Dependent => ({ step, premises: [] }));
  records.forEach(({ premises }, step) => {
    for (const premise of premises) dependents[step].premises.push(dependents[premise]);
  });
  const used = inOrder(roots.map((root) => dependents[root]));
  const nodes = new Map<StepId, ProofNode>();

  for (const { step, premises } of used) {
    const record = records[step];
    const built = premises.map((premise) => nodes.get(premise.step)!);
    const isMovable = record.witness && record.clause && !record.isAssumption;
    const isReplayed =
      isMovable && record.witness.parents.every(({ clause }, index) => clause === built[index]?.clause);
    nodes.set(step, isReplayed ? unfolded(record.witness, record.clause, step, built) : opaque(record, step, built));
  }
  return {
    kind: "first-order",
    roots: roots.map((root) => nodes.get(root)!),
    stepLimit: used.filter(({ step }) => !records[step].isInput).length,
    write: (derivation) => writeDerivation(source, records, derivation),
  };
}

function unfolded(witness: Witness, clause: Clause, step: StepId, premises: readonly ProofNode[]): ProofNode {
  const nodes = new Map<Derived, ProofNode>(witness.parents.map((parent, index) => [parent, premises[index]]));
  const origin = { step, isIntact: true };
  for (const derived of stepsOf(witness)) {
    const node = { ...derived, premises: derived.premises.map((premise) => nodes.get(premise)!) };
    if (derived === witness.last) return { ...node, clause, origin };
    nodes.set(derived, { ...node, origin: { ...origin, isIntermediate: true } });
  }
  return { clause, inference: { rule: "instantiation" }, premises: [nodes.get(witness.last)!], origin };
}

function opaque(record: JudgedRecord, step: StepId, premises: readonly ProofNode[]): ProofNode {
  const { isInput, isAssumption = false, open, statement } = record;
  const length = isInput ? 1 : record.resolutions + record.inferences;
  const clause = record.clause ?? [{ positive: true, atom: new TermSymbol(statement.name.text, 0, BOOLEAN).apply() }];
  return { clause, premises, origin: { step, isIntact: true, opaque: { isInput, isAssumption, open, length } } };
}
