// The server's modules in the benchmark's own process, for what a whole process would hide or make too slow.
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { grammarModule } from "../../scripts/grammar-module.mjs";
import { scratch } from "./harness.mjs";

/** All the exports of the modules, which are named by their paths in `server/src`. Each `name` is loaded once. */
export async function internals(name, modules) {
  const contents = modules.map((module) => `export * from "./server/src/${module}";`).join("\n");
  const load = ({ path }) => ({ contents: grammarModule(readFileSync(path, "utf8")) });
  const plugins = [{ name: "ohm", setup: (bundler) => bundler.onLoad({ filter: /\.ohm$/ }, load) }];
  const outfile = scratch(`${name}.cjs`);
  const stdin = { contents, resolveDir: "." };
  await build({ stdin, outfile, plugins, bundle: true, platform: "node", logLevel: "error" });
  return createRequire(import.meta.url)(outfile);
}
