// The files that a proof names and the programs that the settings name, within what the workspace allows.
import { spawnSync } from "node:child_process";
import { realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Host, ProgramResult } from "../proof/host";
import { Refusal } from "../proof/refusal";
import type { Source } from "../proof/source";
import { refusalFor } from "./file-errors";
import { readSource } from "./reading";

export interface DiskHostOptions {
  /** The folder of the bundled scripts. */
  readonly scripts: string;
  /** The unsaved content of a file, which comes before what is on disk. */
  readonly overlay?: (path: string) => Source | undefined;
  /** In an untrusted workspace, its folders: nothing outside them is read, and no program is run. */
  readonly confinedTo?: readonly string[];
  /** Paths that the user chose. Files on their network shares may be read. */
  readonly folders?: readonly string[];
  /** Files that the user typed the names of. These may be pipes, or standard input. */
  readonly named?: readonly string[];
  /** Told of every path that may be read and is asked for, found or not, so that a change to it can prompt a recheck. */
  readonly onRead?: (path: string) => void;
}

const LARGEST_PROGRAM_OUTPUT = 1 << 28;

function realPath(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

function isWithin(folder: string, path: string): boolean {
  const route = relative(realPath(folder) ?? folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** The real path that a missing file would have. */
function whereItWouldBe(path: string): string {
  const folder = dirname(resolve(path));
  return folder === resolve(path) ? folder : join(realPath(folder) ?? whereItWouldBe(folder), basename(path));
}

/** The server in a Windows path such as `\\server\share`. Merely looking at such a path contacts that server. */
function shareOf(path: string): string | undefined {
  return process.platform === "win32" ? /^[\\/]{2}([^\\/]*)/.exec(path)?.[1].toLowerCase() : undefined;
}

export class DiskHost implements Host {
  constructor(private readonly options: DiskHostOptions) {}

  read(path: string): Source | undefined {
    const { overlay, confinedTo, onRead } = this.options;
    if (this.options.named?.includes(path)) return readSource(path);
    const isNearby = [process.cwd(), ...(confinedTo ?? []), ...(this.options.folders ?? [])].some(
      (folder) => shareOf(folder) === shareOf(path),
    );
    if (shareOf(path) !== undefined && !isNearby)
      throw new Refusal(`${path} is on another machine, so it was not read.`);
    const real = realPath(path);
    if (confinedTo && !confinedTo.some((folder) => isWithin(folder, real ?? whereItWouldBe(path)))) {
      throw new Refusal(`${path} is outside this untrusted workspace, so it was not read.`);
    }
    onRead?.(path);
    const unsaved = overlay?.(path);
    if (unsaved || real === undefined) return unsaved;
    if (!statSync(real, { throwIfNoEntry: false })?.isFile())
      throw new Refusal(`${path} is not a regular file, so it was not read.`);
    return readSource(path);
  }

  run(program: string, args: readonly string[], input: string, seconds: number): ProgramResult {
    if (this.options.confinedTo) throw new Refusal(`${program} is not run in an untrusted workspace.`);
    const { error, status, stdout } = spawnSync(program, args, {
      input,
      encoding: "utf8",
      timeout: Number.isFinite(seconds) ? Math.ceil(seconds * 1000) : undefined,
      killSignal: "SIGKILL",
      maxBuffer: LARGEST_PROGRAM_OUTPUT,
      windowsHide: true,
    });
    if (error && stdout === null) throw refusalFor(error, "run", program);
    return { exitCode: status ?? undefined, output: stdout };
  }

  script(name: string): string {
    return join(this.options.scripts, `${name}.js`);
  }
}
