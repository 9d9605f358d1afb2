// The congruence compressor of Fellner's "Space & Congruence Compression of Proofs", for formats that spell out how
// an equality lemma is derived. Going up from the root, a clause that congruence closure proves is derived afresh from
// instances of the equality axioms, if that is shorter than the steps that only it needs. The new clause is a subset of
// the old, so it serves each user at least as well.
import type { Atoms, ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import { isNegated, type Literal, variableOf } from "../../logic/propositional/literal";
import { type Expansion, expandLemma } from "../../logic/smt/expansion";
import { type Fact, factOf } from "../../logic/smt/facts";
import type { Term } from "../../logic/smt/term";
import { Effort } from "../clausal/effort";
import { mended } from "../clausal/graph/rebuilder";
import type { Technique, TechniqueContext } from "../technique";

type Axioms = NonNullable<Atoms["axioms"]>;

/** How many users each node has, as nodes are taken out of the proof and put back. */
class References {
  private readonly counts: Int32Array;

  constructor(
    private readonly proof: ClausalProof,
    private readonly axioms: Axioms,
  ) {
    this.counts = new Int32Array(proof.size).fill(1, proof.root);
    for (const hint of proof.allHints) this.counts[hint]++;
  }

  isUsed(node: NodeId): boolean {
    return this.counts[node] > 0;
  }

  /** Takes away (-1) or gives back (1) a node's uses of its premises. Returns the length that goes or comes back. */
  change(root: NodeId, by: 1 | -1): number {
    const { proof, counts } = this;
    let length = 0;
    const affected = [root];
    for (const node of affected) {
      const kind = proof.kind(node);
      const hints = proof.hints(node);
      length +=
        kind === NodeKind.Opaque
          ? this.axioms.lengthOf(proof.origin(node))
          : kind === NodeKind.Chain
            ? hints.length - 1
            : 1;
      for (const hint of hints) if ((counts[hint] += by) === Number(by > 0)) affected.push(hint);
    }
    return length;
  }
}

function chooseLemmas(
  proof: ClausalProof,
  atoms: Atoms,
  axioms: Axioms,
  { budget }: TechniqueContext,
): Map<NodeId, Expansion> {
  const needsInput = new Uint8Array(proof.size);
  for (let node = 0; node < proof.size; node++) {
    needsInput[node] = Number(
      proof.kind(node) === NodeKind.Input || proof.hints(node).some((hint) => needsInput[hint]),
    );
  }
  const factFor = (literal: Literal): Fact =>
    factOf(atoms.atomOf(variableOf(literal)) as Term) ^ Number(isNegated(literal));
  const references = new References(proof, axioms);
  const lemmas = new Map<NodeId, Expansion>();
  for (let node = proof.root; node >= 0 && !budget.isSpent; node--) {
    if (needsInput[node] || !references.isUsed(node)) continue;
    const expansion = expandLemma(atoms.terms, Array.from(proof.literals(node), factFor), true);
    if (
      !expansion ||
      expansion.instances.length === 0 ||
      expansion.instances.some(({ axiom }) => axiom === "definition")
    )
      continue;
    const isStronger = expansion.conclusion.length < proof.width(node);
    const length = 2 * expansion.instances.length - 1;
    if (length < references.change(node, -1) + Number(isStronger)) lemmas.set(node, expansion);
    else references.change(node, 1);
  }
  return lemmas;
}

function withLemmas(proof: ClausalProof, lemmas: ReadonlyMap<NodeId, Expansion>, axioms: Axioms): ClausalProof {
  const literalsFor = (facts: readonly Fact[]): Literal[] => [...new Set(facts)].map((fact) => axioms.literalFor(fact));
  const instances = [...lemmas.values()].flatMap((lemma) => lemma.instances);
  const variables = instances
    .flatMap(({ clause }) => literalsFor(clause))
    .reduce((most, literal) => Math.max(most, variableOf(literal)), proof.variables);
  const result = new ClausalProof(variables);
  const shared = new Map<string, NodeId>();
  const nodeFor = (clause: readonly Fact[]): NodeId => {
    const key = clause.toSorted((a, b) => a - b).join();
    if (!shared.has(key)) shared.set(key, result.add(NodeKind.Theory, literalsFor(clause), []));
    return shared.get(key) as NodeId;
  };
  const renumbered = new Int32Array(proof.size);
  for (let node = 0; node < proof.size; node++) {
    const lemma = lemmas.get(node);
    const hints =
      lemma?.instances.map(({ clause }) => nodeFor(clause)) ?? proof.hints(node).map((hint) => renumbered[hint]);
    if (!lemma) renumbered[node] = result.add(proof.kind(node), proof.literals(node), hints, proof.origin(node));
    else
      renumbered[node] =
        hints.length === 1
          ? hints[0]
          : result.add(NodeKind.Chain, literalsFor(lemma.conclusion), hints, proof.origin(node));
  }
  return result;
}

export const reproveLemmas: Technique<ClausalDerivation> = {
  name: "reprove-lemmas",
  title: "Reprove equality lemmas",
  summary: "Derives an equality lemma afresh from transitivity and congruence, where that is shorter.",
  appliesTo: ({ atoms }) => atoms?.axioms !== undefined,
  apply(derivation, context) {
    const { proof, atoms } = derivation;
    const lemmas = atoms?.axioms && chooseLemmas(proof, atoms, atoms.axioms, context);
    if (!atoms?.axioms || !lemmas?.size) return derivation;
    return {
      ...derivation,
      proof: mended(withLemmas(proof, lemmas, atoms.axioms), new Effort(context.budget, Infinity)),
    };
  },
};
