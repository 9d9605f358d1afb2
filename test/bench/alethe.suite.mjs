// What is verified, and what compression saves, on cvc5's Alethe proofs.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { cached, havePeers, material, prooflens, scratch, sum, table, target } from "./harness.mjs";

const GENERATED = [
  "chain 40",
  "diamond 6",
  "injection 4",
  "quasigroup 4",
  "jobshop 4",
  "linear 3",
  "tight 12",
  "tank 4",
  "pipeline 4",
];
const QUANTIFIED = ["group", "monotone", "skolem"];
const CVC5 = [
  "--dump-proofs",
  "--proof-format-mode=alethe",
  "--simplification=none",
  "--dag-thresh=0",
  "--proof-granularity=theory-rewrite",
];

const writeOutput = (program, args) => (path) =>
  writeFileSync(path, spawnSync(program, args, { maxBuffer: 2 ** 30 }).stdout);

function measure(problem) {
  const name = basename(problem, ".smt2");
  const proof = cached(`${name}.alethe`, writeOutput("cvc5", [...CVC5, problem]));
  if (!readFileSync(proof, "utf8").includes("(cl)")) return console.log(`Left out: cvc5 prints no proof of ${name}.`);
  const check = prooflens("check", proof, "--input", problem, "--json");
  const { steps } = JSON.parse(check.stdout);
  const { before, after } = JSON.parse(
    prooflens("compress", proof, "--input", problem, "-o", scratch("out.alethe"), "--json").stdout,
  );
  return {
    problem: name,
    ...steps,
    "check (s)": check.seconds,
    length: before.length,
    compressed: after.length,
    "saved %": 100 * (1 - after.length / before.length),
  };
}

export default function () {
  const generator = material("tools/make-smt.mjs");
  if (!havePeers("cvc5") || !generator) return;
  const problems = [
    ...GENERATED.map((family) =>
      cached(`${family.replace(" ", "-")}.smt2`, writeOutput(process.execPath, [generator, ...family.split(" ")])),
    ),
    ...QUANTIFIED.map((name) => `test/solvers/smt-problems/${name}.smt2`),
  ];
  const rows = problems.flatMap((problem) => measure(problem) ?? []);
  const total = (column) => sum(rows.map((row) => row[column]));
  table(rows);
  target("steps rejected", total("rejected"), { atMost: 0 });
  target(
    "steps verified, %",
    (100 * total("verified")) / (total("verified") + total("unchecked") + total("rejected")),
    { atLeast: 98 },
  );
  console.log(`       length saved in total: ${(100 * (1 - total("compressed") / total("length"))).toFixed(1)}%`);
}
