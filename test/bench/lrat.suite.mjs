// Checking LRAT beside lrat-trim, whole process, on proofs of 20 MB and more.
import { statSync } from "node:fs";
import { cached, geometricMean, havePeers, material, median, prooflens, table, target, timed } from "./harness.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

const PROBLEMS = [
  ["parity", 36],
  ["multiplier", 9],
  ["random", 300],
];
const RUNS = 3;
const LEAST_MEGABYTES = 20;

function compare(name, formula, proof) {
  const runs = Array.from({ length: RUNS }, () => ({
    peer: timed("lrat-trim", ["-q", formula, proof]),
    own: prooflens("check", proof, "--input", formula),
  }));
  if (runs.some(({ peer, own }) => peer.status !== 20 || own.status !== 0)) throw new Error(`${proof} is not verified`);
  const [peer, own] = ["peer", "own"].map((who) => median(runs.map((run) => run[who].seconds)));
  return {
    proof: name,
    MB: statSync(proof).size / 1e6,
    "lrat-trim s": peer,
    "ProofLens s": own,
    ratio: own / peer,
    "lrat-trim MB": runs[0].peer.megabytes,
    "ProofLens MB": runs[0].own.megabytes,
  };
}

export default function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical", "drat-trim", "lrat-trim")) return;
  const rows = PROBLEMS.flatMap(([family, size]) => {
    const name = `${family}-${size}`;
    const formula = generatedFormula(generator, family, size);
    const proof = cadicalProof(formula, `${name}.drat`);
    const text = cached(`${name}.lrat`, (path) => timed("drat-trim", [formula, proof, "-L", path]));
    const binary = cached(`${name}.lrit`, (path) => prooflens("convert", text, "--to", "lrat-binary", "-o", path));
    return [compare(`${name}, text`, formula, text), compare(`${name}, binary`, formula, binary)];
  });
  table(rows);
  const ratios = rows.filter(({ MB }) => MB >= LEAST_MEGABYTES).map(({ ratio }) => ratio);
  if (ratios.length === 0) return;
  target(`time over lrat-trim's from ${LEAST_MEGABYTES} MB on, geometric mean`, geometricMean(ratios), { atMost: 2 });
  target(`time over lrat-trim's from ${LEAST_MEGABYTES} MB on, worst`, Math.max(...ratios), { atMost: 2 });
}
