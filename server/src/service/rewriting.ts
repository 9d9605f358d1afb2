import type { Context } from "../formats/format";
import { Refusal } from "../proof/refusal";
import { type Analysis, checkOpened } from "./analysis";
import { recheck } from "./recheck";

/**
 * Applies one of the rewrites that the format offers at an offset, such as expanding a lemma, and rechecks the
 * result. A rejected proof may be rewritten too, provided that no further step is rejected.
 */
export function rewrite(analysis: Analysis, offset: number, id: string, context: Context): Analysis {
  const offered = analysis.checked.rewritesAt?.(offset).find((candidate) => candidate.id === id);
  if (!offered) throw new Refusal("That action no longer applies here.");
  const proof = offered.apply(context).savedAs(analysis.proof);
  if (analysis.verdict === "rejected") {
    const result = checkOpened({ format: analysis.format, proof, input: analysis.input, remarks: [] }, context);
    if (result.checked.tally.rejected <= analysis.checked.tally.rejected) return result;
    throw new Refusal("The result was discarded on rechecking, because more of its steps are rejected.");
  }
  const result = recheck(analysis, proof, context);
  if ("accepted" in result) return result.accepted;
  throw new Refusal(`The result was discarded on rechecking, because ${result.objection}.`);
}
