// Bundles every entry point into dist/.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { grammarModule } from "./grammar-module.mjs";
import { noticesFor } from "./notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const compiled = new Map();
const grammars = {
  name: "ohm",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ohm$/ }, ({ path }) => {
      if (!compiled.has(path)) compiled.set(path, grammarModule(readFileSync(path, "utf8")));
      return { contents: compiled.get(path) };
    });
  },
};
const common = { bundle: true, outdir: "dist", logLevel: "warning", metafile: true, plugins: [grammars] };
const forNode = { ...common, platform: "node", target: "node20", external: ["vscode"] };

// V8 tells stale bytecode only by the length of its source, so it must go before the source changes.
rmSync("dist/command-line.bytecode", { force: true });

const results = await Promise.all([
  build({
    ...forNode,
    entryPoints: {
      cli: "server/src/cli/launcher.ts",
      server: "server/src/lsp/main.ts",
      "analysis-worker": "server/src/lsp/analysis-worker.ts",
      "propagation-thread": "server/src/logic/propositional/propagation-thread.ts",
      "rebuild-thread": "server/src/service/tools/rebuild-thread.ts",
      extension: "client/src/extension.ts",
    },
  }),
  build({
    ...forNode,
    entryPoints: { "command-line": "server/src/cli/main.ts" },
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    banner: { js: "(function (require, __filename, __dirname) {" },
    footer: { js: "})" },
  }),
  build({ ...common, target: "es2022", minify: true, entryPoints: { webview: "client/src/webview/main.ts" } }),
]);

writeFileSync("dist/NOTICES.txt", noticesFor(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))));

// Checking the examples compiles the functions that most runs need.
spawnSync(process.execPath, ["dist/cli.js", "check", "examples"], {
  env: { ...process.env, PROOFLENS_SAVE_BYTECODE: "1" },
});
