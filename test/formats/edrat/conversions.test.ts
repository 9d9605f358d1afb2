import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Judge } from "../../../server/src/logic/smt/judge";
import { Budget } from "../../../server/src/proof/budget";
import { convert } from "../../../server/src/service/conversion";
import { check, contextWith, sourceOf } from "../../support/checking";
import { DECLARATIONS, readScript } from "../../support/smt";

const VALID = readFileSync("examples/edrat/valid.edrat", "utf8");

const converted = (proof: string, to: string) =>
  convert({ proof: sourceOf("proof", proof) }, to, contextWith()).output.text;

function refuting(atoms: string[], definitions = "") {
  const inputs = atoms.map((atom, at) => `(define-literal ${at + 1} ${atom})\na -${at + 1} 0`);
  return [DECLARATIONS, definitions, ...inputs, `t ${atoms.map((_, at) => at + 1).join(" ")} 0`, "0"].join("\n");
}

/** The names `s0` to `s30` and `t0` to `t30`, each twice the size of the one before. */
const towers = ["(define-let s0 a)(define-let t0 b)"]
  .concat(
    Array.from({ length: 30 }, (_, at) =>
      [..."st"].map((name) => `(define-let ${name}${at + 1} (g ${name}${at} ${name}${at}))`).join(""),
    ),
  )
  .join("\n");

describe("eDRAT as TSTP", () => {
  test.each([
    [["(not (= a b))", "(not (= c b))", "(= (g a d) (g c d))"], "", /eq_transitivity[^]*eq_congruence/],
    [["(not (= b a))", "(not (P a))", "(P b)"], "", /~ 'P'\(a\) \| 'P'\(b\)\), inference\(eq_predicate_congruence/],
    [["p", "q", "(= (B p) (B q))"], "", /definition_\d+, axiom, \(p \| p_value = false_value\)/],
    [["(not (distinct a b c))", "(not (= (ite p a b) c))"], "", /definition_/],
    [["(not (= a b))", "(= s30 t30)"], towers, /term_1 = g\(/],
  ])("%j", (atoms, definitions, expected) => {
    const text = converted(refuting(atoms, definitions), "tstp");
    expect(text).toMatch(expected);
    expect([check(text).verdict, text.length < 30_000]).toEqual(["verified", true]);
  });

  test("arithmetic is refused, with the line", () => {
    expect(() => converted(VALID, "tstp")).toThrow(/lemma on line 33 needs arithmetic/);
  });
});

describe("eDRAT as SMT-LIB", () => {
  test("has just the inputs that are used, and they are unsatisfiable", () => {
    const text = converted(
      VALID.replace("; The problem.", "(declare-fun spare () Bool)(define-literal 7 spare)\na 7 8 0"),
      "smt2",
    );
    const { terms, formulas, faults } = readScript(text);
    expect([faults, formulas.length]).toEqual([[], 4]);
    expect(text).toMatch(/^\(set-logic QF_UFLRA\)[^]*\(\+ aux!\d+ 3\.0\)[^]*\(check-sat\)\n$/);
    expect(text).not.toMatch(/spare/);
    expect(new Judge(terms, new Budget()).clause(formulas.map((formula) => terms.not(formula))).kind).toBe("valid");
  });

  test("declares the variables that have no atom", () => {
    expect(converted("(set-logic QF_UF)\na 1 0\na -1 0\n0\n", "smt2")).toMatch(
      /\(declare-fun gate!0 \(\) Bool\)\n\(assert gate!0\)\n\(assert \(not gate!0\)\)/,
    );
  });
});
