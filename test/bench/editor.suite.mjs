// The language server as an editor meets it: hovers during a long check, hints after it, edits, and memory on closing.
import { spawn, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { cached, CLI, havePeers, material, median, table, target } from "./harness.mjs";

const SCREENFUL = 120;

function solved(generator, family, size) {
  const name = `editor-${family}-${size}`;
  const make = [generator, family, String(size)];
  const formula = cached(`${name}.cnf`, (path) =>
    writeFileSync(path, spawnSync(process.execPath, make, { maxBuffer: 2 ** 28 }).stdout),
  );
  const proof = cached(`${name}.drat`, (path) => spawnSync("cadical", ["-q", "--no-binary", formula, path]));
  const text = readFileSync(proof, "utf8");
  return { name: `${family} ${size}`, text, lines: text.split("\n").length, uri: pathToFileURL(proof).href };
}

async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function withServer(body) {
  // As the extension starts it.
  const env = { ...process.env, MALLOC_MMAP_THRESHOLD_: "131072" };
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"], { env, stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const heard = {};
  const once = (method, test) =>
    new Promise((resolve) => (heard[method] = (params) => test(params) && resolve(params)));
  connection.onNotification((method, params) => heard[method]?.(params));
  connection.listen();
  await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });
  const megabytes = () => Number(spawnSync("ps", ["-o", "rss=", "-p", String(server.pid)]).stdout) / 1024;
  try {
    return await body({ connection, once, megabytes });
  } finally {
    connection.dispose();
    server.kill();
  }
}

function open({ connection, once }, { uri, text }) {
  void connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "drat", version: 1, text },
  });
  return once("prooflens/status", ({ state }) => state === "checking");
}

const isMeasured = ({ summary }) => summary?.measures !== undefined;

async function whileChecking(server, proof) {
  const { connection, once, megabytes } = server;
  const textDocument = { uri: proof.uri };
  const idle = megabytes();
  await open(server, proof);
  let status;
  void once("prooflens/status", (latest) => (isMeasured(latest) || latest.state === "failed") && (status = latest));
  const hovers = [];
  for (let line = 0; !status; line = (line + 7919) % proof.lines, await sleep(50)) {
    hovers.push(
      await milliseconds(() =>
        connection.sendRequest("textDocument/hover", { textDocument, position: { line, character: 0 } }),
      ),
    );
  }
  if (status.summary?.verdict !== "verified")
    throw new Error(`${proof.name} was not verified: ${JSON.stringify(status)}`);
  const hints = [];
  for (let tenth = 0; tenth <= 10; tenth++) {
    const line = Math.floor(((proof.lines - SCREENFUL) * tenth) / 10);
    const range = { start: { line, character: 0 }, end: { line: line + SCREENFUL, character: 0 } };
    hints.push(await milliseconds(() => connection.sendRequest("textDocument/inlayHint", { textDocument, range })));
  }
  const busy = megabytes();
  await connection.sendNotification("textDocument/didClose", { textDocument });
  await sleep(3000);
  return { hovers, hints, idle, busy, closed: megabytes() };
}

/** Repeats the first literal of a lemma, at five places in turn. */
async function whileEditing(server, proof) {
  const { connection, once } = server;
  const diagnosed = (version) => once("textDocument/publishDiagnostics", (params) => params.version === version);
  const cold = await milliseconds(() => Promise.all([open(server, proof), diagnosed(1)]));
  const lines = proof.text.split("\n");
  const edits = [];
  for (let version = 2; version <= 6; version++) {
    await once("prooflens/status", isMeasured);
    const line = lines.findIndex((text, at) => at > (lines.length * (version - 1)) / 6 && /^-?[1-9]/.test(text));
    const start = { line, character: 0 };
    const contentChanges = [{ range: { start, end: start }, text: `${lines[line].split(" ")[0]} ` }];
    const change = { textDocument: { uri: proof.uri, version }, contentChanges };
    edits.push(
      await milliseconds(() =>
        Promise.all([connection.sendNotification("textDocument/didChange", change), diagnosed(version)]),
      ),
    );
  }
  return { cold, edits };
}

export default async function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical", "ps")) return;
  const [large, medium] = [solved(generator, "pigeons", 9), solved(generator, "parity", 36)];
  const { hovers, hints, idle, busy, closed } = await withServer((server) => whileChecking(server, large));
  const { cold, edits } = await withServer((server) => whileEditing(server, medium));
  const row = (what, { name, text }, times) => ({
    what,
    proof: `${name}, ${(text.length / 1e6).toFixed(1)} MB`,
    samples: times.length,
    "median ms": median(times),
    "worst ms": Math.max(...times),
  });
  table([
    row("hover while checking", large, hovers),
    row(`hints for ${SCREENFUL} lines`, large, hints),
    row("diagnostics on opening", medium, [cold]),
    row("diagnostics after an edit", medium, edits),
  ]);
  table([{ "server's memory, MB": "resident", "before opening": idle, checked: busy, "after closing": closed }]);
  target("slowest hover while checking, ms", Math.max(...hovers), { atMost: 50 });
  target("slowest screenful of hints, ms", Math.max(...hints), { atMost: 100 });
  target("share of the proof's memory left after closing", (closed - idle) / (busy - idle), { atMost: 0.1 });
  target("median edit to diagnostics, ms", median(edits), { atMost: 200 });
  target("median edit over cold check", median(edits) / cold, { atMost: 0.2 });
}
