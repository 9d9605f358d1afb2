// SMT terms. They are made, and shared, by `Terms`: two terms are the same object exactly if they are alike.
import type { Rational } from "../arithmetic/rational";
import type { Sort } from "./sorts";

// prettier-ignore
export const BUILTINS = [
  "true", "false", "not", "and", "or", "=>", "xor", "=", "distinct", "ite",
  "+", "-", "*", "/", "to_real", "<", "<=", ">", ">=",
] as const;

/** The operators of SMT-LIB whose meaning is known here. */
export type Builtin = (typeof BUILTINS)[number];

export type Binder = "forall" | "exists" | "choice";

/**
 * `apply` is an uninterpreted function or constant. `foreign` is a symbol of another theory: it is a function, so
 * congruence holds for it, and nothing else is known. A `variable` is bound by a binder or a context.
 */
export type Op = Builtin | Binder | "apply" | "foreign" | "variable" | "number";

/** What a term applies to its arguments. */
export interface Head {
  readonly id: number;
  readonly op: Op;
  /** Without the bars of a quoted symbol. A foreign symbol's name is as SMT-LIB writes it. */
  readonly name: string;
  /** For a declared symbol, what it takes and gives. */
  readonly parameters?: readonly Sort[];
  readonly sort?: Sort;
}

export interface Term {
  /** From 1, and greater than that of any argument. */
  readonly id: number;
  readonly op: Op;
  readonly head: Head;
  readonly sort: Sort;
  /** A binder has its body. */
  readonly args: readonly Term[];
  /** The variables that a binder introduces. */
  readonly bound: readonly Term[];
  /** The variables that occur free, each once. */
  readonly free: readonly Term[];
  /** Present for a number, and for arithmetic over numbers alone. */
  readonly value: Rational | undefined;
  /** 0 for a term without arguments. Named terms can make it far greater than any nesting in the file. */
  readonly depth: number;
}

/** Whether it is a binder, which theories take as a constant. */
export const binds = (term: Term): boolean => term.bound.length > 0;

export const isComparison = (op: Op): boolean => op === "<=" || op === "<" || op === ">=" || op === ">";

/** The roots and all terms below them, each once, arguments first. It goes below a term only if `enters` says so. */
export function subterms(roots: Iterable<Term>, enters: (term: Term) => boolean = () => true): Term[] {
  const found = new Set(roots);
  for (const term of found) if (enters(term)) for (const arg of term.args) found.add(arg);
  return [...found].sort((a, b) => a.id - b.id);
}
