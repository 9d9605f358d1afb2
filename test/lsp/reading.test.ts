import { expect, test } from "vitest";
import { fixtures, startEditor } from "./server";

async function opened() {
  const editor = await startEditor({ files: fixtures("units.tstp", "cube.cnf", "cube.drat", "chain.edrat") });
  for (const name of ["units.tstp", "cube.drat", "chain.edrat"]) editor.open(name);
  return editor;
}

const linesOf = (found: any[]) => found.map(({ range }) => range.start.line + 1).sort((a, b) => a - b);

test("hovers explain steps, names and literals", async () => {
  const editor = await opened();
  const step = await editor.hover("units.tstp", "cnf(^c1");
  expect(step).toMatch(/^\*\*\[c1\]\(file:.*#L5,1\)\*\* · verified · uses 1 · pebbles 3/);
  expect(step).toMatch(/\[u\].*\[left\].*Used by:\n\n- \[c3\]/s);
  expect(step).toMatch(/X.*a/);
  expect(await editor.hover("units.tstp", "[u, ^left]")).toMatch(/input · uses 1.*```tstp\n~ ?p\(a\) \| q\n```$/s);
  expect(await editor.hover("cube.drat", "\n^1 0")).toMatch(/verified.*cube\.cnf#L4,1.*Used by/s);
  expect(await editor.hover("chain.edrat", "t -1 ^-2")).toContain("(= b c)");
  expect(await editor.hover("units.tstp", "% The")).toBeUndefined();
});

test("names lead to their definitions and uses", async () => {
  const editor = await opened();
  const uses = (name: string, needle: string, includeDeclaration: boolean) =>
    editor.request("references", name, needle, { context: { includeDeclaration } }).then(linesOf);
  expect(linesOf([await editor.request("definition", "units.tstp", "[^u, right")])).toEqual([2]);
  expect(await uses("units.tstp", "cnf(^u,", true)).toEqual([2, 5, 6]);
  expect(await uses("units.tstp", "cnf(^u,", false)).toEqual([5, 6]);
  expect(linesOf(await editor.request("documentHighlight", "units.tstp", "[^u, left"))).toEqual([2, 5, 6]);
  expect(linesOf([await editor.request("definition", "cube.drat", "^d 1 2")])).toEqual([2]);
  expect(linesOf([await editor.request("definition", "chain.edrat", "t -1 ^-2")])).toEqual([7]);
});

test("the call hierarchy gives premises and consequences, into the formula", async () => {
  const editor = await opened();
  const [item] = await editor.request("prepareCallHierarchy", "cube.drat", "\n^1 2 0");
  const premises = await editor.connection.sendRequest<any[]>("callHierarchy/outgoingCalls", { item });
  expect(premises.map(({ to }) => to.uri)).toEqual([editor.uri("cube.cnf"), editor.uri("cube.cnf")]);
  const users = await editor.connection.sendRequest<any[]>("callHierarchy/incomingCalls", { item: premises[0].to });
  expect(users.map(({ from }) => from.name)).toContain(item.name);
});

test("a step is renamed everywhere, but not to a name that is taken", async () => {
  const editor = await opened();
  expect(await editor.request("prepareRename", "units.tstp", "% The")).toBeNull();
  await expect(editor.request("rename", "units.tstp", "[^u, left", { newName: "c1" })).rejects.toThrow("c1");
  editor.apply(await editor.request("rename", "units.tstp", "[^u, left", { newName: "fact" }));
  expect(editor.text("units.tstp").match(/fact/g)).toHaveLength(3);
  expect(await editor.verdict("units.tstp")).toBe("verified");
});

test("outline, folding and completion", async () => {
  const editor = await opened();
  const leaves = (symbols: any[]): string[] =>
    symbols.flatMap((one) => (one.children.length ? leaves(one.children) : one.name));
  expect(leaves(await editor.request("documentSymbol", "units.tstp"))).toEqual(
    "u left right c1 c2 spare c3".split(" "),
  );
  expect(await editor.request("foldingRange", "units.tstp")).toContainEqual({ startLine: 7, endLine: 8 });
  const { items } = await editor.request("completion", "units.tstp", "[c1, ^c2]");
  expect(items.map(({ label }: any) => label)).toEqual(expect.arrayContaining(["c2", "left"]));
});

test("the lens and the hints give the measures, and can be switched off", async () => {
  const editor = await opened();
  const titles = async () => (await editor.request("codeLens", "units.tstp")).map(({ command }: any) => command.title);
  const hints = async () => (await editor.request("inlayHint", "units.tstp")).map(({ label }: any) => label);
  expect(await titles()).toEqual([
    "Verified from its own leaves",
    "Compress proof",
    "length 6 · depth 2 · space 4 · pebbling 4",
  ]);
  expect(await hints()).toEqual([
    "uses 2 · pebbles 1",
    "uses 1 · pebbles 1",
    "uses 1 · pebbles 1",
    "uses 1 · pebbles 3",
    "uses 1 · pebbles 3",
    "unused · pebbles 3",
    expect.stringMatching(/^root · pebbles (≤ )?4$/),
  ]);
  editor.configure({ show: { codeLens: false, inlayHints: false } });
  expect([await titles(), await hints()]).toEqual([[], []]);
});

test("marks tell unused steps, and the overview has the plot and the lemmas", async () => {
  const editor = await opened();
  const { marks } = await editor.request("prooflens/marks", "units.tstp");
  expect(marks.map(({ status, isUnused }: any) => (isUnused ? "unused" : status)).join(" ")).toBe(
    "input input input verified verified unused verified",
  );
  const { plot, mostUsed, skeleton } = await editor.request("prooflens/overview", "units.tstp");
  expect([Math.max(...plot.written), Math.max(...plot.best)]).toEqual([4, 4]);
  expect(mostUsed).toEqual([]);
  expect(skeleton.map(({ label }: any) => label)).toEqual(expect.arrayContaining(["c1", "c2"]));
  const { nodes } = await editor.request("prooflens/neighbourhood", "cube.drat", "\n^1 0");
  expect(nodes[0].at.uri).toBe(editor.uri("cube.cnf"));
});

test("a client that declares nothing gets flat symbols and plain edits", async () => {
  const editor = await startEditor({ files: fixtures("units.tstp"), capabilities: {} });
  editor.open("units.tstp");
  expect((await editor.request("documentSymbol", "units.tstp"))[0].location.uri).toBe(editor.uri("units.tstp"));
  await editor.execute("compress", { uri: editor.uri("units.tstp") });
  expect(Object.keys(editor.appliedEdits[0])).toEqual(["changes"]);
});
