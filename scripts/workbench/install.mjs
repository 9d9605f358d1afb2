// Installs the pinned code-server into tools/workbench, once. It needs Node 24, which comes from npm as well.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";

const FOLDER = resolve("tools/workbench");
const MODULES = join(FOLDER, "node_modules");
const STAMP = join(MODULES, ".installed");
const PACKAGED_NODE = join(MODULES, `node-${process.platform}-${process.arch}`, "bin", "node");

function npm(cwd, args, env = {}) {
  const options = { cwd, stdio: ["ignore", "inherit", "inherit"], env: { ...process.env, ...env } };
  const quiet = ["--no-audit", "--no-fund", "--loglevel=error"];
  return spawnSync("npm", [...args, ...quiet], options).status === 0;
}

function node24() {
  if (existsSync(PACKAGED_NODE)) return PACKAGED_NODE;
  if (process.versions.node.startsWith("24.")) return process.execPath;
  throw new Error("On this platform code-server needs Node 24. Use that, or put VS Code's `code` command on PATH.");
}

function install() {
  console.log("Installing code-server into tools/workbench. This takes a few minutes, once.");
  const require = (succeeded) => {
    if (!succeeded) throw new Error("code-server could not be installed; npm's message is above.");
  };
  require(npm(FOLDER, ["ci", "--ignore-scripts"]));
  const bin = dirname(node24());
  // With the headers at hand, node-gyp downloads nothing and builds for the right Node.
  const env = { PATH: bin + delimiter + process.env.PATH, npm_config_nodedir: dirname(bin), JOBS: "2" };
  const vscode = join(MODULES, "code-server", "lib", "vscode");
  for (const folder of [vscode, join(vscode, "extensions")])
    require(npm(folder, ["install", "--omit=dev", "--ignore-scripts"], env));
  if (!npm(vscode, ["rebuild", "@vscode/spdlog", "@vscode/native-watchdog"], env)) {
    console.log(
      "Two native modules were not built (that takes python3, make and g++), so the workbench keeps no logs.",
    );
  }
}

/** The program and first argument that start code-server. */
export function installedWorkbench() {
  if (process.platform === "win32")
    throw new Error("code-server does not run on Windows. Put VS Code's `code` command on PATH.");
  const wanted = readFileSync(join(FOLDER, "package.json"), "utf8");
  if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== wanted) {
    install();
    writeFileSync(STAMP, wanted);
  }
  return [node24(), join(MODULES, "code-server", "out", "node", "entry.js")];
}
