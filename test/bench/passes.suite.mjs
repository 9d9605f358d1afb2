// The speed of the linear passes, in process, and the memory of compressing millions of resolutions as a whole process.
import { cached, havePeers, material, prooflens, scratch, table, target, timed } from "./harness.mjs";
import { internals } from "./internals.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

const LINEAR = ["lowerUnits", "lowerUnivalents", "lowerUnivalentsRpi", "recycleUnits", "recyclePivots", "rpi"];
const MODULES = ["stages", "effort", "graph/size"].map((file) => `compress/clausal/${file}`);

async function speedsOn(path, formula) {
  const { analyse, context, Effort, lengthOf, readSource, stages } = await internals("passes", MODULES);
  const { checked } = analyse({ proof: readSource(path), input: readSource(formula) }, context);
  const { proof } = checked.derivation(context);
  return LINEAR.map((key) => {
    const start = performance.now();
    stages[key].pass(proof, new Effort(context.budget, Infinity));
    return { pass: stages[key].name, "nodes/ms": lengthOf(proof) / (performance.now() - start) };
  });
}

export default async function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical", "drat-trim")) return;
  const formula = generatedFormula(generator, "multiplier", 9);
  const clausal = cadicalProof(formula, "multiplier-9.drat");
  const proof = cached("multiplier-9-core.lrat", (path) => timed("drat-trim", [formula, clausal, "-L", path]));
  const speeds = await speedsOn(proof, formula);
  table(speeds);
  target("slowest linear pass, nodes/ms", Math.min(...speeds.map((row) => row["nodes/ms"])), { atLeast: 500 });
  const runs = [["--with", "rpi,lower-units"], []].map((choice) => {
    const run = prooflens("compress", proof, "--input", formula, "-o", scratch("out.lrat"), "--json", ...choice);
    const { before, after } = JSON.parse(run.stdout);
    const row = { techniques: choice[1] ?? "default", before: before.resolutions, after: after.resolutions };
    return { ...row, seconds: run.seconds, "peak MB": run.megabytes };
  });
  table(runs);
  target("resolutions in the proof", runs[0].before, { atLeast: 5_000_000 });
  target("peak memory, MB", Math.max(...runs.map((run) => run["peak MB"])), { atMost: 2048 });
}
