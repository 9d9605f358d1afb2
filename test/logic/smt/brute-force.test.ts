// Random lemmas against deciders that share nothing with the product but the terms.
import { describe, expect, test } from "vitest";
import { factOf } from "../../../server/src/logic/smt/facts";
import { expandLemma } from "../../../server/src/logic/smt/expansion";
import { Judge } from "../../../server/src/logic/smt/judge";
import { Constraints } from "../../../server/src/logic/smt/linear";
import type { Term } from "../../../server/src/logic/smt/term";
import { provedBy } from "../../../server/src/logic/smt/validator";
import { Budget } from "../../../server/src/proof/budget";
import { lemmaSource, type Logic, randomSource } from "../../support/random-lemmas";
import { readFormulas } from "../../support/smt";

class Undecided {
  constructor(
    readonly key: string,
    readonly isFormula: boolean,
  ) {}
}

/** Tries every interpretation, up to renaming of elements, by filling in the functions' tables on demand. */
function hasCountermodel(clause: readonly Term[], table = new Map<string, any>(), elements = 0): boolean {
  const value = ({ op, head, args, sort }: Term): any => {
    if (op === "ite") return value(args[value(args[0]) ? 1 : 2]);
    const all = args.map(value);
    if (op !== "apply") return CONNECTIVES[op](all);
    const key = `${head.name}(${all})`;
    if (!table.has(key)) throw new Undecided(key, sort.kind === "bool");
    return table.get(key);
  };
  try {
    return !clause.some(value);
  } catch (open) {
    if (!(open instanceof Undecided)) throw open;
    const options = open.isFormula ? [false, true] : Array.from({ length: elements + 1 }, (_, element) => element);
    return options.some((option) =>
      hasCountermodel(clause, new Map(table).set(open.key, option), elements + Number(option === elements)),
    );
  }
}

const CONNECTIVES = {
  true: () => true,
  false: () => false,
  not: ([only]) => !only,
  and: (all) => all.every(Boolean),
  or: (all) => all.some(Boolean),
  xor: (all) => all.reduce((a, b) => a !== b),
  "=>": (all) => all.reduceRight((then, given) => !given || then),
  "=": (all) => new Set(all).size === 1,
  distinct: (all) => new Set(all).size === all.length,
};

/** Coefficients of x, y and z, the constant, and 1 if the sum is strictly below zero. Halves are exact in a double. */
function vectorOf({ op, head, args, value }: Term): number[] {
  if (op === "number") return [0, 0, 0, Number(value!.numerator) / Number(value!.denominator), 0];
  if (op === "apply") return [..."xyz.."].map((name) => Number(name === head.name));
  const [left, right] = args.map(vectorOf);
  return op === "*" ? combined(right, left[3], right, 0) : combined(left, 1, right, op === "+" ? 1 : -1);
}

const combined = (a: number[], m: number, b: number[], n: number) => a.map((_, at) => m * a[at] + n * b[at]);

/** Fourier-Motzkin elimination, with both ways tried for each disequation. */
function hasSolution([literal, ...rest]: readonly Term[], rows: number[][] = []): boolean {
  if (!literal) {
    for (const at of [0, 1, 2]) {
      const sums = rows.flatMap((a) =>
        rows.filter((b) => a[at] > 0 && b[at] < 0).map((b) => combined(a, -b[at], b, a[at])),
      );
      rows = [...rows.filter((row) => row[at] === 0), ...sums];
    }
    return rows.every((row) => row[3] < 0 || (row[3] === 0 && row[4] === 0));
  }
  const holds = literal.op === "not";
  const { op, args } = holds ? literal.args[0] : literal;
  const [left, right] = args.map(vectorOf);
  const [below, above] = [combined(left, 1, right, -1), combined(right, 1, left, -1)];
  const strict = (row: number[]) => row.with(4, 1);
  const cases = holds
    ? { "<": [[strict(below)]], "<=": [[below]], ">": [[strict(above)]], ">=": [[above]], "=": [[below, above]] }
    : {
        "<": [[above]],
        "<=": [[strict(above)]],
        ">": [[below]],
        ">=": [[strict(below)]],
        "=": [[strict(below)], [strict(above)]],
      };
  return cases[op].some((more) => hasSolution(rest, [...rows, ...more]));
}

