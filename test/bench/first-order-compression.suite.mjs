// What each first-order technique removes from real proofs. These are counts, so they are the same on every machine.
import { readFileSync } from "node:fs";
import { material, sum, table, target } from "./harness.mjs";
import { internals } from "./internals.mjs";

const SETS = { SPASS: /^spass-(resolution|public)$/, E: /^tstp-eprover-2.6$/, Vampire: /^tstp-vampire$/ };
const CHOICES = ["trim", "merge-duplicates", "lower-units", "rpi", "rpi,lower-units", "lower-units,rpi", "subsume", ""];

/** The service runs in this process: there are thousands of runs, most of them shorter than a start of Node. */
const MODULES = ["service/compression", "logic/first-order/in-order"];

/** Whether equal literals merge in a resolution, which takes a node of its own where clauses are multisets. */
const mergesLiterals = ({ inference, clause, premises }) =>
  inference?.rule === "resolution" && clause.length < premises[0].clause.length + premises[1].clause.length - 2;

const removed = (outcomes, measure) =>
  1 - sum(outcomes.map(({ after }) => after[measure])) / sum(outcomes.map(({ before }) => before[measure]));
const percent = (share) => `${(100 * share).toFixed(1)}%`;

export default async function () {
  const list = material("corpus/cases.tsv");
  if (!list) return;
  const { analyse, compress, context, inOrder, readSource } = await internals("first-order-service", MODULES);
  const withMerges = ({ checked }, measures) => {
    const merges = inOrder(checked.derivation(context).roots).filter(mergesLiterals).length;
    return { ...measures, multiset: measures.length + merges };
  };
  const cases = readFileSync(list, "utf8")
    .split("\n")
    .map((row) => row.split("\t"));
  for (const [name, groups] of Object.entries(SETS)) {
    const proofs = cases
      .filter(([group]) => groups.test(group))
      .map(([, file]) => analyse({ proof: readSource(material(`corpus/${file}`)) }, context))
      .filter(({ verdict, checked }) => verdict !== "rejected" && checked.refutes);
    const runs = CHOICES.map((choice) =>
      proofs.map((proof) => {
        const { result, before, after, refused } = compress(
          proof,
          { techniques: choice ? choice.split(",") : undefined },
          context,
        );
        return { before: withMerges(proof, before), after: withMerges(result, after), refused };
      }),
    );
    console.log(`${name}: ${proofs.length} proofs, length ${sum(runs[0].map(({ before }) => before.length))}`);
    table(
      runs.map((outcomes, index) => ({
        technique: CHOICES[index] || "default",
        "nodes removed": percent(removed(outcomes, "length")),
        "with merges as nodes": percent(removed(outcomes, "multiset")),
        "resolutions removed": percent(removed(outcomes, "resolutions")),
        "steps removed": percent(removed(outcomes, "steps")),
        refused: sum(outcomes.map(({ refused }) => refused)),
      })),
    );
    if (name === "SPASS")
      target("share of nodes that the default removes", removed(runs.at(-1), "length"), { atLeast: 0.15 });
  }
}
