// Checking TSTP: typical proofs as whole processes, a large proof, an edit to it, and E called once a step.
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { havePeers, material, median, prooflens, sum, table, target, timed } from "./harness.mjs";
import { internals } from "./internals.mjs";
import { pigeonProof } from "./tstp-proofs.mjs";

const HOLES = 6;
const SAMPLED_PROOFS = 40;
const COMPARED_PROOFS = 20;

function sample(items, count) {
  const stride = Math.max(1, Math.floor(items.length / count));
  return items.filter((_, index) => index % stride === 0).slice(0, count);
}

function validProofs(list, groups) {
  const rows = readFileSync(list, "utf8")
    .split("\n")
    .map((row) => row.split("\t"));
  return rows
    .filter(([group, , , expected]) => groups.test(group) && expected === "valid")
    .map(([, proof, problem]) => [
      join(dirname(list), proof),
      ...(problem ? ["--input", join(dirname(list), problem)] : []),
    ]);
}

function verified(...args) {
  const result = prooflens("check", ...args);
  if (result.status !== 0) throw new Error(`${args[0]} was not verified:\n${result.stdout}`);
  return result;
}

/** One E process for each derived clause, with its parents as axioms. Steps on formulas are left out, in E's favour. */
function stepByStep(proof) {
  const RECORD = /^(cnf|fof)\((\w+), \w+, (.*?), ((?:inference|file|introduced)\(.*|\w+)\)\.$/gm;
  const records = new Map([...readFileSync(proof, "utf8").matchAll(RECORD)].map((found) => [found[2], found]));
  const times = [...records.values()].flatMap(([, language, , clause, source]) => {
    if (language !== "cnf" || !source.startsWith("inference")) return [];
    const parents = [...new Set(source.match(/\w+(?=[,\]])/g))].flatMap((name) =>
      records.has(name) ? [records.get(name)] : [],
    );
    const variables = [...new Set(clause.match(/\b[A-Z]\w*/g))];
    const goal = `fof(goal, conjecture, ${variables.length > 0 ? `![${variables}]: ` : ""}(${clause})).`;
    const input = [...parents.map(([, kind, name, formula]) => `${kind}(${name}, axiom, ${formula}).`), goal].join(
      "\n",
    );
    return timed("eprover", ["--auto", "-s", "--cpu-limit=2"], { input }).seconds;
  });
  return { steps: times.length, seconds: sum(times) };
}

function compareWithE(what, proofs) {
  const rows = proofs.map((args) => ({ ours: verified(...args).seconds, ...stepByStep(args[0]) }));
  const [ours, theirs, steps] = ["ours", "seconds", "steps"].map((key) => sum(rows.map((row) => row[key])));
  table([{ proofs: rows.length, "clause steps": steps, "ProofLens, seconds": ours, "E once a step, seconds": theirs }]);
  target(`times faster than E once a step, on ${what}`, theirs / ours, { atLeast: 5 });
}

/** The service's own time for a check that reuses the previous one, as the language server calls it. */
async function recheckMilliseconds(path) {
  const { analyse, context, Source } = await internals("tstp-service", ["proof/source"]);
  const lines = readFileSync(path, "utf8").split("\n");
  const check = (previous) => analyse({ proof: Source.fromText(path, lines.join("\n")), previous }, context);
  let previous = check();
  const times = { right: [], wrong: [] };
  for (let place = 1; place <= 5; place++) {
    const line = lines.findIndex((text, at) => at > (lines.length * place) / 7 && /, \(in\(.*inference/.test(text));
    const original = lines[line];
    for (const [kind, text] of [
      ["wrong", original.replace(", (in(", ", (~in(")],
      ["right", original],
    ]) {
      lines[line] = text;
      const start = performance.now();
      previous = check(previous);
      times[kind].push(performance.now() - start);
      if (previous.verdict !== (kind === "right" ? "verified" : "rejected"))
        throw new Error(`a ${kind} edit left the proof ${previous.verdict}`);
    }
  }
  return { right: median(times.right), wrong: median(times.wrong) };
}

export default async function () {
  const list = material("corpus/cases.tsv");
  if (list) {
    const seconds = sample(validProofs(list, /^tstp-/), SAMPLED_PROOFS).map(
      (args) => prooflens("check", ...args).seconds,
    );
    target(`seconds for the median of ${seconds.length} corpus proofs, as a whole process`, median(seconds), {
      atMost: 0.4,
    });
  }
  if (!havePeers("eprover")) return;
  const large = pigeonProof(HOLES);
  const megabytes = statSync(large).size / 1e6;
  const { seconds, megabytes: memory } = verified(large);
  const edits = await recheckMilliseconds(large);
  table([
    {
      proof: `E, ${HOLES + 1} pigeons`,
      MB: megabytes,
      seconds,
      "peak MB": memory,
      "ms, breaking edit": edits.wrong,
      "ms, mending edit": edits.right,
    },
  ]);
  target("seconds for each MB of a large proof", seconds / megabytes, { atMost: 5 });
  target("ms to recheck it after an edit", Math.max(edits.right, edits.wrong), { atMost: 200 });
  compareWithE(`E's proof for ${HOLES} pigeons`, [[pigeonProof(HOLES - 1)]]);
  if (list) compareWithE("short corpus proofs", sample(validProofs(list, /^tstp-eprover-2/), COMPARED_PROOFS));
}
