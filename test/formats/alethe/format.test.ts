import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { aletheParser } from "../../../server/src/formats/alethe/syntax";
import { applyEdits } from "../../../server/src/proof/span";
import { compress } from "../../../server/src/service/compression";
import { check, checkFile, codes, contextWith } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { DECLARATIONS } from "../../support/smt";
import { alethe, faultsOf } from "./proofs";

const CONTRADICTION = "(assume h1 p)\n(assume h2 (not p))\n(step t (cl) :rule resolution :premises (h1 h2))\n";

describe("assumptions", () => {
  test.each([
    ["(forall ((u U)) (= u a))", "(forall ((v U)) (= a v))"],
    ["(let ((u (f a))) (Q u u))", "(Q (f a) (f a))"],
    ["(< x y z)", "(and (< x y) (< y z))"],
    ["(! (>= x (/ 1 3)) :named bound)", "(>= x (/ 1.0 3.0))"],
  ])("%s gives %s", (asserted, assumed) => {
    expect(codes(alethe(`(assume h ${assumed})`, [asserted]))).toEqual(["1 no-refutation"]);
  });

  test("one that the problem lacks is rejected", () => {
    expect(codes(alethe(CONTRADICTION, ["p", "(not q)"]))).toEqual(["2 not-asserted"]);
  });

  test("one that may belong to a later check is unchecked", () => {
    const input = "(declare-const p Bool)(assert p)(check-sat)\n(assert (not p))\n(check-sat)";
    expect(codes(check(CONTRADICTION, { input }))).toEqual(["2 unchecked-step"]);
  });

  test("one that definitions nest past the limit is passed over", () => {
    const chain = Array.from({ length: 30_000 }, (_, at) => `(define-fun n${at + 1} () U (f n${at}))`).join("");
    const input = `${DECLARATIONS}(declare-const n0 U)${chain}(assert (P n30000))(assert p)(assert (not p))`;
    expect(check(CONTRADICTION, { input }).verdict).toBe("verified");
  });

  test("another problem is named as the cause", () => {
    expect(codes(alethe(CONTRADICTION, ["q"]))).toContain("1 input-mismatch");
  });

  test("without the problem the proof is incomplete, unless it has its own declarations", () => {
    expect(codes(check(CONTRADICTION))).toEqual(["1 input-missing"]);
    expect(check(`(declare-const p Bool)\n${CONTRADICTION}`)).toMatchObject({
      verdict: "verified",
      remarks: [expect.stringMatching(/own assumptions/)],
    });
  });
});

describe("structure", () => {
  test.each([
    ["(assume h p)\n(assume h q)", ["2 step-name-taken"]],
    ["(step t (cl p) :rule contraction :premises (t))", ["1 premise-out-of-scope"]],
    [
      "(anchor :step t)\n(assume t.h p)\n(step t (cl (not p) p) :rule subproof)\n(step u (cl p) :rule contraction :premises (t.h))",
      ["4 premise-out-of-scope"],
    ],
    ["(anchor :step t)\n(step t (cl true) :rule subproof)", ["1 anchor-unclosed"]],
    [
      "(anchor :step t)\n(anchor :step u)\n(step t.1 (cl true) :rule true)\n(step t (cl true) :rule true)",
      ["1 anchor-unclosed", "2 anchor-unclosed"],
    ],
    ["(step t (cl (P p)) :rule hole)\n(step u (cl q) :rule true)", ["1 ill-sorted", "2 rule-fails"]],
    ["(step t (cl (or p q) :rule hole)\n(step u (cl q) :rule true)", ["1 syntax", "2 rule-fails"]],
    [
      "(anchor :step t :args ((:= (s Bool) (stranger a))))\n(step t.1 (cl true) :rule true)\n(step t (cl true) :rule true)",
      ["3 sort-unknown"],
    ],
    ["(step t (cl (= stranger stranger)) :rule refl)", ["1 sort-unknown"]],
  ])("%s", (proof, faults) => {
    expect(faultsOf(proof)).toEqual(faults);
  });

  test("the empty clause inside a subproof refutes nothing", () => {
    const analysis = alethe("(anchor :step t)\n(assume t.h false)\n(step t.1 (cl) :rule resolution :premises (t.h))\n");
    expect([analysis.verdict, codes(analysis)]).toEqual(["incomplete", ["1 truncated", "3 no-refutation"]]);
  });

  test("the matcher agrees with the grammar", () => {
    const samples = [
      "(step t1 (let ((n (f a))) (cl (= n n))) :rule refl :premises (a b) :args ((:= x 1) 2))",
      "(anchor :step t2 :args ((x U) (:= (y U) x)))",
      "(assume h (= k (lambda ((x Int)) (! x :named n))))",
    ];
    expectAgreementWithOhm(aletheParser, "ProofCommand", samples, 200);
  });
});

