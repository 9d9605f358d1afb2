import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { tstpParser } from "../../../server/src/formats/tstp/reading/grammar";
import { check, expectFaults } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";
import { by, checkTstp, CLAUSES, COMPETITION, faultsIn, outcome, PROBLEM, replaced } from "./proofs";

const STATEMENTS = [
  "cnf(1,plain,(~p(X0_$i,_1)|a!=f('b c')),inference('UR-RESOLVE',[status(thm)],[2:[bind(X,$fot(a))],theory(equality)]),[x]).",
  "fof('a\\'b', axiom, ![X]: ?[Y]: ((p(X) <~> q(-1.5e3, 2/3)) ~| (X = \"é\" <= $true)), file(unknown)). /* c */",
  "tff(t, type, f: (a * $int) > $o).",
  "tff(t, type, id: !>[A: $tType]: (A > A)).",
  "tff(u, axiom, ![X: $o, Y: list(a)]: $ite(X, $let(c: $i, c := d, p(c)), {$box} @ (q))).",
  "tcf(v, plain, ![X: a]: (p(X) | ~q(X)), introduced(definition)).",
  "thf(w, definition, m = (^[P: $i > $o]: ((&) @ (!! @ P) @ (@+[X: $i]: (P @ X))))).",
  "fof(x, plain, [p, q] --> [r], inference(leftAnd, [0], [y])).",
  "include('Axioms/A.ax', [a, 'b']).",
];

describe("the grammar", () => {
  it.each(STATEMENTS)("takes %s", (statement) => {
    expect(tstpParser.parse("Statement", statement).kind).toBe("parsed");
  });

  it("is matched as ohm-js matches it", () => expectAgreementWithOhm(tstpParser, "Statement", STATEMENTS, 200));
});

describe("a prover's output", () => {
  const lines = CLAUSES.trim().split("\n");
  it.each([
    ["CRLF", lines.join("\r\n")],
    ["lone CR with comments", lines.join(" % é\r")],
    ["one line", lines.join(" ")],
    ["any order", lines.toReversed().join("\n")],
    ["records over several lines", CLAUSES.replaceAll(", ", ",\n\t/* ). */ ")],
    [
      "chatter",
      `# Auto-Mode's choice\nCommand-line arguments: (none)\n------\n${CLAUSES}RESULT: done.\n#cnf(z, plain, $false, y).`,
    ],
    ["time stamps", lines.map((line) => `0.12/0.34 ${line}`).join("\n")],
    ["a second, commented copy", CLAUSES + lines.map((line) => `% 0.12/0.34 ${line}`).join("\n")],
    ["quoted and bare names", replaced(CLAUSES, "[d,c]", "['d',c]")],
    ["integer names", replaced(replaced(CLAUSES, "cnf(d,", "cnf(12,"), "[d,c]", "['12',c]")],
    ["a bare name as the source", `${CLAUSES}cnf(f, plain, ($false), e, ['proof']).`],
    ["theory(equality) as a parent", replaced(CLAUSES, "[a,b]", "[a,b,theory(equality)]")],
    ["no status", CLAUSES.replaceAll("status(thm)", "")],
  ])("is read with %s", (_, proof) => expect(outcome(proof)).toEqual(["verified"]));

  it("leaves out what is outside the SZS markers, unless the proof cites it", () => {
    const marked = (text: string) => `% SZS output start Proof\n${text}\n% SZS output end Proof\n`;
    expect(outcome(`cnf(a, axiom, r).\n${marked(CLAUSES)}`)).toEqual(["verified", "- outside-proof"]);
    expect(outcome(`${lines[0]}\n${marked(lines.slice(1).join("\n"))}`)).toEqual(["verified"]);
  });

  it("reads equal(a,b) as an equation only in old proofs", () => {
    const proof = (role: string) =>
      `cnf(1,${role},equal(a,b)). cnf(2,${role},p(a)). cnf(3,plain,p(b),${by("para", "1,2")}).`;
    expect(faultsIn(proof("initial"))).toEqual([]);
    expect(faultsIn(proof("axiom"))).toEqual(["3 not-a-consequence"]);
    expect(faultsIn(proof("initial"), { input: "cnf(1,axiom,equal(a,b)). cnf(2,axiom,p(a))." })).toEqual([
      "3 not-a-consequence",
    ]);
  });

  it("checks a record that is nested among parents", () => {
    const proof = (inner: string) =>
      `fof(a,axiom,?[X]: p(X)). fof(b,plain,p(s),inference(shift,[status(thm)],[fof(m,plain,${inner},${by("skolemize", "a", "status(esa)")}).])).`;
    expect(faultsIn(proof("p(s)"))).toEqual([]);
    expect(faultsIn(proof("~p(s)"))).toEqual(["b wrong-skolemisation"]);
  });
});

