import { defineConfig } from "vitest/config";
import { grammarModule } from "./scripts/grammar-module.mjs";

/** Suites with needs beyond Node: solvers on PATH, a corpus of real proofs, the npm registry. */
const DEMANDING = ["solvers", "corpus", "install"];

const project = (name, include, exclude = []) => ({ extends: true, test: { name, include, exclude } });

export default defineConfig({
  plugins: [{ name: "ohm", transform: (source, id) => (id.endsWith(".ohm") ? grammarModule(source) : undefined) }],
  test: {
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    slowTestThreshold: 5000,
    projects: [
      project(
        "unit",
        ["test/**/*.test.ts"],
        [...DEMANDING, "workbench"].map((folder) => `test/${folder}/**`),
      ),
      ...DEMANDING.map((name) => project(name, [`test/${name}/**/*.test.ts`])),
    ],
  },
});
