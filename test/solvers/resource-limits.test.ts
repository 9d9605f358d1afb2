// The command line under caps on file size, memory and time, which need a POSIX shell.
import { readdirSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../server/src/proof/limits";
import { CLI, run, scratch } from "../support/processes";

const FORMULA = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";

/** Runs with 60 seconds of processor time and a heap of 1 GB. */
function capped(path: (name?: string) => string, args: string, caps = "", heap = 1024) {
  const command = `ulimit -t 60; ${caps} exec "$0" --max-old-space-size=${heap} "$1" ${args}`;
  const { status, stdout, stderr } = run("sh", ["-c", command, process.execPath, CLI], { cwd: path() });
  return { status, output: stdout + stderr };
}

const nested = (depth: number, open: string, inner: string) => open.repeat(depth) + inner + ")".repeat(depth);

const DEEP = {
  tstp: (depth: number) => {
    const term = nested(depth, "f(", "a");
    return `cnf(a,axiom,p(${term})).\ncnf(b,axiom,~p(f(X))|q(X)).\ncnf(c,axiom,~q(Y)).\ncnf(d,plain,q(${term.slice(2, -1)}),inference(resolution,[],[a,b])).\ncnf(u,plain,~p(f(Z)),inference(resolution,[],[b,c])).\ncnf(e,plain,$false,inference(resolution,[],[c,d])).\n`;
  },
  edrat: (depth: number) =>
    `(declare-sort U 0)(declare-fun f (U) U)(declare-fun a () U)\n(define-let e1 (= (f a) a))\n(define-let e2 (= ${nested(depth, "(f ", "a")} a))\n(define-literal 1 e1)\n(define-literal 2 e2)\na 1 0\na -2 0\nt -1 2 0\n0\n`,
  alethe: (depth: number) => {
    const equation = `(= ${nested(depth, "(f ", "a")} a)`;
    return `(declare-sort U 0)\n(declare-fun f (U) U)(declare-fun a () U)\n(assume h1 (= (f a) a))\n(assume h2 (not ${equation}))\n(step t1 (cl ${equation}) :rule hole :premises (h1))\n(step t2 (cl) :rule resolution :premises (t1 h2))\n`;
  },
};

describe.each(Object.entries(DEEP))("a term in %s", (format, proofWith) => {
  test.each([2000, LIMITS.termDepth - 10])("may be nested %i deep", (depth) => {
    const path = scratch({ [`a.${format}`]: proofWith(depth) });
    expect(capped(path, `check a.${format}`)).toEqual({ status: 0, output: expect.stringContaining("verified") });
    expect(capped(path, `compress a.${format} -o out`).status).toBe(0);
  });

  test("is refused past the limit", () => {
    const { status, output } = capped(
      scratch({ [`a.${format}`]: proofWith(50 * LIMITS.termDepth) }),
      `check a.${format}`,
    );
    expect([status === 0 || status === 2, output]).toEqual([
      false,
      expect.stringMatching(/nested more than 10,?000 deep.*limit-exceeded/),
    ]);
  });
});

describe("past a limit comes a refusal", () => {
  test("a file that is too large", () => {
    const path = scratch({ "a.drat": "", "a.tstp": "cnf(a,axiom,p).\n".repeat(5000) });
    truncateSync(path("a.drat"), LIMITS.streamedBytes + 1);
    truncateSync(path("a.tstp"), LIMITS.textBytes + 1);
    expect(capped(path, "check a.drat")).toEqual({ status: 2, output: expect.stringContaining("limit of 4,000 MB") });
    expect(capped(path, "check a.tstp")).toEqual({ status: 2, output: expect.stringContaining("limit of 400 MB") });
  });

  test("a gzip bomb", () => {
    const member = gzipSync(Buffer.alloc(1 << 24, "c\n"));
    const path = scratch({
      "a.drat.gz": Buffer.concat(Array(Math.ceil(LIMITS.decompressedBytes / 2 ** 24) + 1).fill(member)),
    });
    expect(capped(path, "check a.drat.gz")).toEqual({
      status: 2,
      output: expect.stringContaining("expands to more than"),
    });
  });

  test("a numeral that is too long, and a variable that is too large", () => {
    const path = scratch({
      "a.edrat": `(declare-fun x () Real)\n(define-let e (< x ${"9".repeat(1 << 20)}))\n`,
      "a.cnf": FORMULA,
      "a.drat": `${2 ** 40} 0\n`,
    });
    for (const file of ["a.edrat", "a.drat"])
      expect(capped(path, `check ${file}`)).toEqual({ status: 3, output: expect.stringContaining("limit-exceeded") });
  });

  test("definitions that double at every level", () => {
    const definitions = Array.from({ length: 60 }, (_, at) => `(define-fun f${at + 1} ((x U)) U (f${at} (f${at} x)))`);
    const path = scratch({ "a.edrat": `(declare-sort U 0)\n(declare-fun f0 (U) U)\n${definitions.join("\n")}\n` });
    expect(capped(path, "check a.edrat")).toEqual({ status: 3, output: expect.stringContaining("limit-exceeded") });
  });

  test("includes that never end, and one that is no regular file", () => {
    const proof = "cnf(a,axiom,$false,file('a.p',a)).\ncnf(b,plain,$false,inference(copy,[],[a])).\n";
    const chain = Array.from({ length: LIMITS.includeDepth + 5 }, (_, at) => [
      `${at}.ax`,
      `include('${at + 1}.ax').\n`,
    ]);
    const path = scratch({
      "a.tstp": proof,
      "a.p": "include('0.ax').\n",
      "b.p": "include('endless').\n",
      ...Object.fromEntries(chain),
    });
    symlinkSync("/dev/zero", path("endless"));
    expect(capped(path, "check a.tstp")).toEqual({
      status: 3,
      output: expect.stringContaining(`${LIMITS.includeDepth}`),
    });
    expect(capped(path, "check a.tstp --input b.p")).toEqual({
      status: 3,
      output: expect.stringContaining("not a regular file"),
    });
  });

  test("too little memory", () => {
    const steps = Array.from({ length: 150_000 }, (_, at) => `cnf(c${at},axiom,p${at}(f(X),g${at}(Y))|~q(X,Y)).\n`);
    expect(capped(scratch({ "a.tstp": steps.join("") }), "check a.tstp", "", 48)).toEqual({
      status: 2,
      output: expect.stringContaining("Out of memory"),
    });
  });
});

test("when the disk takes no more, the original stays whole and nothing is left behind", () => {
  const proof = `c ${"x".repeat(100_000)}\n1 2 3 0\n2 0\n0\n`;
  const path = scratch({ "a.cnf": FORMULA, "a.drat": proof });
  expect(capped(path, "compress a.drat --in-place", "ulimit -f 8;")).toEqual({
    status: 2,
    output: expect.stringContaining("Cannot write a.drat"),
  });
  expect([readFileSync(path("a.drat"), "utf8"), readdirSync(path()).sort()]).toEqual([proof, ["a.cnf", "a.drat"]]);
});
