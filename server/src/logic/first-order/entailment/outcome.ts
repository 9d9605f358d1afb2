import type { Model } from "../models/model";

/** `method` completes "follows by …" or "is refuted by …". `account` is the evidence, as lines for a fixed-width font. */
export type Entailment =
  | { readonly kind: "proved"; readonly method: ProofMethod; readonly account: readonly string[] }
  | {
      readonly kind: "refuted";
      readonly method: "a countermodel";
      readonly account: readonly string[];
      readonly model: Model;
    }
  | { readonly kind: "refuted"; readonly method: "saturation"; readonly account: readonly string[] }
  /** `reason` completes "not checked because …". */
  | { readonly kind: "unknown"; readonly reason: string };

export type ProofMethod =
  | "comparing normal forms"
  | "unfolding definitions"
  | "ground reasoning"
  | "instantiation"
  | "superposition"
  | "arithmetic";

/** How much work a search may do. Each is about ten times the one before. */
export type Effort = "quick" | "normal" | "thorough";
