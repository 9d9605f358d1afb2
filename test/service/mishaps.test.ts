// Files that went wrong before they were read, and formulas that do not belong to their proofs.
import { describe, expect, test } from "vitest";
import { listedFaults } from "../../server/src/service/diagnostics";
import { check, checkFile } from "../support/checking";
import { examples } from "../support/examples";

const FORMULA = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";

const utf32 = (text: string) => Buffer.from(Uint32Array.from(`\ufeff${text}`, (letter) => letter.charCodeAt(0)).buffer);

describe.each(examples().filter(({ name }) => name.startsWith("valid")))("in place of $path", (example) => {
  test.each([
    ["is empty", ""],
    ["is a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n"],
    ["is a web page", "<!DOCTYPE html>\n<html><body>Not found</body></html>\n"],
    ["is in UTF-32", utf32(example.text)],
    ["is in UTF-32", utf32(example.text).swap32()],
  ])("a file that %s is told so", (cause, content) => {
    const { verdict, remarks } = check(content, { format: example.analysis.format.id, input: example.input?.text });
    expect(verdict).not.toBe("verified");
    expect(remarks[0]).toContain(`proof ${cause}`);
  });
});

test.each([
  ["proof holds a terminal's colour codes", `${"c padding\n".repeat(9000)}\x1b[32m2 0\x1b[0m\n0\n`, FORMULA],
  ["input holds a terminal's colour codes", "2 0\n0\n", `\x1b[1m${FORMULA}`],
  ["input is empty", "2 0\n0\n", ""],
])("%s", (remark, proof, input) => {
  expect(check(proof, { format: "drat", input }).remarks).toEqual([expect.stringContaining(remark)]);
});

test.each([
  ["drat/valid.drat", "alethe/valid.smt2", ".cnf"],
  ["drat/valid.drat", "drat/broken.drat", ".cnf"],
  ["alethe/valid.alethe", "drat/valid.cnf", ".smt2"],
])("%s with %s is told what it goes with", (proof, input, suffix) => {
  expect(checkFile(`examples/${proof}`, `examples/${input}`).remarks[0]).toContain(`goes with a ${suffix} file`);
});

test("a proof that is merely wrong gets no such remark", () => {
  expect(check("0\n", { format: "drat", input: FORMULA })).toMatchObject({ verdict: "rejected", remarks: [] });
});

test("a format without a separate formula does not claim to have used one", () => {
  const { verdict, input, remarks } = checkFile("examples/edrat/valid.edrat", "examples/drat/valid.cnf");
  expect([verdict, input, remarks]).toEqual(["verified", undefined, [expect.stringContaining("was not used")]]);
});

test("the wrong formula is named however many errors it causes", () => {
  const listed = listedFaults(checkFile("examples/lrat/valid.tc", "examples/drat/valid.cnf"), 2);
  expect(listed.map(({ kind }) => kind.code).sort()).toEqual(["input-mismatch", "more-faults", "not-in-formula"]);
});
