// Does iCNF jobs with the user's CaDiCaL, started without a shell.
import { spawn } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Host } from "../../proof/host";
import { Refusal } from "../../proof/refusal";
import { Source } from "../../proof/source";
import { refusalFor } from "../file-errors";
import type { JobSolver } from "./job-pool";

const SATISFIABLE = 10;
const UNSATISFIABLE = 20;
const PROBE_SECONDS = 10;
const KEPT_CHARACTERS = 400;

/**
 * Keeps its proofs fit for stitching: no new variables, which need RAT steps, and no clauses that are removed and
 * silently restored. Set through the environment, since a version ignores there the options that it lacks.
 */
const OPTIONS = { CADICAL_FACTOR: "0", CADICAL_ELIM: "0", CADICAL_FASTELIM: "0", CADICAL_DECOMPOSE: "0" };

export function cadicalSolver(program: string, host: Host): JobSolver {
  // The host refuses if the program cannot or may not be run.
  host.run(program, ["--version"], "", PROBE_SECONDS);
  return async (job, stop) => {
    let folder: string | undefined;
    try {
      folder = await mkdtemp(join(tmpdir(), "prooflens-"));
      const [problem, proof] = [join(folder, "job.icnf"), join(folder, "job.drat")];
      await writeFile(problem, job.pieces());
      const { exitCode, complaint } = await run(program, ["-q", "-n", problem, proof], stop);
      if (exitCode === SATISFIABLE) return { answer: "satisfiable" };
      if (exitCode !== UNSATISFIABLE) {
        throw new Refusal(`${program} failed on ${job.path}, with exit code ${exitCode}. ${complaint}`.trim());
      }
      return { answer: "unsatisfiable", proof: Source.fromBytes(job.path, await readFile(proof), "binary") };
    } catch (error) {
      throw refusalFor(error, "run", program);
    } finally {
      if (folder !== undefined) await rm(folder, { recursive: true, force: true });
    }
  };
}

function run(
  program: string,
  args: string[],
  stop: AbortSignal,
): Promise<{ exitCode: number | null; complaint: string }> {
  const env = { ...OPTIONS, ...process.env };
  const child = spawn(program, args, {
    env,
    stdio: ["ignore", "ignore", "pipe"],
    signal: stop,
    killSignal: "SIGKILL",
    windowsHide: true,
  });
  let complaint = "";
  child.stderr.on("data", (data) => (complaint = (complaint + String(data)).slice(0, KEPT_CHARACTERS)));
  return new Promise((resolve, reject) => {
    child.once("error", (error) => stop.aborted || reject(error));
    child.once("close", (exitCode) => resolve({ exitCode, complaint }));
  });
}
