// A checked first-order proof as a graph of single inferences, which compression can rearrange. A step without a
// witness is an opaque node: it can be dropped, but while it stays, its premises must say what they said.

import type { Source } from "../../proof/source";
import type { StepId } from "../../proof/step-graph";
import { inOrder } from "./in-order";
import type { Derived } from "./replay/inference";

/** The written step that a node comes from. */
export interface NodeOrigin {
  readonly step: StepId;
  /** Whether it is one of the clauses that the step passes through, rather than its conclusion. */
  readonly isIntermediate?: boolean;
  /** Whether its inference is still the one that the step makes. */
  readonly isIntact: boolean;
  /** Set for a node without an inference. */
  readonly opaque?: Opaque;
}

export interface Opaque {
  readonly isInput: boolean;
  /** Whether what rests on it holds only in one case of the proof. */
  readonly isAssumption: boolean;
  /** The assumptions that it rests on, without those that it or an earlier step discharges. */
  readonly open: ReadonlySet<StepId>;
  /** What it adds to the proof's length. */
  readonly length: number;
}

/** A formula that is no clause has an atom of its own as its clause, so that no inference applies to it. */
export interface ProofNode extends Derived {
  readonly premises: readonly ProofNode[];
  readonly origin?: NodeOrigin;
}

/** A checked first-order proof, with the way back into its format. */
export interface FirstOrderDerivation {
  readonly kind: "first-order";
  readonly roots: readonly ProofNode[];
  /** The derived steps that the input's roots rest on. No more are written. */
  readonly stepLimit: number;
  /** The order in which to write the steps, if not the file's. */
  readonly order?: readonly ProofNode[];
  write(derivation: FirstOrderDerivation): Source;
}

/** A node that is written as a step, with the nodes that are nested in it and the steps that it cites. */
export interface WrittenStep {
  readonly node: ProofNode;
  readonly nested: readonly ProofNode[];
  readonly cited: readonly ProofNode[];
}

/** How many inferences may be nested in a step merely to save steps. */
const MOST_NESTED = 8;

/**
 * Groups the nodes into steps, premises first. What was nested stays nested, and every other inference is a step of
 * its own, unless that would exceed the step limit.
 */
export function writtenSteps({ roots, stepLimit }: FirstOrderDerivation): WrittenStep[] {
  const nodes = inOrder(roots);
  const soleUsers = soleUsersOf(nodes, roots);
  const canNest = (node: ProofNode): boolean =>
    node.inference !== undefined && node.inference.rule !== "instantiation" && !!soleUsers.get(node)?.inference;
  const nested = new Set(nodes.filter((node) => node.origin?.isIntermediate && canNest(node)));
  const isNested = (node: ProofNode): boolean => nested.has(node);
  const partsOf = (step: ProofNode): ProofNode[] => inOrder(step.premises, (node) => !isNested(node));

  let excess = nodes.filter((node) => !node.origin?.opaque?.isInput).length - nested.size - stepLimit;
  const reluctance = ({ origin }: ProofNode): number => (origin ? (origin.isIntact ? 2 : 1) : 0);
  const candidates = excess > 0 ? nodes.filter((node) => !isNested(node) && canNest(node)) : [];
  for (const node of candidates.sort((one, other) => reluctance(one) - reluctance(other))) {
    let step = soleUsers.get(node)!;
    if (excess <= 0 || step.premises.some(isNested)) continue;
    while (isNested(step)) step = soleUsers.get(step)!;
    if (partsOf(node).length + partsOf(step).length >= MOST_NESTED) continue;
    nested.add(node);
    excess--;
  }
  return nodes
    .filter((node) => !isNested(node))
    .map((node) => {
      const parts = partsOf(node);
      const cited = [...parts, node].flatMap(({ premises }) => premises.filter((premise) => !isNested(premise)));
      return { node, nested: parts, cited: [...new Set(cited)] };
    });
}

/** For each node that is used exactly once, its user. */
function soleUsersOf(nodes: readonly ProofNode[], roots: readonly ProofNode[]): Map<ProofNode, ProofNode | undefined> {
  const users = new Map<ProofNode, ProofNode | undefined>(roots.map((root) => [root, undefined]));
  for (const node of nodes)
    for (const premise of node.premises) users.set(premise, users.has(premise) ? undefined : node);
  return users;
}
