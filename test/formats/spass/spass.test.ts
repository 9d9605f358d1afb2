import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { spassParser } from "../../../server/src/formats/spass/line";
import { applyEdits } from "../../../server/src/proof/span";
import { compress } from "../../../server/src/service/compression";
import { convert } from "../../../server/src/service/conversion";
import { check, checkFile, codes, contextWith, expectFaults, sourceOf } from "../../support/checking";
import { expectAgreementWithOhm } from "../../support/grammar-agreement";

const SPLIT = `1[0:Inp] ||  -> p(u)* q(a).
2[0:Inp] || p(b)* -> .
3[0:Inp] || q(u)* -> .
4[1:Spt:1.0] ||  -> p(u)*.
5[1:Res:4.0,2.0] ||  -> .
6[1:Spt:5.0,1.1] ||  -> q(a)*.
7[1:UnC:6.0,3.0] ||  -> .
Formulae used in the proof : a b c
`;

const edited = (from: string, to: string) => {
  expect(SPLIT).toContain(from);
  return SPLIT.replace(from, to);
};

describe("reading", () => {
  it("agrees with ohm-js", () => {
    expectAgreementWithOhm(spassParser, "Step", [
      "35[2:EmS:9.0,34.0] s(u) || p(u,f(a))*l+ -> q** r.",
      "1[0:Inp] ||  -> .",
    ]);
  });

  it.each([
    ["CRLF", SPLIT.replaceAll("\n", "\r\n")],
    ["CR", SPLIT.replaceAll("\n", "\r")],
    [
      "tabs, comments and no final newline",
      `% é\n${SPLIT.replaceAll("  ", "\t").replace("q(a).", "q(a). % ü").trim()}`,
    ],
    ["old variables", SPLIT.replaceAll("(u)", "(U)")],
    [
      "the search's listing",
      `SPASS V 3.9\nInput Problem:\n1[0:Inp] || -> r.\n\tGiven clause: 9[0:Res:1.0,7.0] || -> .\nHere is a proof with depth 1 :\n${SPLIT}\n--SPASS-STOP--\n`,
    ],
  ])("takes %s", (_, text) => expect(check(text).verdict).toBe("verified"));

  it("does not take a constant for a variable", () => {
    const step = (name: string) =>
      `SPASS V 3.9\n1[0:Inp] || -> p(${name}).\n2[0:Inp] || p(a) -> .\n3[0:Res:1.0,2.0] || -> .`;
    expect(["u", "x1", "U", "u__dfg", "a__dfg"].map((name) => check(step(name)).verdict)).toEqual([
      "verified",
      "verified",
      "rejected",
      "rejected",
      "rejected",
    ]);
  });

  it("reports a broken line and checks the others", () => {
    expectFaults(`1[0:Inp] || -> p(a.
%                 ^ syntax
2[0:Inp] || p(u) -> q(u).
3[0:Res:1.0,2.0] || -> q(a).
4[0:Obv:2.0] || -> q(u).
%            ^ not-a-consequence
4[0:Obv:3.0] || -> q(a).
%^ duplicate-name
5[0:Res:3.0,9.0] || -> .
%           ^ missing-parent
`);
  });

  it("is incomplete wherever it is cut off", () => {
    for (let end = SPLIT.indexOf("2["); end < SPLIT.lastIndexOf(".\n"); end++) {
      expect(check(SPLIT.slice(0, end)).verdict, SPLIT.slice(0, end)).toBe("incomplete");
    }
  });

  it("says so when SPASS printed no proof, or two", () => {
    expect(codes(check("SPASS V 3.9\nInput Problem:\n1[0:Inp] || -> .\nSPASS beiseite: Proof found."))).toEqual([
      "1 no-refutation",
    ]);
    expect(codes(check(`Here is a proof\n${SPLIT}Here is a proof\n${SPLIT}`))).toEqual(["10 unchecked-step"]);
  });
});

