// Seeded random refutations, found by making inferences in a random order, which leaves plenty of detours in them.
import { Reader } from "../../../server/src/formats/tstp/reading/reader";
import { isTautology } from "../../../server/src/logic/first-order/clause";
import { formulaOfClause } from "../../../server/src/logic/first-order/formula";
import { printClause, printFormula } from "../../../server/src/logic/first-order/print";
import { Allowance } from "../../../server/src/logic/first-order/allowance";
import type { Derived } from "../../../server/src/logic/first-order/replay/inference";
import { Moves, chargedSizeOf } from "../../../server/src/logic/first-order/replay/moves";
import { inOrder } from "../../../server/src/logic/first-order/in-order";
import { Budget } from "../../../server/src/proof/budget";
import { StepGenerator } from "../../logic/first-order/random-steps";

export class ProofGenerator {
  private readonly dice: StepGenerator;
  private readonly moves = new Moves(new Allowance(Infinity, new Budget()));

  constructor(seed: number) {
    this.dice = new StepGenerator(seed, false);
  }

  /** Some have equality, nested records, steps on formulas that are no clauses, and an unused step. */
  proof(): string {
    for (;;) {
      const root = this.refute(this.below(3) === 0);
      const nodes = root ? inOrder([root]) : [];
      if (nodes.length >= 10) return this.written(nodes);
    }
  }

  private below = (bound: number) => this.dice.below(bound);
  private pick = <Item>(items: readonly Item[]) => items[this.below(items.length)];

  private term(depth: number): string {
    return depth > 0 && this.below(5) === 0 ? `f(${this.term(depth - 1)})` : this.pick(["X", "Y", "a", "b", "X"]);
  }

  private literal(hasEquality: boolean): string {
    if (hasEquality && this.below(4) === 0) return `f(${this.term(0)}) ${this.pick(["=", "=", "!="])} ${this.term(1)}`;
    const atom = this.pick([
      `p(${this.term(1)})`,
      `q(${this.term(1)}, ${this.term(1)})`,
      `r(${this.term(1)})`,
      "s",
      "t",
    ]);
    return this.pick(["", "~"]) + atom;
  }

  private refute(hasEquality: boolean): Derived | undefined {
    const reader = new Reader([]);
    const known: Derived[] = Array.from({ length: 14 }, () => {
      const literals = Array.from({ length: this.pick([1, 2, 2, 3, 3]) }, () => this.literal(hasEquality));
      const statement: any = reader.read(`cnf(c, axiom, ${literals.join(" | ")}).`, false);
      return { clause: statement.content.clause, premises: [] };
    });
    for (let turn = 0; turn < 400; turn++) {
      const [one, other] = [this.pick(known.slice(-12)), this.pick(known)];
      const { moves } = this;
      const results = [
        ...moves.resolvents(one, other),
        ...moves.factors(one),
        ...(hasEquality
          ? [...moves.paramodulants(one, other), ...moves.equalityResolvents(one), ...moves.equalityFactors(one)]
          : []),
      ].filter(({ clause }) => clause.length <= 3 && chargedSizeOf(clause) < 16 && !isTautology(clause));
      const result = this.pick(results);
      if (result?.clause.length === 0 && turn > 60) return result;
      if (result?.clause.length) known.push(result);
    }
    return undefined;
  }

  private written(nodes: Derived[]): string {
    const [nests, hasFormulas] = [this.below(3) === 0, this.below(4) === 0];
    const uses = nodes.flatMap(({ premises }) => premises);
    const citations = new Map<Derived, string>();
    const lines: string[] = [];
    nodes.forEach((node, index) => {
      const parents = node.premises.map((premise) => citations.get(premise)!);
      const source = node.inference && inference(node.inference.rule.replace("-", "_"), parents);
      const isPlain = parents.every((parent) => !parent.includes("("));
      if (source && nests && isPlain && uses.filter((use) => use === node).length === 1 && this.below(2) === 0) {
        citations.set(node, source);
        return;
      }
      const clause = printClause(node.clause);
      lines.push(source ? `cnf(c${index}, plain, ${clause}, ${source}).` : `cnf(c${index}, axiom, ${clause}).`);
      citations.set(node, `c${index}`);
      if (!hasFormulas || node.clause.length === 0 || this.below(8) > 0) return;
      const closed = printFormula(formulaOfClause(node.clause));
      lines.push(`fof(f${index}, plain, (${closed}) & (u => u), ${inference("conjoin", [`c${index}`])}).`);
      lines.push(`cnf(g${index}, plain, ${clause}, ${inference("split_conjunct", [`f${index}`])}).`);
      citations.set(node, `g${index}`);
    });
    lines.splice(-1, 0, `cnf(unused, plain, ${printClause(nodes[0].clause)} | u, ${inference("weaken", ["c0"])}).`);
    return `${lines.join("\n")}\n`;
  }
}

const inference = (rule: string, parents: string[]) => `inference(${rule}, [status(thm)], [${parents.join(", ")}])`;
