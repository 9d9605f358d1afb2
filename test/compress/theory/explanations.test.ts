import { describe, expect, test } from "vitest";
import { contradict, EqualityAssumptions } from "../../../server/src/compress/theory/assumptions";
import { Greedy } from "../../../server/src/compress/theory/greedy";
import { withoutRedundancy } from "../../../server/src/compress/theory/redundancy";
import { LemmaShortener } from "../../../server/src/compress/theory/shorten-lemma";
import { ShortestPaths } from "../../../server/src/compress/theory/shortest-path";
import { Equations } from "../../../server/src/logic/smt/equations";
import { factOf } from "../../../server/src/logic/smt/facts";
import { Judge } from "../../../server/src/logic/smt/judge";
import { Budget } from "../../../server/src/proof/budget";
import { lemmaSource } from "../../support/random-lemmas";
import { readFormulas, readScript } from "../../support/smt";

/** Equations such as `f(a,b)=c`, and last the negation of the goal. */
function assumed(equations: string, goal: string) {
  const all = [...equations.split(" "), goal];
  const arities = new Map<string, number>();
  const written = all.map((equation) => {
    const text = equation.replace(/(\w+)\(/g, "($1 ").replace(/[,=]/g, " ");
    for (const name of text.match(/\w+/g)!) arities.set(name, arities.get(name) ?? 0);
    for (const [, name, args] of text.matchAll(/\((\w+) ([^()]*)\)/g)) arities.set(name, args.split(" ").length);
    return `(= ${text})`;
  });
  const declarations = [...arities].map(([name, arity]) => `(declare-fun ${name} (${"U ".repeat(arity)}) U)`);
  const assertions = written.map((text, at) => `(assert ${at === all.length - 1 ? `(not ${text})` : text})`);
  const { terms, formulas, faults } = readScript(["(declare-sort U 0)", ...declarations, ...assertions].join("\n"));
  expect(faults).toEqual([]);
  return { terms, facts: formulas.map(factOf) };
}

function shorten(terms, clause: number[], work = 50_000_000) {
  return new LemmaShortener(new Judge(terms, new Budget()), { work, pastFarkas: true }).shorten([...new Set(clause)]);
}

/** How many equations each kind of explanation takes. Each must be one. */
function sizes(text: string, goal: string) {
  const { terms, facts } = assumed(text, goal);
  const { work } = new Judge(terms, new Budget());
  const equations = new Equations(terms);
  equations.load(facts);
  const { closure } = equations;
  const unmerged = closure.mark();
  const [left, right] = equations.separations[0].nodes;
  equations.refute();
  const paths = new ShortestPaths(closure, equations.equations, work);
  const found = {
    classic: closure.explain(left, right),
    forward: paths.explain(left, right),
    backward: paths.explain(right, left),
    greedy: new Greedy(closure, equations.equations, work).explain(left, right),
  };
  closure.undo(unmerged);
  const assumptions = new EqualityAssumptions(equations, true, work);
  for (const reasons of Object.values(found)) expect(contradict(assumptions, [...reasons, facts.at(-1)!])).toBe(true);
  const shortest = shorten(
    terms,
    facts.map((fact) => fact ^ 1),
  )!;
  expect(shortest.standing).toBe("smallest");
  return {
    ...Object.fromEntries(Object.entries(found).map(([kind, { length }]) => [kind, length])),
    deletion: withoutRedundancy(assumptions, [...found.classic, facts.at(-1)!]).length - 1,
    least: shortest.clause.length - 1,
  };
}

const S = "f(f(a,b),f(a,a))";
const T = "f(f(b,a),f(b,b))";

describe("explanations of the papers' examples", () => {
  // prettier-ignore
  test.each([
    ["b=d f(b)=d f(d)=a", "a=b", { classic: 3, greedy: 3, least: 3 }],
    ["e1=e8 e7=e2 e3=e13 e7=e1 e6=e7 e9=e5 e9=e3 e14=e11 e10=e4 e12=e9 e4=e11 e10=e7", "e1=e4", { classic: 3, least: 3 }],
    ["f(g,h)=d c=d f(g,d)=a e=c e=b b=h", "a=b", { classic: 6, least: 6 }],
    ["a=b1 b1=b2 b2=b3 b3=c f(a1,a1)=a f(c1,c1)=c a1=c1", "a=c", { classic: 4, deletion: 4, least: 3 }],
    ["a1=b1 a1=c1 f(a1,a1)=a f(b1,b1)=b f(c1,c1)=c", "a=c", { deletion: 3, greedy: 3, least: 3 }],
    ["f(a1,a1)=a f(b1,b1)=b f(c1,c1)=c f(d1,d1)=d a1=b1 c1=d1 a1=c a1=a d=d1", "b=d1", { classic: 9, deletion: 7, least: 7 }],
    ["a=b b=c a=c", "a=c", { classic: 2, deletion: 2, forward: 1, greedy: 1, least: 1 }],
    ["b=f(a) f(a)=f(b) a=b", "a=f(b)", { classic: 3, deletion: 2, least: 2 }],
    ["c1=d1 d1=d2 d2=b a=f(c1,e) f(c4,e)=c1 c1=c2 c2=c3 c3=c4 c4=b", "a=b", { classic: 8, greedy: 8, forward: 6, backward: 8, least: 6 }],
    [`${S}=a b=${T} a=b`, `${S}=${T}`, { classic: 3, deletion: 1, least: 1 }],
    [`${S}=a a=b b=${T}`, `${S}=${T}`, { classic: 1, greedy: 3, least: 1 }],
    ["a=b c=d b=c a=d", "f(a,a)=f(a,d)", { classic: 3, deletion: 3, greedy: 1, least: 1 }],
    ["x=u u=v v=y a=g(x) g(y)=h(x) h(y)=b a=f(a) b=f(b)", "a=b", { classic: 6, forward: 6, least: 6 }],
    ["a=f(f(f(a))) a=f(f(f(f(f(a)))))", "a=f(a)", { classic: 2, forward: 2, greedy: 2, least: 2 }],
    ["a=b f(a,a)=d f(b,b)=e f(a,a)=f(b,b)", "f(a,a)=f(b,b)", { classic: 1, least: 1 }],
    ["b=h c=b e=d d=c g(e,e)=a g(e,h)=b", "d=a", { classic: 6, least: 6 }],
  ])("%s gives %s", (equations, goal, expected) => expect(sizes(equations, goal)).toMatchObject(expected));

  /** The reduction from SAT: n clauses over m variables are satisfiable exactly if 3n + 4m - 1 equations suffice. */
  function reduction(cnf: number[][], variables: number) {
    const numbers = Array.from({ length: variables }, (_, at) => at + 1);
    const clauses = [...cnf, ...numbers.map((variable) => [variable, -variable])];
    const equations = clauses.flatMap((clause, at) => [
      ...new Set(clause.map((literal) => `c${at}=t${at}(x${Math.abs(literal)})`)),
      ...clause.map((literal) => `t${at}(${literal > 0 ? "yes" : "no"}${Math.abs(literal)})=d${at}`),
      ...(at > 0 ? [`d${at - 1}=c${at}`] : []),
    ]);
    equations.push(...numbers.flatMap((variable) => [`x${variable}=yes${variable}`, `x${variable}=no${variable}`]));
    return assumed(equations.join(" "), `c0=d${clauses.length - 1}`);
  }

  // prettier-ignore
  test.each([
    [[[1, 2, -3], [-2, 3], [-1, -2]], 3, 34, 20],
    [[[1, 2], [-1, 2], [1, -2], [-1, -2]], 2, 31, 20],
    [[[1, 2], [-1, 2], [-1, 2], [-1, -2]], 2, 31, 19],
  ])("the reduction of %j", (cnf, variables, equations, least) => {
    const { terms, facts } = reduction(cnf, variables);
    const clause = facts.map((fact) => fact ^ 1);
    const shortest = shorten(terms, clause)!;
    expect([facts.length - 1, shortest.clause.length - 1, shortest.standing]).toEqual([equations, least, "smallest"]);
    expect(shorten(terms, clause, 1000)!.standing).toBe("irredundant");
  });

  test.each([
    ["(not (= (F x) y))|(not (= (F z) (+ y 1)))|(not (= x z))|(not (= a b))", 3],
    ["(not (= (+ i 2) (- j 3)))|(not (= (- j 5) (+ k 7)))|(not (= k (- x 4)))|(= i (+ x 3))|(= i j)", 4],
    ["(< x y)|(< y z)|(< z 0)|(>= x 0)|(> x 5)", 4],
  ])("with offsets or bounds, %s needs %i literals", (clause, least) => {
    const { terms, formulas } = readFormulas(clause.split("|"));
    expect(shorten(terms, formulas.map(factOf))).toMatchObject({ clause: { length: least }, standing: "smallest" });
  });
});

test.each([
  ["uf", false],
  ["uf", true],
  ["lra", false],
] as const)("the smallest subset of random %s lemmas is that of enumeration", (logic, rich) => {
  const next = lemmaSource(3, logic, { rich, depth: 1, constants: "abcde" });
  let shortened = 0;
  for (let run = 0; run < 25; run++) {
    const { terms, formulas } = readFormulas(next(7));
    const clause = [...new Set(formulas.map(factOf))];
    const result = shorten(terms, clause);
    if (!result) continue;
    const judge = new Judge(terms, new Budget());
    const subsets = Array.from({ length: 2 ** clause.length }, (_, mask) => clause.filter((_, at) => (mask >> at) & 1));
    const least = subsets.sort((a, b) => a.length - b.length).find((subset) => judge.facts(subset).kind === "valid")!;
    expect([result.clause.length, result.standing]).toEqual([least.length, "smallest"]);
    shortened++;
  }
  expect(shortened).toBeGreaterThan(6);
});
