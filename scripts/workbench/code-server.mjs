// Starts code-server on loopback, with a profile of its own and no marketplace, telemetry or updates.
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { installedWorkbench } from "./install.mjs";

const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "telemetry.telemetryLevel": "off",
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "files.autoSave": "off",
  "git.enabled": false,
};

/** Packages the built extension as `npm run package` does. */
export function packageExtension(path) {
  const vsce = resolve("node_modules/@vscode/vsce/vsce");
  const flags = ["--no-dependencies", "--allow-missing-repository", "--no-rewrite-relative-links"];
  execFileSync(process.execPath, [vsce, "package", ...flags, "--out", path], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  return path;
}

/**
 * Without a `password`, anyone who can reach the port is let in.
 * Returns `host`, as "127.0.0.1:PORT", and `stop`, which also runs when this process exits.
 */
export async function startCodeServer({ profile, vsix, password, settings = {}, args = [] }) {
  const [node, entry] = installedWorkbench();
  const user = join(profile, "data", "User");
  mkdirSync(user, { recursive: true });
  writeFileSync(join(user, "settings.json"), JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
  const env = { PATH: process.env.PATH, HOME: profile, EXTENSIONS_GALLERY: "{}", PASSWORD: password };
  const folders = ["--user-data-dir", join(profile, "data"), "--extensions-dir", join(profile, "extensions")];
  const common = [entry, ...folders, "--disable-telemetry", "--disable-update-check"];
  if (vsix) execFileSync(node, [...common, "--install-extension", vsix, "--force"], { env });

  const access = ["--bind-addr", "127.0.0.1:0", "--auth", password ? "password" : "none", "--disable-proxy"];
  const server = spawn(node, [...common, ...access, ...args], { env, detached: true });
  const stop = () => {
    process.off("exit", stop);
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, "SIGKILL");
  };
  process.on("exit", stop);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(130));

  const host = await new Promise((found, fail) => {
    let log = "";
    const read = (text) => {
      const address = /listening on http:\/\/([\d.:]+)\//.exec((log = (log + text).slice(-10_000)));
      if (address) found(address[1]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("exit", () => fail(new Error(`code-server stopped:\n${log}`)));
  });
  return { host, stop };
}
