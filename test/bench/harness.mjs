// What the benchmark suites share: timing whole processes, finding peers and material, and printing results.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";

export const CLI = resolve("dist/cli.js");
const WORK = join(tmpdir(), "prooflens-bench");
const MATERIAL = resolve(process.env.PROOFLENS_MATERIAL ?? "../shared");

function onPath(program) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => [join(folder, program), join(folder, `${program}.exe`)])
    .find((path) => existsSync(path));
}

/** Whether all the programs are on PATH. Says which are not. */
export function havePeers(...programs) {
  const absent = programs.filter((program) => !onPath(program));
  if (absent.length > 0) console.log(`Not measured: ${absent.join(", ")} not on PATH.`);
  return absent.length === 0;
}

/** A path within the folder that holds `corpus/` and `tools/`. Says so, and gives nothing, if it is absent. */
export function material(path) {
  if (existsSync(join(MATERIAL, path))) return join(MATERIAL, path);
  console.log(`Not measured: ${path} not found. Set PROOFLENS_MATERIAL to the folder that holds it.`);
  return undefined;
}

/** The path of a file that `make(path)` writes once and later runs reuse. */
export function cached(name, make) {
  const path = scratch(name);
  if (!existsSync(path)) {
    const partial = scratch(`partial-${process.pid}-${name}`);
    make(partial);
    renameSync(partial, path);
  }
  return path;
}

export function scratch(name) {
  mkdirSync(WORK, { recursive: true });
  return join(WORK, name);
}

/** Runs a process to its end. `megabytes` is its peak memory, where GNU time is installed. */
export function timed(program, args, options = {}) {
  const report = scratch(`memory-${process.pid}`);
  const gnuTime = process.platform === "linux" && onPath("time");
  const [file, ...argv] = gnuTime ? [gnuTime, "-q", "-f", "%M", "-o", report, program, ...args] : [program, ...args];
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(file, argv, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: gnuTime ? Number(readFileSync(report, "utf8")) / 1024 : NaN, stdout, stderr, status };
}

/** Node reads the certificates that NODE_EXTRA_CA_CERTS names at every start, which is no part of the product. */
export const prooflens = (...args) =>
  timed(process.execPath, [CLI, ...args], { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } });

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

const shown = (value) =>
  typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(3)) : (value ?? "");

/** Prints rows, which are objects with the same keys, as a Markdown table. */
export function table(rows) {
  const columns = Object.keys(rows[0] ?? {});
  const lines = [columns, columns.map(() => "---"), ...rows.map((row) => columns.map((key) => shown(row[key])))];
  console.log(`\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}

/** Prints a measured figure beside its target, `{ atMost }` or `{ atLeast }`. */
export function target(what, value, { atMost, atLeast }) {
  const met = atMost === undefined ? value >= atLeast : value <= atMost;
  const bound = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  console.log(`${met ? "met   " : "MISSED"} ${what}: ${shown(value)} (${bound})`);
}
