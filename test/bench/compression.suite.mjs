// Compressing CaDiCaL's DRAT proofs beside drat-trim, as whole processes.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { geometricMean, havePeers, material, prooflens, scratch, sum, table, target, timed } from "./harness.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

const PROBLEMS = [
  ["adder", 64],
  ["multiplier", 8],
  ["parity", 22],
  ["pigeons", 8],
  ["random", 260],
];
const BUDGET_SECONDS = 5;

const addedLiterals = (path) =>
  sum(
    readFileSync(path, "latin1")
      .split("\n")
      .filter((line) => /^[-\d]/.test(line))
      .map((line) => line.trim().split(/ +/).length - 1),
  );

function dratTrim(formula, proof, ...options) {
  const result = timed("drat-trim", [formula, proof, ...options]);
  if (!result.stdout.includes("s VERIFIED")) throw new Error(`drat-trim does not accept ${proof}`);
  return result.seconds;
}

function compressed(formula, proof, ...options) {
  const output = scratch("compressed.drat");
  const { status, stderr, seconds } = prooflens("compress", proof, "--input", formula, "-o", output, ...options);
  if (status !== 0) throw new Error(`${proof} is not compressed: ${stderr}`);
  return { seconds, literals: addedLiterals(output), checkSeconds: dratTrim(formula, output) };
}

/** drat-trim -O has no time limit, but writes its core after each round. A file that is cut off is tried again. */
function optimizedLiterals(formula, proof, seconds) {
  const core = scratch("optimized.drat");
  rmSync(core, { force: true });
  const options = { timeout: Math.ceil(1000 * seconds), stdio: "ignore" };
  spawnSync("drat-trim", [formula, proof, "-O", "-l", core], options);
  const isWhole = existsSync(core) && readFileSync(core, "latin1").endsWith("\n0\n");
  return isWhole ? addedLiterals(core) : optimizedLiterals(formula, proof, 1.05 * seconds);
}

export default function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical", "drat-trim")) return;
  const rows = PROBLEMS.map(([family, size]) => {
    const formula = generatedFormula(generator, family, size);
    const proof = cadicalProof(formula, `${family}-${size}.drat`);
    const trimSeconds = dratTrim(formula, proof, "-l", scratch("core.drat"));
    const plain = compressed(formula, proof);
    const granted = compressed(formula, proof, "--budget", String(BUDGET_SECONDS));
    return {
      proof: `${family}-${size}`,
      "literals / -l": plain.literals / addedLiterals(scratch("core.drat")),
      "time / -l": plain.seconds / trimSeconds,
      "checking time / input's": plain.checkSeconds / dratTrim(formula, proof),
      "literals with --budget / -O": granted.literals / optimizedLiterals(formula, proof, granted.seconds),
    };
  });
  table(rows);
  const bounds = {
    "literals / -l": 0.9,
    "time / -l": 10,
    "checking time / input's": 1,
    "literals with --budget / -O": 1,
  };
  for (const [what, atMost] of Object.entries(bounds)) {
    target(`${what}, geometric mean`, geometricMean(rows.map((row) => row[what])), { atMost });
  }
}
