import { describe, expect, test } from "vitest";
import { RULES } from "../../../server/src/formats/alethe/rules/table";
import { StepStatus } from "../../../server/src/proof/step-graph";
import { diagnostics } from "../../support/checking";
import { alethe, faultsOf } from "./proofs";

/** Rules, the premises, a conclusion that follows, one that does not, and any arguments. */
type Case = [rules: string, premises: string[], right: string, wrong: string, args?: string];

// prettier-ignore
const CASES: Case[] = [
  ["resolution th_resolution strict_resolution", ["p q", "(not p) r", "(not q)"], "r", ""],
  ["contraction", ["p q p"], "p q", "p"],
  ["reordering", ["p q r"], "r p q", "r p (not q)"],
  ["weakening or_intro", ["p q"], "p q r", "p r"],
  ["tautology", ["p (not p)"], "true", "false"],
  ["true", [], "true", "(not true)"],
  ["false", [], "(not false)", "false"],
  ["not_not", [], "(not (not (not p))) p", "(not (not p)) p"],
  ["and_intro", ["p", "q"], "(and p q)", "(and p r)"],
  ["and", ["(and p q)"], "q", "r"],
  ["not_and", ["(not (and p q))"], "(not p) (not q)", "(not p)"],
  ["or", ["(or p q r)"], "p q r", "p q"],
  ["not_or", ["(not (or p q))"], "(not q)", "q"],
  ["implies", ["(=> p q)"], "(not p) q", "p (not q)"],
  ["not_implies1", ["(not (=> p q))"], "p", "q"],
  ["not_implies2", ["(not (=> p q))"], "(not q)", "(not p)"],
  ["xor1", ["(xor p q)"], "p q", "p (not q)"],
  ["xor2", ["(xor p q)"], "(not p) (not q)", "(not p) q"],
  ["not_xor1", ["(not (xor p q))"], "p (not q)", "p q"],
  ["not_xor2", ["(not (xor p q))"], "(not p) q", "(not p) (not q)"],
  ["equiv1", ["(= p q)"], "(not p) q", "p q"],
  ["equiv2", ["(= p q)"], "p (not q)", "(not p) (not q)"],
  ["not_equiv1", ["(not (= p q))"], "p q", "(not p) q"],
  ["not_equiv2", ["(not (= p q))"], "(not p) (not q)", "p (not q)"],
  ["ite1", ["(ite p q r)"], "p r", "p q"],
  ["ite2", ["(ite p q r)"], "(not p) q", "(not p) r"],
  ["not_ite1", ["(not (ite p q r))"], "p (not r)", "p r"],
  ["not_ite2", ["(not (ite p q r))"], "(not p) (not q)", "(not p) (not r)"],
  ["and_pos", [], "(not (and p q)) q", "(not (and p q)) r"],
  ["and_neg", [], "(and p q) (not p) (not q)", "(and p q) (not p)"],
  ["or_pos", [], "(not (or p q)) p q", "(not (or p q)) p"],
  ["or_neg", [], "(or p q) (not q)", "(or p q) q"],
  ["implies_pos", [], "(not (=> p q)) (not p) q", "(not (=> p q)) p (not q)"],
  ["implies_neg1", [], "(=> p q) p", "(=> p q) q"],
  ["implies_neg2", [], "(=> p q) (not q)", "(=> p q) (not p)"],
  ["xor_pos1", [], "(not (xor p q)) p q", "(not (xor p q)) p"],
  ["xor_pos2", [], "(not (xor p q)) (not p) (not q)", "(not (xor p q)) (not p) q"],
  ["xor_neg1", [], "(xor p q) p (not q)", "(xor p q) p q"],
  ["xor_neg2", [], "(xor p q) (not p) q", "(xor p q) (not p) (not q)"],
  ["equiv_pos1", [], "(not (= p q)) p (not q)", "(not (= p q)) p q"],
  ["equiv_pos2", [], "(not (= p q)) (not p) q", "(not (= p q)) (not p) (not q)"],
  ["equiv_neg1", [], "(= p q) (not p) (not q)", "(= p q) (not p) q"],
  ["equiv_neg2", [], "(= p q) p q", "(= p q) p (not q)"],
  ["ite_pos1", [], "(not (ite p q r)) p r", "(not (ite p q r)) p q"],
  ["ite_pos2", [], "(not (ite p q r)) (not p) q", "(not (ite p q r)) (not p) r"],
  ["ite_neg1", [], "(ite p q r) p (not r)", "(ite p q r) p (not q)"],
  ["ite_neg2", [], "(ite p q r) (not p) (not q)", "(ite p q r) p (not q)"],
  ["refl eq_reflexive", [], "(= (forall ((u U)) (P u)) (forall ((v U)) (P v)))", "(= (forall ((u U)) (P u)) (forall ((v U)) (P a)))"],
  ["symm", ["(= a b)"], "(= b a)", "(= c a)"],
  ["not_symm", ["(not (= a b))"], "(not (= b a))", "(= b a)"],
  ["trans", ["(= a b)", "(= c b)"], "(= a c)", "(= a d)"],
  ["cong", ["(= a b)"], "(= (g a c) (g b c))", "(= (g a c) (g c b))"],
  ["eq_symmetric", [], "(= (= a b) (= b a))", "(= (= a b) (= b c))"],
  ["eq_transitive", [], "(not (= a b)) (not (= b c)) (= a c)", "(not (= a b)) (not (= d c)) (= a c)"],
  ["eq_congruent", [], "(not (= a b)) (= (f a) (f b))", "(not (= (f a) (f b))) (= a b)"],
  ["eq_congruent_pred", [], "(not (= a b)) (not (P a)) (P b)", "(not (= a b)) (P a) (P b)"],
  ["la_generic", [], "(not (<= x 1)) (not (= (* 2 x) y)) (< y 3)", "(not (<= x 1)) (not (= (* 2 x) y)) (< y 2)", "2 1 1"],
  ["lia_generic", [], "(<= i 0) (>= i 1)", "(<= i 0) (>= i 2)"],
  ["la_disequality", [], "(or (= x y) (not (<= x y)) (not (<= y x)))", "(or (= x y) (not (<= x y)))"],
  ["la_totality", [], "(or (<= x y) (<= y x))", "(or (< x y) (< y x))"],
  ["la_tautology", [], "(<= x (+ x 1))", "(< x x)"],
  ["la_rw_eq", [], "(= (= x y) (and (<= x y) (<= y x)))", "(= (= x y) (<= x y))"],
  ["la_mult_pos", [], "(=> (and (> 2 0) (< x y)) (< (* 2 x) (* 2 y)))", "(=> (and (> 2 0) (< x y)) (> (* 2 x) (* 2 y)))"],
  ["la_mult_neg", [], "(=> (and (< (- 1) 0) (< x y)) (> (* (- 1) x) (* (- 1) y)))", "(=> (and (< (- 1) 0) (< x y)) (< (* (- 1) x) (* (- 1) y)))"],
  ["forall_inst", [], "(or (not (forall ((u U) (v U)) (Q u v))) (Q a b))", "(or (not (forall ((u U)  (v U)) (Q u u))) (Q a b))", "(:= u a) (:= v b)"],
  ["and_simplify or_simplify ac_simp aci_simp shuffle", [], "(= (and p (and true p q)) (and q p))", "(= (and p true q) p)"],
  ["not_simplify implies_simplify equiv_simplify bool_simplify connective_def", [], "(= (=> p false) (not p))", "(= (=> p false) p)"],
  ["ite_simplify ite_intro bfun_elim", [], "(= (B p) (ite p (B true) (B false)))", "(= (ite p a b) a)"],
  ["eq_simplify comp_simplify evaluate", [], "(= (< 1 2) true)", "(= (= 1 2) true)"],
  ["sum_simplify prod_simplify minus_simplify unary_minus_simplify div_simplify poly_simp", [], "(= (+ (* 2 x) (- x) (/ 4 2)) (+ 2 x))", "(= (- x 1) (- 1 x))"],
  ["poly_simp_rel all_simplify rare_rewrite", [], "(= (< i 5) (not (>= (* 2 i) 9)))", "(= (< x 5) (not (>= (* 2 x) 9)))"],
  ["distinct_elim nary_elim", [], "(= (distinct a b c) (and (not (= a b)) (not (= a c)) (not (= b c))))", "(= (distinct a b c) (and (not (= a b)) (not (= b c))))"],
];

