import { expect, it } from "vitest";
import { decideEntailment } from "../../../server/src/logic/first-order/entailment/entailment";
import { type Formula, not, or, universalClosure } from "../../../server/src/logic/first-order/formula";
import { printFormula } from "../../../server/src/logic/first-order/print";
import { type Term, variable } from "../../../server/src/logic/first-order/term";
import { Budget } from "../../../server/src/proof/budget";
import { StepGenerator } from "./random-steps";

const STEPS = Number(process.env.RANDOM_STEPS ?? 250);

const FUNCTIONS: Record<string, (...args: number[]) => number> = {
  $sum: (a, b) => a + b,
  $difference: (a, b) => a - b,
  $product: (a, b) => a * b,
  $uminus: (a) => -a,
  $floor: (a) => Math.floor(a),
  f: (a) => (Math.abs(Math.floor(4 * a)) * 7) % 5,
};
const RELATIONS: Record<string, (a: number, b: number) => boolean> = {
  $less: (a, b) => a < b,
  $lesseq: (a, b) => a <= b,
  $greater: (a, b) => a > b,
  $greatereq: (a, b) => a >= b,
  "=": (a, b) => a === b,
};

function valueOf(term: Term, values: Record<string, number>): number {
  if (term.kind === "variable") return values[term.name];
  return FUNCTIONS[term.symbol.name]?.(...term.args.map((arg) => valueOf(arg, values))) ?? Number(term.symbol.name);
}

function holds(formula: any, values: Record<string, number>): boolean {
  if (formula.kind === "or") return formula.parts.some((part: Formula) => holds(part, values));
  if (formula.kind === "not") return !holds(formula.body, values);
  const { symbol, args } = formula.atom;
  return RELATIONS[symbol.name](valueOf(args[0], values), valueOf(args[1], values));
}

it.each([
  ["$int", 1],
  ["$real", 4],
])("a random %s clause that is proved holds on a grid, and one that is refuted fails", (sort, density) => {
  const random = new StepGenerator(3, false);
  const { signature } = random;
  signature.declare("f", [sort], sort);
  const pick = (names: string[]) => names[random.below(names.length)];
  const term = (depth: number): Term => {
    const choice = random.below(depth > 0 ? 5 : 3);
    if (choice < 2) return variable(pick(["X", "Y"]), sort);
    if (choice === 2) return signature.numeral(`${random.below(5) - 2}${density > 1 ? pick([".0", ".5"]) : ""}`, true);
    const name = pick(Object.keys(FUNCTIONS));
    const arity = FUNCTIONS[name].length;
    return signature.function(name, arity).apply(Array.from({ length: arity }, () => term(depth - 1)));
  };
  const literal = (): Formula => {
    const name = pick(Object.keys(RELATIONS));
    const atom = (name === "=" ? signature.equality : signature.predicate(name, 2)).apply([term(2), term(1)]);
    return random.below(2) ? { kind: "atom", atom } : not({ kind: "atom", atom });
  };
  const grid = Array.from({ length: 8 * density + 1 }, (_, index) => index / density - 4);
  let proved = 0;
  for (let index = 0; index < STEPS; index++) {
    const clause = or(Array.from({ length: 1 + random.below(4) }, literal));
    const { kind } = decideEntailment([], universalClosure(clause), { budget: new Budget(), effort: "quick" });
    const isTrueOnGrid = grid.every((X) => grid.every((Y) => holds(clause, { X, Y })));
    if (kind === "proved") proved++;
    if (kind === "proved" || (kind === "refuted" && !printFormula(clause).includes("f("))) {
      expect(isTrueOnGrid, printFormula(clause)).toBe(kind === "proved");
    }
  }
  expect(proved).toBeGreaterThan(STEPS / 5);
});
