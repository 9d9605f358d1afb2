// The graphs, bit-vectors and predicates of a SAT problem modulo monotonic theories.
import { type Literal, type Variable, variableOf } from "../propositional/literal";

/** An unsigned number: a constant, or bits with the least significant first. */
export type Quantity = bigint | BitVector;

export interface BitVector {
  readonly name: string;
  readonly bits: readonly Literal[];
}

export interface Edge {
  readonly from: number;
  readonly to: number;
  /** True when the edge is present. */
  readonly literal: Literal;
  readonly capacity: Quantity;
}

export class Graph {
  readonly edges: Edge[] = [];
  private readonly outgoing = new Map<number, Edge[]>();
  private readonly incoming = new Map<number, Edge[]>();

  constructor(readonly name: string) {}

  add(edge: Edge): void {
    this.edges.push(edge);
    for (const [index, node] of [
      [this.outgoing, edge.from],
      [this.incoming, edge.to],
    ] as const) {
      if (!index.get(node)?.push(edge)) index.set(node, [edge]);
    }
  }

  leaving(node: number): readonly Edge[] {
    return this.outgoing.get(node) ?? [];
  }

  entering(node: number): readonly Edge[] {
    return this.incoming.get(node) ?? [];
  }
}

interface Atom {
  /** True exactly when the predicate holds. */
  readonly literal: Literal;
}

export interface Reach extends Atom {
  readonly kind: "reach";
  readonly graph: Graph;
  readonly source: number;
  readonly target: number;
}

export interface Acyclic extends Atom {
  readonly kind: "acyclic";
  readonly graph: Graph;
}

/** The maximum flow between two different nodes is at least, or if `strict` above, the threshold. */
export interface Flow extends Atom {
  readonly kind: "flow";
  readonly graph: Graph;
  readonly source: number;
  readonly target: number;
  readonly threshold: Quantity;
  readonly strict: boolean;
}

export interface Comparison extends Atom {
  readonly kind: "comparison";
  readonly left: Quantity;
  readonly relation: ">=" | ">" | "==";
  readonly right: Quantity;
}

export type Predicate = Reach | Acyclic | Flow | Comparison;

export interface Theory {
  readonly predicates: readonly Predicate[];
  /** The variables of predicates that are not interpreted, each with the predicate's name. */
  readonly uninterpreted: ReadonlyMap<Variable, string>;
  /** A constraint that is not interpreted, if there is one. No lemma can then be shown wrong. */
  readonly hiddenConstraint?: string;
}

/** The truth value of a literal, if it has one. */
export type Valuation = (literal: Literal) => boolean | undefined;

const bitsOf = (quantity: Quantity): readonly Literal[] => (typeof quantity === "bigint" ? [] : quantity.bits);

/** The literals that a predicate's value depends on. */
export function inputsOf(predicate: Predicate): Literal[] {
  if (predicate.kind === "comparison") return [...bitsOf(predicate.left), ...bitsOf(predicate.right)].reverse();
  const { edges } = predicate.graph;
  const presence = edges.map(({ literal }) => literal);
  if (predicate.kind !== "flow") return presence;
  return [...presence, ...edges.flatMap(({ capacity }) => bitsOf(capacity)), ...bitsOf(predicate.threshold)];
}

/** The variables that predicates depend on. */
export function inputVariables({ predicates }: Theory): Set<Variable> {
  const seen = new Set<Graph>();
  const addsNothing = (predicate: Predicate): boolean =>
    (predicate.kind === "reach" || predicate.kind === "acyclic") &&
    (seen.has(predicate.graph) || !seen.add(predicate.graph));
  return new Set(
    predicates.flatMap((predicate) => (addsNothing(predicate) ? [] : inputsOf(predicate).map(variableOf))),
  );
}
