// Seeded random proof steps over a small signature: some unrelated to their premises, some a rewriting of them with
// perhaps one slip, so that right and wrong steps both come often and lie close together.
import {
  type Formula,
  mapChildren,
  not,
  or,
  quantified,
  universalClosure,
} from "../../../server/src/logic/first-order/formula";
import { Signature } from "../../../server/src/logic/first-order/signature";
import { BOOLEAN, type Term, type TermSymbol, variable } from "../../../server/src/logic/first-order/term";

export interface RandomStep {
  readonly premises: Formula[];
  readonly conclusion: Formula;
}

export class StepGenerator {
  readonly signature = new Signature();
  readonly sorts: string[];
  readonly symbols: TermSymbol[];

  constructor(
    private state: number,
    isSorted: boolean,
  ) {
    const [s, t] = isSorted ? ["s", "t"] : ["$i", "$i"];
    this.sorts = [...new Set([s, t])];
    const types: [string, string[], string][] = [
      ["a", [], s],
      ["b", [], t],
      ["f", [s], t],
      ["g", [t, s], s],
      ["p", [s], BOOLEAN],
      ["q", [s, t], BOOLEAN],
      ["r", [], BOOLEAN],
    ];
    this.symbols = types.map(([name, args, sort]) => this.signature.declare(name, args, sort));
  }

  below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  }

  step(): RandomStep {
    const kind = this.below(4);
    const several = (make: () => Formula) => Array.from({ length: 1 + this.below(4) }, () => universalClosure(make()));
    if (kind === 0) return { premises: several(() => this.clause()), conclusion: universalClosure(this.clause()) };
    if (kind === 1) return { premises: several(() => this.formula(2)), conclusion: universalClosure(this.formula(2)) };
    if (kind === 2)
      return { premises: several(() => this.equation(2)), conclusion: universalClosure(this.equation(2)) };
    const premise = universalClosure(this.formula(4));
    return { premises: [premise], conclusion: universalClosure(this.reworded(premise)) };
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  private variable(sort: string) {
    return variable(this.pick(["X", "Y", "Z"]) + (sort === "$i" ? "" : sort), sort);
  }

  private term(sort: string, depth: number): Term {
    if (this.below(5) < 2) return this.variable(sort);
    return this.application(
      this.pick(this.symbols.filter((symbol) => symbol.sort === sort && (depth > 0 || symbol.arity === 0))),
      depth,
    );
  }

  private application(symbol: TermSymbol, depth: number) {
    return symbol.apply(symbol.argumentSorts!.map((sort) => this.term(sort, depth - 1)));
  }

  private equation(depth: number): Formula {
    const sort = this.pick(this.sorts);
    return { kind: "atom", atom: this.signature.equation(this.term(sort, depth), this.term(sort, depth)) };
  }

  private atom(): Formula {
    if (this.below(4) === 0) return this.equation(1);
    return {
      kind: "atom",
      atom: this.application(this.pick(this.symbols.filter(({ sort }) => sort === BOOLEAN)), 1 + this.below(2)),
    };
  }

  private clause(): Formula {
    return or(Array.from({ length: 1 + this.below(3) }, () => (this.below(2) ? this.atom() : not(this.atom()))));
  }

  private formula(depth: number): Formula {
    const inner = () => this.formula(depth - 1);
    const choice = depth === 0 ? 0 : this.below(9);
    if (choice === 0) return this.below(25) ? this.atom() : { kind: "constant", value: this.below(2) === 0 };
    if (choice === 1) return not(inner());
    if (choice < 4) return { kind: this.pick(["and", "or"] as const), parts: [inner(), inner()] };
    if (choice < 7)
      return quantified(this.pick(["forall", "exists"] as const), [this.variable(this.pick(this.sorts))], inner());
    return {
      kind: this.pick(["implies", "implied-by", "iff", "xor", "nor", "nand"] as const),
      left: inner(),
      right: inner(),
    };
  }

  /** Moves that keep the meaning, mixed with tempting ones that do not. */
  private reworded(written: Formula): Formula {
    const formula = mapChildren(written, (child) => this.reworded(child));
    if (this.below(3) > 0) return formula;
    if (formula.kind === "implies") return or([not(formula.left), formula.right]);
    if ("left" in formula) return { ...formula, left: formula.right, right: formula.left };
    if ("parts" in formula) {
      const [first, second] = formula.parts;
      if ("variables" in first) return { ...first, body: { ...formula, parts: [first.body, second] } };
      if ("parts" in first)
        return { ...first, parts: first.parts.map((part) => ({ ...formula, parts: [part, second] })) };
      return { ...formula, parts: [second, first] };
    }
    if (!("variables" in formula)) return this.below(8) ? formula : this.atom();
    const { body } = formula;
    if ("variables" in body) return { ...body, body: { ...formula, body: body.body } };
    return "parts" in body ? mapChildren(body, (part) => ({ ...formula, body: part })) : formula;
  }
}