/** Rules about quantifiers whose near misses have no counterexample that can be evaluated, and so stay unchecked. */
// prettier-ignore
const QUANTIFIED_CASES: Case[] = [
  ["qnt_simplify qnt_rm_unused", [], "(= (forall ((u U) (v U)) (P v)) (forall ((v U)) (P v)))", "(= (forall ((u U) (v U)) (Q u v)) (forall ((v U)) (Q v v)))"],
  ["qnt_join", [], "(= (forall ((u U)) (forall ((v U)) (Q u v))) (forall ((u U) (v U)) (Q u v)))", "(= (forall ((u U)) (exists ((v U)) (Q u v))) (exists ((v U)) (forall ((u U)) (Q u v))))"],
  ["qnt_cnf", [], "(or (not (forall ((u U)) (and (P u) p))) (forall ((u U)) (P u)))", "(or (not (forall ((u U)) (or (P u) p))) (forall ((u U)) (P u)))"],
  ["miniscope_distribute", [], "(= (forall ((u U)) (and (P u) (Q u u))) (and (forall ((u U)) (P u)) (forall ((u U)) (Q u u))))", "(= (forall ((u U)) (or (P u) (Q u u))) (or (forall ((u U)) (P u)) (forall ((u U)) (Q u u))))"],
  ["miniscope_split", [], "(= (forall ((u U)) (or p (P u))) (or p (forall ((u U)) (P u))))", "(= (forall ((u U)) (or p (P u))) (or p (exists ((u U)) (P u))))"],
];

