// Bundles every entry point into dist/.
import { build } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { grammarModule } from "./grammar-module.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const grammars = {
  name: "ohm",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ohm$/ }, ({ path }) => ({ contents: grammarModule(readFileSync(path, "utf8")) }));
  },
};
const common = { bundle: true, outdir: "dist", logLevel: "warning", plugins: [grammars] };
const present = (entries) => Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

await Promise.all([
  build({
    ...common,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    entryPoints: present({
      cli: "server/src/cli/main.ts",
      server: "server/src/lsp/main.ts",
      "analysis-worker": "server/src/lsp/analysis-worker.ts",
      "propagation-thread": "server/src/logic/propositional/propagation-thread.ts",
      "scanning-thread": "server/src/formats/clausal/scanning-thread.ts",
      "rebuild-thread": "server/src/service/tools/rebuild-thread.ts",
      extension: "client/src/extension.ts",
    }),
  }),
  build({ ...common, target: "es2022", minify: true, entryPoints: present({ webview: "client/src/webview/main.ts" }) }),
]);
