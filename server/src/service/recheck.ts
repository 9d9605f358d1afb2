// The gate that every rewritten proof passes before anyone sees it. It trusts only the checker: the new text is read
// and checked from nothing, with no witness carried over.
import type { Context, Format } from "../formats/format";
import type { Source } from "../proof/source";
import { StepKind } from "../proof/step-graph";
import { type Analysis, checkOpened } from "./analysis";
import { firstFault, locationOf } from "./diagnostics";

export type Recheck = { readonly accepted: Analysis } | { readonly objection: string };

function evidence({ checked }: Analysis, weight: "error" | "gap"): string {
  const fault = firstFault(checked, weight);
  return fault ? ` (line ${locationOf(fault.place).line}: ${fault.message})` : "";
}

/** Why the verdict of `after` is worse than that of `before`, if it is. */
function worsening(before: Analysis, after: Analysis): string | undefined {
  if (after.verdict === "verified") return undefined;
  if (after.verdict === "rejected") return `it is rejected${evidence(after, "error")}`;
  if (before.checked.refutes && !after.checked.refutes) return "it is no longer a refutation";
  if (before.verdict === "verified" || after.checked.tally.unchecked > before.checked.tally.unchecked) {
    return `less of it can be checked${evidence(after, "gap")}`;
  }
  return undefined;
}

/** The inputs that a proof states itself and rests on. Those of a formula file are the same for every version. */
function ownInputs({ checked }: Analysis): Set<string> {
  const graph = checked.graph();
  const used = graph.used();
  const inputs = new Set<string>();
  for (let step = graph.firstOwnStep; step < graph.size; step++) {
    if (used[step] && graph.kind(step) === StepKind.Input) inputs.add(checked.conclusion(step));
  }
  return inputs;
}

/** Checks a proof that was made from `original` in another format, or for another input. */
export function recheckAs(
  format: Format,
  proof: Source,
  input: Source | undefined,
  original: Analysis,
  context: Context,
): Recheck {
  const after = checkOpened({ format, proof: proof.savedAs(original.proof), input, remarks: [] }, context);
  const objection = worsening(original, after);
  return objection === undefined ? { accepted: after } : { objection };
}

/** Checks a new version of a proof: its verdict is no worse, and it uses no new input. */
export function recheck(original: Analysis, proof: Source, context: Context): Recheck {
  const result = recheckAs(original.format, proof, original.input, original, context);
  if ("objection" in result) return result;
  const allowed = ownInputs(original);
  const added = [...ownInputs(result.accepted)].find((input) => !allowed.has(input));
  return added === undefined ? result : { objection: `it uses the new input ${added}` };
}
