// Writes a proof of inputs and chains as TraceCheck, with antecedents in the order in which they resolve.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Source } from "../../proof/source";
import type { ClauseOutput } from "../hinted/output";

export function writeTrace(proof: ClausalProof, output: ClauseOutput): Source {
  const ids = idsFor(proof, output);
  for (let node = 0; node < proof.size; node++) {
    const antecedents = proof.hints(node).map((hint) => ids[hint]);
    output.clause(node, ids[node], antecedents.reverse());
  }
  return output.finish();
}

/** Each node keeps its former id, unless an earlier one has taken it. The others get the lowest free ids. */
function idsFor(proof: ClausalProof, output: ClauseOutput): Int32Array {
  const ids = new Int32Array(proof.size);
  const taken = new Set([0]);
  for (let node = 0; node < proof.size; node++) {
    const former = output.formerId(node);
    if (!taken.has(former)) taken.add((ids[node] = former));
  }
  for (let node = 0, free = 1; node < proof.size; node++) {
    while (taken.has(free)) free++;
    ids[node] ||= free++;
  }
  return ids;
}
