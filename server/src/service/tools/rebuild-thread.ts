// The entry point of a thread that does one iCNF job, given as bytes, with the built-in search.
import { parentPort, workerData } from "node:worker_threads";
import { type JobResult, solveJob } from "../../formats/skeleton/solve-job";
import { Budget } from "../../proof/budget";
import { Source } from "../../proof/source";

export type ThreadResult =
  { readonly answer: "unsatisfiable"; readonly proof: Uint8Array } | Exclude<JobResult, { proof: Source }>;

const result = solveJob(Source.fromBytes("job", workerData as Uint8Array, "latin1"), new Budget());
if (result.answer === "unsatisfiable") {
  const proof = result.proof.read(0, result.proof.length).slice();
  parentPort?.postMessage({ ...result, proof } satisfies ThreadResult, [proof.buffer]);
} else {
  parentPort?.postMessage(result satisfies ThreadResult);
}
