// A workbench in Chromium, on a fresh profile and a scratch copy of a folder.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium } from "playwright-core";
import { startCodeServer } from "../../scripts/workbench/code-server.mjs";

export const OUT = resolve("out", "workbench");

const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** Calls `body` with the page. The workbench's logs are kept in out/workbench/NAME-logs. */
export async function withWorkbench({ name, files, vsix, settings, args, scale = 1 }, body) {
  const profile = mkdtempSync(join(tmpdir(), "prooflens-"));
  const folder = join(profile, "proofs");
  cpSync(files, folder, { recursive: true });
  mkdirSync(OUT, { recursive: true });
  const { host, stop } = await startCodeServer({ profile, vsix, settings, args });
  let browser;
  try {
    const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
    browser = await chromium.launch({ executablePath, args: OFFLINE });
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, deviceScaleFactor: scale });
    page.setDefaultTimeout(90_000);
    const remote = (path) => `vscode-remote://${host}${resolve(path)}`;
    const load = (payload) =>
      page.goto(`http://${host}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`);
    return await body({ page, folder, profile, remote, load });
  } finally {
    await browser?.close();
    stop();
    const logs = join(profile, "data", "logs");
    if (existsSync(logs)) cpSync(logs, join(OUT, `${name}-logs`), { recursive: true });
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
