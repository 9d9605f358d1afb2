import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Scanned } from "../../../server/src/formats/clausal/record-syntax";
import { TextScanner } from "../../../server/src/formats/clausal/text-scanner";
import { EDRAT_SYNTAX, edratParser } from "../../../server/src/formats/edrat/read";
import { Source } from "../../../server/src/proof/source";
import { applyEdits } from "../../../server/src/proof/span";
import { check, checkFile, codes, expectFaults } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { DECLARATIONS } from "../../support/smt";

const example = (name: string) => readFileSync(`examples/edrat/${name}.edrat`, "utf8");
const VALID = example("valid");

/** A proof that refutes the negation of a lemma. */
function refuting(atoms: string[], declarations = "") {
  const numbers = atoms.map((_, at) => at + 1);
  const definitions = atoms.map(
    (atom, at) => `(define-let l${at} ${atom})\n(define-literal ${at + 1} l${at})\na -${at + 1} 0`,
  );
  return [DECLARATIONS + declarations, ...definitions, `t ${numbers.join(" ")} 0`, "0"].join("\n");
}

describe("eDRAT proofs", () => {
  test("the examples", () => {
    const analyses = ["valid", "compressible", "broken"].map((name) => checkFile(`examples/edrat/${name}.edrat`));
    expect(analyses.map(codes)).toEqual([[], [], ["13 ill-sorted", "24 invalid-lemma", "27 invalid-lemma"]]);
    expect(analyses[2].checked.faults[1].message).toBe("This theory lemma is false at x = 0.");
  });

  test.each([
    [["(let ((s (f a))) (= s (f (a))))"], ""],
    [["(not (= |a| |odd name|))", "(= (f a) (f |odd name|))"], "(declare-const |odd name| U)"],
    [
      ["(< length 3/2)", "(>= length 1.5)", "(= length (/ 3.0 2.0))"],
      "(define-sort Length () Real)(declare-fun length () Length)",
    ],
    [
      ["(= (head l) (head l))"],
      "(declare-sort List 1)(define-sort Us (List U))(declare-fun head (Us) U)(declare-const l (List U))",
    ],
    [["(= (twice x) (+ x x))"], "(set-logic QF_LRA)(define-fun twice ((n Real)) Real (* 2 n))"],
    [["(not (= é (f é)))", "(= é (f (f é)))"], "(declare-const é U)"],
  ])("verifies the lemma %j", (atoms, declarations) => {
    const analysis = check(refuting(atoms, declarations));
    expect([analysis.format.id, analysis.verdict, codes(analysis)]).toEqual(["edrat", "verified", []]);
  });

  test("leaves a lemma of another theory unchecked", () => {
    const analysis = check(refuting(["(= (select (store m i a) i) a)"], "(declare-const m (Array Int U))"));
    expect([analysis.verdict, codes(analysis)]).toEqual(["incomplete", ["5 unchecked-step"]]);
  });

  test("a term of unknown sort cannot pass for a formula", () => {
    const analysis = check(refuting(["(= (B #b00) (B #b01))", "(= (B #b01) (B #b10))", "(= (B #b00) (B #b10))"]));
    expect([analysis.verdict, codes(analysis)[0]]).toEqual(["incomplete", "2 unchecked-sort"]);
    expect(check(refuting(["(= (ite #b00 a a) a)"])).verdict).toBe("incomplete");
    expect(check(refuting(["(not (= u #b01))", "(= #b01 u)"], "(declare-const u (_ BitVec 2))")).verdict).toBe(
      "verified",
    );
  });

  test("reports each fault once, where it is, and goes on", () => {
    expectFaults(`(declare-fun x () Real)
(define-let low (< x 0))
(define-let low (< x 1))
;           ^ redeclared-symbol
(define-let sum (+ x nothing))
;                    ^ undeclared-symbol
(define-let uses-sum (< sum 0))
(define-let open (< x 2)
;^ syntax
a 1 0
(define-let crooked (< x 2) 3)
;                           ^ syntax
(define-literal 0 low)
;                ^ syntax
(define-let high
  (> x 0))
(define-literal 1 low) (define-literal 2 high)
(define-literal 2 low)
;               ^ literal-redefined
(define-literal 3 x)
;                 ^ ill-sorted
(define-literal 4 crooked)
t 1 3 0
;^ unchecked-step
t 1 5 0
;^ undefined-literal
(define-literal 5 open)
t -1 x 0
;^ syntax
t 1 2 0
;^ invalid-lemma
t -1 -2 0
a 2 0
0
`);
  });

  test("a step that is merely RAT has its own message", () => {
    const analysis = expectFaults(`(declare-fun x () Real)
(define-literal 1 (< x 0))
(define-literal 2 (>= x 1))
(define-literal 3 (>= x 2))
a -1 2 0
a 1 3 0
a 2 -3 0
1 0
;^ merely-rat
t -1 -2 0
0`);
    expect(analysis.verdict).toBe("rejected");
  });

  test("an invalid lemma counts even if it is unused or comes after the refutation", () => {
    expect(check(VALID.replace("; By congruence.", "t 1 0")).verdict).toBe("rejected");
    expect(check(`${VALID}t 1 0\n`).verdict).toBe("rejected");
  });

  test("a lemma must be valid alone, and a fix adds the units that it leaves out", () => {
    const text = VALID.replace("t -1 -3 -4 -6 0", "t -1 -3 0");
    const [fault] = check(text).checked.faults;
    expect(fault.message).toMatch(/^This theory lemma is false at .* It would be valid with -4 -[56] added/);
    expect(check(applyEdits(text, fault.fixes![0].edits)).verdict).toBe("verified");
  });

  test.each([
    ["CRLF", VALID.replaceAll("\n", "\r\n")],
    ["CR", VALID.replaceAll("\n", "\r")],
    ["tabs and indentation", VALID.replaceAll(" ", "\t").replaceAll("\n", "\n  ")],
    ["chatter and no final newline", `c solver 1.0 ü\nunsat\n${VALID}(:time 0.01)\nunsat`],
    ["one line", VALID.replace(/;.*/g, "").replaceAll("\n", " ").trim()],
  ])("reads a file with %s", (_, text) => {
    const analysis = check(text);
    expect([analysis.format.id, analysis.verdict, codes(analysis)]).toEqual(["edrat", "verified", []]);
  });

  test("a file that is cut off anywhere is incomplete, until it has a conflict", () => {
    const conflict = VALID.indexOf("t -2 -3 -4 -6 0") + "t -2 -3 -4 -6 0".length;
    for (let length = 0; length < VALID.length; length += 3) {
      const { verdict } = check(VALID.slice(0, length), { format: "edrat" });
      expect([VALID.slice(0, length).slice(-20), verdict]).toEqual([
        expect.anything(),
        length < conflict ? "incomplete" : "verified",
      ]);
    }
  });

  test("random damage to a satisfiable problem's proof never crashes, and never verifies", () => {
    const [problem, steps] = VALID.replace("a 5 0\n", "").split("; By congruence.");
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(6),
      fc.constantFrom("", "(", ")", "|", '"', "0", "-", " t ", "\n", "\0", "d ", "(let ", "5"),
    );
    const damage = (text: string, edits) =>
      edits.reduce(
        (old, [at, cut, added]) => old.slice(0, at % old.length) + added + old.slice((at % old.length) + cut),
        text,
      );
    const property = fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
      check(damage(VALID, edits), { format: "edrat" });
      expect(check(problem + damage(steps.replace(/;.*/g, ""), edits), { format: "edrat" }).verdict).not.toBe(
        "verified",
      );
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test("a recheck after an edit sees a changed definition", () => {
    const previous = check(VALID);
    expect(check(VALID.replace("(start cut) 3)", "(start cut) 1)"), { previous }).verdict).toBe("rejected");
    expect(check(VALID.replace("(start cut) 3)", "(start cut) 4)"), { previous }).verdict).toBe("verified");
  });
});

describe("the Sundance dialect", () => {
  const sundance = { settings: { edratDialect: "sundance" as const } };
  const deleting = (ids: string) => VALID.replace("-1 0\n", `-1 0\n${ids}\n`);

  test("deletes by id", () => {
    expect(codes(check(deleting("d 5 0\nd 7 0"), sundance))).toEqual([]);
    expect(check(VALID.replace("; By congruence.", "d 1 0"), sundance).verdict).toBe("rejected");
  });

  test("is named when the deletions suggest it, and the other way round", () => {
    const suggested = (analysis) =>
      analysis.checked.faults.find(({ kind }) => kind.code === "deletion-dialect")?.message;
    expect(suggested(check(deleting("d 7 0")))).toMatch(/Sundance/);
    expect(suggested(check(deleting("d -5 6 0")))).toBeUndefined();
    expect(suggested(check(deleting("d -5 6 0"), sundance))).toMatch(/standard/);
  });
});

describe("the grammar", () => {
  const clauses = ["a 1 -20 0", "t -3\n; note\n 4 0", "d 01 0", "0"];

  test("agrees with ohm-js", () => {
    expectAgreementWithOhm(
      edratParser,
      "Definition",
      ["(define-let aux!1 (= (f x) (aux!0) 1/2))", "(define-literal 12 aux!1)"],
      200,
    );
    expectAgreementWithOhm(edratParser, "statement", clauses, 200);
  });

  test("agrees with the scanner", () => {
    const token = fc.constantFrom("a", "t", "d", "r", "0", "1", "-", "-2", " ", " ", " ", "\n", ";", "c");
    const property = fc.property(
      fc.constantFrom(...clauses),
      fc.nat(12),
      fc.array(token, { maxLength: 3 }),
      (clause, at, tokens) => {
        const text = (clause.slice(0, at) + tokens.join("") + clause.slice(at)).trim();
        const scanner = new TextScanner(Source.fromText("proof", text), EDRAT_SYNTAX);
        const isScanned = scanner.next() === Scanned.Record && scanner.start === 0 && scanner.end === text.length;
        expect([text, isScanned]).toEqual([text, edratParser.parse("statement", text).kind === "parsed"]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe("a lemma that holds only over the integers", () => {
  const proof = `(declare-fun i () Int)
(define-literal 1 (< 0 (* 2 i)))
(define-literal 2 (< (* 2 i) 2))
a 1 0
a 2 0
t -1 -2 0
0
`;

  test("is verified under a logic of integers, and otherwise unchecked", () => {
    const previous = check(`(set-logic QF_LIA)\n${proof}`);
    expect([previous.verdict, check(proof, { previous }).verdict]).toEqual(["verified", "incomplete"]);
  });
});
