import type { Clause } from "../clause";
import { inOrder } from "../in-order";
import type { Derived } from "./inference";

/** Why a step holds: inferences that lead from its parents to a clause that subsumes its conclusion. */
export interface Witness {
  /** The leaves, one for each parent. Some may be unused. */
  readonly parents: readonly Derived[];
  readonly last: Derived;
  readonly conclusion: Clause;
  readonly resolutions: number;
  /** Factorings and equality inferences. Instantiation is free. */
  readonly inferences: number;
}

/** The inferences of a witness, in the order that they are made. */
export function stepsOf({ parents, last }: Pick<Witness, "parents" | "last">): Derived[] {
  const leaves = new Set(parents);
  return inOrder([last], (node) => leaves.has(node));
}

export function witnessOf(parents: readonly Derived[], last: Derived, conclusion: Clause): Witness {
  const rules = stepsOf({ parents, last }).map(({ inference }) => inference!.rule);
  const resolutions = rules.filter((rule) => rule === "resolution").length;
  const inferences = rules.filter((rule) => rule !== "resolution" && rule !== "instantiation").length;
  return { parents, last, conclusion, resolutions, inferences };
}
