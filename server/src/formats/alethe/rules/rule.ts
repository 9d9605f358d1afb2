// What the rules share. A rule sees what each step means, with the context's substitution already carried out, so it
// is sound if it accepts only conclusions that follow from the premises for all values of their free variables.
import type { Rational } from "../../../logic/arithmetic/rational";
import type { Chain } from "../../../logic/propositional/hints/hint-trail";
import type { Fact } from "../../../logic/smt/facts";
import type { Judgement } from "../../../logic/smt/judge";
import type { Term } from "../../../logic/smt/term";
import type { Step } from "../model";
import type { Reasoner } from "../reasoner";

export type Clause = readonly Term[];

export interface Premise {
  readonly step: Step;
  readonly clause: Clause;
}

export interface Inference {
  readonly step: Step;
  readonly clause: Clause;
  readonly premises: readonly Premise[];
  /** Present if the step closes a subproof. */
  readonly subproof?: {
    readonly last: Premise;
    readonly assumptions: readonly Term[];
    /** What each variable of the subproof's context stands for. */
    readonly substitution: ReadonlyMap<Term, Term>;
  };
  /** Whether an assumption that is still open speaks of a variable. If so, a step does not hold for all its values. */
  isAssumedOf(variable: Term): boolean;
}

export type Witness =
  | { readonly kind: "rule" }
  /** Its hints are step ids, and its literals facts. */
  | { readonly kind: "chain"; readonly chain: Chain }
  | { readonly kind: "values"; readonly variables: readonly Term[]; readonly values: readonly Term[] }
  | { readonly kind: "judgement"; readonly judgement: Judgement }
  | { readonly kind: "multipliers"; readonly assumed: readonly Fact[]; readonly multipliers: readonly Rational[] };

/** A witness, or why the step is no instance of the rule. That completes "STEP does not follow: …". */
export type Outcome = Witness | string;

export interface Rule {
  /** What an instance says, for hovers. */
  readonly summary: string;
  /** Absent if the rule's instances are left to general reasoning. */
  check?(inference: Inference, reasoner: Reasoner): Outcome;
  /** Whether every instance is recognised, so that a step that nothing justifies is wrong rather than unchecked. */
  readonly isStrict: boolean;
}

export const BY_RULE: Witness = { kind: "rule" };

/** The two sides of a clause that is one equation. */
export function equationOf(clause: Clause): readonly [Term, Term] | undefined {
  const isEquation = clause.length === 1 && clause[0].op === "=" && clause[0].args.length === 2;
  return isEquation ? [clause[0].args[0], clause[0].args[1]] : undefined;
}
