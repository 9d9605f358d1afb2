import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { eventually, fixture, fixtures, startEditor } from "./server";

const CUBE = fixtures("cube.cnf", "cube.drat");
const SATISFIABLE = fixture("cube.cnf").replace("-1 -2 -3 0", "-1 -2 3 0");

describe("diagnostics", () => {
  test("follow the text as it is typed, and go when it is closed", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("cube.drat");
    expect(await editor.verdict("cube.drat")).toBe("verified");
    expect(editor.faults("cube.drat")).toEqual([]);

    editor.replace("cube.drat", "\n2 0", "\n2 x 0");
    expect(await editor.verdict("cube.drat")).toBe("rejected");
    expect(editor.faults("cube.drat")).toContain("6 syntax");

    editor.notify("didClose", "cube.drat");
    await eventually(() => expect(editor.faults("cube.drat")).toEqual([]));
  });

  test("say why a step is wrong, and link to the manual's entry", async () => {
    const editor = await startEditor({ files: fixtures("dropped.tstp") });
    editor.open("dropped.tstp");
    expect(await editor.verdict("dropped.tstp")).toBe("rejected");
    const [error] = editor.diagnostics.get(editor.uri("dropped.tstp"))!.filter(({ severity }) => severity === 1);
    expect(error.range.start.line).toBe(4);
    expect(error.message).toContain("r(a)");
    const [page, entry] = error.codeDescription.href.split("#");
    expect(entry).toBe(error.code);
    expect(readFileSync(fileURLToPath(page), "utf8")).toMatch(new RegExp(`^#+ \`?${entry}\`?$`, "m"));
  });

  test("count UTF-16 units, whatever the line ends", async () => {
    const editor = await startEditor();
    editor.open("a.tstp", "% 😀\r\n/* é😀 */ cnf(c, plain, $false, inference(r, [], [gone])).\r\n");
    await editor.status("a.tstp");
    const starts = editor.diagnostics.get(editor.uri("a.tstp"))!.map(({ range }) => range.start);
    expect(starts).toContainEqual(editor.at("a.tstp", "gone"));
  });

  test("a wrong lemma that is not used is a warning that comes after the verdict", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("cube.drat", `5 6 0\n5 -6 0\n-5 6 0\n-5 -6 0\n${fixture("cube.drat")}`);
    expect(await editor.verdict("cube.drat")).toBe("verified");
    await eventually(() => expect(editor.diagnostics.get(editor.uri("cube.drat"))).toMatchObject([{ severity: 2 }]));
    editor.configure({ check: { allLemmas: true } });
    await editor.becomes("cube.drat", "rejected");
  });

  test("only the last of many quick edits counts", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("cube.drat");
    for (let round = 0; round < 20; round++) {
      editor.replace("cube.drat", "\n2 0", "\n2 x 0");
      editor.replace("cube.drat", "\n2 x 0", "\n2 0");
    }
    expect(await editor.verdict("cube.drat")).toBe("verified");
    expect(editor.faults("cube.drat")).toEqual([]);
  });

  test("a TPTP problem gets syntax errors but no verdict", async () => {
    const editor = await startEditor();
    editor.open("a.p", "cnf(a, axiom, p).\ncnf(b, axiom, q | ).\n", "tptp");
    expect(await editor.verdict("a.p")).toBeUndefined();
    expect(editor.faults("a.p")).toEqual(["2 syntax"]);
    expect(await editor.request("codeLens", "a.p")).toEqual([]);
  });
});

