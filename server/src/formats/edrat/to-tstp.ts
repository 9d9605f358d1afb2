// A refutation modulo equality as a ground TSTP derivation. Each theory lemma gives way to the instances of the
// equality axioms that its certificate rests on. What connectives and `ite` mean becomes further axioms.
import { ClausalProof, type NodeId, NodeKind } from "../../logic/propositional/clausal-proof";
import { complement, type Literal, variableOf } from "../../logic/propositional/literal";
import { rederive } from "../../logic/propositional/log-proof";
import { assumedBy, type Inference } from "../../logic/smt/certificate";
import { expandLemma } from "../../logic/smt/expansion";
import { atomOf, type Fact, factOf } from "../../logic/smt/facts";
import { Judge } from "../../logic/smt/judge";
import { meaningOf } from "../../logic/smt/meaning";
import { orienter } from "../../logic/smt/orientation";
import { BOOL, isNumeric } from "../../logic/smt/sorts";
import type { Term } from "../../logic/smt/term";
import type { Budget } from "../../proof/budget";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { writeTstp } from "../clausal/tstp-writer";
import type { EdratFile } from "./read";
import { TptpVocabulary } from "./tptp-vocabulary";

/** A clause of facts, and the rule that gives it. */
interface Line {
  readonly rule: string;
  readonly clause: readonly Fact[];
}

const KINDS: Readonly<Record<string, NodeKind>> = {
  input: NodeKind.Input,
  definition: NodeKind.Input,
  resolution: NodeKind.Chain,
};

export function refutationAsTstp(
  edrat: EdratFile,
  proof: ClausalProof,
  budget: Budget,
): { source: Source; definitions: number } {
  const { terms } = edrat.atoms;
  const lines = linesOf(edrat, proof, budget);
  // Facts serve as literals, and each node's origin is its line.
  const unhinted = new ClausalProof(terms.size);
  lines.forEach(({ rule, clause }, line) =>
    unhinted.add(KINDS[rule] ?? NodeKind.Theory, [...new Set(clause)], [], line),
  );
  const core = rederive(unhinted, false, budget);
  if (!core) throw new Error("the expanded lemmas do not refute the inputs");

  const vocabulary = new TptpVocabulary(terms);
  const texts = new Map([...new Set(core.allLiterals)].map((fact) => [fact, vocabulary.literal(fact)]));
  const written = new ClausalProof(terms.size + vocabulary.definitions.size);
  const rules: string[] = [];
  const definitions = new Map<Term, NodeId>();
  for (const [term, equation] of vocabulary.definitions) {
    const literal = 2 * (terms.size + 1 + definitions.size);
    texts.set(literal, equation);
    definitions.set(term, written.add(NodeKind.Input, [literal], []));
    rules.push("definition");
  }
  for (let node = 0; node < core.size; node++) {
    const { rule, clause } = lines[core.origin(node)] ?? { rule: "resolution" };
    const sides = rule === "congruence" ? atomOf(terms, clause.at(-1)!).args : [];
    const unfolded = sides.flatMap((side) => definitions.get(side) ?? []);
    if (unfolded.length > 0) written.add(NodeKind.Opaque, core.literals(node), unfolded);
    else
      written.add(
        core.kind(node),
        core.literals(node),
        core.hints(node).map((hint) => hint + definitions.size),
      );
    rules.push(rule);
  }
  const source = writeTstp(
    written,
    {
      literal: (literal) => texts.get(literal)!,
      name: (node) => `${rules[node] === "definition" ? "definition_" : "c"}${node + 1}`,
      rule: (node) => `eq_${rules[node].replace("-", "_")}`,
    },
    edrat.file.proof.path,
    budget,
  );
  return { source, definitions: rules.filter((rule) => rule === "definition").length };
}

function linesOf({ file, atoms }: EdratFile, proof: ClausalProof, budget: Budget): Line[] {
  const { terms } = atoms;
  const judge = new Judge(terms, budget);
  const gate = (literal: Literal): Term =>
    terms.apply(terms.symbol("apply", `v|${file.variables.numberOf(variableOf(literal))}`, [], BOOL));
  const factFor = (literal: Literal): Fact => atoms.factFor(literal) ?? factOf(gate(literal)) ^ (literal & 1);
  const lines = new Map<string, Line>();
  const oriented = orienter(terms);
  const add = (rule: string, facts: readonly Fact[]): void => {
    const clause = facts.map(oriented);
    const key = [...new Set(clause)].sort().join();
    if (!lines.has(key)) lines.set(key, { rule, clause });
  };
  const addInference = (inference: Inference): boolean => {
    if (inference.kind === "propagation") add("resolution", inference.clause);
    else if (inference.kind === "meaning")
      for (const clause of meaningOf(terms, inference.term)) add("definition", clause);
    else {
      const expansion = inference.kind === "equality" && expandLemma(terms, assumedBy(inference).map(complement));
      if (!expansion) return false;
      for (const { axiom, clause } of expansion.instances) add(axiom, clause);
      add("resolution", expansion.conclusion);
    }
    return inference.kind !== "meaning" || !inference.term.args.some(({ sort }) => isNumeric(sort));
  };
  for (let node = 0; node < proof.size; node++) {
    budget.progress("expanding lemmas", node / proof.size);
    const clause = Array.from(proof.literals(node), factFor);
    if (proof.kind(node) !== NodeKind.Theory) {
      add(proof.kind(node) === NodeKind.Input ? "input" : "resolution", clause);
      continue;
    }
    const judgement = judge.facts(clause);
    if (judgement.kind === "valid" && judgement.certificate.every(addInference)) continue;
    const why = judgement.kind === "valid" ? "needs arithmetic" : "could not be checked";
    throw new Refusal(
      `Only QF_UF proofs can be written as TSTP, and the lemma on ${file.label(proof.origin(node))} ${why}.`,
    );
  }
  return [...lines.values()];
}
