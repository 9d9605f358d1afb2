import { spawn } from "node:child_process";
import { existsSync, linkSync, readdirSync, readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CLI, prooflens, scratch } from "../support/processes";

const FORMULA = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
const LOOSE = "1 2 3 0\n2 0\n0\n";
const MEASURES = [
  "inputs",
  "steps",
  "unused",
  "resolutions",
  "length",
  "depth",
  "width",
  "literals",
  "space",
  "pebbling",
];

function folder(files: Record<string, string | Uint8Array> = {}) {
  const path = scratch({
    "a.cnf": FORMULA,
    "a.drat": LOOSE,
    "bad.cnf": FORMULA,
    "bad.drat": "c hasty\n0\n",
    "lone.drat": LOOSE,
    ...files,
  });
  const inFolder = (args: string, input?: string) => prooflens(args.split(" "), { cwd: path(), input });
  const json = (args: string) =>
    inFolder(`${args} --json`)
      .stdout.trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
  return { path, run: inFolder, json, read: (name: string) => readFileSync(path(name), "utf8") };
}

describe("check", () => {
  test.each([
    ["a.drat", 0],
    ["bad.drat", 1],
    ["lone.drat", 3],
    ["lone.drat --input a.cnf", 0],
    ["a.cnf lone.drat", 0],
    ["lone.drat a.cnf", 0],
    ["a.drat lone.drat", 3],
    ["lone.drat bad.drat a.drat", 1],
    ["a.drat absent.drat", 2],
  ])("%s exits with %i", (args, status) => {
    expect(folder().run(`check ${args}`).status).toBe(status);
  });

  test("shows the line, as a compiler does", () => {
    expect(folder().run("check bad.drat").stdout).toMatch(
      /^bad\.drat:2:1: error: .* \[early-empty-clause\]\n {4}2 \| 0\n {6}\| \^\n[^]*bad\.drat: rejected \(DRAT against bad\.cnf/,
    );
  });

  test("gives one line of JSON for each proof", () => {
    const diagnostic = {
      file: "bad.drat",
      line: 2,
      column: 1,
      severity: "error",
      code: "early-empty-clause",
      message: expect.any(String),
    };
    expect(folder().json("check a.drat bad.drat absent.drat")).toMatchObject([
      { verdict: "verified", format: "drat", steps: { verified: 2, rejected: 0, unchecked: 0 }, diagnostics: [] },
      { verdict: "rejected", diagnostics: [diagnostic] },
      { file: "absent.drat", error: "Cannot read absent.drat: no such file or folder." },
    ]);
  });

  test("takes a folder, and standard input", () => {
    const { json, run } = folder({ "notes.txt": "1 thing to do\n" });
    expect(json("check .").map(({ file }) => file)).toEqual(["a.drat", "bad.drat", "lone.drat"]);
    expect(run("check - --input a.cnf", LOOSE).status).toBe(0);
  });

  test("keeps a proof's control characters from the terminal", () => {
    const { run } = folder({ "a.drat": "2 \x1b]0;title\x07 \u009b2J \u202e 0\n" });
    for (const args of ["check a.drat", "check a.drat --json"])
      expect(run(args).stdout).not.toMatch(/(?!\n)\p{Cc}|\u202e/u);
    expect(run("check a.drat").stdout).toContain("\ufffd]0;title");
  });
});

describe("a wrong request exits with 2 and names the cause", () => {
  test.each([
    ["check", /missing required argument/],
    ["check a.drat --format word", /Allowed choices are .*drat/],
    ["check a.cnf --input a.drat", /seem swapped/],
    ["check letter", /Cannot tell the format of letter/],
    ["check a.drat.xz", /packed with xz/],
    ["check cut.drat.gz", /damaged gzip/],
    ["check a.smt2 --input a.drat", /seem swapped/],
    ["check a.smt2", /a.smt2 is a formula or problem, not a proof/],
    ["check page", /format of page: it is a web page/],
    ["stats a.cnf", /a.cnf is a formula or problem, not a proof/],
    ["compress a.cnf -o out", /a.cnf is a formula or problem, not a proof/],
    ["rebuild a.cnf --input a.drat -o out", /a.cnf is a formula or problem, not a proof/],
    ["stats a.drat bad.drat", /takes one proof/],
    ["compress a.drat -o out.xz", /xz is not written/],
    ["compress bad.drat -o no/out", /Cannot write no.out/],
    ["stats .", /it is a folder/],
    ["compress a.drat", /-o FILE or --in-place/],
    ["compress a.drat -o out --with magic", /no technique "magic".*lower-units/],
    ["compress a.drat -o out --budget soon", /positive number/],
    ["compress a.drat -o out --line 2", /--line needs --with/],
    ["compress a.drat -o no/out", /Cannot write no.out: no such file/],
    ["convert a.drat -o out --to pdf", /cannot be converted to "pdf".*lrat/],
  ])("%s", (args, message) => {
    const files = {
      "a.smt2": "(set-logic UF)\n(assert false)\n(check-sat)\n",
      page: "<!DOCTYPE html>\n<title>Not found</title>\n",
      letter: "Dear reader,\n",
      "a.drat.xz": Buffer.from("\xfd7zXZ\0", "latin1"),
      "cut.drat.gz": Buffer.from("1f8b09ffffffffffffffffff", "hex"),
    };
    expect(folder(files).run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("a problem and its proof may stand side by side", () => {
  test.each([
    ["check", "alethe/valid.smt2", "alethe/valid.alethe"],
    ["check", "spass/valid.p", "spass/valid.spass"],
    ["stats", "tstp/library.p", "tstp/valid.tstp"],
  ])("%s %s %s", (command, problem, proof) => {
    const { status, stdout } = prooflens([command, problem, proof], { cwd: "examples" });
    expect([status, stdout]).toEqual([0, expect.stringContaining(`against ${problem}`)]);
  });

  test("but a proof that starts with many inputs is no problem", () => {
    const ending = "cnf(a,axiom,p).\ncnf(b,axiom,~p).\ncnf(c,plain,$false,inference(r,[status(thm)],[a,b])).\n";
    const inputs = Array.from({ length: 4000 }, (_, at) => `cnf(spare${at},axiom,q${at}).\n`).join("");
    const { json } = folder({ "long.p": inputs + ending, "short.p": ending });
    expect(json("check long.p short.p").map(({ file }) => file)).toEqual(["long.p", "short.p"]);
  });
});

test("a tool reads standard input and writes standard output", () => {
  const { run, path } = folder();
  const { stdout, stderr } = run("skeleton - --input a.cnf -o -", LOOSE);
  expect(stdout).toMatch(/^c This is a proof skeleton.*\n2 0 /);
  expect([stderr, existsSync(path("-"))]).toEqual([expect.stringContaining("Kept 1 of"), false]);
});

test("without the formula, nothing is measured or compressed", () => {
  const { run, json } = folder();
  expect(run("stats lone.drat").stdout).not.toContain("pebbling");
  expect(json("compress lone.drat -o out")[0].remarks).toEqual([expect.stringContaining("without its formula")]);
});

test("stats gives the measures", () => {
  const [measures] = folder().json("stats a.drat");
  expect(measures).toMatchObject({
    inputs: 4,
    steps: 2,
    unused: 1,
    resolutions: 3,
    length: 7,
    depth: 2,
    width: 2,
    literals: 1,
    space: 5,
    pebbling: { lower: 4, upper: 4 },
  });
  expect(folder().run("stats a.drat").stdout).toMatch(/pebbling +4\n$/);
});

describe("compress", () => {
  test("writes the rechecked proof, and reports before and after", () => {
    const { json, run, read } = folder();
    const [{ before, after, applied }] = json("compress a.drat -o a.small.drat");
    expect([Object.keys(before), before.unused, after.unused, applied.length > 0]).toEqual([MEASURES, 1, 0, true]);
    expect(read("a.small.drat")).not.toContain("1 2 3 0");
    expect(run("check a.small.drat --all").status).toBe(0);
  });

  test("writes the output even when nothing shrinks", () => {
    const { json, read } = folder({ "a.drat": "2 0\n0\n" });
    expect(json("compress a.drat -o out")).toMatchObject([{ applied: [], changed: false }]);
    expect(read("out")).toBe("2 0\n0\n");
  });

  test("writes nothing for a rejected proof", () => {
    const { run, path } = folder();
    expect([run("compress bad.drat -o out").status, existsSync(path("out"))]).toEqual([1, false]);
  });

  test("gzips by the output's name, and writes to standard output on request", () => {
    const { run, path } = folder();
    run("compress a.drat -o out.gz");
    const { stdout, stderr } = run("compress a.drat -o -");
    expect(gunzipSync(readFileSync(path("out.gz"))).toString()).toBe(stdout);
    expect([stdout.endsWith("\n0\n"), stderr]).toEqual([true, expect.stringContaining("→")]);
  });

  test("leaves a file packed or plain as it was in place, whatever its name says", () => {
    const { run, path, read } = folder({ "a.packed.drat": gzipSync(LOOSE), "a.plain.drat.gz": LOOSE });
    run("compress a.packed.drat --in-place");
    run("compress a.plain.drat.gz --in-place");
    const { stdout } = run("compress a.drat -o -");
    expect(gunzipSync(readFileSync(path("a.packed.drat"))).toString()).toBe(stdout);
    expect(read("a.plain.drat.gz")).toBe(stdout);
  });

  test("lowers the unit on one line", () => {
    const line =
      readFileSync("examples/tstp/compressible.tstp", "utf8")
        .split("\n")
        .findIndex((text) => text.startsWith("cnf(charged,")) + 1;
    const { stdout } = prooflens([
      "compress",
      "examples/tstp/compressible.tstp",
      "-o",
      folder().path("out"),
      "--with",
      "lower-units",
      "--line",
      `${line}`,
      "--json",
    ]);
    const { before, after, applied } = JSON.parse(stdout);
    expect([applied, after.resolutions < before.resolutions]).toEqual([["lower-units"], true]);
  });
});

describe("nothing is lost", () => {
  test.each([
    "compress a.drat -o a.drat",
    "compress a.drat -o alias",
    "compress a.drat -o a.cnf",
    "convert a.drat --to core -o ./a.cnf",
  ])("%s is refused", (args) => {
    const { run, read, path } = folder();
    linkSync(path("a.drat"), path("alias"));
    expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/would overwrite the input/) });
    expect([read("a.drat"), read("a.cnf")]).toEqual([LOOSE, FORMULA]);
  });

  test("--in-place replaces the proof", () => {
    const { run, read } = folder();
    expect([run("compress a.drat --in-place").status, read("a.drat") === LOOSE]).toEqual([0, false]);
  });

  const padded = `c ${"x".repeat(20 << 20)}\n${LOOSE}`;

  test("a kill while saving leaves the original or the whole result", async () => {
    const { path, read, run } = folder({ "a.drat": padded });
    const child = spawn(process.execPath, [CLI, "compress", "a.drat", "--in-place"], { cwd: path(), stdio: "ignore" });
    const watching = setInterval(
      () => readdirSync(path()).some((name) => name.endsWith(".tmp")) && child.kill("SIGKILL"),
      1,
    );
    await new Promise((resolve) => child.once("exit", resolve));
    clearInterval(watching);
    expect([read("a.drat").length > 20 << 20, run("check a.drat").status]).toEqual([true, 0]);
  });
});
