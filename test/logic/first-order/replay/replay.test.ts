import { describe, expect, it } from "vitest";
import { printClause } from "../../../../server/src/logic/first-order/print";
import { diagnose, findParent } from "../../../../server/src/logic/first-order/replay/diagnosis";
import type { Hint } from "../../../../server/src/logic/first-order/replay/hint";
import { replay } from "../../../../server/src/logic/first-order/replay/replay";
import { stepsOf } from "../../../../server/src/logic/first-order/replay/witness";
import { explainWitness } from "../../../../server/src/logic/first-order/replay/wording";
import { clauseReader, rule, step } from "./steps";

type Case = [title: string, step: string, resolutions: number, inferences: number, ...nearMisses: string[]];

const CASES: Case[] = [
  [
    "resolution",
    "p(X) | q(X); ~p(a) | r(Y) |- q(a) | r(Z)",
    1,
    0,
    "q(X) | r(Y)",
    "q(a)",
    "~q(a) | r(Z)",
    "q(b) | r(Z)",
  ],
  ["premises are renamed apart", "p(X, a) | q(X); ~p(b, X) | r(X) |- q(b) | r(a)", 1, 0, "q(a) | r(a)"],
  ["a clause with itself", "~p(X) | p(f(X)) |- ~p(X) | p(f(f(X)))", 1, 0, "~p(f(X)) | p(X)"],
  ["equal literals merge", "p | q; ~p | q |- q", 1, 0, "$false"],
  ["one pivot at a time", "p | q; ~p | ~q |- q | ~q", 1, 0, "$false", "q"],
  ["resolution with factoring", "p(X) | p(Y); ~p(U) | ~p(V) |- $false", 1, 2],
  ["the occurs check", "p(X, X) | q; ~p(Y, f(Y)) | ~p(a, a) |- q | ~p(Y, f(Y))", 1, 0, "q"],
  ["factoring", "p(X, a) | p(b, Y) | q(X, Y) |- p(b, a) | q(b, a)", 0, 1, "p(X, a) | q(X, Y)", "q(b, a)"],
  ["condensation", "p(X) | p(a) | q(Y) | q(b) |- p(a) | q(b)", 0, 1, "p(X) | q(b)"],
  ["a duplicate literal", "p | q | p |- q | p", 0, 1, "q"],
  ["instantiation and weakening", "p(X, Y) |- q | p(a, Z)", 0, 0, "q | ~p(a, Z)"],
  ["subsumption resolution", "p(a) | q(a, b) | r; ~p(X) | q(X, Y) |- q(a, b) | r", 1, 1, "r"],
  ["hyperresolution", "p(a); q(a, b); ~p(X) | ~q(X, Y) | ~p(Y) | r(Y); p(b) | s |- r(b) | s", 3, 0, "r(b)", "r(a) | s"],
  ["symmetric equality", "a = b | p; b != a |- p", 1, 0, "$false"],
  ["a mirrored conclusion", "f(X) = X |- a = f(a)", 0, 0, "a = f(b)"],
  ["paramodulation", "f(X) = g(X) | q(X); p(f(a), Y) |- p(g(a), Y) | q(a)", 0, 1, "p(g(a), Y)", "p(g(X), Y) | q(X)"],
  ["at one of two positions", "a = b; p(a, a) |- p(a, b)", 0, 1, "p(a, c)"],
  ["simultaneously", "f(a) = b | r; p(f(X), f(a)) | q(f(X)) |- p(b, b) | q(b) | r", 0, 1, "p(b, b) | q(b)"],
  ["from right to left", "f(X, e) = X; p(g(a)) |- p(f(g(a), e))", 0, 1, "p(f(e, g(a)))"],
  ["a side of an equation that is not cited", "a = b; c = d |- f(a, c) = f(b, d)", 0, 3, "f(a, c) = f(d, b)"],
  ["two parents where one would do", "p(X) | ~q(a); q(Y) | p(Y) |- p(X) | ~q(a) | p(a)", 1, 0],
  ["not with a disequation", "a != b | q; p(a) |- p(a) | q", 0, 0, "p(b) | q"],
  ["equality resolution", "f(X, a) != f(b, Y) | p(X, Y) |- p(b, a)", 0, 1, "p(X, Y)"],
  ["a trivial disequation", "a != a | p | X != f(X) |- p | X != f(X)", 0, 1, "p"],
  ["equality factoring", "f(X) = a | f(b) = c |- f(b) = c | a != c", 0, 1, "f(b) = c", "f(X) = c | a != c"],
];