const CLOSING_RULES = ["subproof", "bind", "let", "sko_ex", "sko_forall", "onepoint"];

/** The premises are holes, so only the last step's status is of interest. */
function lastStep(rule: string, premises: string[], conclusion: string, args = "") {
  const holes = premises.map((clause, at) => `(step h${at} (cl ${clause}) :rule hole)\n`).join("");
  const analysis = alethe(
    `${holes}(step t (cl ${conclusion}) :rule ${rule} :premises (${premises.map((_, at) => `h${at}`).join(" ")}) :args (${args}))`,
  );
  const fault = diagnostics(analysis).find(
    ({ line, code }) => line === premises.length + 1 && code !== "no-refutation",
  );
  const { checked } = analysis;
  return {
    status: checked.graph().status(premises.length),
    fault,
    hover: JSON.stringify(checked.explain(premises.length)),
  };
}

const byRule = (cases: Case[]) =>
  cases.flatMap(([rules, ...rest]) => rules.split(" ").map((rule) => [rule, ...rest] as Case));

describe("each rule", () => {
  test("has cases", () => {
    expect([...byRule([...CASES, ...QUANTIFIED_CASES]).map(([rule]) => rule), ...CLOSING_RULES].sort()).toEqual(
      [...RULES.keys()].sort(),
    );
  });

  test.each(byRule(CASES))("%s", (rule, premises, right, wrong, args) => {
    expect(lastStep(rule, premises, right, args)).toEqual({
      status: StepStatus.Verified,
      hover: expect.stringContaining(`By ${rule}:`),
    });
    expect(lastStep(rule, premises, wrong, args)).toMatchObject({
      status: StepStatus.Rejected,
      fault: { code: "rule-fails" },
    });
  });

  test.each(byRule(QUANTIFIED_CASES))("%s", (rule, premises, right, wrong) => {
    expect(lastStep(rule, premises, right).status).toBe(StepStatus.Verified);
    expect(lastStep(rule, premises, wrong)).toMatchObject({
      status: StepStatus.Unchecked,
      fault: { code: "unchecked-step" },
    });
  });
});

