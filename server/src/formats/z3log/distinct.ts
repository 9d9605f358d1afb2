// Z3 logs no `assume` for a `distinct` that the problem asserts or denies, only the clauses that it makes of it.
import { atomOf, type Fact, factOf } from "../../logic/smt/facts";
import type { Terms } from "../../logic/smt/terms";

/** Z3 maps the arguments of a long `distinct` to these constants, which differ by their names alone. */
const ELEMENT = /^distinct-elems!\d+!val!\d+$/;

/** Whether a clause with the hint `alldiff` stands for an assertion, rather than for what an atom means. */
export function isAsserted(terms: Terms, clause: readonly Fact[]): boolean {
  return clause.length > 0 && clause.every((fact) => atomOf(terms, fact).op === "=");
}

/** That the first two such constants in a lemma's equations differ, if it has two. */
export function elementsDiffer(terms: Terms, lemma: readonly Fact[]): Fact | undefined {
  const sides = lemma.flatMap((fact) => atomOf(terms, fact).args);
  const [first, ...others] = new Set(sides.filter(({ head }) => ELEMENT.test(head.name)));
  const second = others.find(({ sort }) => sort === first.sort);
  return second && factOf(terms.builtin("distinct", [first, second]));
}
