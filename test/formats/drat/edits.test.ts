import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import type { CheckedLog } from "../../../server/src/formats/clausal/checked-log";
import { LogFile } from "../../../server/src/formats/clausal/log-file";
import { analyse } from "../../../server/src/service/analysis";
import { readSource } from "../../../server/src/service/reading";
import { contextWith, sourceOf } from "../../support/checking";
import { formulaText, randomCase, seeded, type Step } from "./reference";
import { checkFiles, cnf, lines, outcome, Q } from "./support";

const TEXT_INSERTIONS = [
  "",
  " ",
  "\n",
  "0",
  " 0\n",
  "-",
  "1",
  "2 ",
  "d ",
  "r ",
  "c ",
  "x",
  "1 1 0\n",
  "s UNSATISFIABLE\n",
];
const BINARY_INSERTIONS = ["", "\0", "a", "d", "r", "\x02", "\x05", "\x81", "a\x02\x02\0", "x"];

const textRecord = (tag: string, clause: number[]) => `${tag === "a" ? "" : `${tag} `}${[...clause, 0].join(" ")}\n`;
const binaryRecord = (tag: string, clause: number[]) =>
  tag + String.fromCharCode(...clause.map((literal) => 2 * Math.abs(literal) + Number(literal < 0)), 0);

/** Everything that reading gives, in the file's own numbers. */
function asRead({ outcome: { file } }: CheckedLog) {
  const { log, variables } = file;
  const shown = (literals: Int32Array) => [...literals].map((literal) => variables.signed(literal));
  const spanOf = ({ start, end }: { start: number; end: number }) => [start, end];
  return {
    clauses: Array.from({ length: log.size }, (_, id) => [shown(log.literals(id)), spanOf(file.place(id))]),
    deletions: Array.from({ length: log.deletions }, (_, id) => [
      [log.deletedClause(id), log.deletionTime(id), log.isUndone(id)],
      shown(log.deletedLiterals(id)),
      spanOf(file.deletionPlace(id)),
    ]),
    others: [file.statements.size, file.restores.size, file.lacksClauses],
    faults: file.faults.all().map(({ kind, place, message }) => [kind.code, spanOf(place), message]),
  };
}

test.each([
  ["text", textRecord, TEXT_INSERTIONS],
  ["binary", binaryRecord, BINARY_INSERTIONS],
] as const)("after any edit, a %s proof reads and checks as it does afresh", (kind, record, insertions) => {
  for (let seed = 0; seed < 80; seed++) {
    const below = seeded(seed);
    const { formula, steps } = randomCase(seed, 0);
    const repeated = steps.flatMap((step: Step) => (below(4) === 0 ? [step, step] : [step]));
    const records = repeated.map(({ deletes, clause }) => record(deletes ? "d" : "a", clause));
    const restores = repeated.map(({ clause }) => record("r", clause));
    const check = (proof: string, previous?: CheckedLog) =>
      checkFiles(cnf(formulaText(formula)), kind === "text" ? proof : Buffer.from(proof, "latin1"), {
        all: true,
        previous,
      });
    let proof = records.join("");
    let previous = check(proof);
    for (let edit = 0; edit < 8; edit++) {
      const pool = [insertions, records, records, restores][below(4)];
      const anywhere = below(proof.length + 1);
      const at = pool === insertions ? anywhere : proof.lastIndexOf(kind === "text" ? "\n" : "\0", anywhere) + 1;
      proof = proof.slice(0, at) + (pool[below(pool.length)] ?? "") + proof.slice(at + below(2) * below(9));
      const fresh = check(proof);
      previous = check(proof, previous);
      expect([proof, asRead(previous), outcome(previous)]).toEqual([proof, asRead(fresh), outcome(fresh)]);
    }
  }
});

test("only what an edit touches is read again", () => {
  const filler = "1 2 3 0/d 1 2 3 0/".repeat(50);
  const previous = checkFiles(cnf(Q), lines(`${filler}1 4 0/${filler}1 0/0`));
  const [added, deleted] = [vi.spyOn(LogFile.prototype, "add"), vi.spyOn(LogFile.prototype, "delete")];
  onTestFinished(() => void vi.restoreAllMocks());
  expect(outcome(checkFiles(cnf(Q), lines(`${filler}1 -44 0/${filler}1 0/0`), { previous }))).toBe("verified");
  expect([added.mock.calls.length, deleted.mock.calls.length]).toEqual([1, 0]);
});

test.each([
  ["f.drat", "1 0/0"],
  ["f.lrat", "5 1 0 1 3 0/6 0 5 2 4 0"],
  ["f.tc", "1 1 2 0 0/2 -1 2 0 0/3 1 -2 0 0/4 -1 -2 0 0/5 1 0 1 3 0/6 0 5 2 4 0"],
])("%s is rechecked against a large formula that changed on disk, but not in length", (name, steps) => {
  const folder = mkdtempSync(join(tmpdir(), "prooflens-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "f.cnf");
  const check = (clauses: string, previous?: ReturnType<typeof analyse>) => {
    writeFileSync(path, `c ${"-".repeat(5 << 20)}\n${cnf(clauses)}`);
    return analyse({ proof: sourceOf(name, lines(steps)), input: readSource(path), previous }, contextWith({}));
  };
  const first = check(Q);
  const second = check(Q, first);
  const third = check(Q.replace("-1 -2 0", "-1  2 0"), second);
  expect([first, second, third].map(({ verdict }) => verdict)).toEqual(["verified", "verified", "rejected"]);
});
