import type { Clause } from "../../logic/first-order/clause";
import type { Allowance } from "../../logic/first-order/allowance";
import { chargedSizeOf } from "../../logic/first-order/replay/moves";
import type { Substitution } from "../../logic/first-order/substitution";
import { matchLiterals } from "../../logic/first-order/subsumption";
import type { Term, Variable } from "../../logic/first-order/term";
import { Matcher } from "../../logic/first-order/unification";

/** Compression can do without any one match, so it gives up much sooner than checking does. */
const ATTEMPTS_PER_LITERAL = 200;

class CountingMatcher extends Matcher {
  bindings = 0;

  override bind(variable: Variable, term: Term): void {
    this.bindings++;
    super.bind(variable, term);
  }
}

/** Subsumption, charged to the work by what it takes. */
export function matchInto(general: Clause, specific: Clause, work: Allowance): Substitution | undefined {
  const matcher = new CountingMatcher();
  const found = matchLiterals(general, specific, matcher, ATTEMPTS_PER_LITERAL * general.length);
  work.spend(2 * matcher.bindings + (chargedSizeOf(general) + general.length * specific.length) / 4);
  return found ? matcher.toSubstitution() : undefined;
}
