// veriT's dialect, on proofs that are written to show one habit each.
import { describe, expect, test } from "vitest";
import { compress } from "../../../server/src/service/compression";
import { codes, contextWith } from "../../support/checking";
import { alethe, faultsOf } from "./proofs";

const ALL = "(forall ((u U)) (P u))";
const closing = (context: string, inner: string, conclusion: string, rule: string) =>
  `(anchor :step t :args (${context}))\n(step t.t1 (cl ${inner}) :rule refl)\n(step t (cl ${conclusion}) :rule ${rule})`;
const renaming = (context: string, inner: string, conclusion = `(= ${ALL} (forall ((v U)) (P v)))`) =>
  `(assume h ${ALL})\n${closing(context, inner, conclusion, "bind")}`;
const skolemising = (choice: string) => `(define-fun sk () U ${choice})
${closing("(:= (u U) sk)", "(= (not (P u)) (not (P sk)))", "(= (forall ((u U)) (not (P u))) (not (P sk)))", "sko_forall")}`;
const instance = (quantifier: string, result: string, args: string) =>
  `(step t (cl (or (not ${quantifier}) ${result})) :rule forall_inst :args (${args}))`;
const SHARED_LET = `(assume h (and (let ((u a)) (! (P (! (f u) :named @p_1)) :named @p_2)) (let ((u b)) (not @p_2))))
(anchor :step t :args ((:= (u U) b)))
(step t.t1 (cl (= @p_2 (P (f b)))) :rule refl)
(step t.t2 (cl (= (not @p_2) (not (P (f b))))) :rule cong :premises (t.t1))
(step t (cl (= (let ((u b)) (not @p_2)) (not (P (f b))))) :rule let)`;
const sharedLet = (proof: string) => codes(alethe(proof, ["(and (P (f a)) (not (P (f b))))"]));

/** Whether the last step is verified by its own rule, rather than by general reasoning. */
function isByRule(proof: string) {
  const { checked } = alethe(proof);
  return /"By \w+:/.test(JSON.stringify(checked.explain(checked.graph().root)));
}

describe("veriT's right steps are verified", () => {
  test.each([
    [
      "an assumption discharged by the end of its name",
      "(anchor :step t)\n(assume t.h1 (and p q))\n(step t.t1 (cl p) :rule and :premises (t.h1))\n(step t (cl (not (and p q)) p) :rule subproof :discharge (h1))",
    ],
    ["a renaming without sorts", renaming("(:= u v)", "(= (P u) (P v))")],
    ["a fixed variable without its sort", renaming("u", "(= (P u) (P u))", `(= ${ALL} ${ALL})`)],
    ["a substitution on the right", renaming("(v U) (:= (u U) v)", "(= (P v) (P u))")],
    [
      "a renaming whose new names are old ones",
      closing(
        "(u U) (v U) (:= (v U) u) (:= (w U) v)",
        "(= (Q v w) (Q u v))",
        "(= (forall ((v U) (w U)) (Q v w)) (forall ((u U) (v U)) (Q u v)))",
        "bind",
      ),
    ],
    [
      "a one-point rule that faces the other way",
      closing(
        "(:= (u U) a)",
        "(= (=> (= a a) (P a)) (=> (= a u) (P u)))",
        "(= (=> (= a a) (P a)) (forall ((u U)) (=> (= a u) (P u))))",
        "onepoint",
      ),
    ],
    ["a defined Skolem term", skolemising("(choice ((u U)) (not (not (P u))))")],
    ["a choice without a double negation", skolemising("(choice ((u U)) (P u))")],
    ["an instance with a turned equation", instance("(forall ((u U)) (= (f u) u))", "(= a (f a))", "(:= u a)")],
    ["an instance that skips an unused variable", instance("(forall ((n Int) (u U)) (P u))", "(P a)", "(:= u a)")],
    [
      "a tidied instance",
      instance("(forall ((n Int)) (or (< n i) (< n i) (not (not p))))", "(or (< 3 i) p)", "(:= n 3)"),
    ],
    [
      "a congruence on a turned equation",
      "(assume h (= a b))\n(step t (cl (= (= a c) (= c b))) :rule cong :premises (h))",
    ],
    [
      "coefficients that need rounding, written with div",
      "(step t (cl (<= (* 2 i) 0) (not (<= (+ i j) 0)) (< j 0)) :rule la_generic :args ((div 1 2) 1 1))",
    ],
    [
      "a Boolean quantifier as its two cases",
      "(assume h (forall ((s Bool)) (or s (and p (not s)))))\n(step t (cl (and (or false (and p (not false))) (or true (and p (not true))))) :rule bfun_elim :premises (h))",
    ],
    ["a variable that is bound twice", `(step t (cl (= (forall ((u U) (u U)) (P u)) ${ALL})) :rule qnt_rm_unused)`],
  ])("%s", (_, proof) => {
    expect([faultsOf(proof), isByRule(proof)]).toEqual([[], true]);
  });

  test("a name for a term with a variable means its text under each let and context", () => {
    expect(sharedLet(SHARED_LET)).toEqual(["5 no-refutation"]);
  });

  test("with a banner, a repeated name and a resolution on turned equations, and it compresses", () => {
    const proof = `veriT 1.0 - the SMT-solver veriT (UFRN/LORIA).
unsat
(assume h1 (! (= b a) :named given))
(assume h2 (not (! (= (f a) (f b)) :named @p_1)))
(step t3 (cl true) :rule true)
(step t4 (cl (not (= a b)) @p_1) :rule eq_congruent)
(step t5 (cl) :rule th_resolution :premises (t4 h1 h2))
`;
    const analysis = alethe(proof, ["(! (= a b) :named given)", "(not (= (f a) (f b)))"]);
    const { result, refused } = compress(analysis, {}, contextWith());
    expect([codes(analysis), result.verdict, refused]).toEqual([[], "verified", 0]);
    expect(result.proof.text).not.toContain("t3");
  });
});

describe("their near misses are not", () => {
  test.each([
    ["a turned equation with another term", renaming("(v U) (:= (u U) v)", "(= (P a) (P u))"), "3 rule-fails"],
    ["a choice by another formula", skolemising("(choice ((u U)) (not (P u)))"), "4 rule-fails"],
    [
      "an instance that is tidied too much",
      instance("(forall ((n Int)) (or (< n i) p))", "(< 3 i)", "3"),
      "1 rule-fails",
    ],
    [
      "rounding over the reals",
      "(step t (cl (<= (* 2 x) 0) (not (<= (+ x y) 0.5)) (< y 0)) :rule la_generic :args (0.5 1 1))",
      "1 rule-fails",
    ],
    [
      "the name of no assumption",
      "(anchor :step t)\n(assume t.h1 p)\n(step t (cl (not p) p) :rule subproof :discharge (h2))",
      "3 premise-out-of-scope",
    ],
  ])("%s", (_, proof, fault) => {
    expect(faultsOf(proof)[0]).toBe(fault);
  });

  test("a name does not keep the value that its variable first had", () => {
    expect(sharedLet(SHARED_LET.replace("@p_2 (P (f b))", "@p_2 (P (f a))"))).toContain("3 rule-fails");
  });
});
