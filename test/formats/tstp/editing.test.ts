import { describe, expect, it } from "vitest";
import { Refusal } from "../../../server/src/proof/refusal";
import { Source } from "../../../server/src/proof/source";
import { applyEdits } from "../../../server/src/proof/span";
import { analyse } from "../../../server/src/service/analysis";
import { contextWith, diagnostics } from "../../support/checking";
import { by, checkTstp, CLAUSES, COMPETITION, outcome, PROBLEM, replaced } from "./proofs";

const input = PROBLEM;

describe("a wrong step", () => {
  it("is explained in the proof's own terms", () => {
    const [{ message }] = diagnostics(checkTstp(replaced(CLAUSES, "d, plain, q(k)", "d, plain, $false")));
    expect(message).toMatch(
      /^d does not follow from a and b: resolving a and b on p\(.\) leaves q\(k\), which this clause lacks\. Countermodel/,
    );
  });

  it.each(
    [
      [CLAUSES, "d, plain, q(k)", "d, plain, q(X)", "Conclude q(k)"],
      [CLAUSES, "[a,b]", "[a,c]", "Cite b instead of c"],
      [CLAUSES, "[a,b]", "[a,'B']", "Cite b"],
      [COMPETITION, "[s1, a2]", "[s1]", "Cite a2 too"],
      [COMPETITION, "status(cth)", "status(thm)", "Change the status to cth"],
      [COMPETITION, "a2, axiom", "a2, negated_conjecture", "Change the role to axiom"],
      [COMPETITION, "=> older(U,V)", "=> older(V,U)", "Restore the problem's formula"],
      [COMPETITION, "?[X]: ![Y]: ~older", "![X]: ![Y]: ~older", "Negate the whole conjecture"],
      [COMPETITION, "parent(sK0(X),X)", "parent(X,X)", "Use the Skolemised formula"],
    ].map(([proof, old, replacement, title]) => [title, proof, old, replacement]),
  )("is mended by: %s", (title, proof, old, replacement) => {
    const broken = replaced(proof, old, replacement);
    const options = proof === COMPETITION ? { input } : {};
    const fix = checkTstp(broken, options)
      .checked.faults.flatMap(({ fixes = [] }) => fixes)
      .find((found) => found.title === title);
    expect(outcome(applyEdits(broken, fix!.edits), options)).toEqual(["verified"]);
  });
});

describe("navigation", () => {
  const { checked } = checkTstp(COMPETITION, { input });
  const at = (text: string) => checked.mentionAt(COMPETITION.indexOf(text) + 1)!;
  const textOf = ({ source, start, end }: any) => source.slice(start, end);

  it("goes from a parent to its step, and from an input's name to the problem", () => {
    expect(at("[s1, a2]").definition!.start).toBe(COMPETITION.indexOf("s1, plain"));
    const { definition } = at(" parents)");
    expect([definition!.source.path, textOf(definition)]).toEqual(["input", "parents"]);
  });

  it("goes from a Skolem symbol to where it is introduced", () => {
    const mention = at("(sK0(sK1)");
    expect(mention.definition!.start).toBe(COMPETITION.indexOf("sK0"));
    expect(mention.occurrences().map(textOf)).toEqual(["sK0", "sK0"]);
  });

  it("renames a step everywhere, and refuses a bad name", () => {
    const renamed = applyEdits(COMPETITION, at("[s1, a2]").rename!("'step one'"));
    expect(renamed).toBe(COMPETITION.replaceAll("s1", "'step one'"));
    for (const name of ["s2", "'s2'", "Upper", "a b", ""]) expect(() => at("[s1, a2]").rename!(name)).toThrow(Refusal);
  });

  it("completes parents, but not those that would make a cycle", () => {
    expect(checked.completions!(COMPETITION.indexOf("s1, a2]")).map(({ name }) => name)).toEqual([
      "s2",
      "s1",
      "n",
      "c",
      "a2",
      "a1",
    ]);
    expect(checked.completions!(COMPETITION.indexOf("older(sK0"))).toEqual([]);
    const typing = `${CLAUSES}cnf(f, plain, q(k), inference(copy, [], [`;
    expect(checkTstp(typing).checked.completions!(typing.length)[0]).toEqual({ name: "e", detail: "$false" });
  });

  it("folds the proof and its inputs", () => {
    expect(checked.sections!().map(({ title }) => title)).toEqual(["Proof", "Inputs"]);
  });

  it("explains a step by its witness", () => {
    expect(JSON.stringify(checked.explain(4))).toContain("it replaces Y by sK0(X) in a1");
    expect(JSON.stringify(checkTstp(CLAUSES).checked.explain(3))).toContain("X ↦ k");
  });
});

describe("a recheck", () => {
  it("keeps the witnesses of steps whose premises are unchanged", () => {
    const previous = checkTstp(CLAUSES);
    const next = checkTstp(`% moved\n${replaced(CLAUSES, "~q(k)", "~q(X)")}`, { previous });
    const [before, after] = [previous, next].map(({ checked }: any) => checked.parts.judged.judgements);
    expect([after[3] === before[3], after[4] === before[4]]).toEqual([true, false]);
  });

  it.each([
    ["a parent", replaced(COMPETITION, "~older(Y,sK1)", "~older(sK1,Y)"), input],
    ["a symbol", COMPETITION.replaceAll("sK1", "sK0"), input],
    ["the problem's symbols", COMPETITION, replaced(input, "likes(eve,eve)", "likes(sK1,eve)")],
    ["the problem's formula", COMPETITION, replaced(input, "parent(Y,X)", "parent(X,Y)")],
    ["a type", `tff(t,type,sK1: $int).\n${COMPETITION}`, input],
  ])("agrees with a fresh check after changing %s, and back", (_, proof, problem) => {
    const first = checkTstp(COMPETITION, { input });
    const second = checkTstp(proof, { input: problem, previous: first });
    expect(second.verdict).not.toBe("verified");
    expect(diagnostics(second)).toEqual(diagnostics(checkTstp(proof, { input: problem })));
    expect(checkTstp(COMPETITION, { input, previous: second }).verdict).toBe("verified");
  });
});

describe("the user's prover", () => {
  const proof = `tff(t,type,p: $int > $o). tff(a,axiom,![X: $int]: p($product(X,X))). tff(b,plain,![X: $int]: p($product($uminus(X),$product(X,$uminus(X)))),${by("r", "a")}).`;
  const ask = (answer: () => string, prover?: string) => {
    const context = contextWith({ prover });
    const asked: string[] = [];
    context.host.run = (_program, _args, text) => (asked.push(text), { exitCode: 0, output: answer() });
    const { checked } = analyse({ proof: Source.fromText("proof", proof) }, context);
    return { asked, tally: checked.tally, message: checked.faults[0].message };
  };

  it("is off by default", () => expect(ask(() => "% SZS status Theorem").asked).toEqual([]));

  it("gets the step with its parents alone", () => {
    const { asked, tally } = ask(() => "% SZS status Theorem", "prover");
    expect([asked.length, asked[0].match(/axiom|conjecture/g), tally.verified]).toEqual([
      1,
      ["axiom", "conjecture"],
      1,
    ]);
  });

  it("settles nothing if it gives up, cannot start, or reads arithmetic freely", () => {
    expect(ask(() => "% SZS status GaveUp", "prover").message).toContain("prover answered GaveUp");
    expect(ask(() => "% SZS status CounterSatisfiable", "prover").tally.unchecked).toBe(1);
    const absent = (): string => {
      throw new Refusal("prover was not found.");
    };
    expect(ask(absent, "prover").message).toContain("prover was not found");
  });
});
