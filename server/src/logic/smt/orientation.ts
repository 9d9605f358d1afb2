import { atomOf, type Fact, factOf } from "./facts";
import type { Term } from "./term";
import type { Terms } from "./terms";

/** Turns each equation the way in which it was first met, for logics that take `a = b` and `b = a` for one atom. */
export function orienter(terms: Terms): (fact: Fact) => Fact {
  const firsts = new Map<string, Term>();
  return (fact) => {
    const atom = atomOf(terms, fact);
    if (atom.op !== "=" || atom.args.length !== 2) return fact;
    const [left, right] = atom.args;
    const key = `${Math.min(left.id, right.id)} ${Math.max(left.id, right.id)}`;
    if (!firsts.has(key)) firsts.set(key, atom);
    return factOf(firsts.get(key)!) ^ (fact & 1);
  };
}
