// eDRAT: checking beside cvc5 on the same lemmas, growth with size, and what compression saves.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { lemmaScript } from "../support/lemma-script.mjs";
import { cached, havePeers, material, median, prooflens, scratch, sum, table, target, timed } from "./harness.mjs";

const LARGE = 200_000;
const CVC5_SECONDS = 40;

function checkSeconds(path, runs = 3) {
  const results = Array.from({ length: runs }, () => prooflens("check", path));
  if (results[0].status !== 0) throw new Error(`${path} is not verified: ${results[0].stdout}`);
  return { seconds: median(results.map(({ seconds }) => seconds)), megabytes: results[0].megabytes };
}

function besideCvc5(files) {
  const rows = files.map((path) => {
    const { script, lemmas } = lemmaScript(readFileSync(path, "utf8"));
    const input = cached(`${basename(path)}.smt2`, (partial) => writeFileSync(partial, script));
    const peer = timed("cvc5", [
      "--incremental",
      "--simplification=none",
      "--lang=smt2",
      `--tlimit=${1000 * CVC5_SECONDS}`,
      input,
    ]);
    const answered = peer.stdout.split("\n").filter((line) => line === "unsat").length;
    return {
      file: basename(path),
      lemmas,
      "ProofLens s": checkSeconds(path).seconds,
      "cvc5 s": peer.seconds,
      "cvc5 finished": answered === lemmas,
    };
  });
  table(rows);
  const total = (column) => sum(rows.map((row) => row[column]));
  target("cvc5's time on the lemmas over ours on the whole proofs", total("cvc5 s") / total("ProofLens s"), {
    atLeast: 3,
  });
  const together = median([0, 1, 2].map(() => prooflens("check", ...files).seconds));
  target("the same, with all proofs given to one command", total("cvc5 s") / together, { atLeast: 3 });
}

/** Proofs of a given number of links: one long lemma, or a short one for each link. */
function chain(links, { sort, relation, isOneLemma }) {
  const lines = ["(declare-sort U 0)", `(declare-fun f (${sort}) ${sort})`, `(declare-fun x0 () ${sort})`];
  const define = (number, atom) =>
    lines.push(`(define-let l${number} ${atom})`, `(define-literal ${number} l${number})`);
  const reach = (link) => (relation === "=" ? `(= (f x0) (f x${link}))` : `(< x0 x${link})`);
  for (let link = 1; link <= links; link++) {
    lines.push(`(declare-fun x${link} () ${sort})`);
    define(link, `(${relation} x${link - 1} x${link})`);
    lines.push(`a ${link} 0`);
    if (isOneLemma && link < links) continue;
    define(links + link, reach(link));
    const premises = isOneLemma
      ? Array.from({ length: links }, (_, at) => at + 1)
      : link > 1
        ? [link, links + link - 1]
        : [link];
    lines.push(`t ${premises.map((premise) => -premise).join(" ")} ${links + link} 0`);
  }
  return [...lines, `a -${2 * links} 0`, "0", ""].join("\n");
}

function growth() {
  const families = {
    "one equality lemma": { sort: "U", relation: "=", isOneLemma: true },
    "many equality lemmas": { sort: "U", relation: "=", isOneLemma: false },
    "one arithmetic lemma": { sort: "Real", relation: "<", isOneLemma: true },
    "many arithmetic lemmas": { sort: "Real", relation: "<", isOneLemma: false },
  };
  const rows = Object.entries(families).map(([family, shape]) => {
    const [small, large] = [10_000, 100_000].map((links) => {
      return checkSeconds(
        cached(`${family.replaceAll(" ", "-")}-${links}.edrat`, (path) => writeFileSync(path, chain(links, shape))),
        1,
      );
    });
    return {
      family,
      "10,000 links s": small.seconds,
      "100,000 links s": large.seconds,
      time: large.seconds / small.seconds,
      memory: large.megabytes / small.megabytes,
    };
  });
  table(rows);
  target("time at ten times the size", Math.max(...rows.map(({ time }) => time)), { atMost: 15 });
}

function savings(files) {
  const output = scratch("compressed.edrat");
  const row = (name, measure) => {
    const sizes = files.map(measure);
    return {
      proofs: name,
      ...Object.fromEntries(Object.keys(sizes[0]).map((key) => [key, sum(sizes.map((size) => size[key]))])),
    };
  };
  const written = (path) => {
    const text = readFileSync(path, "utf8");
    const literalsIn = (pattern) =>
      sum((text.match(pattern) ?? []).map((line) => line.match(/-?[1-9]\d*/g)?.length ?? 0));
    return {
      "lemma literals": literalsIn(/^t .*/gm),
      "RUP literals": literalsIn(/^[-\d].*/gm),
      definitions: text.match(/^\(/gm).length,
      bytes: text.length,
    };
  };
  const compressed =
    (...options) =>
    (path) => {
      const { status, stderr } = prooflens("compress", path, "-o", output, ...options);
      if (status !== 0) throw new Error(`${path} was not compressed: ${stderr}`);
      return written(output);
    };
  table([
    row("as written", written),
    row("trim", compressed("--with", "trim")),
    row("trim, shorten-lemmas", compressed("--with", "trim,shorten-lemmas")),
  ]);
}

export default function edrat() {
  growth();
  const corpus = material("corpus/edrat");
  if (!corpus) return;
  const files = ["generated", "public"].flatMap((group) =>
    readdirSync(join(corpus, group)).map((name) => join(corpus, group, name)),
  );
  if (havePeers("cvc5")) besideCvc5(files.filter((path) => statSync(path).size > LARGE));
  savings(files);
}
