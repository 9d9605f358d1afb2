// The language server as an editor meets it: hovers during a long check, hints after it, and memory on closing.
import { setTimeout as sleep } from "node:timers/promises";
import { havePeers, material, median, table, target } from "./harness.mjs";
import { documentAt, isMeasured, milliseconds, open, withServer } from "./language-server.mjs";
import { cadicalProof, generatedFormula } from "./sat-proofs.mjs";

const SCREENFUL = 120;

async function whileChecking(server, proof) {
  const { connection, once, megabytes } = server;
  const textDocument = { uri: proof.uri };
  const idle = megabytes();
  await open(server, proof);
  let status;
  void once("prooflens/status", (latest) => (isMeasured(latest) || latest.state === "failed") && (status = latest));
  const hovers = [];
  for (let line = 0; !status; line = (line + 7919) % proof.lines.length, await sleep(50)) {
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
    const line = Math.floor(((proof.lines.length - SCREENFUL) * tenth) / 10);
    const range = { start: { line, character: 0 }, end: { line: line + SCREENFUL, character: 0 } };
    hints.push(await milliseconds(() => connection.sendRequest("textDocument/inlayHint", { textDocument, range })));
  }
  const busy = megabytes();
  await connection.sendNotification("textDocument/didClose", { textDocument });
  await sleep(3000);
  return { hovers, hints, idle, busy, closed: megabytes() };
}

export default async function () {
  const generator = material("tools/make-cnf.mjs");
  if (!generator || !havePeers("cadical", "ps")) return;
  const proof = documentAt(cadicalProof(generatedFormula(generator, "pigeons", 9), "pigeons-9.drat"));
  const { hovers, hints, idle, busy, closed } = await withServer((server) => whileChecking(server, proof));
  const row = (what, times) => ({
    what,
    proof: proof.name,
    samples: times.length,
    "median ms": median(times),
    "worst ms": Math.max(...times),
  });
  table([row("hover while checking", hovers), row(`hints for ${SCREENFUL} lines`, hints)]);
  table([{ "server's memory, MB": "resident", "before opening": idle, checked: busy, "after closing": closed }]);
  target("slowest hover while checking, ms", Math.max(...hovers), { atMost: 50 });
  target("slowest screenful of hints, ms", Math.max(...hints), { atMost: 100 });
  target("share of the proof's memory left after closing", (closed - idle) / (busy - idle), { atMost: 0.1 });
}
