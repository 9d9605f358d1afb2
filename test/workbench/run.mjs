// `npm run test:workbench`: the extension-host suite and the tests of the installed .vsix, in code-server.
// With `-- --desktop`, the extension-host suite runs in a desktop VS Code, which is downloaded.
import { runTests } from "@vscode/test-electron";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { packageExtension } from "../../scripts/workbench/code-server.mjs";
import { installedWorkbench } from "../../scripts/workbench/install.mjs";
import { OUT, withWorkbench } from "./browser.mjs";
import { INSTALLED_TESTS } from "./installed.mjs";
import { User } from "./user.mjs";

const FIXTURES = resolve("test/lsp/fixtures");
const SUITE = resolve("test/workbench/host-suite.cjs");
const SUITE_TIMEOUT_MS = 360_000;

const tally = { passed: 0, failed: 0 };

function report(line) {
  if (line.startsWith("ok ")) tally.passed++;
  if (line.startsWith("FAILED ")) tally.failed++;
  console.log(line);
}

async function onDesktop() {
  const folder = mkdtempSync(join(tmpdir(), "prooflens-"));
  cpSync(FIXTURES, folder, { recursive: true });
  try {
    const launchArgs = [folder, "--disable-extensions", "--disable-workspace-trust"];
    await runTests({ extensionDevelopmentPath: resolve("."), extensionTestsPath: SUITE, launchArgs });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The workbench reports through the two page functions that VS Code's own browser tests use. */
async function hostSuite({ page, remote, load }) {
  let finish;
  const exitCode = new Promise((done) => (finish = done));
  await page.exposeFunction(
    "codeAutomationLog",
    (_, words) => /^(ok|FAILED) /.test(words[0]) && report(words.join(" ")),
  );
  await page.exposeFunction("codeAutomationExit", finish);
  setTimeout(finish, SUITE_TIMEOUT_MS, "a timeout").unref();
  await load([
    ["extensionDevelopmentPath", remote(".")],
    ["extensionTestsPath", remote(SUITE)],
  ]);
  const code = await exitCode;
  if (tally.failed === 0 && (code !== 0 || tally.passed === 0))
    report(`FAILED the extension-host suite ended with ${code}`);
}

/** Each test goes on from where the last one ended, so the first failure ends the run. */
async function installedTests({ page, folder, load }) {
  const user = new User(page);
  await load([]);
  for (const [name, test] of Object.entries(INSTALLED_TESTS)) {
    try {
      await test({ user, page, folder });
      report(`ok ${name}`);
    } catch (error) {
      return report(`FAILED ${name}\n${error.stack}`);
    } finally {
      await user.screenshot(name.replace(/\W+/g, "-"));
    }
  }
}

/** Where it is allowed, runs this script again in a network with only loopback, and exits as it does. */
function rerunOffline() {
  const offline = (args, stdio) =>
    spawnSync("unshare", ["--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh", ...args], { stdio }).status;
  if (offline(["true"], "ignore") !== 0)
    return console.log("No private network namespace is available; going on without.");
  process.exit(offline([process.execPath, process.argv[1], "--offline"], "inherit") ?? 1);
}

async function inCodeServer() {
  installedWorkbench();
  if (!process.argv.includes("--offline")) rerunOffline();
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT, { recursive: true });
  // Without the smoke test driver, VS Code ignores the paths of an extension under development and of its tests.
  const args = ["--vscode-option", "enable-smoke-test-driver", "--disable-workspace-trust"];
  await withWorkbench({ name: "host", files: FIXTURES, args }, hostSuite);
  const vsix = packageExtension(join(OUT, "prooflens.vsix"));
  const settings = { "security.workspace.trust.startupPrompt": "never", "security.workspace.trust.banner": "never" };
  await withWorkbench({ name: "installed", files: FIXTURES, vsix, settings }, installedTests);
  console.log(`Screenshots and logs are in ${OUT}.\n${tally.passed} passed, ${tally.failed} failed`);
  process.exit(tally.failed > 0 ? 1 : 0);
}

await (process.argv.includes("--desktop") ? onDesktop() : inCodeServer());