describe("a rule's name is only a hint", () => {
  test("a step that follows is verified under any name, and its hover says so", () => {
    expect(lastStep("and", ["(or p q)"], "p q")).toMatchObject({
      status: StepStatus.Verified,
      hover: expect.stringContaining("no instance of and"),
    });
    expect(lastStep("la_generic", [], "(< x 1) (> x 0)", "1 0").status).toBe(StepStatus.Verified);
  });

  test.each(["hole", "undefined", "made_up"])("a %s is closed if it can be, and otherwise unchecked", (rule) => {
    expect(lastStep(rule, ["(= a b)"], "(= (H a) (+ (H b) 0))").status).toBe(StepStatus.Verified);
    expect(lastStep(rule, [], "(= a b)")).toMatchObject({
      status: StepStatus.Unchecked,
      fault: { message: expect.stringMatching(/is no consequence/) },
    });
  });

  test.each([
    [["p q", "(not p) r"], "r", "resolving h0 and h1 leaves q, which this clause lacks"],
    [["p q", "r"], "q", "no literal of h1 has its negation in h0"],
  ])("a failed resolution is told in its own terms", (premises, conclusion, message) => {
    expect(lastStep("resolution", premises, conclusion).fault?.message).toContain(message);
  });

  test("an instance needs a term of the variable's sort", () => {
    const whole = "(forall ((n Int)) (or (<= n 0) (>= n 1)))";
    expect(lastStep("forall_inst", [], `(or (not ${whole}) (or (<= 0.5 0) (>= 0.5 1)))`, "0.5").fault?.message).toMatch(
      /1\/2 does not have the sort of n/,
    );
  });
});

