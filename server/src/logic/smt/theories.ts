// Tests a conjunction of facts in equality and in arithmetic, each alone, and keeps the values that they found.
import { valueOfForm } from "../arithmetic/constraint";
import { Rational } from "../arithmetic/rational";
import type { Spend } from "../arithmetic/row";
import { solveLinear } from "../arithmetic/solve";
import type { EqualityPath, FarkasSum } from "./certificate";
import { Equations } from "./equations";
import type { Fact } from "./facts";
import { Constraints, linearForm } from "./linear";
import type { Term } from "./term";
import type { Terms } from "./terms";

/** Most lemmas turn on the top of their terms, and the terms of a long proof can be very deep. */
const FIRST_DEPTH = 3;
const DEEPENING = 8;

export class Theories {
  readonly constraints: Constraints;
  readonly equations: Equations;
  private numbers = new Map<number, Rational>();
  private fresh = 0n;

  constructor(
    terms: Terms,
    readonly spend: Spend,
    /** Whether constraints on integers may be rounded. */
    private readonly rounds: boolean,
  ) {
    this.constraints = new Constraints(terms);
    this.equations = new Equations(terms);
  }

  refuteByEquality(facts: readonly Fact[], depth = FIRST_DEPTH): EqualityPath | undefined {
    const { equations } = this;
    equations.load(facts, depth);
    this.spend(facts.length + equations.closure.size);
    return equations.refute() ?? (equations.isShallow ? this.refuteByEquality(facts, depth * DEEPENING) : undefined);
  }

  refuteByArithmetic(facts: readonly Fact[]): FarkasSum | undefined {
    const { constraints } = this;
    const linear = facts.filter((fact) => constraints.of(fact));
    const isTighter = (fact: Fact): boolean => constraints.of(fact, true) !== constraints.of(fact);
    return this.solve(linear, false) ?? (this.rounds && linear.some(isTighter) ? this.solve(linear, true) : undefined);
  }

  private solve(linear: readonly Fact[], isRounded: boolean): FarkasSum | undefined {
    const constraints = linear.map((fact) => this.constraints.of(fact, isRounded)!);
    const solution = solveLinear(constraints, this.spend);
    if (solution.kind === "infeasible") {
      const used = [...solution.multipliers.keys()].sort((a, b) => a - b);
      const multipliers = used.map((index) => solution.multipliers.get(index)!);
      return { kind: "farkas", assumed: used.map((index) => linear[index]), multipliers, isRounded };
    }
    const unknowns = constraints.flatMap(({ coefficients }) => [...coefficients.keys()]);
    this.numbers = new Map(unknowns.map((unknown) => [unknown, solution.values.get(unknown) ?? Rational.ZERO]));
    this.fresh = 0n;
    return undefined;
  }

  /** A term's value in the last solution. Unconstrained unknowns get 0, 1, 2 and so on, so that few are equal by chance. */
  numberOf(term: Term): Rational {
    return valueOfForm(linearForm(term), (unknown) => {
      this.spend(1);
      if (!this.numbers.has(unknown)) this.numbers.set(unknown, Rational.of(this.fresh++));
      return this.numbers.get(unknown)!;
    });
  }

  /** A term's class in the last closure. */
  classOf(term: Term): number {
    return this.equations.closure.find(this.equations.nodeOf(term));
  }
}
