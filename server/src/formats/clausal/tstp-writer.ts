// Writes a propositional proof as a self-contained TSTP derivation, a formula for each node.
import { type ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import type { Literal } from "../../logic/propositional/literal";
import type { Budget } from "../../proof/budget";
import type { Source } from "../../proof/source";
import { RecordWriter } from "./record-writer";

/** How a proof's atoms and inferences are spelled in TSTP. */
export interface TstpVocabulary {
  /** Such as `~ p1` or `a != b`. It must need no brackets within a disjunction. */
  literal(literal: Literal): string;
  /** `cnf` if absent. */
  readonly language?: "cnf" | "fof" | "tff";
  /** Whole lines to go first, such as type declarations. */
  readonly preamble?: readonly string[];
  /** A distinct TPTP name for each node. `c1`, `c2` and so on if absent. */
  name?(node: NodeId): string;
  /** The rule of a theory lemma or an opaque node. */
  rule?(node: NodeId): string;
}

const NODES_PER_POLL = 1 << 10;

/** The proof must have no RAT node, since that is no consequence of its premises. */
export function writeTstp(proof: ClausalProof, vocabulary: TstpVocabulary, path: string, budget: Budget): Source {
  const writer = new RecordWriter(false);
  const nameOf = (node: NodeId): string => vocabulary.name?.(node) ?? `c${node + 1}`;
  for (const line of vocabulary.preamble ?? []) writer.text(line).endRecord();
  for (let node = 0; node < proof.size; node++) {
    const literals = Array.from(proof.literals(node), (literal) => vocabulary.literal(literal));
    const clause = literals.length > 1 ? `(${literals.join(" | ")})` : (literals[0] ?? "$false");
    const parents = Array.from(proof.hints(node), nameOf);
    const annotated =
      proof.kind(node) === NodeKind.Input
        ? `axiom, ${clause}`
        : `plain, ${clause}, ${inference(proof, node, parents, vocabulary)}`;
    writer.text(`${vocabulary.language ?? "cnf"}(${nameOf(node)}, ${annotated}).`).endRecord();
    if (node % NODES_PER_POLL === 0) budget.progress("writing TSTP", node / proof.size);
  }
  // Without an inference, the file would read as a problem.
  if (proof.size === 1 && proof.kind(0) === NodeKind.Input && proof.width(0) === 0) {
    const source = `inference(copy, [status(thm)], [${nameOf(0)}])`;
    writer.text(`${vocabulary.language ?? "cnf"}(contradiction, plain, $false, ${source}).`).endRecord();
  }
  return writer.toSource(path);
}

function inference(proof: ClausalProof, node: NodeId, parents: string[], vocabulary: TstpVocabulary): string {
  const kind = proof.kind(node);
  if (kind === NodeKind.Rat) throw new Error("a RAT node cannot be written as TSTP");
  // A chain's parents go in the order in which they resolve, which is the reverse of propagation.
  if (kind === NodeKind.Chain) parents.reverse();
  const rule =
    kind === NodeKind.Chain
      ? "resolution"
      : (vocabulary.rule?.(node) ?? (kind === NodeKind.Theory ? "theory_lemma" : "consequence"));
  return `inference(${rule}, [status(thm)], [${parents.join(", ")}])`;
}
