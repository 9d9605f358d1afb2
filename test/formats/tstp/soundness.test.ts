// Random steps go through the whole checker, and brute force over structures of two elements has the last word.
import { describe, expect, it } from "vitest";
import {
  and,
  type Formula,
  formulaOfLiteral,
  mapChildren,
  not,
  or,
  quantified,
  substituteFormula,
  symbolsOfFormula,
  universalClosure,
} from "../../../server/src/logic/first-order/formula";
import { holdsIn } from "../../../server/src/logic/first-order/models/evaluate";
import { Model } from "../../../server/src/logic/first-order/models/model";
import { printFormula, printTerm } from "../../../server/src/logic/first-order/print";
import { type TermSymbol, type Variable, variable } from "../../../server/src/logic/first-order/term";
import { Work } from "../../../server/src/logic/first-order/work";
import { Budget } from "../../../server/src/proof/budget";
import { StepStatus } from "../../../server/src/proof/step-graph";
import { StepGenerator } from "../../logic/first-order/random-steps";
import { by, checkTstp } from "./proofs";

const ROUNDS = Number(process.env.PROOFLENS_ROUNDS ?? 60);
const work = new Work(new Budget(), Infinity);

function fill(model: Model, symbol: TermSymbol, bits: number) {
  for (let row = 0; row < 2 ** symbol.arity; row++) {
    model.set(
      symbol,
      Array.from({ length: symbol.arity }, (_, index) => (row >> index) & 1),
      (bits >> row) & 1,
    );
  }
}

function canBeMadeTrue(model: Model, formula: Formula, [symbol, ...rest]: TermSymbol[]): boolean {
  if (!symbol) return holdsIn(model, formula, work);
  return Array.from({ length: 2 ** (2 ** symbol.arity) }).some(
    (_, bits) => (fill(model, symbol, bits), canBeMadeTrue(model, formula, rest)),
  );
}

function expectExtends(random: StepGenerator, premises: Formula[], conclusion: Formula, proof: string) {
  const fresh = [...symbolsOfFormula(conclusion)].filter(({ name }) => name.startsWith("sk"));
  for (let attempt = 0; attempt < 40; attempt++) {
    const model = new Model(new Map([["$i", 2]]));
    for (const symbol of random.symbols) fill(model, symbol, random.below(16));
    if (premises.every((premise) => holdsIn(model, premise, work)))
      expect(canBeMadeTrue(model, conclusion, fresh), proof).toBe(true);
  }
}

/** Replaces up to `count` quantifiers of either kind by terms over most of the variables in scope, at times with one symbol. */
function carelesslySkolemised(random: StepGenerator, formula: Formula, count: number, parameters: Variable[] = []) {
  const bindings: string[] = [];
  const visit = (part: Formula, scope: Variable[]): Formula => {
    if (!("variables" in part)) return mapChildren(part, (child) => visit(child, scope));
    const [bound, ...others] = part.variables;
    const body = quantified(part.kind, others, part.body);
    if (bindings.length >= count || random.below(8) >= (part.kind === "exists" ? 7 : 2)) {
      return quantified(part.kind, [bound], visit(body, [...new Set([...scope, bound])]));
    }
    const args = scope.filter(() => random.below(2) > 0).slice(0, 2);
    const term = random.signature.function(`sk${args.length}_${random.below(2)}`, args.length).apply(args);
    bindings.push(`new_symbols(skolem,[${term.symbol.name}]),skolemize(${bound.name},${printTerm(term)})`);
    return visit(substituteFormula(body, new Map([[bound, term]])), scope);
  };
  return { result: visit(formula, parameters), bindings };
}

/** A closed formula whose atoms are over its bound variables, so that dependencies matter. */
function nestedFormula(random: StepGenerator, scope: Variable[] = [], depth = 4): Formula {
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)];
  if (scope.length === 0 || (depth > 0 && random.below(5) < 3)) {
    const bound = variable(pick(["X", "Y", "Z"]));
    return quantified(
      pick(["forall", "exists"] as const),
      [bound],
      nestedFormula(random, [...scope, bound], depth - 1),
    );
  }
  if (depth > 0) {
    const [left, right] = [0, 1].map(() => nestedFormula(random, scope, depth - 1));
    const kind = pick(["and", "or", "implies", "iff"] as const);
    return kind === "and" || kind === "or" ? { kind, parts: [left, right] } : { kind, left, right };
  }
  const predicate = pick(random.symbols.filter(({ name }) => name === "p" || name === "q"));
  const atom: Formula = { kind: "atom", atom: predicate.apply([scope.at(-1)!, pick(scope)].slice(0, predicate.arity)) };
  return random.below(3) ? atom : not(atom);
}

