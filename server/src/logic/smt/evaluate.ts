// The value of terms in a model. A lemma is rejected only if this file finds each of its literals false. Whatever
// belongs to a theory that is not interpreted has no value here, so no rejection rests on it.
import { Rational } from "../arithmetic/rational";
import { calculate, isArithmetic } from "./calculate";
import type { Sort } from "./sorts";
import { binds, type Head, type Op, subterms, type Term } from "./term";

/** A number stands for an element of an uninterpreted sort. */
export type Value = boolean | Rational | number;

/** For each symbol, its values by `keyOf` its arguments. Where none is listed it is false, zero or element 0. */
export type Model = ReadonlyMap<Head, ReadonlyMap<string, Value>>;

export const keyOf = (values: readonly Value[]): string => values.join(" ");

/** The values of the roots and of the terms below them. Those that have none are left out. */
export function evaluate(roots: readonly Term[], model: Model): Map<Term, Value> {
  const values = new Map<Term, Value>();
  for (const term of subterms(roots, (term) => !binds(term))) {
    const value = valueOf(
      term,
      term.args.map((arg) => values.get(arg)),
      model,
    );
    if (value !== undefined) values.set(term, value);
  }
  return values;
}

function valueOf(term: Term, args: readonly (Value | undefined)[], model: Model): Value | undefined {
  const { op } = term;
  if (op === "ite") return args[0] === undefined ? undefined : args[args[0] ? 1 : 2];
  if (op === "and" && args.includes(false)) return false;
  if (op === "or" && args.includes(true)) return true;
  if (op === "=>" && (args.at(-1) === true || args.slice(0, -1).includes(false))) return true;
  if (binds(term) || !args.every((arg) => arg !== undefined)) return undefined;
  if (op === "apply" || op === "variable") return inSort(model.get(term.head)?.get(keyOf(args)), term.sort);
  if (isArithmetic(op)) return areNumbers(args) ? calculate(op, args) : undefined;
  return op === "number" ? term.value : truthOf(op, args);
}

const areNumbers = (values: readonly Value[]): values is Rational[] =>
  values.every((value) => value instanceof Rational);

function inSort(value: Value | undefined, { kind }: Sort): Value | undefined {
  if (kind === "bool") return value === true;
  if (kind === "uninterpreted") return typeof value === "number" ? value : 0;
  const number = value instanceof Rational ? value : Rational.ZERO;
  return kind === "real" || (kind === "int" && number.isInteger) ? number : undefined;
}

function truthOf(op: Op, args: readonly Value[]): boolean | undefined {
  const isChain = (holds: (order: number) => boolean): boolean | undefined =>
    areNumbers(args) ? args.slice(1).every((right, at) => holds(args[at].compare(right))) : undefined;
  switch (op) {
    case "true":
    case "and":
      return true;
    case "false":
    case "or":
    case "=>":
      return false;
    case "not":
      return !args[0];
    case "xor":
      return args.filter(Boolean).length % 2 === 1;
    case "=":
    case "distinct":
      return new Set(args.map(String)).size === (op === "=" ? 1 : args.length);
    case "<":
      return isChain((order) => order < 0);
    case "<=":
      return isChain((order) => order <= 0);
    case ">":
      return isChain((order) => order > 0);
    case ">=":
      return isChain((order) => order >= 0);
    default:
      return undefined;
  }
}
