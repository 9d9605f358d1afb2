import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.js");

/** Runs a program to its end. A program that is not installed fails the test. */
export function run(program: string, args: string[], options: SpawnSyncOptions = {}) {
  const result = spawnSync(program, args, { maxBuffer: 2 ** 28, ...options, encoding: "utf8" });
  if (result.error && result.stdout === null) throw new Error(`${program} cannot be run: ${result.error.message}`);
  return result;
}

/** Runs the built command line. */
export const prooflens = (args: string[], options?: SpawnSyncOptions) => run(process.execPath, [CLI, ...args], options);

/** A folder with the given files, removed when the running test ends. Returns a function that makes paths in it. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "prooflens-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (name = "") => join(folder, name);
}

/** A path in the folder that holds `corpus/` and `tools/`. Its absence fails the test. */
export function material(path: string) {
  const found = resolve(process.env.PROOFLENS_MATERIAL ?? "../shared", path);
  if (!existsSync(found)) throw new Error(`${found} is absent. Set PROOFLENS_MATERIAL to the folder that holds it.`);
  return found;
}

/** The corpus cases whose group matches. */
export function corpusCases(groups: RegExp) {
  const inCorpus = (path: string) => material(join("corpus", path));
  const cases = readFileSync(inCorpus("cases.tsv"), "utf8")
    .split("\n")
    .slice(1)
    .map((row) => row.split("\t"))
    .filter(([group]) => group && groups.test(group))
    .map(([group, name, input, expected, line]) => ({
      group,
      name,
      file: inCorpus(name),
      input: input ? inCorpus(input) : undefined,
      expected,
      line: line ? Number(line) : undefined,
    }));
  if (cases.length === 0) throw new Error(`no corpus group matches ${groups}`);
  return cases;
}
