// Gives GNF's declarations their meaning. What is not understood is left uninterpreted, which only weakens the problem.
import { type Comparison, Graph, type Predicate, type Quantity, type Theory } from "../../logic/monotonic/theory";
import { complement, type Literal, type Variable, variableOf } from "../../logic/propositional/literal";
import type { FaultList } from "../clausal/fault-list";
import type { Declaration } from "./declaration";
import { GNF_FAULTS } from "./faults";

/** Graphs and vectors are taken first, then edges, then predicates, so the order of the lines does not matter. */
const ROUNDS: Partial<Record<Declaration["rule"], number>> = {
  Digraph: 0,
  Vector: 0,
  Constant: 0,
  Edge: 1,
  EdgeWithVector: 1,
};
const LAST_ROUND = 2;

const wholeNumber = (text: string): bigint | undefined => (/^\d+$/.test(text) ? BigInt(text) : undefined);

function comparison(literal: Literal, left: Quantity, relation: string, right: Quantity): Comparison {
  if (relation === "!=") return comparison(complement(literal), left, "==", right);
  if (relation[0] === "<") return comparison(literal, right, relation.replace("<", ">"), left);
  return { kind: "comparison", literal, left, relation: relation as Comparison["relation"], right };
}

class TheoryBuilder implements Theory {
  readonly predicates: Predicate[] = [];
  readonly uninterpreted = new Map<Variable, string>();
  hiddenConstraint?: string;
  private readonly graphs = new Map<bigint, Graph>();
  /** The graphs with a weight that is no whole number, where only the shape is interpreted. */
  private readonly inexact = new Set<Graph>();
  private readonly vectors = new Map<bigint, Quantity>();

  constructor(private readonly faults: FaultList) {}

  take(declaration: Declaration): void {
    const { rule, counts, literals, words } = declaration;
    switch (rule) {
      case "Digraph":
        return this.declareGraph(declaration);
      case "Vector":
        if (counts[1] !== BigInt(literals.length))
          return this.complain(declaration, `The width is ${counts[1]}, but ${literals.length} bits follow.`);
        return this.declare(this.vectors, declaration, counts[0], { name: `bv ${counts[0]}`, bits: literals });
      case "Constant":
        if (counts[2] >> counts[1] !== 0n)
          return this.complain(declaration, `${counts[2]} does not fit in ${counts[1]} bits.`);
        return this.declare(this.vectors, declaration, counts[0], counts[2]);
      case "Edge":
      case "EdgeWithVector":
        return this.addEdge(declaration);
      case "Reach":
      case "Acyclic":
      case "Flow":
      case "FlowWithVector":
        return this.addPredicate(declaration, this.graphPredicate(declaration));
      case "Comparison":
      case "ConstantComparison": {
        const left = this.vectors.get(counts[0]);
        const right = rule === "Comparison" ? this.vectors.get(counts[1]) : wholeNumber(words[1]);
        return this.addPredicate(
          declaration,
          left !== undefined && right !== undefined ? comparison(literals[0], left, words[0], right) : undefined,
        );
      }
      case "OtherPredicate":
      case "OtherGraphPredicate":
        return this.addPredicate(declaration, undefined);
      case "Operation":
      case "AtMostOne":
        return void (this.hiddenConstraint ??= this.quote(declaration));
      case "Unknown":
        return this.faults.report(
          GNF_FAULTS["gnf-unknown-statement"],
          declaration.place,
          () => `The keyword ${words[0]} is not known.`,
        );
    }
  }

  private declareGraph(declaration: Declaration): void {
    const graph = new Graph(`graph ${declaration.counts[2]}`);
    if (declaration.words[0] === "float") this.inexact.add(graph);
    this.declare(this.graphs, declaration, declaration.counts[2], graph);
  }

  private declare<Thing>(things: Map<bigint, Thing>, declaration: Declaration, id: bigint, thing: Thing): void {
    if (things.has(id)) this.complain(declaration, `The id ${id} is already declared.`);
    else things.set(id, thing);
  }

  private graphOf(declaration: Declaration): Graph | undefined {
    const graph = this.graphs.get(declaration.counts[0]);
    if (!graph) this.complain(declaration, `Graph ${declaration.counts[0]} is not declared.`);
    return graph;
  }

  private addEdge(declaration: Declaration): void {
    const { rule, counts, literals, words } = declaration;
    const graph = this.graphOf(declaration);
    const ends = this.nodes(declaration);
    if (!graph || !ends) return;
    const capacity = rule === "Edge" ? wholeNumber(words[0] ?? "1") : this.vectors.get(counts[3]);
    if (capacity === undefined) this.inexact.add(graph);
    graph.add({ from: ends[0], to: ends[1], literal: literals[0], capacity: capacity ?? 0n });
  }

  private nodes(declaration: Declaration): number[] | undefined {
    const nodes = declaration.counts.slice(1, 3).map(Number);
    return nodes.every(Number.isSafeInteger) ? nodes : void this.complain(declaration, "A node's number is too large.");
  }

  private graphPredicate(declaration: Declaration): Predicate | undefined {
    const {
      rule,
      counts,
      words,
      literals: [literal],
    } = declaration;
    const graph = this.graphOf(declaration);
    const ends = this.nodes(declaration);
    if (!graph || !ends) return undefined;
    const [source, target] = ends;
    if (rule === "Acyclic") return { kind: "acyclic", literal, graph };
    if (rule === "Reach") return { kind: "reach", literal, graph, source, target };
    const threshold = rule === "Flow" ? wholeNumber(words[1]) : this.vectors.get(counts[3]);
    if (threshold === undefined || source === target || this.inexact.has(graph)) return undefined;
    return { kind: "flow", literal, graph, source, target, threshold, strict: words[0] === "gt" };
  }

  private addPredicate(declaration: Declaration, predicate: Predicate | undefined): void {
    if (predicate) this.predicates.push(predicate);
    else this.uninterpreted.set(variableOf(declaration.literals[0]), this.quote(declaration));
  }

  private quote({ place: { source, start, end } }: Declaration): string {
    return `"${source.slice(start, Math.min(end, start + 60))}"`;
  }

  private complain({ place }: Declaration, message: string): void {
    this.faults.report(GNF_FAULTS["gnf-declaration"], place, () => message);
  }
}

export function buildTheory(declarations: readonly Declaration[], faults: FaultList): Theory {
  const builder = new TheoryBuilder(faults);
  const roundOf = ({ rule }: Declaration): number => ROUNDS[rule] ?? LAST_ROUND;
  for (const declaration of declarations.toSorted((a, b) => roundOf(a) - roundOf(b))) builder.take(declaration);
  return builder;
}