const record = (name: string, formula: Formula, source?: string) =>
  `fof(${name},${source ? "plain" : "axiom"},${printFormula(formula)}${source ? `,${source}` : ""}).\n`;

/** Runs the steps that `make` gives, the last of each proof being the one to judge. */
function expectSound(
  seed: number,
  make: (random: StepGenerator) => [proof: string, premises: Formula[], conclusion: Formula] | undefined,
) {
  const random = new StepGenerator(seed, false);
  const counts = { verified: 0, rejected: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const [proof, premises, conclusion] = make(random) ?? [];
    if (!proof) continue;
    const graph = checkTstp(proof).checked.graph();
    const status = graph.status(graph.size - 1);
    if (status === StepStatus.Verified) expectExtends(random, premises!, conclusion!, proof);
    if (status !== StepStatus.Unchecked) counts[status === StepStatus.Verified ? "verified" : "rejected"]++;
  }
  expect(Math.min(counts.verified, counts.rejected), JSON.stringify(counts)).toBeGreaterThan(ROUNDS / 50);
}

describe("no small structure contradicts an accepted", () => {
  it("consequence", () =>
    expectSound(1, (random) => {
      const { premises, conclusion } = random.step();
      const names = premises.map((_, index) => `a${index}`);
      const axioms = premises.map((premise, index) => record(names[index], premise)).join("");
      return [axioms + record("b", conclusion, by("resolution", names.join())), premises, conclusion];
    }));

  it.each([false, true])("Skolemisation, annotated: %s", (isAnnotated) =>
    expectSound(2, (random) => {
      const premise = nestedFormula(random);
      const { result, bindings } = carelesslySkolemised(random, premise, isAnnotated ? 1 : 3);
      const source = by("skolemize", "a", isAnnotated ? `status(esa),${bindings[0]}` : "status(esa)");
      return bindings.length > 0 ? [record("a", premise) + record("b", result, source), [premise], result] : undefined;
    }),
  );

  it("clausification with a name", () => {
    const random = new StepGenerator(4, false);
    const [a, b, f, , p] = random.symbols;
    const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)];
    const simple = () => pick([a.apply(), b.apply(), variable("X")]);
    const term = () => (random.below(3) ? simple() : f.apply([simple()]));
    const literal = (): Formula => {
      const atom = random.below(2) ? p.apply([term()]) : random.signature.equation(term(), term());
      return formulaOfLiteral({ positive: random.below(2) === 0, atom });
    };
    let accepted = 0;
    for (let round = 0; round < 3 * ROUNDS; round++) {
      const premise = universalClosure(and([literal(), literal()]));
      const clauses = [true, false].map((positive) => {
        const name = formulaOfLiteral({ positive, atom: random.signature.predicate("skn", 1).apply([term()]) });
        return universalClosure(or([name, ...(random.below(2) ? [literal()] : [])]));
      });
      const steps = clauses.map((clause, index) => record(`c${index}`, clause, by("clausify", "a", "status(esa)")));
      const proof = `fof(old,axiom,p(f(a)) | p(b)).\n${record("a", premise)}${steps.join("")}`;
      if (checkTstp(proof).checked.tally.verified < clauses.length) continue;
      expectExtends(random, [premise], and(clauses), proof);
      accepted++;
    }
    expect(accepted).toBeGreaterThan(ROUNDS / 10);
  });

  it("choice axiom", () =>
    expectSound(3, (random) => {
      const parameter = variable("W");
      const left = nestedFormula(random, [parameter], 3);
      const axiom = quantified("forall", [parameter], {
        kind: "implies",
        left,
        right: carelesslySkolemised(random, left, 2, [parameter]).result,
      });
      const text = record("d", axiom, "introduced(choice_axiom,[])");
      return [`fof(a,axiom,p(a) | q(f(b),g(a,b)) | r).\n${text}`, [], axiom];
    }));
});