describe("subproofs and contexts", () => {
  const SUBPROOF = "(anchor :step t)\n(assume t.h (and p q))\n(step t.1 (cl p) :rule and :premises (t.h))\n";
  const inContext = (context: string, inner: string, conclusion: string, rule: string) =>
    `(anchor :step t :args (${context}))\n(step t.1 (cl ${inner}) :rule refl)\n(step t (cl ${conclusion}) :rule ${rule})`;
  const [SOME, NOT_ALL] = ["(choice ((u U)) (P u))", "(choice ((u U)) (not (P u)))"];

  test.each([
    ["subproof", `${SUBPROOF}(step t (cl (not (and p q)) p) :rule subproof :discharge (t.h))`],
    [
      "bind",
      inContext("(v U) (:= (u U) v)", "(= (P u) (P v))", "(= (forall ((u U)) (P u)) (forall ((v U)) (P v)))", "bind"),
    ],
    [
      "bind, as cvc5 writes it",
      inContext("(:= (u U) v)", "(= (P u) (P v))", "(= (exists ((u U)) (P u)) (exists ((v U)) (P v)))", "bind"),
    ],
    ["let", inContext("(:= u a)", "(= (Q u u) (Q a a))", "(= (let ((u a)) (Q u u)) (Q a a))", "let")],
    [
      "sko_ex",
      inContext(`(:= (u U) ${SOME})`, `(= (P u) (P ${SOME}))`, `(= (exists ((u U)) (P u)) (P ${SOME}))`, "sko_ex"),
    ],
    [
      "sko_forall",
      inContext(
        `(:= (u U) ${NOT_ALL})`,
        `(= (P u) (P ${NOT_ALL}))`,
        `(= (forall ((u U)) (P u)) (P ${NOT_ALL}))`,
        "sko_forall",
      ),
    ],
    [
      "onepoint",
      inContext(
        "(u U) (:= (v U) (f u))",
        "(= (=> (= v (f u)) (Q u v)) (=> (= (f u) (f u)) (Q u (f u))))",
        "(= (forall ((u U) (v U)) (=> (= v (f u)) (Q u v))) (forall ((u U)) (=> (= (f u) (f u)) (Q u (f u)))))",
        "onepoint",
      ),
    ],
  ])("accepts %s by its rule", (_, proof) => {
    expect(faultsOf(proof)).toEqual([]);
    const { checked } = alethe(proof);
    expect(JSON.stringify(checked.explain(checked.graph().root))).toMatch(/"By \w+:/);
  });

  test.each([
    ["an assumption that is kept", `${SUBPROOF}(step t (cl p) :rule subproof :discharge (t.h))`, 4],
    ["an inner step cited to shed an assumption", `${SUBPROOF}(step t (cl p) :rule resolution :premises (t.1))`, 4],
    [
      "a renaming that captures",
      `(anchor :step s :args ((v U)))\n${inContext("(v U) (:= (u U) v)", "(= (Q u v) (Q v v))", "(= (forall ((u U)) (Q u v)) (forall ((v U)) (Q v v)))", "bind")}`,
      4,
    ],
    [
      "another binder",
      inContext("(u U)", "(= (P u) (P u))", "(= (forall ((u U)) (P u)) (exists ((u U)) (P u)))", "bind"),
      3,
    ],
    ["a let with another value", inContext("(:= u b)", "(= (P u) (P b))", "(= (let ((u a)) (P u)) (P b))", "let"), 3],
    [
      "the wrong choice for exists",
      inContext(
        `(:= (u U) ${NOT_ALL})`,
        `(= (P u) (P ${NOT_ALL}))`,
        `(= (exists ((u U)) (P u)) (P ${NOT_ALL}))`,
        "sko_ex",
      ),
      3,
    ],
    [
      "a constant for a choice",
      inContext("(:= (u U) a)", "(= (P u) (P a))", "(= (forall ((u U)) (P u)) (P a))", "sko_forall"),
      3,
    ],
    [
      "a point that pins nothing",
      inContext(
        "(:= (u U) a)",
        "(= (or (= u a) (P u)) (or (= a a) (P a)))",
        "(= (forall ((u U)) (or (= u a) (P u))) (or (= a a) (P a)))",
        "onepoint",
      ),
      3,
    ],
  ])("rejects %s", (_, proof, line) => {
    expect(faultsOf(proof).filter((fault) => !fault.endsWith("truncated"))).toEqual([`${line} rule-fails`]);
  });

  test("rejects a generalisation over a variable that an assumption speaks of", () => {
    const proof = `(anchor :step s :args ((u U)))
(assume s.h (P u))
(anchor :step t :args ((u U)))
(step t.1 (cl (= (P u) true)) :rule hole :premises (s.h))
(step t (cl (= (forall ((u U)) (P u)) (forall ((u U)) true))) :rule bind)`;
    expect(diagnostics(alethe(proof))).toContainEqual(
      expect.objectContaining({ line: 5, message: expect.stringMatching(/open assumption speaks of u/) }),
    );
  });

  const nestedLets = (
    name: string,
    value: string,
    result: string,
  ) => `(anchor :step t :args ((${name} U) (:= (u U) ${name})))
(step t.1 (cl (= (f u) (f ${name}))) :rule refl)
(anchor :step t.2 :args ((:= (u U) (f ${name}))))
(step t.2.1 (cl (= u (f ${name}))) :rule refl)
(anchor :step t.2.2 :args ((:= (v U) ${value})))
(step t.2.2.1 (cl (= (P v) ${result})) :rule refl)
(step t.2.2 (cl (= (let ((v u)) (P v)) ${result})) :rule let :premises (t.2.1))
(step t.2 (cl (= (let ((u (f u))) (let ((v u)) (P v))) ${result})) :rule let :premises (t.1))
(step t (cl (= (forall ((u U)) (let ((u (f u))) (let ((v u)) (P v)))) (forall ((${name} U)) ${result}))) :rule bind)`;

  test("V22: nested lets expand once, not twice", () => {
    expect(faultsOf(nestedLets("w", "(f w)", "(P (f w))"))).toEqual([]);
    expect(faultsOf(nestedLets("u", "(f u)", "(P (f (f u)))"))).toEqual(["7 rule-fails"]);
  });

  test("a substitution does not capture", () => {
    const body = (value: string) => `(and (P u) (forall ((u U)) (Q u ${value})))`;
    const choice = `(choice ((v U)) ${body("v")})`;
    const proof = `(anchor :step s :args ((u U) (:= (v U) ${choice})))\n(step s.1 (cl (= ${body("v")} ${body(choice)})) :rule refl)`;
    expect(faultsOf(proof)).toContain("2 rule-fails");
  });
});
