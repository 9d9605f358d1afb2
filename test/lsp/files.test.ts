import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { prooflens } from "../support/processes";
import { fixture, fixtures, startEditor } from "./server";

/** cube.drat, as binary records. */
const BINARY = Buffer.from("a\x02\x04\0a\x02\x04\x08\0a\x02\0d\x02\x04\0a\x04\0a\0", "latin1");

async function decoded(bytes: Uint8Array, name = "cube.drat") {
  const editor = await startEditor({ files: { ...fixtures("cube.cnf"), [name]: bytes } });
  const view = editor.uri(name).replace("file:", "prooflens-decoded:");
  editor.open(view, await editor.connection.sendRequest<string>("prooflens/decode", { uri: editor.uri(name) }), "drat");
  return { editor, view };
}

test("a binary proof is read as text, and compressed to a new binary file", async () => {
  const { editor, view } = await decoded(BINARY);
  expect(editor.text(view)).toBe(fixture("cube.drat").replace(/^c.*\n/, ""));
  expect(await editor.verdict(view)).toBe("verified");
  for (const name of ["cube.compressed.drat", "cube.compressed-2.drat"]) {
    expect((await editor.execute("compress", { uri: view })).written).toEqual([editor.uri(name)]);
  }
  expect(readFileSync(editor.path("cube.drat"))).toEqual(BINARY);
  expect(readFileSync(editor.path("cube.compressed.drat")).includes(0)).toBe(true);
  expect(prooflens(["check", editor.path("cube.compressed.drat")]).status).toBe(0);
});

test("the decoded view shows what is wrong only with the bytes", async () => {
  const { editor, view } = await decoded(BINARY.subarray(0, 8));
  expect(await editor.verdict(view)).toBe("incomplete");
  expect(editor.faults(view).join()).toContain("truncated");
});

test("a gzipped proof is read as text too", async () => {
  const { editor, view } = await decoded(gzipSync(fixture("cube.drat")), "cube.drat.gz");
  expect(await editor.verdict(view)).toBe("verified");
  const identity = await editor.connection.sendRequest("prooflens/identify", { uri: editor.uri("cube.drat.gz") });
  expect(identity).toMatchObject({ format: "drat", needsDecoding: true });
});

test("content tells a proof from assembly and prose", async () => {
  const editor = await startEditor();
  const identify = (name: string, head: string) =>
    editor.connection.sendRequest<any>("prooflens/identify", { uri: editor.uri(name), head });
  expect(await identify("a.s", fixture("units.tstp"))).toMatchObject({ format: "tstp", fit: "certain" });
  expect(await identify("a.cnf", fixture("cube.cnf"))).toMatchObject({ format: "dimacs", fit: "likely" });
  expect((await identify("a.proof", fixture("cube.drat"))).fit).not.toBe("possible");
  for (const text of [".text\nmain:\n  mov eax, 0\n  ret\n", "The score was 1 0\nand nobody minded.\n"]) {
    expect((await identify("a.s", text))?.fit ?? "possible").toBe("possible");
  }
});

test("a folder is checked, one bad file hides no other, and the results can be cleared", async () => {
  const files = {
    ...fixtures("cube.cnf", "cube.drat"),
    "in/dropped.tstp": fixture("dropped.tstp"),
    "bad.drat.gz": Buffer.from([0x1f, 0x8b, 1, 2, 3, 4, 5, 6, 7, 8, 9]),
  };
  const editor = await startEditor({ files });
  const outcome = await editor.execute("checkFiles", { uris: [editor.uri("")] });
  expect(outcome).toEqual({ failed: true, message: "Checked 3 proofs: 1 verified, 1 rejected, 1 not checked." });
  expect(editor.faults("in/dropped.tstp").join()).toMatch(/\b5 /);
  expect(editor.diagnostics.get(editor.uri("bad.drat.gz"))![0].message).toContain("gzip");
  editor.open("in/dropped.tstp");
  await editor.status("in/dropped.tstp");
  editor.notify("didClose", "in/dropped.tstp");
  await editor.connection.sendRequest("prooflens/catalogue", {});
  expect(editor.faults("in/dropped.tstp").join()).toMatch(/\b5 /);
  await editor.execute("clearFileResults", {});
  expect([...editor.diagnostics.values()].flat()).toEqual([]);
});

test("a folder is compressed into new files", async () => {
  const editor = await startEditor({ files: fixtures("cube.cnf", "cube.drat", "dropped.tstp") });
  const { written, message } = await editor.execute("compressFiles", { uris: [editor.uri("")] });
  expect(written).toEqual([editor.uri("cube.compressed.drat")]);
  expect(message).toContain("1 of 2");
  expect(readFileSync(editor.path("cube.drat"), "utf8")).toBe(fixture("cube.drat"));
});

test("a tool runs with its defaults, and says what it lacks", async () => {
  const editor = await startEditor({ files: fixtures("cube.cnf", "cube.drat") });
  const skeleton = (given: object) => editor.execute("runTool", { name: "skeleton", arguments: given });
  const proof = editor.path("cube.drat");
  expect(await skeleton({ proof })).toMatchObject({ failed: true, message: expect.stringContaining('"output"') });
  expect((await skeleton({ proof, output: editor.path("a.skeleton") })).written).toEqual([editor.uri("a.skeleton")]);
  expect(readFileSync(editor.path("a.skeleton"), "utf8")).toMatch(/^1 0 /m);
});

test("converting takes the unsaved text, and never writes over the proof", async () => {
  const editor = await startEditor({ files: { ...fixtures("cube.cnf"), "cube.drat": "0\n" } });
  editor.open("cube.drat", fixture("cube.drat"));
  const uri = editor.uri("cube.drat");
  await editor.execute("convert", { uri, to: "lrat", output: editor.uri("cube.lrat") });
  expect(prooflens(["check", editor.path("cube.lrat")]).status).toBe(0);
  expect((await editor.execute("convert", { uri, to: "lrat", output: uri })).failed).toBe(true);
  expect(readFileSync(editor.path("cube.drat"), "utf8")).toBe("0\n");
});
