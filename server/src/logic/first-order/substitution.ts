import { type Application, mapArguments, SMALL_TERM, type Term, type Variable } from "./term";

/** Applied to all variables at once: what it puts in is not substituted again. */
export type Substitution = ReadonlyMap<Variable, Term>;

export function substitute(term: Application, substitution: Substitution): Application;
export function substitute(term: Term, substitution: Substitution): Term;
export function substitute(term: Term, substitution: Substitution): Term {
  return substitution.size === 0 ? term : replaceVariables(term, (variable) => substitution.get(variable) ?? variable);
}

export function replaceVariables(term: Term, imageOf: (variable: Variable) => Term): Term {
  let done: Map<Term, Term> | undefined;
  const replace = (subterm: Term): Term => {
    if (subterm.kind === "variable") return imageOf(subterm);
    if (subterm.isGround) return subterm;
    if (subterm.size <= SMALL_TERM) return mapArguments(subterm, replace);
    let result = (done ??= new Map()).get(subterm);
    if (!result) done.set(subterm, (result = mapArguments(subterm, replace)));
    return result;
  };
  return replace(term);
}

/** Variable bindings that can be taken back, for searches that backtrack. */
export abstract class Bindings {
  protected readonly bound = new Map<Variable, Term>();
  private readonly trail: Variable[] = [];

  /** A point to `undo` to. */
  get mark(): number {
    return this.trail.length;
  }

  undo(mark = 0): void {
    while (this.trail.length > mark) this.bound.delete(this.trail.pop()!);
  }

  get(variable: Variable): Term | undefined {
    return this.bound.get(variable);
  }

  bind(variable: Variable, term: Term): void {
    this.bound.set(variable, term);
    this.trail.push(variable);
  }

  abstract apply(term: Application): Application;
  abstract apply(term: Term): Term;

  /** A copy that later changes do not affect. */
  toSubstitution(): Map<Variable, Term> {
    return new Map(this.trail.map((variable) => [variable, this.apply(variable)]));
  }
}
