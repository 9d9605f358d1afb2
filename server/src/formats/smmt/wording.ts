// Paths, cuts, flows and bounds in words.
import type { Evidence, Witness } from "../../logic/monotonic/evidence";
import type { LemmaJudgement } from "../../logic/monotonic/lemma-judge";
import type { Edge, Predicate, Quantity } from "../../logic/monotonic/theory";
import type { Explanation } from "../../proof/explanation";
import type { LogFile } from "../clausal/log-file";
import { listOf } from "../clausal/wording";

const SHOWN_ITEMS = 24;
const SHOWN_CASES = 4;

const nameOf = (quantity: Quantity): string => (typeof quantity === "bigint" ? String(quantity) : quantity.name);

function shortList(items: readonly string[], separator: string): string {
  const rest = items.length > SHOWN_ITEMS ? [`… (${items.length - SHOWN_ITEMS} more)`] : [];
  return [...items.slice(0, SHOWN_ITEMS), ...rest].join(separator);
}

function claim(predicate: Predicate, holds: boolean): string {
  switch (predicate.kind) {
    case "reach":
      return `node ${predicate.source} ${holds ? "reaches" : "does not reach"} node ${predicate.target} in ${predicate.graph.name}`;
    case "acyclic":
      return `${predicate.graph.name} has ${holds ? "no" : "a"} cycle`;
    case "flow": {
      const [met, missed] = predicate.strict ? ["above", "at most"] : ["at least", "below"];
      const flow = `the maximum flow from node ${predicate.source} to node ${predicate.target} in ${predicate.graph.name}`;
      return `${flow} is ${holds ? met : missed} ${nameOf(predicate.threshold)}`;
    }
    case "comparison": {
      const signs = { ">=": ["≥", "<"], ">": [">", "≤"], "==": ["=", "≠"] }[predicate.relation];
      return `${nameOf(predicate.left)} ${signs[holds ? 0 : 1]} ${nameOf(predicate.right)}`;
    }
  }
}

function witnessText(file: LogFile, witness: Witness): string {
  const named = ({ from, to, literal }: Edge): string => `${from}→${to} (edge ${file.variables.signed(literal)})`;
  switch (witness.kind) {
    case "path":
    case "cycle": {
      const nodes = witness.edges.flatMap(({ from, to }, index) => (index === 0 ? [from, to] : [to]));
      const literals = witness.edges.map(({ literal }) => literal);
      return nodes.length === 0
        ? "the empty path"
        : `${witness.kind} ${shortList(nodes.map(String), " → ")} by edges ${listOf(file, literals)}`;
    }
    case "cut":
      return witness.edges.length === 0
        ? "no edge leads there"
        : `cut, all absent: ${shortList(witness.edges.map(named), ", ")}`;
    case "order":
      return `no cycle is left without: ${shortList(witness.edges.map(named), ", ") || "any edge"}`;
    case "flow":
    case "capacity": {
      const amounts = [...witness.amounts].map(([edge, amount]) => `${amount} on ${named(edge)}`);
      return `${witness.kind === "flow" ? "flow of" : "cut of capacity"} ${witness.value}: ${shortList(amounts, ", ") || "no edge"}`;
    }
    case "ranges":
      return witness.ranges
        .filter(([quantity]) => typeof quantity !== "bigint")
        .map(([quantity, least, greatest]) =>
          least === greatest ? `${nameOf(quantity)} = ${least}` : `${least} ≤ ${nameOf(quantity)} ≤ ${greatest}`,
        )
        .join(", ");
  }
}

export function explainLemma(file: LogFile, conflicts: readonly Evidence[]): Explanation {
  if (conflicts.length === 0) return [{ kind: "text", text: "One of its literals is true already." }];
  const opening = conflicts.length === 1 ? "With its literals false," : `In one of ${conflicts.length} cases,`;
  return conflicts.slice(0, SHOWN_CASES).flatMap(({ predicate, holds, witness }): Explanation => [
    {
      kind: "text",
      text: `${opening} ${claim(predicate, holds)}, which contradicts its atom ${Math.abs(file.variables.signed(predicate.literal))}:`,
    },
    { kind: "code", text: witnessText(file, witness) },
  ]);
}

export function invalidLemmaMessage(
  file: LogFile,
  { agreements, chosen }: Extract<LemmaJudgement, { kind: "invalid" }>,
): string {
  const taking = chosen.length === 0 ? "" : ` and ${listOf(file, chosen)} true`;
  const found = agreements
    .slice(0, 2)
    .map(({ predicate, holds, witness }) => `${claim(predicate, holds)} (${witnessText(file, witness)})`);
  const outcome = found.length === 0 ? "no predicate is constrained" : `${found.join(", and ")}, just as the atoms say`;
  return `This is no theory lemma: with its literals false${taking}, ${outcome}.`;
}
