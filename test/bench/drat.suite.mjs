// Checking CaDiCaL's DRAT proofs beside drat-trim, as whole processes that take turns.
import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { geometricMean, havePeers, material, median, prooflens, table, target, timed } from "./harness.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

const RUNS = 3;
const LEAST_MEGABYTES = 5;
const GENERATED = [
  ["adder", 256, "drat"],
  ["adder", 512, "drat"],
  ["multiplier", 9, "drat"],
  ["multiplier", 10, "drat"],
  ["parity", 36, "drat"],
  ["pigeons", 9, "binary"],
  ["random", 260, "drat"],
  ["random", 300, "drat"],
];

function cases() {
  const [generator, corpus] = [material("tools/make-cnf.mjs"), material("corpus/sat/cadical")];
  const generated = (generator ? GENERATED : []).map(([family, size, suffix]) => [
    generatedFormula(generator, family, size),
    `${family}-${size}.${suffix}`,
  ]);
  const found = (corpus ? readdirSync(corpus) : []).map((name) => [
    join(corpus, name),
    `${basename(name, ".cnf")}.drat`,
  ]);
  return [...generated, ...found].map(([formula, name]) => ({ name, formula, proof: cadicalProof(formula, name) }));
}

function measured({ name, formula, proof }) {
  const ours = (...options) => {
    const run = prooflens("check", proof, "--input", formula, ...options);
    if (run.status !== 0) throw new Error(`${name} is not verified: ${run.stdout}${run.stderr}`);
    return run;
  };
  const theirs = () => {
    const run = timed("drat-trim", [formula, proof]);
    if (!run.stdout.includes("s VERIFIED")) throw new Error(`drat-trim does not verify ${name}`);
    return run;
  };
  const turns = Array.from({ length: RUNS }, () => [theirs(), ours()]);
  const [peer, own] = [0, 1].map((side) => ({
    seconds: median(turns.map((turn) => turn[side].seconds)),
    megabytes: Math.max(...turns.map((turn) => turn[side].megabytes)),
  }));
  return {
    proof: name,
    MB: statSync(proof).size / 1e6,
    "drat-trim s": peer.seconds,
    "ProofLens s": own.seconds,
    ratio: own.seconds / peer.seconds,
    "ratio, one thread": ours("--threads", "1").seconds / peer.seconds,
    "drat-trim MB": peer.megabytes,
    "ProofLens MB": own.megabytes,
  };
}

export default function () {
  if (!havePeers("cadical", "drat-trim")) return;
  const rows = cases().map(measured);
  const large = rows.filter(({ MB }) => MB >= LEAST_MEGABYTES);
  if (large.length > 0) {
    table(large);
    const ratios = large.map(({ ratio }) => ratio);
    const allowances = large.map((row) => row["ProofLens MB"] / (2 * row["drat-trim MB"] + 100));
    target("time over drat-trim's, geometric mean", geometricMean(ratios), { atMost: 0.6 });
    target("time over drat-trim's, worst", Math.max(...ratios), { atMost: 1 });
    target("peak memory over twice drat-trim's plus 100 MB, worst", Math.max(...allowances), { atMost: 1 });
  }
  console.log(`\nProofs under ${LEAST_MEGABYTES} MB have no target. Most of their time is Node's start.`);
  table(rows.filter((row) => !large.includes(row)));
}