describe("a broken statement", () => {
  it("hides no other fault, and is not a missing parent", () => {
    expectFaults(
      `cnf(a, axiom, p(X | q).
%                 ^ syntax
fof(b, axiom, p & q | r).
%                   ^ syntax
cnf(c, axiom, X).
%             ^ syntax
cfn(d, axiom, p).
%^ syntax
cnf(e, plain, p, inference(copy, [a])).
%                ^ syntax
cnf(f, plain, p, inference(copy, [], [a, b, c, d, e]))
%                                                    ^ syntax
cnf(g, axoim, p).
%      ^ unknown-role
cnf(h, plain, q, inference(copy, [], [g])).
%             ^ not-a-consequence
`,
      { format: "tstp" },
    );
  });

  it("leaves a proof that was cut off incomplete", () => {
    const reversed = CLAUSES.trim().split("\n").toReversed().join("\n");
    for (const proof of [CLAUSES.trim(), reversed]) {
      for (let end = 4; end < proof.length; end++) {
        const head = proof.slice(0, end);
        if (!/\.\s*\w{0,3}$/.test(head)) expect(checkTstp(head).verdict, head).toBe("incomplete");
      }
    }
  });

  it("is beyond the limits if it is nested too deep", () => {
    expect(faultsIn(`fof(a, axiom, ${"~".repeat(20_000)}p).`)).toEqual(["a limit-exceeded"]);
  });

  it("never makes the checker throw", () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(12),
      fc.constantFrom("", "(", ")", "[", "]", ",", ".", "'", "%", "/*", "~", "X", "c", "s1", "\n"),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const proof = edits.reduce(
          (text, [at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
          COMPETITION,
        );
        const { checked } = checkTstp(proof, { input: PROBLEM });
        for (let step = 0; step < checked.graph().size; step++) checked.explain(step);
        for (const { place } of checked.faults) expect(place.end).toBeLessThanOrEqual(place.source.length);
      }),
      { seed: 2, numRuns: 150 },
    );
  });
});

describe("typed formulas", () => {
  const TYPES =
    "tff(t1,type,cat: $tType). tff(t2,type,tom: cat). tff(t3,type,(likes: (cat * $i) > $o)). tff(t4,type,kit: cat).\n";

  it("are reasoned about sort by sort", () => {
    const from = (conclusion: string) =>
      faultsIn(`${TYPES}tff(a,axiom,![X: cat]: X = tom). tcf(b,plain,${conclusion},${by("r", "a")}).`);
    expect(from("kit = tom")).toEqual([]);
    expect(from("![X: $i, Y: $i]: X = Y")).toEqual(["b not-a-consequence"]);
  });

  it.each([
    ["tff(a,axiom,likes(tom,kit)).", "a ill-typed"],
    ["tff(a,axiom,![X: $i]: X = tom).", "a ill-typed"],
    ["tff(a,type,tom: $i).", "a ill-typed"],
    [`cnf(a,axiom,likes(X,Y)). cnf(b,plain,likes(tom,Y),${by("r", "a")}).`, "b unchecked-step"],
  ])("%s gives %s", (records, fault) => expect(faultsIn(TYPES + records)).toEqual([fault]));

  it("get types for the symbols that a prover does not declare", () => {
    const skolemised = (formula: string) =>
      faultsIn(
        `tff(a,axiom,![C: cat]: ?[T: toy]: has(C,T)). tff(b,plain,${formula},${by("skolemize", "a", "status(esa)")}).`,
      );
    expect(skolemised("![C: cat]: has(C,f(C))")).toEqual([]);
    expect(skolemised("![C: cat]: has(C,s)")).toEqual(["b wrong-skolemisation"]);
    expect(skolemised("![C: cat]: has(C,C)")).toEqual(["b ill-typed"]);
  });

  it("are checked only for structure in thf", () => {
    const proof = `thf(t,type,p: $i > $o). thf(a,axiom,p @ k). thf(b,plain,($false),${by("r", "a")}).`;
    expect(outcome(proof)).toEqual(["incomplete", "b unchecked-step"]);
    expect(outcome(replaced(proof, "[a]", "[z]"))).toEqual(["rejected", "b missing-parent"]);
  });
});

describe("a problem on its own", () => {
  it("is told from a proof by its content", () => {
    expect(check(PROBLEM, { path: "a.p" }).format.id).toBe("tptp");
    expect(check(COMPETITION, { path: "a.p" }).format.id).toBe("tstp");
    expect(
      check(`# No SInE strategy applied\n${"# chatter\n".repeat(10_000)}${CLAUSES}`, { path: "a.out" }).format.id,
    ).toBe("tstp");
    expect(() => check(".text\nmain:\n  ret\n", { path: "a.s" })).toThrow();
  });

  it("has faults of syntax and names, and no others", () => {
    expect(check(PROBLEM).checked.faults).toEqual([]);
    const { faults } = check(`include('absent.ax').${PROBLEM}fof(goal,axiom,p).\nfof(z,axiom,p q).`).checked;
    expect(faults.map(({ kind }) => kind.code)).toEqual(["problem-incomplete", "duplicate-name", "syntax"]);
  });
});