describe.each(CASES)("%s", (_, text, resolutions, inferences, ...nearMisses) => {
  const indices = text.split("; ").map((_, index) => index);
  const hints: (Hint | undefined)[] = [undefined, rule("resolution", ...indices), rule("rw", ...indices)];

  it("is replayed, whatever its rule is called", () => {
    expect(replay(step(text))).toMatchObject({ resolutions, inferences });
    for (const hint of hints) expect(replay(step(text, hint))).toBeDefined();
  });

  it.each(nearMisses)("does not give %s", (wrong) => {
    for (const hint of hints) expect(replay(step(`${text.split(" |- ")[0]} |- ${wrong}`, hint))).toBeUndefined();
  });
});

describe("nested records", () => {
  const nested = rule("sr", rule("cn", rule("rw", rule("rw", rule("spm", 0, 1), 2), 3)), 4);
  const parents = "~p(X) | q(f(X)) | ~r(g(X)) | s(X); p(a); f(a) = b; r(g(Y)); ~s(a)";

  it("give up their intermediate clauses", () => {
    const clauses = stepsOf(replay(step(`${parents} |- q(b)`, nested))!).map(({ clause }) => printClause(clause));
    expect(clauses).toEqual(["q(f(a)) | ~r(g(a)) | s(a)", "q(b) | ~r(g(a)) | s(a)", "q(b) | s(a)", "q(b)"]);
  });

  it("are followed 14 deep through a commutative and associative operator", () => {
    const letters = [..."abcdefgh"];
    const [left, right] = [
      letters.reduce((sum, x) => `m(${sum}, ${x})`),
      letters.reduce((sum, x) => `m(${x}, ${sum})`),
    ];
    const wrapped = letters.slice(1).reduce((term) => `i(i(${term}))`, left);
    const hint = [...Array(7).fill(1), ...Array(7).fill(2)].reduce((inner, side) => rule("rw", inner, side), 0);
    expect(replay(step(`p(${wrapped}); m(X, Y) = m(Y, X); i(i(X)) = X |- p(${right})`, hint))).toBeDefined();
  });

  it("may both be premises of one inference", () => {
    const hint = rule("resolution", rule("resolution", 0, 1), rule("resolution", 2, 3));
    expect(replay(step("p | q; ~q | p; ~p | r; ~r | ~p |- $false", hint))).toMatchObject({ resolutions: 3 });
  });
});

describe("a ground chain of 20,000 parents", () => {
  const links = Array.from({ length: 20_000 }, (_, index) => `~p${index} | p${index + 1} | b = a`);
  const request = step(`p0 | a = b; ${links.join("; ")} |- p20000 | a = b`);
  const hint = { rule: "resolution", premises: request.parents.map((_, index) => index) };

  it("is replayed, with its intermediate clauses on demand", () => {
    const witness = replay({ ...request, hint })!;
    expect(witness.resolutions).toBe(20_000);
    expect(printClause(stepsOf(witness)[6].clause)).toBe("a = b | p7");
    expect(explainWitness(witness, hint.premises.map(String)).at(-1)).toMatchObject({
      text: "19976 more inferences lead to this clause.",
    });
  });

  it("is not with a link or a literal missing", () => {
    expect(replay({ ...request, hint: { ...hint, premises: hint.premises.toSpliced(777, 1) } })).toBeUndefined();
    expect(replay({ ...request, hint, conclusion: request.conclusion.slice(0, 1) })).toBeUndefined();
  });
});

it("keeps to sorts", () => {
  const read = clauseReader(["s: $tType", "t: $tType", "a: s", "b: t", "c: t", "d: s", "p: t > $o", "q: s > $o"]);
  expect(replay(step("![X: s]: X = a; q(d) |- q(a)", undefined, read))).toBeDefined();
  expect(replay(step("![X: s]: X = a; b != c |- $false", undefined, read))).toBeUndefined();
});

