import { faultKinds } from "../../proof/fault";

export const EDRAT_FAULTS = faultKinds({
  "invalid-lemma": [
    "error",
    "A theory lemma is false in some model, which the message gives. If it holds once the units before it are added to it, a quick fix adds them.",
  ],
  "literal-redefined": ["error", "A second `define-literal` names the same variable. The first one stands."],
  "undefined-literal": ["error", "A theory lemma has a literal that no `define-literal` before it has given an atom."],
  "deletion-dialect": [
    "warning",
    "The deletions fit the other dialect of eDRAT: the Sundance solver deletes a clause by its id, and the standard by its literals. Set `prooflens.edratDialect`, or `--edrat-dialect`.",
  ],
});