function randomLemmas(logic: Logic, rich: boolean, depth: number, count: number) {
  const next = lemmaSource(11, logic, { rich, depth });
  const { terms, formulas } = readFormulas(
    Array.from({ length: count }, (_, run) => `(or ${next(3 + (run % 5)).join(" ")})`),
  );
  return { terms, judge: new Judge(terms, new Budget()), clauses: formulas.map(({ args }) => args) };
}

describe("random lemmas", () => {
  test.each([
    ["uf", false, hasCountermodel],
    ["uf", true, hasCountermodel],
    ["lra", false, hasSolution],
  ] as const)("in %s (rich: %s) get the verdict of brute force", (logic, rich, isInvalid) => {
    const { judge, clauses } = randomLemmas(logic, rich, 1, 250);
    const expected = clauses.map((clause) => (isInvalid(clause) ? "invalid" : "valid"));
    expect(clauses.map((clause) => judge.clause(clause).kind)).toEqual(expected);
    expect(clauses.map((clause) => judge.inHaste(clause.map(factOf)).kind)).toEqual(expected);
    for (const kind of ["valid", "invalid"])
      expect(expected.filter((each) => each === kind).length).toBeGreaterThan(40);
  });

  test("expand into valid instances that resolve to a subset of the lemma", () => {
    const axioms = new Set<string>();
    for (const rich of [false, true]) {
      const { terms, judge, clauses } = randomLemmas("uf", rich, 1, 400);
      clauses.forEach((formulas, run) => {
        const lemma = formulas.map(factOf);
        const expansion = expandLemma(terms, lemma, run % 2 === 0);
        if (!expansion) return;
        expect(lemma).toEqual(expect.arrayContaining([...expansion.conclusion]));
        expect(judge.facts(expansion.conclusion).kind).toBe("valid");
        const falsified = new Set(expansion.conclusion);
        expansion.instances.forEach(({ axiom, clause }, at, all) => {
          axioms.add(axiom);
          expect(judge.facts(clause).kind).toBe("valid");
          expect(clause.filter((fact) => !falsified.has(fact))).toEqual(at === all.length - 1 ? [] : [clause.at(-1)]);
          falsified.add(clause.at(-1)! ^ 1);
        });
      });
    }
    expect(axioms.size).toBe(6);
  });

  test("a damaged certificate never proves an invalid clause", () => {
    const random = randomSource(5);
    let refused = 0;
    for (const logic of ["uf", "lra", "uflia"] as const) {
      const { terms, judge, clauses } = randomLemmas(logic, true, 1, 150);
      const damaged = (part: any): any => {
        if (typeof part === "number") return part < 0 ? -1 - random(3) : part ^ 1;
        if (typeof part !== "object") return part;
        if (part.head) return terms.withId(1 + random(terms.size));
        if (part.negated) return part.negated();
        const key = Object.keys(part)[random(Object.keys(part).length)];
        if (Array.isArray(part))
          return key === undefined ? part : random(3) ? part.with(+key, damaged(part[key])) : part.toSpliced(+key, 1);
        return {
          ...part,
          [key]: key === "multipliers" ? part[key].with(0, part[key][0].negated()) : part[key] && damaged(part[key]),
        };
      };
      for (const clause of clauses) {
        const { certificate } = judge.clause(clause) as any;
        for (let run = 0; certificate && run < 12; run++) {
          const proved = provedBy(damaged(certificate), terms, new Constraints(terms));
          if (!proved) refused++;
          else if (proved.every((fact) => fact > 0 && terms.withId(fact >> 1).sort.kind === "bool"))
            expect(judge.facts(proved).kind).not.toBe("invalid");
        }
      }
    }
    expect(refused).toBeGreaterThan(500);
  });
});
