// The entry point of an analysis thread. It runs one job at a time, and answers questions whenever the job polls.
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { DiskHost } from "../service/disk-host";
import { Budget, Cancelled, Refusal } from "../service/model";
import type { AnyJobs, QuestionName } from "./worker/calls";
import { DocumentJobs } from "./worker/document-jobs";
import { FILE_JOBS } from "./worker/file-jobs";
import type { HeldProof } from "./worker/held-proof";
import type { Call, Reply, ThreadData } from "./worker/messages";
import { overlayReader } from "./worker/overlays";
import { QUESTIONS } from "./worker/questions";

type Job = Extract<Call, { kind: "job" }>;

const INBOX_INTERVAL_MS = 2;

const port = parentPort as MessagePort;
const overlay = overlayReader(workerData as ThreadData);
const documentJobs = new DocumentJobs((workerData as ThreadData).abilities);
const queue: Job[] = [];
let isWorking = false;
let lookedAt = 0;

const send = (reply: Reply): void => port.postMessage(reply);

function failure(id: number, error: unknown): Reply {
  if (error instanceof Cancelled) return { id, kind: "cancelled" };
  if (error instanceof Refusal) return { id, kind: "refused", message: error.message };
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  return { id, kind: "crashed", message, stack };
}

function receive(call: Call): void {
  if (call.kind === "job") return void queue.push(call);
  try {
    const answer = QUESTIONS[call.name as QuestionName] as (held: HeldProof, params: unknown) => unknown;
    send({ id: call.id, kind: "result", result: answer(documentJobs.held, call.params) });
  } catch (error) {
    send(failure(call.id, error));
  }
}

function readInbox(): void {
  if (performance.now() - lookedAt < INBOX_INTERVAL_MS) return;
  for (let next; (next = receiveMessageOnPort(port));) receive(next.message as Call);
  lookedAt = performance.now();
}

async function run({ id, name, params, signal, conditions: { settings, seconds, ...reach } }: Job): Promise<void> {
  const budget = new Budget({
    seconds,
    signal,
    onPoll: readInbox,
    onProgress: (progress) => send({ id, kind: "progress", progress }),
  });
  const host = new DiskHost({ scripts: __dirname, overlay, ...reach });
  const jobs = (name in FILE_JOBS ? FILE_JOBS : documentJobs) as unknown as AnyJobs;
  try {
    budget.poll();
    send({ id, kind: "result", result: await jobs[name](params, { settings, host, budget }) });
  } catch (error) {
    send(failure(id, error));
  }
}

async function work(): Promise<void> {
  isWorking = true;
  for (let job; (job = queue.shift());) await run(job);
  isWorking = false;
}

port.on("message", (call: Call) => {
  receive(call);
  if (!isWorking) void work();
});
