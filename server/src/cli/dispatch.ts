// Chooses the thread for a job. The main thread starts soonest. A worker has the stack for deep terms, can run out
// of memory without taking the process down, and leaves the main thread free to hear Ctrl+C.
import { statSync } from "node:fs";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { Signal } from "../service/model";
import type { Job, Report } from "./job";
import { NeedsWorker, perform } from "./perform";
import { refusalReport } from "./reports";

interface Assignment {
  readonly job: Job;
  readonly signal: Int32Array;
}

const WORKER_STACK_MEGABYTES = 256;

function canBeReadTwice(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isOutOfMemory(error: Error): boolean {
  return (
    (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY" || /allocation failed/.test(error.message)
  );
}

function performInWorker(job: Job): Promise<Report> {
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const wrapUp = (): void => {
    process.stderr.write("\nFinishing with the best result so far. Press Ctrl+C again to quit.\n");
    Atomics.store(signal, 0, Signal.WrapUp);
  };
  if (job.task.command === "compress") process.once("SIGINT", wrapUp);
  const worker = new Worker(__filename, {
    workerData: { job, signal } satisfies Assignment,
    resourceLimits: { stackSizeMb: WORKER_STACK_MEGABYTES },
  });
  return new Promise<Report>((resolve, reject) => {
    worker.once("message", resolve);
    worker.once("error", (error: Error) => {
      if (!isOutOfMemory(error)) reject(error);
      else resolve(refusalReport("Out of memory. NODE_OPTIONS=--max-old-space-size=MEGABYTES allows more.", job));
    });
  }).finally(() => {
    process.off("SIGINT", wrapUp);
    void worker.terminate();
  });
}

export async function dispatch(job: Job): Promise<Report> {
  const { task } = job;
  const onlyReads = task.command === "check" || task.command === "stats";
  if (onlyReads && canBeReadTwice(task.proof) && canBeReadTwice(task.input ?? task.proof)) {
    try {
      return await perform(job);
    } catch (error) {
      if (!(error instanceof NeedsWorker || error instanceof RangeError)) throw error;
    }
  }
  return performInWorker(job);
}

/** The worker's side. */
export async function serveAssignment(): Promise<void> {
  const { job, signal } = workerData as Assignment;
  parentPort?.postMessage(await perform(job, signal));
}
