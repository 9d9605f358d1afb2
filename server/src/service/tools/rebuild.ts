import { locationOf } from "../../formats/clausal/whole-records";
import type { Context } from "../../formats/format";
import { readSkeleton, type SkeletonClause } from "../../formats/skeleton/file";
import { planJobs, writeJob } from "../../formats/skeleton/jobs";
import type { JobResult } from "../../formats/skeleton/solve-job";
import type { SolvedJob } from "../../formats/skeleton/stitch";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { wholeText } from "../reading";
import type { Tool, ToolResult } from "../tool";
import {
  BINARY,
  firstFile,
  FORMULA,
  openFormula,
  openProofFile,
  outputFile,
  refuseDamaged,
  wholeNumber,
} from "./arguments";
import { solveJobs } from "./job-pool";
import { stitchAndCheck } from "./stitching";

export const SKELETON = firstFile("skeleton", "the skeleton");

export function openSkeleton(path: string, context: Context): { source: Source; clauses: SkeletonClause[] } {
  const source = wholeText(openProofFile(path, context));
  const { clauses, faults } = readSkeleton(source);
  refuseDamaged(faults);
  return { source, clauses };
}

export const rebuildTool: Tool = {
  name: "rebuild",
  title: "Rebuild Proof from Skeleton",
  summary: "Rebuild a DRAT proof from a formula and a skeleton: solve its chunks in parallel, stitch them and check.",
  solves: true,
  parameters: [
    SKELETON,
    outputFile("where to write the proof", ".rebuilt.drat"),
    FORMULA,
    { name: "chunks", kind: "number", summary: "how many parts to solve separately (default: one for each thread)" },
    BINARY,
  ],

  async run(args, context) {
    const chunks = wholeNumber(args, "chunks", context.settings.threads);
    const { source, clauses } = openSkeleton(String(args.skeleton), context);
    const formula = openFormula(args, source, context);
    const jobs = planJobs(
      clauses.map(({ literals }) => literals),
      "icnf",
      chunks,
    );
    const started = performance.now();
    const results = await solveJobs(jobs.length, (job) => writeJob(formula, jobs, job, `chunk ${job + 1}`), context);
    const solvingSeconds = (performance.now() - started) / 1000;
    const solved: SolvedJob[] = [];
    for (let job = 0, first = 0; job < jobs.length; first += jobs[job++].goals.length) {
      const result = results.get(job);
      if (result?.answer === "unsatisfiable") solved.push({ ...jobs[job], proof: result.proof });
      else if (result)
        return failure(result, clauses.slice(first, first + jobs[job].goals.length), job === jobs.length - 1);
    }
    const result = stitchAndCheck(solved, formula, args, context);
    return { ...result, data: { ...result.data, solvingSeconds } };
  },
};

/** `clauses` are those of the skeleton that the failed job was to prove. */
function failure(
  result: Exclude<JobResult, { proof: Source }>,
  clauses: SkeletonClause[],
  isLast: boolean,
): ToolResult {
  if (result.answer === "unknown") throw new Refusal("The search was stopped before it had rebuilt the proof.");
  const suspects = result.query === undefined ? clauses : clauses.slice(result.query, result.query + 1);
  const [first] = suspects.map(({ place }) => locationOf(place.source, place.start));
  const which = suspects.length === 1 ? "the clause" : `one of the ${suspects.length} clauses that start`;
  const mayBeEmpty = isLast && result.query === undefined ? ", or the empty clause" : "";
  const remark = first
    ? `The formula does not imply ${which} at ${first}${mayBeEmpty}. The skeleton may be for another formula.`
    : "The formula and the skeleton are satisfiable, so there is no proof to rebuild.";
  return { outputs: [], remarks: [remark], data: { verdict: "satisfiable" }, failed: true };
}
