// The equations that pin a quantified variable to one point, as x = t does in ∀x. x = t ⇒ φ and in ∃x. x = t ∧ φ.
import { fits, UNKNOWN_SORT } from "../sorts";
import type { Term } from "../term";

/** The parts that each force `formula` to `value` on their own, with the value that each must have for that. */
function deciders({ op, args }: Term, value: boolean): [Term, boolean][] {
  if (op === "not") return [[args[0], !value]];
  if (op === (value ? "or" : "and") || op === "forall" || op === "exists") return args.map((arg) => [arg, value]);
  return op === "=>" && value ? args.map((arg, at) => [arg, at === args.length - 1]) : [];
}

/**
 * The terms t without the variable, such that `formula` has `value` wherever the variable differs from t.
 * Each has a sort that fits the variable's.
 */
export function pointsOf(variable: Term, formula: Term, value: boolean): Term[] {
  const points: Term[] = [];
  const seen = new Set<number>();
  const visit = (part: Term, needed: boolean, inner: readonly Term[]): void => {
    const key = 2 * part.id + Number(needed);
    if (!part.free.includes(variable) || seen.has(key)) return;
    seen.add(key);
    if (part.op === "=" && !needed && part.args.length === 2 && part.args.includes(variable)) {
      const point = part.args[part.args[0] === variable ? 1 : 0];
      const isOutside = !point.free.some((free) => free === variable || inner.includes(free));
      if (isOutside && point.sort !== UNKNOWN_SORT && fits(point.sort, variable.sort)) points.push(point);
    }
    for (const [arg, argValue] of deciders(part, needed)) visit(arg, argValue, [...inner, ...part.bound]);
  };
  visit(formula, value, []);
  return points;
}
