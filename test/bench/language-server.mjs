// The real language server, driven as an editor drives it.
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { CLI } from "./harness.mjs";

export function documentAt(path) {
  const text = readFileSync(path, "utf8");
  const name = `${basename(path)}, ${(text.length / 1e6).toFixed(1)} MB`;
  return { name, text, lines: text.split("\n"), uri: pathToFileURL(path).href, languageId: extname(path).slice(1) };
}

export async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function withServer(body) {
  // As the extension starts it.
  const env = { ...process.env, MALLOC_MMAP_THRESHOLD_: "65536" };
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

export function open({ connection, once }, { uri, text, languageId }) {
  void connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId, version: 1, text },
  });
  return once("prooflens/status", ({ state }) => state === "checking");
}

export const isMeasured = ({ summary }) => summary?.measures !== undefined;
