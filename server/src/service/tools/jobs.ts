// Rebuilding by other means: write the jobs as files, let any scheduler run a solver on each, then stitch the proofs.
import { dirname, join } from "node:path";
import { planJobs, readJob, writeJob } from "../../formats/skeleton/jobs";
import { Refusal } from "../../proof/refusal";
import { Source } from "../../proof/source";
import { stemOf } from "../paths";
import type { Tool } from "../tool";
import { count } from "../wording";
import { BINARY, choice, firstFile, FORMULA, openFile, openFormula, outputFile, wholeNumber } from "./arguments";
import { openSkeleton, SKELETON } from "./rebuild";
import { stitchAndCheck } from "./stitching";

const JOB_KINDS = ["icnf", "dimacs"] as const;
const JOB_LIST = "jobs.txt";

export const splitTool: Tool = {
  name: "split",
  title: "Split Skeleton into Jobs",
  summary: "Write the rebuilding of a proof from its skeleton as jobs, for any SAT solver and any scheduler.",
  parameters: [
    SKELETON,
    { name: "output", kind: "folder", required: true, suffix: "-jobs", summary: "the folder to write the jobs in" },
    FORMULA,
    {
      name: "as",
      kind: "choice",
      choices: JOB_KINDS,
      default: JOB_KINDS[0],
      summary: "icnf gives a job for each chunk, for an incremental solver; dimacs gives one for each clause",
    },
    { name: "chunks", kind: "number", summary: "how many iCNF jobs to write (default: one for each thread)" },
  ],

  async run(args, context) {
    const kind = choice(args, "as", JOB_KINDS);
    const chunks = wholeNumber(args, "chunks", context.settings.threads);
    const { source, clauses } = openSkeleton(String(args.skeleton), context);
    const formula = openFormula(args, source, context);
    const jobs = planJobs(
      clauses.map(({ literals }) => literals),
      kind,
      chunks,
    );
    const digits = String(jobs.length).length;
    const names = jobs.map(
      (_, job) => `job-${String(job + 1).padStart(digits, "0")}.${kind === "icnf" ? "icnf" : "cnf"}`,
    );
    const inFolder = (name: string): string => join(String(args.output), name);
    const problems = names.map((name, job) => {
      context.budget.progress("writing jobs", job / jobs.length);
      return writeJob(formula, jobs, job, inFolder(name));
    });
    const list = Source.fromText(inFolder(JOB_LIST), `${names.join("\n")}\n`);
    const remark = `${list.path} lists ${count(jobs.length, "job")}. Solve each, with its proof beside it as .drat, then stitch.`;
    return { outputs: [list, ...problems], remarks: [remark], data: { jobs: jobs.length } };
  },
};

export const stitchTool: Tool = {
  name: "stitch",
  title: "Stitch Proofs of Jobs",
  summary: "Stitch the proofs of a skeleton's jobs into one DRAT proof, and check it.",
  parameters: [
    firstFile("jobs", `the list of jobs, ${JOB_LIST}. Each job's proof lies beside it, with the suffix .drat`),
    outputFile("where to write the proof", ".drat"),
    { ...FORMULA, required: true, summary: "the formula, in DIMACS" },
    BINARY,
  ],

  async run(args, context) {
    const list = openFile(args.jobs, context);
    const formula = openFormula(args, list, context);
    const names = list.text.split(/[\r\n]+/).filter((name) => name.trim() !== "");
    if (names.length === 0) throw new Refusal(`${list.path} lists no job.`);
    const jobs = names.map((name) => {
      const path = join(dirname(list.path), name);
      const job = readJob(openFile(path, context));
      const proofPath = `${stemOf(path)}.drat`;
      const proof = context.host.read(proofPath) ?? context.host.read(`${proofPath}.gz`);
      if (!proof) throw new Refusal(`${path} has not been solved: there is no ${proofPath}.`);
      return { ...job, proof };
    });
    return stitchAndCheck(jobs, formula, args, context);
  },
};
