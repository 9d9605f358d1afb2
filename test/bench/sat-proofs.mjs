// The formulas and CaDiCaL proofs that the DRAT suites check. Each is made once and then reused.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cached } from "./harness.mjs";

export function generatedFormula(generator, family, size) {
  const make = [generator, family, String(size)];
  return cached(`${family}-${size}.cnf`, (path) =>
    writeFileSync(path, spawnSync(process.execPath, make, { maxBuffer: 2 ** 28 }).stdout),
  );
}

/** `name` is the proof's file name. A proof is binary unless the name ends in `.drat`. */
export function cadicalProof(formula, name) {
  const syntax = name.endsWith(".drat") ? ["--no-binary"] : [];
  return cached(name, (path) => {
    const { status } = spawnSync("cadical", ["-q", ...syntax, formula, path]);
    if (status !== 20) throw new Error(`cadical did not refute ${formula}`);
  });
}
