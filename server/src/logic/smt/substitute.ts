// Substitution that never captures: a binder whose variable occurs in what is put below it is renamed first.
import type { Term } from "./term";
import type { Terms } from "./terms";

/** A variable like the given one, under a name that none of the others has. */
export function freshVariable(terms: Terms, like: Term, others: readonly Term[]): Term {
  const taken = new Set(others.map(({ head }) => head.name));
  let suffix = 1;
  while (taken.has(`${like.head.name}!${suffix}`)) suffix++;
  return terms.variable(`${like.head.name}!${suffix}`, like.sort);
}

/** Replaces free variables, all at once. It recurses as deep as they lie. `poll` is called for each term rebuilt. */
export function substitute(terms: Terms, root: Term, values: ReadonlyMap<Term, Term>, poll?: () => void): Term {
  const done = new Map(values);
  const visit = (term: Term): Term => {
    if (!term.free.some((variable) => values.has(variable))) return term;
    let result = done.get(term);
    if (result) return result;
    poll?.();
    result = term.bound.length === 0 ? terms.rebuild(term, term.args.map(visit)) : underBinder(term);
    done.set(term, result);
    return result;
  };
  const underBinder = (term: Term): Term => {
    const [body] = term.args;
    const outer = body.free.filter((variable) => !term.bound.includes(variable));
    const inner = new Map(
      outer.flatMap((variable) => (values.has(variable) ? [[variable, values.get(variable)!]] : [])),
    );
    const incoming = [...inner.values()].flatMap(({ free }) => free);
    const taken = [...incoming, ...body.free, ...term.bound];
    const bound = term.bound.map((variable) => {
      if (!incoming.includes(variable)) return variable;
      const renamed = freshVariable(terms, variable, taken);
      taken.push(renamed);
      inner.set(variable, renamed);
      return renamed;
    });
    return terms.rebuild(term, [substitute(terms, body, inner, poll)], bound);
  };
  return visit(root);
}