describe("what cvc5 writes", () => {
  test("its answer, brackets around the proof, and let around a clause", () => {
    const proof =
      "unsat\n(\n(assume h1 p)\n(assume h2 (not p))\n(step t (let ((n p)) (cl n n)) :rule weakening :premises (h1))\n(step u (cl) :rule resolution :premises (t h2))\n)\n";
    expect(alethe(proof).verdict).toBe("verified");
  });

  test("messages and statistics around the proof", () => {
    const analysis = alethe(
      `(error "no model")\nunsat\n${CONTRADICTION}driver::time = 3ms\n(:memory 17.2\n :time 0.01)\n`,
    );
    expect([analysis.verdict, codes(analysis)]).toEqual(["verified", []]);
  });

  test("a Skolem constant that stands for its choice term", () => {
    const proof = `(assume h1 (exists ((u U)) (P u)))
(assume h2 (forall ((u U)) (not (P u))))
(step t1 (cl (P skv_1)) :rule undefined :premises (h1))
(step t2 (cl (or (not (forall ((u U)) (not (P u)))) (not (P (choice ((u U)) (P u)))))) :rule forall_inst :args ((:= u skv_1)))
(step t3 (cl (not (forall ((u U)) (not (P u)))) (not (P skv_1))) :rule or :premises (t2))
(step t4 (cl) :rule resolution :premises (t3 t1 h2))`;
    expect(alethe(proof).verdict).toBe("verified");
  });

  test("one Skolem constant cannot serve two quantifiers", () => {
    const proof = `(assume h1 (exists ((u U)) (P u)))
(assume h2 (exists ((u U)) (not (P u))))
(step t1 (cl (P skv_1)) :rule undefined :premises (h1))
(step t2 (cl (not (P skv_1))) :rule undefined :premises (h2))
(step t3 (cl) :rule resolution :premises (t1 t2))`;
    expect(codes(alethe(proof))).toEqual(["4 unchecked-step"]);
  });

  test("a constant of a theory is no Skolem constant", () => {
    const proof = "(assume h (exists ((m RoundingMode)) (R m)))\n(step t (cl (R RNE)) :rule undefined :premises (h))";
    const input = "(declare-fun R (RoundingMode) Bool)(assert (exists ((m RoundingMode)) (R m)))";
    expect(codes(check(proof, { input }))).toContain("2 unchecked-step");
  });

  test("a define-fun as a lambda", () => {
    const input = `${DECLARATIONS}(define-fun big ((n Int)) Bool (> n 10))`;
    const definition = (limit: number) =>
      codes(
        check(
          `(assume h (= big (lambda ((m Int)) (> m ${limit}))))\n(step t (cl (= (big i) ((lambda ((m Int)) (> m 10)) i))) :rule refl)`,
          { input },
        ),
      );
    expect([definition(10), definition(11)]).toEqual([["2 no-refutation"], ["1 not-asserted", "2 no-refutation"]]);
  });
});

describe("navigation", () => {
  const text = readFileSync("examples/alethe/compressible.alethe", "utf8");
  const { checked } = checkFile("examples/alethe/compressible.alethe");

  test("renames a step with its anchor and its uses", () => {
    const mention = checked.mentionAt(text.indexOf("(t1 a1") + 1)!;
    const renamed = applyEdits(text, mention.rename!("lemma"));
    expect(renamed.match(/.{6}lemma\b/g)).toEqual(["ality lemma", ":step lemma", "(step lemma", "ises (lemma"]);
    expect(() => mention.rename!("t2")).toThrow(/already a step t2/);
  });

  test("leads from a symbol to its declaration in the problem", () => {
    expect(checked.mentionAt(text.indexOf("next"))?.definition?.source.path).toMatch(/compressible\.smt2$/);
  });

  test("completes only the steps in scope, and folds subproofs", () => {
    expect(checked.completions!(text.indexOf("t1 a1")).map(({ name }) => name)).toEqual(["t2", "t1", "a3", "a2", "a1"]);
    expect(checked.sections!().map(({ title }) => title)).toEqual(["subproof t1"]);
  });
});

describe("compression", () => {
  const compressed = (proof: string, techniques: string[]) => {
    const compression = compress(alethe(proof), { techniques }, contextWith());
    expect([compression.refused, compression.result.verdict]).toEqual([0, "verified"]);
    return compression.result.proof.text;
  };

  test("reproves an equality lemma from the axioms", () => {
    const { result, before, after } = compress(checkFile("examples/alethe/compressible.alethe"), {}, contextWith());
    expect([result.verdict, result.proof.text.match(/:rule \w+/g)?.slice(0, 2)]).toEqual([
      "verified",
      [":rule eq_transitive", ":rule eq_congruent"],
    ]);
    expect([before.length, after.length]).toEqual([14, 9]);
  });

  test("keeps comments and subproofs, and trims inside them", () => {
    const kept = "; the goal\n(assume h (not (=> p p)))\n(anchor :step t)\n  (assume t.h p) ; given\n";
    const rest =
      "  (step t.2 (cl p) :rule contraction :premises (t.h))\n(step t (cl (not p) p) :rule subproof)\n(step u (cl) :rule hole :premises (h t))\n";
    expect(compressed(`${kept}  (step t.1 (cl true) :rule true)\n${rest}`, ["trim"])).toBe(kept + rest);
  });

  test("defines a term's name where it now first occurs", () => {
    const proof =
      "(assume h1 p)\n(assume h2 q)\n(step t1 (cl (! (not (! (and p q) :named both)) :named neither) both) :rule hole)\n(assume h3 neither)\n(step t2 (cl) :rule hole :premises (h1 h2 h3))\n";
    const compression = compress(alethe(proof, ["p", "q", "(not (and p q))"]), { techniques: ["trim"] }, contextWith());
    expect(compression.result.proof.text).toContain("(assume h3 (! (not (! (and p q) :named both)) :named neither))");
  });

  test("lowers a unit", () => {
    const proof = `(assume h1 p)
(assume h2 (or (not p) q))
(assume h3 (or (not p) (not q)))
(step t1 (cl (not p) q) :rule or :premises (h2))
(step t2 (cl (not p) (not q)) :rule or :premises (h3))
(step t3 (cl q) :rule resolution :premises (t1 h1))
(step t4 (cl (not q)) :rule resolution :premises (t2 h1))
(step t5 (cl) :rule resolution :premises (t3 t4))
`;
    expect(compressed(proof, ["lower-units"]).match(/\bh1\b/g)).toHaveLength(2);
  });
});
