// SPASS's strong and optimised Skolemisation (Nonnengart and Weidenbach, "Computing Small Clause Normal Forms") ask
// more of a Skolem function than to be a witness for `?[Y]: (F1 & … & Fn)`: where there is none, it should still satisfy
// some of the conjuncts. That can be granted for one order of the conjuncts, by choosing a value that satisfies as long
// a prefix of them as any does. The order is settled a conjunct at a time, as clauses turn out to need it.

import type { Clause } from "../clause";
import type { Clausifier, SkolemSite } from "../normal-form/clausify";
import { conjunctsOf, junction, negationOf, type Nnf, quantifier } from "../normal-form/nnf";

export class Preferences {
  private readonly prefixes = new Map<
    SkolemSite,
    { readonly parts: readonly Nnf[]; readonly clauses: readonly Clause[] }
  >();

  constructor(private readonly clausifier: Clausifier) {}

  /** What the Skolem functions would satisfy if nothing guarded them. These are not true; they serve to guess meanings. */
  unguardedClauses(): Clause[] {
    const sites = [...new Set(this.clausifier.skolems.values())];
    return sites.flatMap(({ node, values }) =>
      conjunctsOf(node.body).flatMap((part) => (part.kind === "literal" ? this.clausifier.clausify(part, values) : [])),
    );
  }

  /** Whether `suffices` accepts what the site's preferences say, with at most one more conjunct, which is then kept. */
  grant(site: SkolemSite, suffices: (clauses: readonly Clause[]) => boolean): boolean {
    const { parts = [], clauses = [] } = this.prefixes.get(site) ?? {};
    if (clauses.length > 0 && suffices(clauses)) return true;
    for (const next of conjunctsOf(site.node.body)) {
      if (parts.includes(next)) continue;
      const longer = { parts: [...parts, next], clauses: [...clauses, ...this.choiceAxiom(site, [...parts, next])] };
      if (!suffices(longer.clauses)) continue;
      this.prefixes.set(site, longer);
      return true;
    }
    return false;
  }

  /** If anything satisfies the parts, the Skolem terms do. */
  private choiceAxiom({ node, values }: SkolemSite, parts: readonly Nnf[]): Clause[] {
    const all = junction("and", parts);
    return this.clausifier.clausify(
      junction("or", [negationOf(quantifier("exists", node.variables, all)), all]),
      values,
    );
  }
}
