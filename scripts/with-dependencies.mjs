// Runs a command, first installing the project's dependencies if this is a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGES = { vitest: "vitest", vsce: "@vscode/vsce" };

function runNode(args) {
  const { status } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function scriptOf(command) {
  const folder = join("node_modules", PACKAGES[command]);
  return join(folder, JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).bin[command]);
}

if (!existsSync("node_modules/.package-lock.json")) runNode([process.env.npm_execpath, "ci", "--ignore-scripts"]);
runNode(["scripts/build.mjs"]);
const [command, ...args] = process.argv.slice(2);
runNode(command === "node" ? args : [scriptOf(command), ...args]);
