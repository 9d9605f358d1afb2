// Installs the command outside the checkout, in the two ways that the README gives. The workbench tests install the .vsix.
import { cpSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { run, scratch } from "../support/processes";

const MINUTES = 60_000;

function npm(args: string[], cwd: string) {
  const result = run(
    process.execPath,
    [process.env.npm_execpath!, "--no-audit", "--no-fund", "--prefer-offline", ...args],
    { cwd },
  );
  expect(result.status, result.stderr).toBe(0);
  return result.stdout;
}

function expectWorkingInstall(specifier: string) {
  const path = scratch({ "package.json": "{}" });
  npm(["install", specifier], path());
  cpSync("examples", path("proofs"), { recursive: true });
  const prooflens = (...args: string[]) => npm(["exec", "--no", "--offline", "--", "prooflens", ...args], path());
  expect(prooflens("check", "proofs/tstp/valid.tstp", "proofs/drat/valid.drat").match(/: verified/g)).toHaveLength(2);
  expect(prooflens("compress", "proofs/edrat/compressible.edrat", "-o", "small.edrat")).toContain(
    "verified on rechecking",
  );
  const initialize = JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    method: "initialize",
    params: { processId: null, rootUri: null, capabilities: {} },
  });
  const server = run("sh", ["-c", '(cat; sleep 3) | "$0" lsp --stdio', path("node_modules/.bin/prooflens")], {
    input: `Content-Length: ${initialize.length}\r\n\r\n${initialize}`,
  });
  expect(server.stdout).toContain('"capabilities"');
}

test(
  "the tarball of npm pack installs a working command",
  () => {
    const path = scratch();
    const tarball = npm(["pack", "--pack-destination", path()], ".").trim().split("\n").at(-1)!;
    expectWorkingInstall(path(tarball));
  },
  5 * MINUTES,
);

test(
  "so does a git URL, for the last commit",
  () => {
    expectWorkingInstall(`git+${pathToFileURL(process.cwd())}`);
  },
  8 * MINUTES,
);
