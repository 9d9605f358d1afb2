// `npm start`: checks the examples in the terminal, then opens them in VS Code with the extension loaded.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageExtension, startCodeServer } from "./workbench/code-server.mjs";

const EXAMPLES = resolve("examples");

/** Whether the desktop's `code` command is there and took the job. On Windows it is a batch file. */
function openOnDesktop() {
  const args = [`--extensionDevelopmentPath=${resolve(".")}`, "--new-window", EXAMPLES];
  const shell = process.platform === "win32";
  return spawnSync("code", shell ? args.map((word) => `"${word}"`) : args, { stdio: "ignore", shell }).status === 0;
}

async function openInBrowser() {
  const profile = resolve("out", "start");
  mkdirSync(profile, { recursive: true });
  const password = randomBytes(12).toString("base64url");
  const vsix = packageExtension(join(profile, "prooflens.vsix"));
  const { host } = await startCodeServer({ profile, vsix, password, args: ["--disable-workspace-trust", EXAMPLES] });
  console.log(`\nOpen http://${host}/ in a browser.\nPassword: ${password}\nPress Ctrl+C to stop.`);
}

console.log("Checking the examples. Those named broken are meant to be rejected.\n");
spawnSync(process.execPath, ["dist/cli.js", "check", "examples"], { stdio: "inherit" });

try {
  if (openOnDesktop()) console.log("\nThe examples are opening in VS Code.");
  else await openInBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
