// The last stage of every rebuild: no stitched proof is handed over unless it is verified.
import type { Formula } from "../../formats/dimacs/formula";
import type { Context } from "../../formats/format";
import { type SolvedJob, stitch, type Stitched } from "../../formats/skeleton/stitch";
import { type Analysis, analyse } from "../analysis";
import { firstFault } from "../diagnostics";
import type { ToolArguments, ToolResult } from "../tool";
import { count, tallyText } from "../wording";

export function stitchAndCheck(
  jobs: readonly SolvedJob[],
  formula: Formula,
  args: ToolArguments,
  context: Context,
): ToolResult {
  const attempt = (keepsDeletions: boolean): [Stitched, Analysis] => {
    const options = { path: String(args.output), isBinary: args.binary === true, keepsDeletions };
    const stitched = stitch(jobs, options, context.budget);
    const files = { proof: stitched.proof, input: formula.source, format: "drat" };
    return [stitched, analyse({ ...files, keepWitnesses: false }, context)];
  };
  let [stitched, { verdict, checked }] = attempt(true);
  if (verdict !== "verified") [stitched, { verdict, checked }] = attempt(false);
  const data = { verdict, jobs: jobs.length, steps: checked.tally };
  if (verdict === "verified") {
    const remarks = [
      `The proof, stitched from ${count(jobs.length, "job")}, is verified: ${tallyText(checked.tally)}.`,
    ];
    return { outputs: [stitched.proof], remarks, data };
  }
  const fault = firstFault(checked, "error");
  const lemma = (fault?.step ?? Infinity) - formula.size;
  const culprit = jobs[stitched.lemmasUpTo.findIndex((lemmas) => lemma < lemmas)];
  const cause = culprit ? `It fails in the part that comes from ${culprit.proof.path}. ${fault?.message}` : "";
  const remarks = [`The stitched proof is ${verdict}, so it was not saved. ${cause}`.trim()];
  return { outputs: [], remarks, data, failed: true };
}
