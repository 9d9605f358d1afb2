import { describe, expect, test } from "vitest";
import { smtlibParser } from "../../../server/src/formats/smtlib/problem";
import { printTerm } from "../../../server/src/logic/smt/print";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { DECLARATIONS, readFormulas, readScript } from "../../support/smt";

const printed = (text: string, declarations = "", options = {}) =>
  printTerm(readFormulas([text], declarations, options).formulas[0]);

describe("SMT-LIB terms", () => {
  test.each([
    ["(let ((a b) (b a)) (= a (g a b)))", "(= b (g b a))"],
    ["(let ((t (f a))) (let ((t (f t))) (P t)))", "(P (f (f a)))"],
    ["(= 3/2 1.5 (/ 3.0 2.0) (- -3/2) 1.50)", "(= 3/2 3/2 3/2 3/2 3/2)"],
    ["(= |a| (b) (as c U))", "(= a b c)"],
    ["(and (! (P a) :named n :weight 3) n)", "(and (P a) (P a))"],
    ["(< 0 i x (ite p 1 y))", "(< 0 i x (ite p 1 y))"],
    ["(forall ((v U) (w Int)) (! (= v (G w)) :pattern ((G w))))", "(forall ((v U) (w Int)) (= v (G w)))"],
    ["(P (choice ((v U)) (P v)))", "(P (choice ((v U)) (P v)))"],
    ["(forall ((v U)) (let ((w v)) (exists ((v U)) (= v w))))", "(forall ((v U)) (exists ((v!1 U)) (= v!1 v)))"],
    ["(forall ((v U)) (let ((w v)) (exists ((v U)) (P v))))", "(forall ((v U)) (exists ((v U)) (P v)))"],
    [
      "(forall ((v U)) (let ((w v)) (exists ((v U)) (forall ((v!1 U)) (= v w v!1)))))",
      "(forall ((v U)) (exists ((v!1 U)) (forall ((v!1!1 U)) (= v!1 v v!1!1))))",
    ],
    ["(bvult ((_ extract 3 0) #xff) (_ bv1 4))", "(bvult ((_ extract 3 0) #xff) (_ bv1 4))"],
  ])("reads %s", (text, expected) => expect(printed(text)).toBe(expected));

  test("unfolds definitions without capture", () => {
    const definitions =
      "(define-sort Same (T) T)(define-fun differs ((v (Same U))) Bool (exists ((w U)) (distinct v w)))";
    expect(printed("(forall ((w U)) (differs w))", definitions)).toBe(
      "(forall ((w U)) (exists ((w!1 U)) (distinct w w!1)))",
    );
  });

  test("can keep let as a term", () => {
    expect(printed("(forall ((u U) (u U)) (P u))")).toBe("(forall ((u!1 U) (u U)) (P u))");
  });

  test("gives sorts to arrays and datatypes", () => {
    const declarations =
      "(declare-const m (Array Int U))(declare-datatypes ((L 0)) (((nil) (cons (head U) (tail L)))))";
    const [{ args }] = readFormulas(["(= (select (store m i a) j) (head (cons a nil)))"], declarations).formulas;
    expect(args.map(({ op, sort }) => [op, sort.text])).toEqual([
      ["foreign", "U"],
      ["foreign", "U"],
    ]);
  });

  test("prints standard numerals by the sort that is expected", () => {
    const [term] = readFormulas(["(and (< x 1 -1/2) (= (G 2) a) (= (F 3) (ite p 4 5)))"]).formulas;
    expect(printTerm(term, { numerals: "mixed" })).toBe(
      "(and (< x 1.0 (- (/ 1.0 2.0))) (= (G 2) a) (= (F 3.0) (ite p 4.0 5.0)))",
    );
  });

  test.each([
    ["(assert (P x))", "ill-sorted", "x"],
    ["(assert (= a x))", "ill-sorted", "x"],
    ["(assert (P a b))", "ill-sorted", "(P a b)"],
    ["(assert (= (G 1.5) a))", "ill-sorted", "1.5"],
    ["(assert (ite a p q))", "ill-sorted", "a"],
    ["(assert (< a b))", "ill-sorted", "a"],
    ["(assert (= f f))", "ill-sorted", "f"],
    ["(assert (f a))", "ill-sorted", "(f a)"],
    ["(assert (= x 1/0))", "ill-sorted", "1/0"],
    ["(assert (P unheard))", "undeclared-symbol", "unheard"],
    ["(assert (and (let ((t p)) t) t))", "undeclared-symbol", "t"],
    ["(declare-fun n () V)\n(assert n)", "undeclared-symbol", "V"],
    ["(declare-fun a () U)", "redeclared-symbol", "a"],
    ["(declare-fun true () Bool)", "redeclared-symbol", "true"],
    ["(declare-sort Real 0)", "redeclared-symbol", "Real"],
    ["(assert (let ((t p) (t q)) t))", "redeclared-symbol", "t"],
    ["(assert (match a ((b p))))", "unsupported-syntax", "(match a ((b p)))"],
    [`(assert (= x ${"9".repeat(10_001)}))`, "limit-exceeded", "9".repeat(10_001)],
    ["(assert (P a) b)", "syntax", "b"],
    ["(assert (P a", "syntax", "(assert (P a"],
  ])("refuses %.40s and goes on", (text, code, culprit) => {
    const { faults, formulas } = readScript(`${DECLARATIONS}\n${text}\n(assert r)`);
    expect(faults.map(({ kind, place }) => [kind.code, place.source.slice(place.start, place.end)])).toEqual([
      [code, culprit],
    ]);
    expect(printTerm(formulas.at(-1)!)).toBe("r");
  });

  test("takes the assertions that stand at the first check", () => {
    const script =
      "(assert p)(push 2)(declare-const s Bool)(assert s)(pop 1)(declare-const s U)(check-sat-assuming (q))(assert r)";
    const { formulas, faults } = readScript(DECLARATIONS + script);
    expect([formulas.map((term) => printTerm(term)), faults]).toEqual([["p", "q"], []]);
  });

  test("the matcher agrees with ohm-js", () => {
    expectAgreementWithOhm(smtlibParser, "Command", [
      "(assert (let ((|a b| 1.5)) (forall ((v (_ B 2))) (! (f v #b01 3/2) :named n)))) ; c",
      '(set-info :source "a ""b""")',
      "(define-sort S (T) (Array T T))",
    ]);
  });
});

test("functions that are defined by mutual recursion are declared, and not interpreted", () => {
  const definitions = "(define-funs-rec ((even ((n Int)) Bool) (odd ((n Int)) Bool)) ((not (odd n)) (even (- n 1))))";
  const { formulas } = readFormulas(["(even i)", "(odd i)"], definitions);
  expect(formulas.map(({ op }) => op)).toEqual(["foreign", "foreign"]);
});
