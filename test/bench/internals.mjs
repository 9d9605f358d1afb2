// The server's modules in the benchmark's own process, for what a whole process would hide or make too slow.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { grammarModule } from "../../scripts/grammar-module.mjs";
import { scratch } from "./harness.mjs";

const SERVICE = ["service/analysis", "service/reading", "service/disk-host", "proof/budget", "proof/host"];

/**
 * All the exports of `SERVICE` and of the modules, which are named by their paths in `server/src`, and a `context` with
 * the default settings. Each `name` is loaded once.
 */
export async function internals(name, modules) {
  const contents = [...SERVICE, ...modules].map((module) => `export * from "./server/src/${module}";`).join("\n");
  const load = ({ path }) => ({ contents: grammarModule(readFileSync(path, "utf8")) });
  const plugins = [{ name: "ohm", setup: (bundler) => bundler.onLoad({ filter: /\.ohm$/ }, load) }];
  const outfile = scratch(`${name}.cjs`);
  const stdin = { contents, resolveDir: "." };
  await build({ stdin, outfile, plugins, bundle: true, platform: "node", logLevel: "error" });
  const loaded = createRequire(import.meta.url)(outfile);
  const { Budget, DEFAULT_SETTINGS, DiskHost } = loaded;
  const host = new DiskHost({ scripts: resolve("dist") });
  return { ...loaded, context: { settings: DEFAULT_SETTINGS, host, budget: new Budget() } };
}
