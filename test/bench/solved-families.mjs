import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cached, material } from "./harness.mjs";

/** A generated formula and CaDiCaL's proof of it in text. Nothing if the generator is absent. */
export function solvedFamily(family, size) {
  const generator = material("tools/make-cnf.mjs");
  if (!generator) return undefined;
  const name = `${family}-${size}`;
  const generate = () => spawnSync(process.execPath, [generator, family, String(size)], { maxBuffer: 2 ** 28 }).stdout;
  const formula = cached(`${name}.cnf`, (path) => writeFileSync(path, generate()));
  const proof = cached(`${name}.drat`, (path) => spawnSync("cadical", ["-q", "--no-binary", formula, path]));
  return { name, formula, proof };
}