describe("the formula", () => {
  test("is followed on disk: changed, removed and created", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("cube.drat");
    await editor.becomes("cube.drat", "verified");
    writeFileSync(editor.path("cube.cnf"), SATISFIABLE);
    await editor.becomes("cube.drat", "rejected");
    rmSync(editor.path("cube.cnf"));
    await editor.becomes("cube.drat", "incomplete");
    writeFileSync(editor.path("cube.cnf"), fixture("cube.cnf"));
    await editor.becomes("cube.drat", "verified");
  });

  test("counts as it is in the editor, until it is closed unsaved", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("cube.drat");
    editor.open("cube.cnf", undefined, "dimacs");
    await editor.becomes("cube.drat", "verified");
    editor.replace("cube.cnf", "-1 -2 -3 0", "-1 -2 3 0");
    await editor.becomes("cube.drat", "rejected");
    editor.notify("didClose", "cube.cnf");
    await editor.becomes("cube.drat", "verified");
  });

  test("is not stood in for by a copy under another scheme, and merely opening it stops nothing", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("git:/cube.cnf", SATISFIABLE, "dimacs");
    editor.open("cube.drat");
    expect(await editor.verdict("cube.drat")).toBe("verified");
    const compressing = editor.execute("compress", { uri: editor.uri("cube.drat") });
    editor.open("cube.cnf", undefined, "dimacs");
    expect((await compressing).failed).toBeUndefined();
  });

  test("can be passed on unsaved from a document in another language", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("cube.drat");
    await editor.becomes("cube.drat", "verified");
    await editor.connection.sendNotification("prooflens/unsavedInput", {
      uri: editor.uri("cube.cnf"),
      text: SATISFIABLE,
    });
    await editor.becomes("cube.drat", "rejected");
  });

  test("has each fault listed once, though it and its proof both find it", async () => {
    const editor = await startEditor({ files: { ...CUBE, "cube.cnf": fixture("cube.cnf").replace("3 8", "3 9") } });
    editor.open("cube.drat");
    editor.open("cube.cnf", undefined, "dimacs");
    await Promise.all([editor.status("cube.drat"), editor.status("cube.cnf")]);
    expect(editor.faults("cube.cnf")).toHaveLength(1);
    const [fix] = await editor.actions("cube.cnf", "p cnf");
    editor.apply(fix.edit);
    expect(editor.text("cube.cnf")).toBe(fixture("cube.cnf"));
    await eventually(() => expect(editor.faults("cube.cnf")).toEqual([]));
  });

  test("can be chosen, also for an untitled proof", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("untitled:Untitled-1", fixture("cube.drat"), "drat");
    expect(await editor.verdict("untitled:Untitled-1")).toBe("incomplete");
    await editor.execute("chooseInput", { uri: "untitled:Untitled-1", input: editor.uri("cube.cnf") });
    expect((await editor.becomes("untitled:Untitled-1", "verified")).summary.input).toBe("cube.cnf");
  });

  test("that was chosen and is gone leaves the proof visibly unchecked", async () => {
    const editor = await startEditor({ files: CUBE });
    editor.open("cube.drat");
    await editor.execute("chooseInput", { uri: editor.uri("cube.drat"), input: editor.uri("gone.cnf") });
    await editor.status("cube.drat", ({ state }) => state === "failed");
    expect(editor.diagnostics.get(editor.uri("cube.drat"))![0].message).toMatch(/^Not checked.*gone.cnf/);
  });
});

describe("when to check", () => {
  const isWaiting = ({ state }: any) => state === "waiting";

  test("on save", async () => {
    const editor = await startEditor({ files: CUBE, settings: { check: { when: "onSave" } } });
    editor.open("cube.drat");
    await editor.becomes("cube.drat", "verified");
    editor.replace("cube.drat", "\n2 0", "\n2 x 0");
    await editor.status("cube.drat", isWaiting);
    expect((await editor.request("codeLens", "cube.drat"))[0].command.title).toMatch(/^Not checked/);
    expect(await editor.hover("cube.drat", "1 2 0")).toBeUndefined();
    editor.notify("didSave", "cube.drat");
    await editor.becomes("cube.drat", "rejected");
  });

  test("by command, with settings that the editor sends unasked", async () => {
    const editor = await startEditor({ files: CUBE, capabilities: {} });
    editor.configure({ check: { when: "manual" } });
    editor.open("cube.drat");
    await editor.status("cube.drat", isWaiting);
    expect(await editor.execute("check", { uri: editor.uri("cube.drat") })).toEqual({ message: "Verified" });
  });
});

test("running out of memory gives one message, and the server goes on", async () => {
  const editor = await startEditor({ files: CUBE, settings: { check: { memoryMegabytes: 16 } } });
  const statements = Array.from({ length: 300_000 }, (_, at) => `cnf(c${at}, axiom, p${at}(f${at}(X)) | q).\n`);
  editor.open("huge.tstp", statements.join(""));
  await editor.status("huge.tstp", ({ state }) => state === "failed");
  editor.replace("huge.tstp", "c0", "d0");
  await editor.status("huge.tstp", ({ state }) => state === "failed");
  expect(editor.messages).toMatchObject([{ type: 1, message: expect.stringMatching(/huge.tstp.*out of memory/) }]);
  editor.notify("didClose", "huge.tstp");
  editor.configure({});
  editor.open("cube.drat");
  expect(await editor.verdict("cube.drat")).toBe("verified");
});
