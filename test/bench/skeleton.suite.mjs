// Skeletons of proofs of 10 MB and more: their size, and rebuilding on one and two cores beside solving afresh.
import { statSync, writeFileSync } from "node:fs";
import { havePeers, material, prooflens, scratch, table, target, timed } from "./harness.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

/** The built-in search is timed only where it takes seconds. */
const PROBLEMS = [
  { family: "parity", size: 36, solvers: ["CaDiCaL", "built-in"] },
  { family: "adder", size: 256, solvers: ["CaDiCaL"] },
  { family: "multiplier", size: 9, solvers: ["CaDiCaL"] },
];
const LEAST_MEGABYTES = 10;

function tool(...args) {
  const { stdout, stderr, status, seconds } = prooflens(...args, "--json");
  if (status !== 0) throw new Error(`${args.join(" ")}: ${stdout}${stderr}`);
  return { ...JSON.parse(stdout), seconds };
}

function timings(name, formula, skeleton, solver) {
  const output = scratch("rebuilt.drat");
  const choice = solver === "CaDiCaL" ? ["--cadical", "cadical"] : [];
  const rebuild = (from, threads) =>
    tool("rebuild", from, "--input", formula, "-o", output, "--binary", "--threads", String(threads), ...choice);
  const empty = scratch("empty.skeleton");
  writeFileSync(empty, "");
  const afresh =
    solver === "CaDiCaL" ? timed("cadical", ["-q", formula, output]).seconds : rebuild(empty, 1).solvingSeconds;
  const [one, two] = [1, 2].map((threads) => rebuild(skeleton, threads));
  return {
    proof: name,
    solver,
    "afresh s": afresh,
    "1 core s": one.solvingSeconds,
    "2 cores s": two.solvingSeconds,
    "2 cores, stitched and checked s": two.seconds,
  };
}

export default function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical")) return;
  const [sizes, times] = [[], []];
  for (const { family, size, solvers } of PROBLEMS) {
    const name = `${family}-${size}`;
    const formula = generatedFormula(generator, family, size);
    const proof = cadicalProof(formula, `${name}.drat`);
    const skeleton = scratch(`${name}.skeleton`);
    const { lemmas, clauses } = tool("skeleton", proof, "--input", formula, "-o", skeleton);
    const [whole, small] = [proof, skeleton].map((path) => statSync(path).size);
    sizes.push({ proof: name, MB: whole / 1e6, lemmas, kept: clauses, bytes: small, "times smaller": whole / small });
    times.push(...solvers.map((solver) => timings(name, formula, skeleton, solver)));
  }
  table(sizes);
  table(times);
  const factors = sizes.filter(({ MB }) => MB >= LEAST_MEGABYTES).map((row) => row["times smaller"]);
  target(`times smaller from ${LEAST_MEGABYTES} MB on, worst`, Math.min(...factors), { atLeast: 500 });
}
