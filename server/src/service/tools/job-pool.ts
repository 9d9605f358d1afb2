// Solves iCNF jobs side by side: in CaDiCaL processes if one is configured, otherwise with the built-in search.
import { Worker } from "node:worker_threads";
import type { Context } from "../../formats/format";
import { type JobResult, solveJob } from "../../formats/skeleton/solve-job";
import { Source } from "../../proof/source";
import { cadicalSolver } from "./cadical";
import type { ThreadResult } from "./rebuild-thread";

/** Gives up, with any result or error, once `stop` is signalled. */
export type JobSolver = (job: Source, stop: AbortSignal) => Promise<JobResult>;

const POLL_MS = 50;

/** The results by job. Once one is not a proof, the other jobs are given up and have none. */
export async function solveJobs(
  count: number,
  problemOf: (job: number) => Source,
  context: Context,
): Promise<Map<number, JobResult>> {
  const { budget } = context;
  const lanes = Math.min(count, context.settings.threads);
  const solve = solverFor(lanes, context);
  const results = new Map<number, JobResult>();
  const stopping = new AbortController();
  const { signal } = stopping;
  const errors: unknown[] = [];
  let next = 0;

  const fail = (error: unknown): void => {
    if (!signal.aborted) errors.push(error);
    stopping.abort();
  };
  const finish = (job: number, result: JobResult): void => {
    if (!signal.aborted) results.set(job, result);
    if (result.answer !== "unsatisfiable") stopping.abort();
  };
  const work = async (): Promise<void> => {
    for (let job = next++; job < count && !signal.aborted; job = next++)
      finish(job, await solve(problemOf(job), signal));
  };
  const watch = setInterval(() => {
    try {
      budget.progress("solving chunks", results.size / count);
      if (budget.isSpent) finish(count - 1, { answer: "unknown" });
    } catch (error) {
      fail(error);
    }
  }, POLL_MS);
  await Promise.all(Array.from({ length: lanes }, () => work().catch(fail)));
  clearInterval(watch);
  if (errors.length > 0) throw errors[0];
  return results;
}

function solverFor(lanes: number, { settings, host, budget }: Context): JobSolver {
  if (settings.cadical !== undefined) return cadicalSolver(settings.cadical, host);
  if (lanes === 1) return async (job) => solveJob(job, budget);
  return (job, stop) => solveInThread(host.script("rebuild-thread"), job, stop);
}

function solveInThread(script: string, job: Source, stop: AbortSignal): Promise<JobResult> {
  const worker = new Worker(script, { workerData: job.read(0, job.length) });
  const terminate = (): void => void worker.terminate();
  stop.addEventListener("abort", terminate);
  return new Promise<JobResult>((resolve, reject) => {
    worker.once("message", (result: ThreadResult) =>
      resolve("proof" in result ? { ...result, proof: Source.fromBytes(job.path, result.proof, "binary") } : result),
    );
    worker.once("error", reject);
    worker.once("exit", () => resolve({ answer: "unknown" }));
  }).finally(() => stop.removeEventListener("abort", terminate));
}
