import { expect, test } from "vitest";
import { markdown, render } from "../../server/src/lsp/markdown";
import { inert } from "../../server/src/lsp/protocol";
import { settingsFrom } from "../../server/src/lsp/settings";
import { fixture, startEditor } from "./server";

test("an untrusted workspace reads nothing outside itself, open or not, until it is trusted", async () => {
  const files = { "cube.cnf": fixture("cube.cnf"), "inside/cube.drat": fixture("cube.drat") };
  const editor = await startEditor({ files, options: (path) => ({ confinedTo: [path("inside")] }) });
  editor.open("cube.cnf", undefined, "dimacs");
  editor.open("inside/cube.drat");
  await editor.execute("chooseInput", { uri: editor.uri("inside/cube.drat"), input: editor.uri("cube.cnf") });
  expect((await editor.status("inside/cube.drat", ({ state }) => state === "failed")).message).toContain("untrusted");
  await editor.connection.sendNotification("prooflens/trust", {});
  await editor.becomes("inside/cube.drat", "verified");
});

test("programs come only from the user, and not in an untrusted workspace", () => {
  const fromWorkspace = { prover: "a", cadical: "a", programs: { prover: "a", cadical: "a" } };
  expect(settingsFrom(fromWorkspace, {}, "/").checking).toMatchObject({ prover: undefined, cadical: undefined });
  expect(settingsFrom(fromWorkspace, { prover: "b" }, "/").checking.prover).toBe("b");
  expect(settingsFrom({}, { prover: "b", confinedTo: [] }, "/").checking.prover).toBeUndefined();
});

test("settings of the wrong type fall back to the defaults", () => {
  const odd = { check: { when: 3, deletion: "never", memoryMegabytes: -1, threads: "many" }, show: null, tptpRoot: 7 };
  expect(settingsFrom(odd, {}, "/")).toEqual(settingsFrom(null, {}, "/"));
});

test("a step's name cannot become markup in a hover", async () => {
  const editor = await startEditor();
  const name = "'![x](a.png) <b> `'";
  editor.open(
    "a.tstp",
    `cnf(${name}, axiom, $false | '\`\`\`').\ncnf(c, plain, '\`\`\`', inference(r, [], [${name}])).\n`,
  );
  const hover = await editor.hover("a.tstp", "cnf(^c,");
  expect(hover).toContain("\\!\\[x\\](a\\.png) \\<b\\> \\`");
  expect(hover).toContain("````tstp\n'```'\n````");
  expect(hover).not.toMatch(/!\[x\]|<b>/);
});

test.each([
  ["www.example.test", "www\\.example\\.test"],
  ["a://b", "a\\://b"],
  ["# title\n- item", "\\# title - item"],
  ["1. first", "1\\. first"],
  ["$(icon) &amp;", "\\$(icon) \\&amp;"],
])("the text %j stays text", (text, escaped) => {
  expect(
    render(
      [{ kind: "text", text }],
      markdown("tstp", () => expect.unreachable()),
    ),
  ).toBe(escaped);
});

test("a message holds neither a link nor an icon", () => {
  expect(inert("[go](command:x) $(zap) p(a)")).toBe("[go]\u200b(command:x) $\u200b(zap) p(a)");
});
