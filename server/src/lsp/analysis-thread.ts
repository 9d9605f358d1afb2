// The main thread's handle on an analysis thread. Each open proof has its own, so that closing the proof frees all
// its memory, and a proof that exhausts memory takes no other with it.
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { Cancelled, type Progress, Refusal, Signal } from "../service/model";
import { number } from "../service/wording";
import type { Answer, JobName, JobParams, JobResult, QuestionName, QuestionParams } from "./worker/calls";
import type { Abilities, Call, Conditions, OverlayQuestion, Reply, ThreadData } from "./worker/messages";

/** Terms nest 10,000 deep, and are walked by recursion. */
const STACK_MEGABYTES = 256;
const YOUNG_MEGABYTES = 96;
/** A cancelled job that has not stopped by then is ended with its thread. */
const STUCK_AFTER_MS = 5000;

export class ThreadDied extends Error {
  override readonly name = "ThreadDied";
}

export interface Unsaved {
  /** Differs whenever the text does. */
  readonly stamp: number;
  text(): string;
}

export interface ThreadOptions {
  readonly abilities: Abilities;
  readonly memoryMegabytes: number;
  /** Asked about every file that the thread is about to read. */
  unsaved(path: string): Unsaved | undefined;
}

export interface RunningJob<Result> {
  /** Fails with `Cancelled`, a `Refusal`, `ThreadDied`, or an error that is a bug. */
  readonly result: Promise<Result>;
  /** Asks for the best result so far. */
  wrapUp(): void;
  cancel(): void;
}

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
  onProgress?(progress: Progress): void;
}

const sharedInteger = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

/** Bytes among a call's parameters are given away, not copied. */
const buffersIn = (params: unknown): ArrayBuffer[] =>
  Object.values(params ?? {}).flatMap((value) => (value instanceof Uint8Array ? [value.buffer as ArrayBuffer] : []));

function causeOfDeath(error: NodeJS.ErrnoException, megabytes: number): string {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return `The analysis stopped unexpectedly: ${error.message}.`;
  return `The analysis ran out of memory at ${number(megabytes)} MB. The setting prooflens.check.memoryMegabytes allows more.`;
}

export class AnalysisThread {
  private readonly worker: Worker;
  private readonly waiters = new Map<number, Waiter>();
  private nextId = 0;
  private end?: Error;

  constructor(readonly options: ThreadOptions) {
    const { port1, port2: overlays } = new MessageChannel();
    const answered = sharedInteger();
    this.worker = new Worker(join(__dirname, "analysis-worker.js"), {
      workerData: { abilities: options.abilities, overlays, answered } satisfies ThreadData,
      transferList: [overlays],
      execArgv: [],
      resourceLimits: {
        stackSizeMb: STACK_MEGABYTES,
        maxOldGenerationSizeMb: options.memoryMegabytes,
        maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
      },
    });
    port1.on("message", ({ path, stamp }: OverlayQuestion) => {
      const unsaved = options.unsaved(path);
      port1.postMessage(
        unsaved ? { stamp: unsaved.stamp, text: unsaved.stamp === stamp ? undefined : unsaved.text() } : null,
      );
      Atomics.store(answered, 0, 1);
      Atomics.notify(answered, 0);
    });
    this.worker.on("message", (reply: Reply) => this.receive(reply));
    this.worker.on("error", (error) => this.stop(new ThreadDied(causeOfDeath(error, options.memoryMegabytes))));
    this.worker.on("exit", (code) => this.stop(new ThreadDied(`The analysis stopped unexpectedly with code ${code}.`)));
  }

  get isAlive(): boolean {
    return this.end === undefined;
  }

  ask<Name extends QuestionName>(name: Name, params: QuestionParams<Name>): Promise<Answer<Name>> {
    return this.send({ kind: "question", id: this.nextId++, name, params });
  }

  start<Name extends JobName>(
    name: Name,
    params: JobParams<Name>,
    conditions: Conditions,
    onProgress?: (progress: Progress) => void,
  ): RunningJob<JobResult<Name>> {
    const id = this.nextId++;
    const signal = sharedInteger();
    const result = this.send<JobResult<Name>>({ kind: "job", id, name, params, conditions, signal }, onProgress);
    return {
      result,
      wrapUp: () => void Atomics.compareExchange(signal, 0, Signal.Run, Signal.WrapUp),
      cancel: () => {
        Atomics.store(signal, 0, Signal.Cancel);
        // While it runs, the timer keeps the document's text in memory.
        const timer = setTimeout(() => this.close(), STUCK_AFTER_MS).unref();
        const clear = (): void => clearTimeout(timer);
        result.then(clear, clear);
      },
    };
  }

  close(): void {
    this.stop(new Cancelled());
    void this.worker.terminate();
  }

  private send<Result>(call: Call, onProgress?: Waiter["onProgress"]): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.end) return reject(this.end);
      this.waiters.set(call.id, { resolve: resolve as Waiter["resolve"], reject, onProgress });
      this.worker.postMessage(call, buffersIn(call.params));
    });
  }

  private receive(reply: Reply): void {
    const waiter = this.waiters.get(reply.id);
    if (reply.kind === "progress") return waiter?.onProgress?.(reply.progress);
    this.waiters.delete(reply.id);
    if (reply.kind === "result") waiter?.resolve(reply.result);
    else if (reply.kind === "cancelled") waiter?.reject(new Cancelled());
    else if (reply.kind === "refused") waiter?.reject(new Refusal(reply.message));
    else waiter?.reject(Object.assign(new Error(`ProofLens failed: ${reply.message}`), { stack: reply.stack }));
  }

  private stop(cause: Error): void {
    this.end ??= cause;
    for (const waiter of this.waiters.values()) waiter.reject(this.end);
    this.waiters.clear();
  }
}
