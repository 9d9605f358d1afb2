// One form for terms that differ only in the names of bound variables and the order of an equation's two sides.
// A bound variable is named after the height of its binder, which no binder within it has, so nothing is captured.
import { substitute } from "../substitute";
import { binds, type Term } from "../term";
import type { Terms } from "../terms";

export class CanonicalForms {
  private readonly forms = new Map<Term, Term>();
  private readonly heights = new Map<Term, number>();

  constructor(
    readonly terms: Terms,
    private readonly poll: () => void,
  ) {}

  of(term: Term): Term {
    if (term.args.length === 0) return term;
    let form = this.forms.get(term);
    if (form) return form;
    form = binds(term) ? this.ofBinder(term) : this.ofApplication(term);
    this.forms.set(term, form).set(form, form);
    return form;
  }

  same(first: Term, second: Term): boolean {
    return first === second || this.of(first) === this.of(second);
  }

  /** A binder's body with values for its variables, from the first on. The binder stays if variables are left. */
  instance(binder: Term, values: readonly Term[]): Term {
    const rest = binder.bound.slice(values.length);
    const inner = rest.length === 0 ? binder.args[0] : this.terms.rebuild(binder, binder.args, rest);
    return this.replace(inner, new Map(values.map((value, at) => [binder.bound[at], value])));
  }

  replace(term: Term, values: ReadonlyMap<Term, Term>): Term {
    return values.size === 0 ? term : substitute(this.terms, term, values, this.poll);
  }

  /** The choice term for a quantifier's first variable: a value that satisfies an `exists`, or refutes a `forall`, if any does. */
  witness(quantifier: Term): Term {
    const [variable] = quantifier.bound;
    const body = this.instance(quantifier, [variable]);
    return this.terms.binder("choice", [variable], quantifier.op === "forall" ? this.terms.not(body) : body);
  }

  /** The choice terms for all its variables, each given those before it. */
  witnesses(quantifier: Term): Term[] {
    let rest = quantifier;
    return quantifier.bound.map(() => {
      const witness = this.witness(rest);
      rest = this.instance(rest, [witness]);
      return witness;
    });
  }

  private ofApplication(term: Term): Term {
    const args = term.args.map((arg) => this.of(arg));
    if (term.op === "=" && args.length === 2 && args[0].id > args[1].id) args.reverse();
    return this.terms.rebuild(term, args);
  }

  private ofBinder(term: Term): Term {
    const height = this.heightOf(term);
    // No symbol of SMT-LIB holds a bar.
    const variables = term.bound.map(({ sort }, at) => this.terms.variable(`|${height}.${at}`, sort));
    return this.terms.rebuild(term, [this.of(this.instance(term, variables))], variables);
  }

  private heightOf(term: Term): number {
    let height = this.heights.get(term);
    if (height !== undefined) return height;
    height = term.args.reduce((most, arg) => Math.max(most, this.heightOf(arg)), 0) + Number(binds(term));
    this.heights.set(term, height);
    return height;
  }
}
