import { faultKinds } from "../../proof/fault";

export const ALETHE_FAULTS = faultKinds({
  "step-name-taken": ["error", "Two Alethe steps that can see each other have the same name."],
  "premise-out-of-scope": [
    "error",
    "An Alethe step cites a name that no earlier step has, or one inside a subproof that is already closed.",
  ],
  "anchor-unclosed": ["error", "An `anchor` opens a subproof that no step of that name closes, or that has no step."],
  "not-asserted": ["error", "An `assume` outside any subproof is not one of the problem's assertions."],
  "rule-fails": [
    "error",
    "An Alethe step is not an instance of its rule, and does not follow from its premises in any other way that was tried.",
  ],
  "sort-unknown": [
    "gap",
    "The proof uses a symbol that is not declared, or one of a theory whose sorts are not worked out. Steps are still checked, but an ill-sorted term could go unnoticed.",
  ],
});
