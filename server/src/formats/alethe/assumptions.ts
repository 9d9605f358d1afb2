// Whether an assumption outside all subproofs is given by the problem.
import type { Term } from "../../logic/smt/term";
import { subterms } from "../../logic/smt/term";
import type { Assertion } from "../smtlib/problem";
import type { Reasoner } from "./reasoner";

const MOST_CANDIDATES = 6;

const symbolsOf = (term: Term): number[] => [
  ...new Set(subterms([term]).flatMap(({ op, head }) => (op === "apply" ? [head.id] : []))),
];

export class Assertions {
  private readonly byForm = new Map<Term, Assertion>();
  private bySymbol?: Map<number, Assertion[]>;

  constructor(
    private readonly assertions: readonly Assertion[],
    private readonly reasoner: Reasoner,
  ) {
    for (const assertion of assertions) this.byForm.set(reasoner.forms.of(assertion.term), assertion);
  }

  /**
   * The assertion that is the formula or, since solvers rewrite a little as they read, implies it.
   * "valid" if it needs none, as the equation for a `define-fun` does not.
   */
  source(formula: Term): Assertion | "valid" | undefined {
    const { reasoner } = this;
    const same = this.byForm.get(reasoner.forms.of(formula));
    if (same) return same;
    if (reasoner.entails([], [formula]).kind === "valid") return "valid";
    return this.nearest(formula).find(({ term }) => reasoner.entails([[term]], [formula]).kind === "valid");
  }

  /** The assertions that share the most symbols with a formula. */
  nearest(formula: Term): Assertion[] {
    const shared = new Map<Assertion, number>();
    for (const symbol of symbolsOf(formula)) {
      const users = this.index().get(symbol) ?? [];
      for (const assertion of users) shared.set(assertion, (shared.get(assertion) ?? 0) + 1 / users.length);
    }
    const ranked = [...shared].sort(([, a], [, b]) => b - a).map(([assertion]) => assertion);
    return (ranked.length > 0 ? ranked : this.assertions).slice(0, MOST_CANDIDATES);
  }

  private index(): Map<number, Assertion[]> {
    if (this.bySymbol) return this.bySymbol;
    const index = new Map<number, Assertion[]>();
    for (const assertion of this.assertions) {
      for (const symbol of symbolsOf(assertion.term))
        if (!index.get(symbol)?.push(assertion)) index.set(symbol, [assertion]);
    }
    return (this.bySymbol = index);
  }
}
