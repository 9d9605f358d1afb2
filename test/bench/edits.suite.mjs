// From a one-line edit of a checked proof of about 10 MB to its diagnostics, against the real language server.
import { setTimeout as sleep } from "node:timers/promises";
import { cached, havePeers, material, median, table, target, timed } from "./harness.mjs";
import { documentAt, isMeasured, milliseconds, open, withServer } from "./language-server.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

const PLACES = 5;
/** For the steps that the refutation does not use, which are checked last. */
const SETTLING_MS = 3000;

/** A line that adds a clause: what stands before its first literal, and the rest. */
const ADDITIONS = { drat: /^()(-?[1-9].*)$/, lrat: /^(\d+ )(-?[1-9].*)$/ };

const EDITS = {
  "a sign flipped": (before, rest) => `${before}${rest.startsWith("-") ? rest.slice(1) : `-${rest}`}\n`,
  "a line removed": () => "",
};

async function editingTimes(server, proof) {
  const { connection, once } = server;
  const diagnosed = (version) => once("textDocument/publishDiagnostics", (params) => params.version === version);
  let version = 1;
  const cold = await milliseconds(() => Promise.all([open(server, proof), diagnosed(version)]));
  await once("prooflens/status", isMeasured);
  await sleep(SETTLING_MS);
  const replace = async (line, count, text) => {
    const range = { start: { line, character: 0 }, end: { line: line + count, character: 0 } };
    const change = { textDocument: { uri: proof.uri, version: ++version }, contentChanges: [{ range, text }] };
    const time = await milliseconds(() =>
      Promise.all([connection.sendNotification("textDocument/didChange", change), diagnosed(version)]),
    );
    await once("prooflens/status", isMeasured);
    return time;
  };
  const addition = ADDITIONS[proof.languageId];
  const times = {};
  for (let place = 1; place <= PLACES; place++) {
    const from = (proof.lines.length * place) / (PLACES + 1);
    const line = proof.lines.findIndex((text, at) => at > from && addition.test(text));
    const [original, ...parts] = addition.exec(proof.lines[line]);
    for (const [name, edit] of Object.entries(EDITS)) {
      const edited = edit(...parts);
      (times[name] ??= []).push(await replace(line, 1, edited));
      (times["either undone"] ??= []).push(await replace(line, edited === "" ? 0 : 1, `${original}\n`));
    }
  }
  return Object.entries(times).map(([edit, samples]) => ({
    proof: proof.name,
    edit,
    "cold ms": cold,
    "median ms": median(samples),
    "worst ms": Math.max(...samples),
    "median over cold": median(samples) / cold,
  }));
}

export default async function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical", "drat-trim")) return;
  const solved = (family, size) => cadicalProof(generatedFormula(generator, family, size), `${family}-${size}.drat`);
  const elaborated = (family, size) =>
    cached(`${family}-${size}.lrat`, (path) =>
      timed("drat-trim", [generatedFormula(generator, family, size), solved(family, size), "-L", path]),
    );
  const rows = [];
  for (const path of [solved("parity", 36), solved("adder", 256), elaborated("random", 260)]) {
    rows.push(...(await withServer((server) => editingTimes(server, documentAt(path)))));
  }
  table(rows);
  const worst = (column) => Math.max(...rows.map((row) => row[column]));
  target("median edit to diagnostics in ms, worst kind", worst("median ms"), { atMost: 200 });
  target("median edit over cold check, worst kind", worst("median over cold"), { atMost: 0.2 });
}
