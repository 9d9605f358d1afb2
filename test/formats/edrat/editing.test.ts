import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../server/src/proof/span";
import { compress } from "../../../server/src/service/compression";
import { rewrite } from "../../../server/src/service/rewriting";
import { check, codes, contextWith } from "../../support/checking";
import { DECLARATIONS } from "../../support/smt";

const VALID = readFileSync("examples/edrat/valid.edrat", "utf8");
const COMPRESSIBLE = readFileSync("examples/edrat/compressible.edrat", "utf8");
const SUNDANCE = { edratDialect: "sundance" as const };

const textOf = (explanation) => explanation.map((passage) => passage.text ?? "").join("\n");
const clauseLines = (text: string) => text.split(/\r?\n/).filter((line) => /^[-\datd]/.test(line));

describe("reading an eDRAT proof in the editor", () => {
  const { checked } = check(VALID);
  const mention = (context: string, within = 0) => checked.mentionAt(VALID.indexOf(context) + within)!;
  const explained = (line: string) => textOf(checked.explain(checked.graph().stepAt(VALID.indexOf(`\n${line}`) + 1)));
  const written = ({ start, end }) => VALID.slice(start, end);

  test("a lemma shows its atoms and its certificate", () => {
    expect(explained("t -5 6 0")).toMatch(
      /-5 {2}\(not \(= cut first\)\)[^]*cut = first {3}literal -5\n.*by congruence/,
    );
    expect(explained("t -1 -3")).toMatch(
      /by cases on \(<= \(shift[^]*1 × \(<= \(\+ \(start cut\) 3\) \(start weld\)\)[^]*sum: 1 <= 0/,
    );
    expect(textOf(check(COMPRESSIBLE).checked.explain(7))).toMatch(/\(not \(> x 0\)\) {3}not needed/);
  });

  test("a literal shows its atom, and leads to its definition and its uses", () => {
    const literal = mention("t -5 6", 3);
    expect([textOf(literal.meaning), literal.definition!.start]).toEqual([
      "-5  (not (= cut first))",
      VALID.indexOf("5 cut-is-first"),
    ]);
    expect(literal.occurrences().map(written)).toEqual(["5", "5", "-5"]);
    expect([mention("3 and 2"), mention("3) (start weld)")]).toEqual([undefined, undefined]);
  });

  test("a deletion leads to its clause, and still shows its literals", () => {
    const text = VALID.replace("\n6 0\n", "\n6 0\nd 6 -5 0\n");
    const deletion = check(text).checked.mentionAt(text.indexOf("d 6 -5") + 2)!;
    expect(deletion.definition!.start).toBe(text.indexOf("t -5 6"));
    expect(textOf(deletion.meaning)).toMatch(/^6 {2}\(= \(shift cut\).*\nThis deletes line/);
  });

  test("a name shows its meaning and can be renamed, but not to one that is taken", () => {
    expect(textOf(mention("start weld").meaning)).toBe("start : Job → Real");
    expect(textOf(mention("6 same-shift", 3).meaning)).toBe("same-shift : Bool = (= (shift cut) (shift first))");
    const renamed = applyEdits(VALID, mention("cut ()").rename!("|saw it|"));
    expect([renamed.match(/saw it/g)!.length, check(renamed).verdict]).toEqual([8, "verified"]);
    for (const name of ["weld", "and", "Job", "two words", "12"])
      expect(() => mention("cut ()").rename!(name)).toThrow(/taken|not an SMT/);
  });

  test("a bound name is not the declared one", () => {
    const text = `${DECLARATIONS}\n(define-let n (let ((a b)) (P a)))\n(define-let m (P a))`;
    expect(check(text).checked.mentionAt(text.lastIndexOf("a"))!.occurrences()).toHaveLength(2);
  });

  test("earlier names are completed within commands, and runs of definitions fold", () => {
    const names = (offset: number) => checked.completions!(offset).map(({ name }) => name);
    expect(names(VALID.indexOf("(start weld) 2"))).toEqual(expect.arrayContaining(["Job", "shift", "cut-first"]));
    expect(names(VALID.indexOf("(start weld) 2"))).not.toContain("same-shift");
    expect(names(VALID.indexOf("a 3 0") + 2)).toEqual([]);
    expect(checked.sections!().map(({ title }) => title)).toEqual(["18 definitions"]);
  });
});

describe("rewriting an eDRAT proof", () => {
  const lemmaAt = (text: string) => text.indexOf("\nt ") + 1;

  test("shortening a lemma says how good it is, and drops the inputs and definitions that it no longer needs", () => {
    const analysis = check(COMPRESSIBLE.replaceAll("\n", "\r\n"));
    const { result, remarks } = compress(analysis, { techniques: ["shorten-lemmas"], at: 7 }, contextWith());
    expect(remarks).toEqual(["The lemma went from 7 literals to 3. It is proved smallest."]);
    expect(clauseLines(result.proof.text)).toEqual(["a 4 0", "a 5 0", "a -7 0", "t -4 -5 7 0", "0"]);
    expect(result.proof.text).not.toMatch(/positive|declare-fun [bcx] |[^\r]\n/);
    expect(result.proof.text).toMatch(/^; The lemma takes/);
  });

  test("what rests on lemmas alone becomes one lemma", () => {
    const atoms = ["(= a b)", "(= b c)", "(= a c)", "(= (f a) (f c))", "p"];
    const definitions = atoms.map((atom, at) => `(define-literal ${at + 1} ${atom})`);
    const steps = [
      "a 1 5 0",
      "a 1 -5 0",
      "a 2 0",
      "a -4 5 0",
      "a -4 -5 0",
      "t -1 -2 3 0",
      "t -3 4 0",
      "-1 -2 4 0",
      "d -1 -2 3 0",
      "d -3 4 0",
      "1 0",
      "0",
    ];
    const { result } = compress(
      check([DECLARATIONS, ...definitions, ...steps].join("\n")),
      { techniques: ["shorten-lemmas"] },
      contextWith(),
    );
    expect(clauseLines(result.proof.text).filter((line) => line[0] === "t")).toEqual(["t -1 -2 4 0"]);
  });

  test("compression keeps the Sundance dialect", () => {
    const text = VALID.replace("; The problem.", "a 1 6 0").replace("\n6 0\n", "\n6 0\nd 6 0\n");
    const { result, changed } = compress(check(text, { settings: SUNDANCE }), {}, contextWith(SUNDANCE));
    expect([changed, codes(result)]).toEqual([true, []]);
    expect(clauseLines(result.proof.text).filter((line) => /^d (?!\d+ 0$)/.test(line))).toEqual([]);
  });

  test("expanding a lemma writes its instances, and makes it a resolution step", () => {
    const text = COMPRESSIBLE.replace("-4 -5 -6 7", "-4 7");
    const { proof, verdict } = rewrite(check(text), lemmaAt(text), "expand-lemma", contextWith());
    expect(verdict).toBe("verified");
    expect(proof.text.slice(lemmaAt(text))).toBe(
      "(define-let aux!0 (= a e))\n(define-literal 8 aux!0)\nt -1 -2 -3 -4 8 0 ; transitivity\nt -8 7 0 ; congruence\n-1 -2 -3 -4 7 0\n0\n",
    );
  });

  test("expanding keeps deletions by id on their clauses", () => {
    const text = COMPRESSIBLE.replace("a -7 0\n", "").replace(/\n0\n$/, "\n7 0\nd 7 0\nd 1 0\na -7 0\n0\n");
    const result = rewrite(check(text, { settings: SUNDANCE }), lemmaAt(text), "expand-lemma", contextWith(SUNDANCE));
    expect(clauseLines(result.proof.text).filter((line) => line[0] === "d")).toEqual(["d 9 0", "d 1 0"]);
  });

  test("expansion is not offered for arithmetic, a single instance or an input", () => {
    const { checked } = check(VALID);
    expect(["t -1 -3", "t -5 6", "a 5 0"].flatMap((line) => checked.rewritesAt!(VALID.indexOf(line)))).toEqual([]);
  });
});