it("ends on terms that unification makes exponentially large", () => {
  const indices = [...Array(60).keys()];
  const doubling = `p(${indices.map((i) => `X${i + 1}`)}, ${indices.map((i) => `f(X${i}, X${i})`)}) | q(X60)`;
  const request = step(
    `${doubling}; ~p(${indices.map((i) => `Y${i}`)}, ${indices.map((i) => `Y${i}`)}) | a = b |- q(a)`,
  );
  expect(replay(request)).toBeUndefined();
  expect(diagnose(request, ["c1", "c2"]).evidence.length).toBeLessThan(1000);
});

describe("wording", () => {
  it("gives the pivot, the unifier and the result in the file's variables", () => {
    expect(explainWitness(replay(step("p(X) | q(X); ~p(f(X)) |- q(f(a))"))!, ["c4", "c7"])).toEqual([
      { kind: "text", text: "Resolving c4 and c7 on p(X):" },
      { kind: "code", text: "with   X ↦ f(X_1)\ngives  q(f(X_1))" },
      { kind: "text", text: "This clause is an instance of that:" },
      { kind: "code", text: "X_1 ↦ a" },
    ]);
  });

  it("numbers the intermediate clauses", () => {
    const witness = replay(step("p(a); a = b; ~p(b) |- $false", rule("sr", rule("rw", 0, 1), 2)))!;
    const texts = explainWitness(witness, ["x", "y", "z"]).flatMap((passage) =>
      passage.kind === "text" ? passage.text : [],
    );
    expect(texts).toEqual(["(1) Rewriting a in x with a = b of y:", "(2) Resolving (1) and z on p(b):"]);
  });
});

describe("diagnosis", () => {
  const diagnosed = (text: string, hint: Hint) => {
    const { evidence, nearest, exhaustive } = diagnose(
      step(text, hint),
      ["c4", "c7", "c9"].slice(0, text.split("; ").length),
    );
    return [evidence, nearest && printClause(nearest), exhaustive];
  };

  it.each<[string, Hint, string, string | undefined, boolean]>([
    [
      "p(X) | q(X); ~p(a) | r |- r",
      rule("resolution", 0, 1),
      "resolving c4 and c7 on p(X) leaves q(a), which this clause lacks",
      "q(a) | r",
      true,
    ],
    [
      "p(a); ~p(b) |- $false",
      rule("resolution", 0, 1),
      "c4 and c7 have no complementary literals that unify",
      undefined,
      true,
    ],
    ["p(a) | p(b) |- p(a)", rule("factoring", 0), "no two literals of c4 unify", undefined, true],
    [
      "p(a); a = b |- p(c)",
      rule("spm", 0, 1),
      "rewriting a in c4 with a = b of c7 leaves p(b), which this clause lacks",
      "p(b)",
      false,
    ],
    [
      "p | q; ~p | r; ~q |- s",
      rule("sr", rule("spm", 0, 1), 2),
      "resolving c4 and c7 on p, then resolving the result and c9 on q leaves r, which this clause lacks",
      "r",
      false,
    ],
  ])("of %s", (text, hint, ...expected) => expect(diagnosed(text, hint)).toEqual(expected));

  it("is not exhaustive where the rule does give the clause", () => {
    expect(diagnosed("p(X) | p(Y); ~p(U) | ~p(V) |- $false", rule("resolution", 0, 1))[2]).toBe(false);
  });

  it("finds the parent that was meant, or the one that is missing", () => {
    const read = clauseReader();
    const candidates = ["r(a)", "~q(X)", "~p(a)"].map(read);
    const repair = (text: string) => findParent(step(text, rule("resolution", 0, 1), read), candidates);
    expect(repair("p(X) | s(X); ~p(b) |- s(a)")).toEqual({ replaces: 1, candidate: 2 });
    expect(repair("p(X) | q(X) | s; ~p(b) |- s")).toEqual({ candidate: 1 });
    expect(repair("p(X) | t; ~p(b) |- s")).toBeUndefined();
  });
});
