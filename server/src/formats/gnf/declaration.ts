import type { Literal } from "../../logic/propositional/literal";
import type { Place } from "../../proof/span";

export const DECLARATION_RULES = [
  "Digraph",
  "Edge",
  "EdgeWithVector",
  "Reach",
  "Acyclic",
  "Flow",
  "FlowWithVector",
  "Vector",
  "Constant",
  "Comparison",
  "ConstantComparison",
  "Operation",
  "OtherPredicate",
  "OtherGraphPredicate",
  "AtMostOne",
  "Solve",
  "Annotation",
  "Unknown",
] as const;

export const TOKEN_RULES = [
  "count",
  "variable",
  "literal",
  "weight",
  "weightType",
  "strictness",
  "relation",
  "keyword",
] as const;

/** A keyword line, with its fields sorted by kind and otherwise in their order. */
export interface Declaration {
  readonly rule: (typeof DECLARATION_RULES)[number];
  readonly place: Place;
  /** Ids, nodes, widths and values. */
  readonly counts: readonly bigint[];
  readonly literals: readonly Literal[];
  /** Weights, relations and the like, as written. */
  readonly words: readonly string[];
}