describe("rules", () => {
  it.each([
    ["EmS", ["s(u) t(u) || -> ", "|| -> s(a)", "|| -> t(a) r"], "|| -> r", "|| -> "],
    ["SSi", ["s(f(u)) t(u) || -> r", "t(u) || -> s(f(u))"], "t(u) || -> r", "|| -> r"],
    ["Rew", ["|| -> equal(f(u),u)**", "|| -> p(f(f(a)),f(b))"], "|| -> p(a,b)", "|| -> p(b,a)"],
    ["SpR", ["|| r -> equal(f(a),b)", "|| -> p(f(u),u)"], "|| r -> p(b,a)", "|| -> p(b,a)"],
    ["EqF", ["|| -> equal(f(u),u) equal(f(u),a)"], "|| equal(u,a) -> equal(f(u),a)", "|| -> equal(f(u),a)"],
    ["AED", ["|| equal(u,g(v)) -> p(v)"], "|| -> p(u)", "|| p(u) -> "],
    ["Con", ["|| -> p(u,a) p(b,a)"], "|| -> p(b,a)", "|| -> p(u,a)"],
    ["NCh", ["|| g(u,v) g(v,w) -> g(u,w)", "|| -> g(a,b)", "|| g(a,c) -> "], "|| g(b,c) -> ", "|| g(c,b) -> "],
  ])("%s", (rule, parents, right, wrong) => {
    const proof = (conclusion: string) =>
      [
        ...parents.map((parent, index) => `${index + 1}[0:Inp] ${parent}.`),
        `9[0:${rule}:${parents.map((_, index) => `${index + 1}.0`)}] ${conclusion}.`,
      ].join("\n");
    expect(check(proof(right)).checked.tally).toEqual({ verified: 1, rejected: 0, unchecked: 0 });
    expect(codes(check(proof(wrong)))).toContain(`${parents.length + 1} not-a-consequence`);
  });
});

describe("splitting", () => {
  it.each([
    ["the cases share a variable", edited("p(u)* q(a)", "p(u)* q(u)"), "4 bad-split"],
    ["the case is not in the clause", edited("4[1:Spt:1.0] ||  -> p(u)", "4[1:Spt:1.0] ||  -> p(b)"), "4 bad-split"],
    ["the first case is not refuted", edited("Spt:5.0,1.1", "Spt:4.0,1.1"), "6 bad-split"],
    ["the second case says too much", edited("1.1] ||  -> q(a)", "1.1] ||  -> q(b)"), "6 bad-split"],
    ["a case with variables is negated", edited("1.1] ||  -> q(a)*", "1.1] || p(u) -> "), "6 bad-split"],
    ["a closed case is used", edited("UnC:6.0,3.0", "UnC:4.0,2.0"), "7 bad-split"],
    ["the second case is left out", SPLIT.replace(/^[67].*\n/gm, ""), "5 open-assumption"],
    ["the level hides the case", SPLIT.replace(/^[67F].*\n/gm, "").replace("5[1", "5[0"), "5 open-assumption"],
    ["another clause's split is closed", edited("Spt:5.0,1.1", "Spt:5.0,3.0"), "7 open-assumption"],
  ])("rejects a proof where %s", (_, text, fault) => {
    expect(codes(check(text))).toContain(fault);
    expect(check(text).verdict).toBe("rejected");
  });
});

describe("the problem", () => {
  const problem = "cnf(a, axiom, q(a) | p(X)).\ncnf(b, axiom, ~p(b)).\ncnf(c, axiom, ~q(X)).\n";

  it("is matched", () => {
    expect(check(SPLIT, { input: problem })).toMatchObject({ verdict: "verified", remarks: [] });
    expect(codes(check(SPLIT, { input: problem.replace("~q(X)", "~q(a)") }))).toEqual(["3 unknown-input"]);
    expect(codes(check(SPLIT.replaceAll("q(", "r("), { input: problem }))).toEqual([
      "1 unknown-input",
      "3 unknown-input",
    ]);
    expect(check(SPLIT, { input: "begin_problem(x).\nend_problem." }).verdict).toBe("incomplete");
  });

  it("is found by the name that SPASS prints", () => {
    const files = { "some problem.p": problem.replace("~p(b)", "p(b)") };
    expect(codes(check(`Problem: some problem.p \n${SPLIT}`, { files }))).toEqual(["3 unknown-input"]);
  });

  it("does not lend its conjecture as a premise", () => {
    const proof = "1[0:Inp] || -> p.\n2[0:Inp] || p -> .\n3[0:Res:1.0,2.0] || -> .";
    expect(codes(check(proof, { input: "fof(goal, conjecture, p)." }))).toEqual(["1 unknown-input"]);
  });

  it("does not let one Skolem constant stand for two", () => {
    const proof = "1[0:Inp] || -> p(skc1).\n2[0:Inp] || p(skc1) -> .\n3[0:Res:1.0,2.0] || -> .";
    expect(check(proof, { input: "fof(a, axiom, ?[X]: p(X)).\nfof(b, conjecture, ![X]: p(X))." }).verdict).toBe(
      "incomplete",
    );
  });
});

