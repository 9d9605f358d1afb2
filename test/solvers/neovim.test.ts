// Debian's Neovim, set up exactly as the manual says.
import { chmodSync, readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { fixtures } from "../lsp/server";
import { CLI, prooflens, run, scratch } from "../support/processes";

const SESSION = `
vim.cmd("edit dropped.tstp")
vim.wait(60000, function() return #vim.diagnostic.get(0, { severity = 1 }) > 0 end, 20)
for _, found in ipairs(vim.diagnostic.get(0, { severity = 1 })) do
  io.stdout:write("line ", found.lnum + 1, ": ", found.message, "\\n")
end
vim.cmd("edit units.tstp")
vim.ui.select = function(actions, _, choose) choose(actions[1]) end
vim.lsp.buf.code_action({ only = { "refactor.rewrite.compress" }, diagnostics = {} })
vim.wait(60000, function() return vim.bo.modified end, 20)
vim.cmd("write")
`;

test("Neovim gets diagnostics and compresses over stdio", () => {
  const [, setup] = /```lua\n(.*?)```/s.exec(readFileSync("docs/editor.md", "utf8"))!;
  const path = scratch({
    ...fixtures("dropped.tstp", "units.tstp"),
    "init.lua": setup,
    "session.lua": SESSION,
    prooflens: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
  });
  chmodSync(path("prooflens"), 0o755);
  const env = { PATH: path() + delimiter + process.env.PATH, HOME: path() };
  const args = ["--headless", "-u", "init.lua", "-i", "NONE", "-n", "-c", "luafile session.lua", "-c", "qa!"];
  const { stdout, stderr } = run("nvim", args, { cwd: path(), env, timeout: 150_000 });
  expect(stdout).toMatch(/^line 5: .*r\(a\)/);
  expect(readFileSync(path("units.tstp"), "utf8"), stderr).not.toContain("cnf(spare");
  expect(prooflens(["check", path("units.tstp")]).status).toBe(0);
});
