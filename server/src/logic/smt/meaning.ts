// The clauses that tie a term to its parts, as in Tseitin's encoding but over the terms themselves, so that each
// clause is valid on its own. The validator takes them as axioms.
import { Rational } from "../arithmetic/rational";
import { complement as not } from "../propositional/literal";
import { type Fact, factOf } from "./facts";
import { BOOL, isNumeric } from "./sorts";
import { type Builtin, isComparison, type Term } from "./term";
import type { Terms } from "./terms";

/** A formula that the term is short for: chains, `distinct` and long `xor`s, in binary steps. */
export function unfolded(terms: Terms, { op, args }: Term): Term | undefined {
  if (op === "distinct") {
    const pairs = args.flatMap((left, at) => args.slice(at + 1).map((right) => terms.not(terms.equal(left, right))));
    return terms.builtin("and", pairs);
  }
  if (args.length <= 2) return undefined;
  if (op === "xor") return args.reduce((left, right) => terms.builtin("xor", [left, right]));
  if (op !== "=" && !isComparison(op)) return undefined;
  return terms.builtin(
    "and",
    args.slice(1).map((right, at) => terms.builtin(op as Builtin, [args[at], right])),
  );
}

/** Whether `meaningOf` gives clauses that fix the term's value by that of its parts. */
export function isComposite({ op, args }: Term): boolean {
  if (op === "=" || isComparison(op)) return args.length > 2 || args.every(({ sort }) => sort === BOOL);
  return ["true", "false", "and", "or", "=>", "xor", "ite", "distinct"].includes(op);
}

/** The disjuncts of `or` and `=>`, or those of the negation of `and`. */
export function disjunctsOf({ op, args }: Term): Fact[] {
  return args.map((arg, at) =>
    op === "and" || (op === "=>" && at < args.length - 1) ? not(factOf(arg)) : factOf(arg),
  );
}

function disjunction(whole: Fact, disjuncts: readonly Fact[]): Fact[][] {
  return [[not(whole), ...disjuncts], ...disjuncts.map((disjunct) => [whole, not(disjunct)])];
}

function choice(whole: Fact, condition: Fact, ifTrue: Fact, ifFalse: Fact): Fact[][] {
  return [ifTrue, ifFalse].flatMap((branch, at) => {
    const otherwise = at === 0 ? not(condition) : condition;
    return disjunction(whole, [branch]).map((clause) => [otherwise, ...clause]);
  });
}

/** For an equation between numeric terms: that one side is below the other, and the other way round. */
export function strictOrders(terms: Terms, { args: [left, right] }: Term): Term[] {
  return [terms.builtin("<", [left, right]), terms.builtin("<", [right, left])];
}

export function meaningOf(terms: Terms, term: Term): Fact[][] {
  const { op, args } = term;
  const whole = factOf(term);
  const longForm = unfolded(terms, term);
  if (longForm) return disjunction(whole, [factOf(longForm)]);
  const [first, second, third] = args.slice(0, 3).map(factOf);
  switch (op) {
    case "true":
      return [[whole]];
    case "false":
      return [[not(whole)]];
    case "and":
      return disjunction(not(whole), disjunctsOf(term));
    case "or":
    case "=>":
      return disjunction(whole, disjunctsOf(term));
    case "xor":
      return choice(whole, first, not(second), second);
    case "ite":
      if (term.sort === BOOL) return choice(whole, first, second, third);
      return [not(first), first].map((otherwise, at) => [otherwise, factOf(terms.equal(term, args[at + 1]))]);
    case "=":
      if (isComposite(term)) return choice(whole, first, second, not(second));
      return args.every(({ sort }) => isNumeric(sort)) ? [[whole, ...strictOrders(terms, term).map(factOf)]] : [];
    default:
      return [];
  }
}

/** That a term of the sort Int is at most a whole number, or at least the next one. */
export function integerGap(terms: Terms, term: Term, below: bigint): Term[] {
  const bound = (op: Builtin, value: bigint): Term => terms.builtin(op, [term, terms.number(Rational.of(value))]);
  return [bound("<=", below), bound(">=", below + 1n)];
}
