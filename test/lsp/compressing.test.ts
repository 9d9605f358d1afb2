import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver";
import { fixtures, startEditor } from "./server";

async function opened(name: string) {
  const editor = await startEditor({ files: fixtures(name, "cube.cnf") });
  editor.open(name);
  await editor.status(name);
  return editor;
}

const ofKind = (actions: any[], kind: string) => actions.find((action) => action.kind === `refactor.rewrite.${kind}`);

test.each([
  ["units.tstp", "cnf(spare"],
  ["cube.drat", "1 2 4 0"],
  ["chain.edrat", "a 4 0"],
])("%s is compressed in one edit, and reported", async (name, waste) => {
  const editor = await opened(name);
  const [action] = await editor.actions(name, "", { only: ["refactor.rewrite.compress"] });
  expect(action.title).toBe("Compress proof");
  await editor.perform(action);
  expect(editor.appliedEdits).toHaveLength(1);
  expect(editor.text(name)).not.toContain(waste);
  expect(await editor.verdict(name)).toBe("verified");
  expect(editor.messages).toMatchObject([{ type: 3, message: expect.stringMatching(/\d → \d/) }]);
});

test("a unit that is used twice can be lowered, and no other step", async () => {
  const editor = await opened("units.tstp");
  for (const other of ["cnf(left", "cnf(c1"])
    expect(ofKind(await editor.actions("units.tstp", other), "lowerUnit")).toBeUndefined();
  const action = ofKind(await editor.actions("units.tstp", "cnf(u,"), "lowerUnit");
  expect(action.title).toBe("Lower this unit");
  expect((await editor.perform(action)).message).toContain("resolutions 3 → 2");
  expect(await editor.verdict("units.tstp")).toBe("verified");
});

test("a theory lemma can be shortened, and expanded", async () => {
  const editor = await opened("chain.edrat");
  await editor.perform((await editor.actions("chain.edrat", "t -1")).find(({ title }) => /^Shorten/.test(title)));
  expect(editor.text("chain.edrat")).not.toContain("-4");
  expect(await editor.verdict("chain.edrat")).toBe("verified");

  editor.open("long.edrat", readFileSync("examples/edrat/compressible.edrat", "utf8"));
  await editor.perform((await editor.actions("long.edrat", "t -1")).find(({ title }) => /^Expand/.test(title)));
  expect(editor.text("long.edrat").match(/^t /gm)!.length).toBeGreaterThan(1);
  expect(await editor.verdict("long.edrat")).toBe("verified");
});

test("reordering reaches the pebbling number", async () => {
  const editor = await opened("markup.tstp");
  const space = async () => (await editor.status("markup.tstp")).summary.measures.space;
  expect(await space()).toBe(4);
  await editor.perform(ofKind(await editor.actions("markup.tstp", "%"), "reorder"));
  expect(await space()).toBe(3);
});

test("a result never lands on a document that has changed", async () => {
  const editor = await opened("cube.drat");
  const stale = ofKind(await editor.actions("cube.drat", "c The"), "compress");
  editor.replace("cube.drat", "c The", "c Now the");
  expect(await editor.perform(stale)).toMatchObject({ failed: true, message: expect.stringContaining("changed") });

  const running = editor.execute("compress", { uri: editor.uri("cube.drat") });
  editor.replace("cube.drat", "c Now", "c And now");
  expect((await running).failed).toBe(true);
  expect(editor.appliedEdits).toEqual([]);
});

test("cancelling keeps the best so far", async () => {
  const editor = await opened("cube.drat");
  const cancellation = new CancellationTokenSource();
  const command = { command: "prooflens.compress", arguments: [{ uri: editor.uri("cube.drat") }] };
  const running = editor.connection.sendRequest("workspace/executeCommand", command, cancellation.token);
  cancellation.cancel();
  await running;
  expect(editor.text("cube.drat")).not.toContain("1 2 4 0");
  expect(await editor.verdict("cube.drat")).toBe("verified");
});

test("a rejected proof is offered a fix, and no compression", async () => {
  const editor = await opened("dropped.tstp");
  const actions = await editor.actions("dropped.tstp", "cnf(c1");
  expect(ofKind(actions, "compress")).toBeUndefined();
  expect((await editor.execute("compress", { uri: editor.uri("dropped.tstp") })).message).toContain("rejected");
  editor.apply(actions.find(({ kind }) => kind === "quickfix").edit);
  await editor.status("dropped.tstp");
  expect(editor.faults("dropped.tstp").filter((fault) => fault.startsWith("5 "))).toEqual([]);
});

test("the whole file's actions put no light bulb on every line", async () => {
  const editor = await startEditor({ files: fixtures("units.tstp"), options: () => ({ hasViews: true }) });
  editor.open("units.tstp");
  expect(await editor.actions("units.tstp", "cnf(c1", { triggerKind: 2 })).toEqual([]);
  expect(ofKind(await editor.actions("units.tstp", "cnf(c1", { triggerKind: 1 }), "compress")).toBeDefined();
});

test("savings and previews change nothing; the picker applies what was picked", async () => {
  const editor = await opened("units.tstp");
  const target = { uri: editor.uri("units.tstp") };
  const savings = await editor.connection.sendRequest<any[]>("prooflens/savings", target);
  const lowering = savings.find(({ techniques }) => techniques?.[0] === "lower-units");
  expect(lowering).toMatchObject({ gains: true, effect: expect.stringContaining("resolutions 3 → 2") });
  expect(await editor.connection.sendRequest("prooflens/preview", target)).toMatchObject({ version: 1, edits: [{}] });
  expect(editor.appliedEdits).toEqual([]);

  editor.connection.onRequest("window/showMessageRequest", ({ actions }: any) =>
    actions.find(({ title }: any) => title.startsWith(`${lowering.title}:`)),
  );
  expect((await editor.execute("compressWith", target)).message).toContain("lower-units");
  expect(editor.appliedEdits).toHaveLength(1);
});