describe("a false proof", () => {
  it("cannot part equal terms by a name of SPASS's own", () => {
    const proof = `1[0:Inp] || -> SkP0(a).\n2[0:Inp] || SkP0(b) -> .\n3[0:Inp] || -> equal(a,b).
      4[0:Rew:3.0,1.0] || -> SkP0(b).\n5[0:Res:4.0,2.0] || -> .\n`;
    expect(codes(check(proof, { input: "fof(e,axiom,a = b)." }))).toEqual(["1 unchecked-step", "2 unchecked-step"]);
  });

  it("cannot take constants for numbers", () => {
    const proof = "1[0:Inp] || -> equal(0,1).\n2[0:Obv:1.0] || -> .\n";
    expect(codes(check(proof))).toEqual(["2 not-a-consequence"]);
    expect(check(proof, { input: "fof(e,axiom,0 = 1)." }).verdict).toBe("verified");
  });

  it("cannot leave out a conjecture that is unreadable", () => {
    const proof = "1[0:Inp] || -> p.\n2[0:Inp] || p -> .\n3[0:Res:1.0,2.0] || -> .\n";
    const verdictWith = (role: string) =>
      check(proof, { input: `fof(a,axiom,p). fof(c,conjecture,p). fof(d,${role},q & ).` }).verdict;
    expect([verdictWith("conjecture"), verdictWith("axiom")]).toEqual(["incomplete", "verified"]);
  });
});

describe("in the editor", () => {
  const { checked } = check(SPLIT);

  it("explains, links and renames clause numbers", () => {
    const mention = checked.mentionAt(SPLIT.indexOf("4.0"))!;
    expect(checked.conclusion(mention.step!)).toBe("|| -> p(u)*");
    expect(mention.definition!.start).toBe(SPLIT.indexOf("4["));
    expect(applyEdits(SPLIT, mention.rename!("40"))).toBe(SPLIT.replace("4[", "40[").replace("4.0", "40.0"));
    expect(() => mention.rename!("5")).toThrow("already");
    expect(JSON.stringify(checked.explain(4))).toMatch(/u ↦ b.*assumes the case 4/);
  });

  it("completes parents and folds cases", () => {
    expect(checked.completions!(SPLIT.indexOf("4.0")).map(({ name }) => name)).toEqual(["4", "3", "2", "1"]);
    expect(checked.completions!(SPLIT.indexOf("q(a)"))).toEqual([]);
    expect(checked.sections!().map(({ title }) => title)).toEqual(["input clauses", "case 4"]);
  });

  it.each([
    ["Replace", readFileSync("examples/spass/broken.spass", "utf8"), "||  -> older(ada,bo)."],
    ["Cite 2 in place of 3", edited("Res:4.0,2.0", "Res:4.0,3.0"), "Res:4.0,2.0"],
  ])("offers the fix %s", (title, text, mended) => {
    const fix = check(text).checked.faults[0].fixes!.find((offered) => offered.title.startsWith(title))!;
    expect(applyEdits(text, fix.edits)).toContain(mended);
  });

  it("rechecks a step whose parent was edited", () => {
    expect(codes(check(edited("p(b)* -> ", "r(b)* -> "), { previous: check(SPLIT) }))).toEqual(["5 not-a-consequence"]);
  });
});

describe("as TSTP", () => {
  it.each([undefined, "examples/spass/valid.p"])("a proof with a split stays verified, with the problem %s", (path) => {
    const [text, input] = ["examples/spass/valid.spass", path].map((file) => file && readFileSync(file, "utf8"));
    const files = { proof: sourceOf("proof", text!), input: input ? sourceOf("input", input) : undefined };
    const { output } = convert(files, "tstp", contextWith());
    expect(output.text).toContain("~case_");
    expect(check(output.text, { input })).toMatchObject({ verdict: "verified", format: { id: "tstp" } });
  });

  it("a proof is compressed", () => {
    const { result, before, after } = compress(checkFile("examples/spass/compressible.spass"), {}, contextWith());
    expect([result.format.id, result.verdict, before.resolutions, after.resolutions]).toEqual([
      "tstp",
      "verified",
      6,
      4,
    ]);
  });
});
