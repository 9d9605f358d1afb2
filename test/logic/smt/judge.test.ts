import { describe, expect, test } from "vitest";
import { explainJudgement, showCounterexample } from "../../../server/src/logic/smt/explain";
import { Judge } from "../../../server/src/logic/smt/judge";
import { Budget } from "../../../server/src/proof/budget";
import { readFormulas } from "../../support/smt";

const FOREIGN = `(declare-const m (Array Int U))(declare-const u (_ BitVec 1))(declare-const v (_ BitVec 1))(declare-const w (_ BitVec 1))\
(declare-datatype Two ((one) (two)))(declare-const t Two)(define-fun-rec same ((n Int)) Int n)`;

/** The literals are separated by `|`. */
function judged(clause: string, options = {}) {
  const { terms, formulas } = readFormulas(clause.split(" | "), FOREIGN);
  return { terms, judgement: new Judge(terms, new Budget(), options).clause(formulas) as any };
}

describe("a clause and its near miss", () => {
  test.each([
    ["(not (= a b)) | (= (f a) (f b))", "(= a b) | (not (= (f a) (f b)))"],
    ["(not (= a b)) | (= (g a b) (g b a))", "(not (= a c)) | (= (g a b) (g b a))"],
    ["(not (= a b)) | (not (P a)) | (P b)", "(not (= a b)) | (P a) | (P b)"],
    ["(not (= a b c)) | (= c a)", "(= a b c) | (not (= c a))"],
    ["(not (distinct a b c)) | (not (= c a))", "(distinct a b c) | (= c a)"],
    ["(distinct a b c) | (= a b) | (= b c) | (= a c)", "(distinct a b c) | (= a b) | (= b c)"],
    ["(= (B p) (B q)) | (= (B q) (B r)) | (= (B p) (B r))", "(= (B p) (B q)) | (= (B q) (B r))"],
    ["p | (not q) | (= (B (not p)) (B q))", "p | q | (= (B (not p)) (B q))"],
    ["(= (B (= a b)) (B (= b a)))", "(= (B (= a b)) (B (= b c)))"],
    ["(not (distinct p q r))", "(not (distinct p q))"],
    ["(= (ite p a b) a) | (= (ite p a b) b)", "(= (ite p a b) a) | p | (= a b)"],
    ["(= (=> p q r) (=> (and p q) r))", "(= (=> p q r) (=> (=> p q) r))"],
    ["(= (xor p q r) (= p (= q r)))", "(= (xor p q r) (= p q r))"],
    ["(>= (* x 1/2) 0) | (< x 0)", "(> x 0) | (< x 0)"],
    ["(> x 0) | (= x 0) | (< x 0)", "(> x 0) | (= y 0) | (< x 0)"],
    ["(not (< x y z)) | (< x z)", "(not (<= x y z)) | (< x z)"],
    ["(= (- x y z) (- x (+ y z)))", "(= (- x y z) (- x (- y z)))"],
    ["(= (/ x 2 2) (* 0.25 x))", "(= (/ x 2 2) x)"],
    ["(>= (ite (< x 0) (- x) x) 0)", "(> (ite (< x 0) (- x) x) 0)"],
    ["(< x 1/3) | (> x 0.33333333333333333333)", "(< x 0.33333333333333333333) | (> x 1/3)"],
    ["(< x y) | (< y x) | (= (F x) (F y))", "(< x y) | (= (F x) (F y))"],
    ["(not (= a b)) | (<= (H a) (H b))", "(not (= a b)) | (< (H a) (H b))"],
    ["(not (= i (+ j 1))) | (= (G (- i 1)) (G j))", "(not (= i (+ j 1))) | (= (G i) (G j))"],
    ["(<= i j) | (>= (+ i 1) j)", "(<= i j) | (> i (+ j 1))"],
    ["(not (= x y)) | (= (* x x) (* y x))", "(= (* x x) (+ x 1 (* x x)))"],
    ["(not (= i j)) | (= (select m i) (select m j))", "(and p (= (select m i) a))"],
    ["true", "false"],
  ])("%s", (valid, invalid) => {
    expect([judged(valid).judgement.kind, judged(invalid).judgement.kind]).toEqual(["valid", "invalid"]);
  });
});

describe("what rests on another theory is neither accepted nor rejected", () => {
  test.each([
    ["(<= i 0) | (>= i 1)", /integer arithmetic/],
    ["(not (= (* 2 i) (+ 1 (* 2 j))))", /integer arithmetic/],
    ["(= (select (store m i a) i) a)", /store|sort/],
    ["(= u v) | (= v w) | (= u w)", /BitVec/],
    ["(= t one) | (= t two)", /Two|one/],
    ["(= (same i) i)", /same/],
    ["(>= (* x x) 0)", /not linear/],
    ["(= (/ x 0) 0)", /division by zero/],
    ["(= (/ 1 0) 0)", /division by zero/],
    ["(= (* y (/ x y)) x)", /not linear/],
    ["(< (mod i 2) 2)", /mod/],
    ["(not (forall ((s U)) (P s))) | (P a)", /forall/],
  ])("%s", (clause, reason) => {
    expect(judged(clause).judgement).toEqual({ kind: "unknown", reason: expect.stringMatching(reason) });
  });

  test("unless integers are asked for", () => {
    expect(judged("(<= i j) | (>= i (+ j 1))", { integers: true }).judgement.kind).toBe("valid");
    expect(judged("(<= x 0) | (>= x 1)", { integers: true }).judgement.kind).toBe("invalid");
  });

  test("nor is what takes too much work", () => {
    const pigeons = "(not (distinct (B p) (B q) (B r)))";
    expect(judged(pigeons, { work: -190 }).judgement).toEqual({
      kind: "unknown",
      reason: expect.stringMatching(/limit/),
    });
  });
});

test("a distinct over thousands of elements that holds is not unfolded", () => {
  const names = Array.from({ length: 3000 }, (_, at) => `c${at}`);
  const declarations = names.map((name) => `(declare-const ${name} U)`).join("");
  const { terms, formulas } = readFormulas([`(not (distinct ${names.join(" ")}))`, "(not (= a b))"], declarations);
  expect(new Judge(terms, new Budget()).clause(formulas).kind).toBe("invalid");
});

describe("evidence", () => {
  test.each([
    ["(> x 0) | (< x 0)", "at x = 0"],
    ["(<= x 0) | (>= x 1)", "at x = 1/2"],
    ["(<= (* 2 i) 1) | (>= i 2)", "at i = 1"],
    ["(= a b) | (not (= (f a) (f b)))", "when (f a) = (f b), and no other terms are equal"],
    ["(= a b) | (P a)", "at (P a) = false, when a, b are all different"],
    ["(< 1 0)", "in every model"],
  ])("%s is false %s", (clause, text) => expect(showCounterexample(judged(clause).judgement.values)).toBe(text));

  test.each([
    ["(>= (* x 1/2) 0) | (< x 0) | (< y 0)", "2 × (not (>= (* x 1/2) 0))\n1 × (not (< x 0))\nsum: 0 < 0"],
    ["(not (= a b)) | (= (f a) (f b))", "a = b   assumed\n(f a) = (f b)   by congruence\nbut (f a) ≠ (f b)   assumed"],
  ])("the certificate of %s", (clause, text) => {
    const { terms, judgement } = judged(clause);
    expect(explainJudgement(terms, judgement)[1]).toEqual({ kind: "code", text });
  });
});
