// The congruence compressor of Fellner's "Space & Congruence Compression of Proofs", for any theory: it shortens the
// theory lemmas, replaces what is derived from theory lemmas alone by one lemma, and mends and trims the steps below.
// A clause is only ever replaced by a valid subset of itself, which serves each of its users at least as well.
import type { Atoms, ClausalDerivation } from "../../logic/propositional/clausal-derivation";
import { ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import { type Literal, variableOf } from "../../logic/propositional/literal";
import { type Fact, factOf } from "../../logic/smt/facts";
import { Judge } from "../../logic/smt/judge";
import { Effort } from "../clausal/effort";
import { mended } from "../clausal/graph/rebuilder";
import type { TechniqueContext } from "../technique";
import { LemmaShortener, type Standing, type Thoroughness } from "./shorten-lemma";

const FOR_ONE: Thoroughness = { work: 5_000_000, pastFarkas: true };
const LEAST_WORK = 2_000;
const MOST_WORK = 400_000;
/** Shared among all lemmas of a proof. */
const WORK_FOR_ALL = 20_000_000;

const STANDINGS: Record<Standing, string> = {
  smallest: "proved smallest",
  irredundant: "irredundant, though not proved smallest",
  valid: "valid, though not known to be irredundant",
};

export function shortenLemmas(derivation: ClausalDerivation, context: TechniqueContext): ClausalDerivation {
  const { proof, atoms, goal } = derivation;
  if (!atoms) return derivation;
  const judge = new Judge(atoms.terms, context.budget);
  const joined = context.at === undefined ? withLowLemmas(proof, atoms, judge, goal, context) : proof;
  const shortened = withShorterLemmas(joined, atoms, judge, context);
  return shortened === proof ? derivation : { ...derivation, proof: shortened };
}

/** A clause's literals by their facts. Two variables may have one atom, and then the first stands for both. */
function literalsByFact(literals: Int32Array, atoms: Atoms): Map<Fact, Literal> | undefined {
  const byFact = new Map<Fact, Literal>();
  for (const literal of literals.toReversed()) {
    const atom = atoms.atomOf(variableOf(literal));
    if (!atom) return undefined;
    byFact.set(factOf(atom) ^ (literal & 1), literal);
  }
  return new Map([...byFact].reverse());
}

function literalsFor(facts: readonly Fact[], byFact: Map<Fact, Literal>): Literal[] {
  const kept = new Set(facts);
  return [...byFact].flatMap(([fact, literal]) => (kept.has(fact) ? [literal] : []));
}

/** The proof with some nodes turned into theory lemmas with the given literals. */
function replaced(
  proof: ClausalProof,
  lemmas: ReadonlyMap<NodeId, Literal[]>,
  { budget }: TechniqueContext,
): ClausalProof {
  if (lemmas.size === 0) return proof;
  const result = new ClausalProof(proof.variables);
  for (let node = 0; node < proof.size; node++) {
    const lemma = lemmas.get(node);
    if (lemma) result.add(NodeKind.Theory, lemma, [], proof.origin(node));
    else result.add(proof.kind(node), proof.literals(node), proof.hints(node), proof.origin(node));
  }
  return mended(result, new Effort(budget, Infinity));
}

/** A low lemma rests on theory lemmas alone, and is used by a step that does not. It is valid, so it needs no premises. */
function withLowLemmas(
  proof: ClausalProof,
  atoms: Atoms,
  judge: Judge,
  goal: ClausalDerivation["goal"],
  context: TechniqueContext,
): ClausalProof {
  const isPure = new Uint8Array(proof.size);
  for (let node = 0; node < proof.size; node++) {
    const kind = proof.kind(node);
    isPure[node] = Number(
      kind === NodeKind.Theory || (kind === NodeKind.Chain && proof.hints(node).every((hint) => isPure[hint])),
    );
  }
  const isNeeded = new Uint8Array(proof.size).fill(1, proof.root);
  const lemmas = new Map<NodeId, Literal[]>();
  for (let node = proof.root; node >= 0 && !context.budget.isSpent; node--) {
    if (!isNeeded[node]) continue;
    const byFact = isPure[node] && proof.kind(node) === NodeKind.Chain && literalsByFact(proof.literals(node), atoms);
    const needed = byFact ? judge.directly([...byFact.keys()]) : undefined;
    const literals = byFact && needed && literalsFor(needed, byFact);
    // Where premises are named, a lemma is written as a derivation again, so only a stronger one is worth it.
    if (literals && (goal === "literals" || literals.length < proof.width(node))) lemmas.set(node, literals);
    else for (const hint of proof.hints(node)) isNeeded[hint] = 1;
  }
  return replaced(proof, lemmas, context);
}

function withShorterLemmas(proof: ClausalProof, atoms: Atoms, judge: Judge, context: TechniqueContext): ClausalProof {
  const { at, budget } = context;
  const nodes = Array.from({ length: proof.size }, (_, node) => node).filter(
    (node) => proof.kind(node) === NodeKind.Theory && (at === undefined || proof.origin(node) === at),
  );
  const literalCount = nodes.reduce((sum, node) => sum + proof.width(node), 0);
  const lemmas = new Map<NodeId, Literal[]>();
  const counts: Record<Standing, number> = { smallest: 0, irredundant: 0, valid: 0 };
  const work = Math.min(budget.isTimed ? FOR_ONE.work : MOST_WORK, Math.max(LEAST_WORK, WORK_FOR_ALL / nodes.length));
  const shortener = new LemmaShortener(judge, at === undefined ? { work, pastFarkas: false } : FOR_ONE);
  for (const [index, node] of nodes.entries()) {
    budget.progress("shortening lemmas", index / nodes.length);
    if (budget.isSpent) break;
    const byFact = literalsByFact(proof.literals(node), atoms);
    const shortened = byFact && shortener.shorten([...byFact.keys()]);
    if (!shortened) continue;
    counts[shortened.standing]++;
    if (shortened.clause.length < proof.width(node)) lemmas.set(node, literalsFor(shortened.clause, byFact));
  }
  const saved = [...lemmas].reduce((sum, [node, { length }]) => sum + proof.width(node) - length, 0);
  const standings = (Object.keys(counts) as Standing[]).filter((standing) => counts[standing] > 0);
  if (at !== undefined && standings.length === 0)
    context.remark("This step is no theory lemma that can be shown valid.");
  else if (at !== undefined) {
    const change = saved > 0 ? `went from ${literalCount} literals to ${literalCount - saved}` : "stays as it is";
    context.remark(`The lemma ${change}. It is ${STANDINGS[standings[0]]}.`);
  } else if (standings.length > 0) {
    const tally = standings.map((standing) => `${counts[standing]} ${STANDINGS[standing]}`).join("; ");
    context.remark(`Shortening took ${saved} of ${literalCount} literals from the theory lemmas: ${tally}.`);
  }
  return replaced(proof, lemmas, context);
}
