// A DRAT proof of a gigabyte, checked from disk, beside one a tenth of its size.
//
// Each is many renumbered copies of one CaDiCaL proof. Copy i refutes a selector literal, and one more clause says
// that some selector holds, so the refutation needs every copy.
import { appendFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { cached, havePeers, material, prooflens, table, target } from "./harness.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

const COPIES = [12, 120];

function records(path) {
  const lines = readFileSync(path, "latin1").split("\n");
  return lines
    .filter((line) => /^[-\dd]/.test(line))
    .map((line) => ({ tag: line[0] === "d" ? "d " : "", literals: line.split(" ").map(Number).filter(Boolean) }));
}

/** The variables of a copy follow its selector. */
function copyOf(steps, selector) {
  const shifted = (literal) => `${literal + Math.sign(literal) * selector} `;
  return steps.map(({ tag, literals }) => `${tag}${literals.map(shifted).join("")}-${selector} 0\n`).join("");
}

function chained(clauses, steps, copies) {
  const stride = 1 + clauses.reduce((most, { literals }) => Math.max(most, ...literals.map(Math.abs)), 0);
  const selectors = Array.from({ length: copies }, (_, copy) => 1 + copy * stride);
  const written = (name, opening, body) =>
    cached(name, (path) => {
      writeFileSync(path, opening);
      for (const selector of selectors) appendFileSync(path, copyOf(body, selector));
    });
  const header = `p cnf ${copies * stride} ${copies * clauses.length + 1}\n${selectors.join(" ")} 0\n`;
  return {
    formula: written(`chain-${copies}.cnf`, header, clauses),
    proof: written(`chain-${copies}.drat`, "", steps),
  };
}

export default function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical")) return;
  const base = generatedFormula(generator, "adder", 96);
  const all = records(cadicalProof(base, "adder-96.drat"));
  const steps = all.slice(0, all.findIndex(({ literals }) => literals.length === 0) + 1);
  const [small, large] = COPIES.map((copies) => {
    const { formula, proof } = chained(records(base), steps, copies);
    const { status, stdout, stderr, seconds, megabytes } = prooflens("check", proof, "--input", formula, "--json");
    if (status !== 0) throw new Error(`${proof} is not verified: ${stdout}${stderr}`);
    const { verified } = JSON.parse(stdout).steps;
    return { MB: statSync(proof).size / 1e6, "steps verified": verified, seconds, "peak MB": megabytes };
  });
  table([small, large]);
  target("size of the larger proof, MB", large.MB, { atLeast: 1000 });
  target("growth of time over growth of size", large.seconds / small.seconds / (large.MB / small.MB), { atMost: 1.5 });
}
