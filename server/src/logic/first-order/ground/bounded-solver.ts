import { Solver } from "../../propositional/search/solver";
import type { Literal } from "../../propositional/literal";
import type { Work } from "../work";

const CONFLICTS_AT_A_TIME = 100;

/** The SAT search, charged to a work bound. It answers, or the work runs out. */
export class BoundedSolver {
  private readonly solver = new Solver();

  constructor(private readonly work: Work) {}

  /** A new variable's positive literal. */
  newLiteral(): Literal {
    return 2 * this.solver.newVariable();
  }

  add(clause: readonly Literal[]): void {
    this.work.spend(2 + clause.length);
    this.solver.addClause(clause);
  }

  isSatisfiable(assumptions: readonly Literal[] = []): boolean {
    for (;;) {
      const before = this.solver.ticks;
      const answer = this.solver.solve(assumptions, CONFLICTS_AT_A_TIME);
      this.work.spend(20 + this.solver.variables + ((this.solver.ticks - before) >> 1));
      if (answer !== "unknown") return answer === "satisfiable";
    }
  }

  isTrue(literal: Literal): boolean {
    return this.solver.isTrue(literal);
  }

  failedAssumptions(): readonly Literal[] {
    return this.solver.failedAssumptions();
  }
}
