import { faultKinds } from "../../proof/fault";

export const LRAT_FAULTS = faultKinds({
  "deleted-hint": ["error", "A hint names a clause that has been deleted. A quick fix takes it out of the deletion."],
  "hint-not-unit": [
    "error",
    "When its turn comes, a hint has two or more literals that are not false. Hints are followed in their order. If the clause does follow by unit propagation, a quick fix writes the right hints.",
  ],
  "rat-candidate": [
    "error",
    "A RAT step has no group of hints for a live clause that holds the negation of its first literal.",
  ],
});
