import { dispatch } from "./dispatch";
import { ExitCode, type Job } from "./job";
import { harmless, jsonLine } from "./terminal";

/** Over several proofs, the exit code is the last of these that any of them has. */
const BY_GRAVITY: readonly ExitCode[] = [ExitCode.Success, ExitCode.Incomplete, ExitCode.Rejected, ExitCode.Refused];

export function complain(message: string): void {
  process.stderr.write(`prooflens: ${harmless(message)}\n`);
}

/** Carries out the jobs in turn, prints their reports, and sets the exit code. */
export async function runJobs(jobs: readonly Job[]): Promise<void> {
  let gravity = 0;
  for (const job of jobs) {
    const { exitCode, text, data, content } = await dispatch(job);
    if (typeof data.error === "string") complain(data.error);
    for (const piece of content ?? []) process.stdout.write(piece);
    (content ? process.stderr : process.stdout).write(job.json ? jsonLine(data) : text);
    gravity = Math.max(gravity, BY_GRAVITY.indexOf(exitCode));
  }
  process.exitCode = BY_GRAVITY[gravity];
}
