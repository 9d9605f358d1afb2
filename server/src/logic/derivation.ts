import type { FirstOrderDerivation } from "./first-order/derivation";
import type { ClausalDerivation } from "./propositional/clausal-derivation";

/** Where formats and compressors meet: neither knows the other. */
export type Derivation = ClausalDerivation | FirstOrderDerivation;
