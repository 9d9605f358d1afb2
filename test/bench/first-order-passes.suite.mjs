// The speed of the linear first-order passes, in process, and of the default compression as a whole process.
import { havePeers, median, prooflens, scratch, table, target } from "./harness.mjs";
import { internals } from "./internals.mjs";
import { pigeonProof, unitChainProof } from "./tstp-proofs.mjs";

const LINEAR = ["mergeDuplicates", "lowerGreedily", "recyclePivots"];
const RUNS = 3;
const MODULES = ["merge-duplicates", "lower-units", "rpi", "passes", "proof-graph"].map(
  (file) => `compress/first-order/${file}`,
);

function speedsOn(path, modules) {
  const { analyse, context, forPass, ProofGraph, readSource } = modules;
  const speedOf = (pass) => {
    // Checked anew each time, since a pass leaves the unifiers that it found for the next.
    const { checked } = analyse({ proof: readSource(path) }, context);
    const graph = new ProofGraph(checked.derivation(context).roots);
    const start = performance.now();
    modules[pass](graph, forPass(graph, context.budget));
    return graph.length / (performance.now() - start);
  };
  return Object.fromEntries(LINEAR.map((pass) => [pass, median(Array.from({ length: RUNS }, () => speedOf(pass)))]));
}

export default async function () {
  const modules = await internals("first-order-passes", MODULES);
  const proofs = { "short chain": unitChainProof(2000), "long chain": unitChainProof(20_000) };
  if (havePeers("eprover")) proofs["E, 7 pigeons"] = pigeonProof(6);
  const rows = Object.entries(proofs).map(([proof, path]) => {
    const { stdout, seconds, megabytes } = prooflens("compress", path, "-o", scratch("out.tstp"), "--json");
    const nodes = JSON.parse(stdout).before.length;
    return { proof, nodes, ...speedsOn(path, modules), "default, seconds": seconds, "peak MB": megabytes };
  });
  table(rows);
  const speeds = rows.flatMap((row) => LINEAR.map((pass) => row[pass]));
  target("slowest linear pass, nodes/ms", Math.min(...speeds), { atLeast: 500 });
}
