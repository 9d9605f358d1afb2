// The LRAT checker against a naive one and against brute force, over random proofs and corruptions.
import { expect, test } from "vitest";
import { check } from "../../support/checking";
import { type Clause, isSatisfiable, seeded } from "../drat/reference";
import { cnf } from "../drat/support";
import { converted, corrupted, expectRechecksToMatch, hasRat, randomRefutations } from "./support";

/** Whether the hints reach a conflict; nothing if one is not unit. Adds what they imply to `falses`. */
function follow(live: Map<number, Clause>, falses: Set<number>, hints: number[]) {
  for (const hint of hints) {
    const open = new Set(live.get(hint)!.filter((literal) => !falses.has(literal)));
    if (open.size !== 1) return open.size === 0 || undefined;
    falses.add(-[...open][0]);
  }
  return false;
}

function holds(live: Map<number, Clause>, clause: Clause, hints: number[]) {
  if (!hints.every((hint) => live.has(Math.abs(hint)))) return false;
  const from = (start: number) =>
    hints.slice(
      start,
      [...hints, -1].findIndex((hint, at) => at >= start && hint < 0),
    );
  const falses = new Set(clause);
  const isImplied = clause.some((literal) => falses.has(-literal)) || follow(live, falses, from(0));
  if (isImplied !== false || clause.length === 0) return isImplied === true;
  return [...live].every(([id, other]) => {
    if (!other.includes(-clause[0]) || other.includes(clause[0])) return true;
    const both = new Set([...falses, ...other.filter((literal) => literal !== -clause[0])]);
    if ([...both].some((literal) => both.has(-literal))) return true;
    return hints.includes(-id) && follow(live, both, from(hints.lastIndexOf(-id) + 1)) === true;
  });
}

function naiveVerdict(formula: Clause[], text: string) {
  const live = new Map(formula.map((clause, at) => [at + 1, clause]));
  let [latest, refutes] = [formula.length, false];
  for (const line of text.split("\n").filter(Boolean)) {
    const [id, ...numbers] = line.split(" ").map(Number);
    if (line.includes("d")) {
      numbers.forEach((deleted) => live.delete(deleted));
      continue;
    }
    const clause = numbers.slice(0, numbers.indexOf(0));
    if (id <= latest || !holds(live, clause, numbers.slice(clause.length + 1, -1))) return "rejected";
    live.set((latest = id), clause);
    refutes ||= clause.length === 0;
  }
  return refutes ? "verified" : "incomplete";
}

const cases = [...randomRefutations("lrat", 100)];

test("verdicts equal a naive checker's, in text and binary, and no satisfiable formula is refuted", () => {
  const seen = new Set<string>();
  for (const { seed, formula, variables, text } of cases) {
    const below = seeded(seed);
    for (let round = 0; round < 12; round++) {
      const proof = round === 0 ? text : corrupted(text, below);
      // A clause that is always true, in place of a needed one, mostly makes the formula satisfiable.
      const clauses = round % 3 === 2 ? formula.with(below(formula.length), [1, -1]) : formula;
      const input = cnf(clauses.map((clause) => `${clause.join(" ")} 0`).join("/"));
      const analysis = check(proof, { input, format: "lrat" });
      expect(analysis.verdict, `${input}${proof}`).toBe(naiveVerdict(clauses, proof));
      if (analysis.verdict === "verified") expect(isSatisfiable(clauses, variables)).toBe(false);
      seen.add(analysis.verdict).add(hasRat(analysis) ? "rat" : "rup");
      if (round !== 1) continue;
      const { output } = converted(proof, "lrat", "lrat-binary");
      expect(check(output.read(0, output.length), { input, format: "lrat" }).verdict).toBe(analysis.verdict);
    }
  }
  expect([...seen].sort()).toEqual(["incomplete", "rat", "rejected", "rup", "verified"]);
});

test("a recheck after any edit equals a first check", () => {
  for (const { seed, clauses, text } of cases) expectRechecksToMatch("lrat", clauses, text, seeded(seed));
});

test("damaged bytes never crash the checker or refute a satisfiable formula", () => {
  for (const { seed, text } of cases) {
    const below = seeded(seed);
    const { output } = converted(text, "lrat", "lrat-binary");
    const bytes = Buffer.from(output.read(0, output.length));
    for (let round = 0; round < 6; round++) {
      bytes[below(bytes.length)] = [0, 0x61, 0x64, 0xff, below(256)][below(5)];
      const { verdict, checked } = check(Buffer.from(bytes), { input: cnf("1 2 0/-1 2 0/1 -2 0"), format: "lrat" });
      expect(verdict).not.toBe("verified");
      expect(checked.graph().size).toBeGreaterThanOrEqual(3);
    }
  }
});
