import type { StepId } from "./step-graph";

/** What a hover says. All of it is plain text: the adapter that shows it adds markup, and escapes. */
export type Explanation = readonly Passage[];

export type Passage =
  /** A sentence. */
  | { readonly kind: "text"; readonly text: string }
  /** Clauses, terms, a unifier or a certificate, shown in a fixed-width font. */
  | { readonly kind: "code"; readonly text: string }
  /** Steps, each shown with its label and conclusion and linked to its place. */
  | { readonly kind: "steps"; readonly steps: readonly { readonly step: StepId; readonly note?: string }[] };
