import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { z3logParser } from "../../../server/src/formats/z3log/read";
import { convert } from "../../../server/src/service/conversion";
import { check, codes, contextWith, sourceOf } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";

const LOG = readFileSync("examples/edrat/from-z3.z3log", "utf8");

/** A lemma that leaves out a unit, a name that is used again, a repeated clause and its deletion. */
const BOUNDS = `(declare-fun x () Real)
(define-const $1 Bool (>= x (/ 1.0 2.0)))
(assume $1)
(assume true)
(define-const $2 Bool (<= x 0.0))
(declare-fun p () Bool)
(assume $2 p)
(assume p $2 false)
(del p $2)
(del p)
(declare-fun bound (Int Bool Int Bool) Proof)
(define-const $3 Proof (bound 1 $1 1 $2))
(infer (not $2) $3)
(define-const $3 Bool (not p))
(assume $3)
(declare-fun rup () Proof)
(infer rup)
`;

const asEdrat = (log: string) => convert({ proof: sourceOf("log", log) }, "edrat", contextWith()).output.text;
const clauseLines = (text: string) => text.split("\n").filter((line) => /^[-\datd]/.test(line));

describe("Z3's clause log", () => {
  test("is checked as it is, and its clausification becomes input in eDRAT", () => {
    const analysis = check(LOG);
    expect([analysis.format.id, analysis.verdict, codes(analysis)]).toEqual(["z3log", "verified", []]);
    expect(clauseLines(asEdrat(LOG)).slice(0, 5)).toEqual(["a -1 2 0", "a 1 3 0", "a -4 0", "a -5 0", "t -3 5 0"]);
  });

  test("gets back the units that a lemma leaves out", () => {
    expect(clauseLines(asEdrat(BOUNDS))).toEqual(["a 1 0", "a 2 3 0", "t -2 -1 0", "-2 0", "a -3 0", "0"]);
  });

  test("a hint is no reason to accept a clause", () => {
    expect(codes(check(BOUNDS.replace("(<= x 0.0)", "(<= x 1.0)")))).toEqual(["13 invalid-lemma"]);
    expect(codes(check(BOUNDS.replace("(assume $1)", "")))).toEqual(["13 lemma-fails"]);
    expect(check(LOG.replace("(infer p $25 $27)", "(infer $25 $27)")).verdict).toBe("rejected");
  });

  test("a constant with the name of a hint is a literal of an input", () => {
    const log = "(declare-fun rup () Bool)\n(declare-fun rup () Proof)\n(assume rup)\n(infer rup)\n";
    expect(codes(check(log))).toEqual(["4 early-empty-clause"]);
  });

  test("a name whose definition cannot be read does not keep its last meaning", () => {
    const log = BOUNDS.replace("(define-const $3 Bool (not p))", "(define-const $2 Bool (lambda ((n Int)) p))").replace(
      "(assume $3)",
      "(assume $2)",
    );
    expect(codes(check(log))).toEqual(["14 unsupported-syntax", "17 unchecked-step"]);
  });

  test("the grammar agrees with ohm-js", () => {
    expectAgreementWithOhm(z3logParser, "Entry", ["(infer (not $2) p $3)", "(del p)", "(assume)"], 100);
  });
});

describe("what Z3 5.1.0 logs", () => {
  const logOf = (name: string) => readFileSync(`test/formats/z3log/fixtures/${name}.z3log`, "utf8");

  test.each(["distinct", "long-distinct", "parity", "cuts", "simplified-clausification"])(
    "%s is verified, and so is its eDRAT",
    (name) => {
      expect([check(logOf(name)).verdict, check(asEdrat(logOf(name))).verdict]).toEqual(["verified", "verified"]);
    },
  );

  test.each(["quantifier", "cardinality", "floating-point", "non-linear"])("%s is unchecked, with no error", (name) => {
    const analysis = check(logOf(name));
    const kinds = new Set(codes(analysis).map((fault) => fault.split(" ")[1]));
    expect([analysis.verdict, [...kinds]]).toEqual(["incomplete", ["unchecked-step"]]);
  });

  test("the inputs that stand for a distinct are counted", () => {
    expect(check(logOf("distinct")).remarks).toEqual([expect.stringContaining("3 of them stand for a distinct")]);
  });

  test("the hint alldiff makes no input of a clause that is no equation", () => {
    const log = "(declare-fun p () Bool)\n(declare-fun alldiff () Proof)\n(assume p)\n(infer (not p) alldiff)\n";
    expect(codes(check(log))).toEqual(["4 unchecked-step"]);
  });

  test("a lemma about integers is false for reals", () => {
    expect(check(logOf("parity").replaceAll("() Int", "() Real").replaceAll(" Int (", " Real (")).verdict).toBe(
      "rejected",
    );
  });
});
