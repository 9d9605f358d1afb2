// What the contexts of anchors do to the steps in them.
import type { CanonicalForms } from "../../logic/smt/binders/canonical";
import type { Term } from "../../logic/smt/term";
import type { Step, Subproof } from "./model";
import { type Clause, equationOf } from "./rules/rule";

type Substitution = ReadonlyMap<Term, Term>;

const NO_SUBSTITUTION: Substitution = new Map();

export class Contexts {
  private readonly substitutions = new Map<Subproof, Substitution>();

  constructor(private readonly forms: CanonicalForms) {}

  /** What a step may mean, the likelier first. An equation t = u means σ(t) = u, or else what it says. */
  readings({ within }: Step, written: Clause): Clause[] {
    const sides = equationOf(written);
    const left = sides && this.forms.replace(sides[0], this.substitutionIn(within));
    return !sides || !left || left === sides[0] ? [written] : [[this.forms.terms.equal(left, sides[1])], written];
  }

  /** veriT orders an equation's sides as it likes, so t = u may also mean t = σ(u) or σ(t) = σ(u). */
  turnedReadings({ within }: Step, written: Clause): Clause[] {
    const sides = equationOf(written) ?? [];
    const [left, right] = sides.map((side) => this.forms.replace(side, this.substitutionIn(within)));
    return right === sides[1]
      ? []
      : [...new Set([sides[0]!, left])].map((side) => [this.forms.terms.equal(side, right)]);
  }

  /** σ: what each variable that the enclosing contexts give a value stands for. */
  substitutionIn(subproof: Subproof | undefined): Substitution {
    const unknown: Subproof[] = [];
    let scope = subproof;
    for (; scope && !this.substitutions.has(scope); scope = scope.outer) unknown.push(scope);
    let substitution = scope ? this.substitutions.get(scope)! : NO_SUBSTITUTION;
    for (const inner of unknown.reverse()) {
      if (inner.context.length > 0) substitution = this.extended(substitution, inner);
      this.substitutions.set(inner, substitution);
    }
    return substitution;
  }

  /** A renaming gives new names, the values of a `let` see the outer context, and any others also those before them. */
  private extended(outer: Substitution, { context, closedBy }: Subproof): Substitution {
    const substitution = new Map(outer);
    const seen = closedBy?.rule === "bind" ? NO_SUBSTITUTION : closedBy?.rule === "let" ? outer : substitution;
    for (const { variable, value } of context) {
      if (value) substitution.set(variable, this.forms.replace(value, seen));
      else substitution.delete(variable);
    }
    return substitution;
  }
}

/** Whether an assumption that is open at a step speaks of a variable. */
export function isAssumedOf(variable: Term, { within }: Step): boolean {
  const mentions = ({ isAssumption, clause }: Step): boolean =>
    isAssumption && (clause?.[0].free.includes(variable) ?? true);
  for (let scope = within; scope; scope = scope.outer) if (scope.steps.some(mentions)) return true;
  return false;
}
