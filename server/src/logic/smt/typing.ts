// The sort rules of the operators.
import { printTerm } from "./print";
import { BOOL, fits, REAL, type Sort, UNKNOWN_SORT } from "./sorts";
import type { Builtin, Head, Term } from "./term";

/** A term that breaks the sort rules was asked for. `position` is that of the argument at fault, if one is. */
export class IllSorted extends Error {
  override readonly name = "IllSorted";

  constructor(
    message: string,
    readonly position?: number,
  ) {
    super(message);
  }
}

const SHOWN = { longest: 60 };

export const withSort = (term: Term): string => `${printTerm(term, SHOWN)} has the sort ${term.sort.text}`;

function requireCount(name: string, args: readonly Term[], least: number, most = least): void {
  if (args.length >= least && args.length <= most) return;
  const count = `${most > least ? "at least " : ""}${least} argument${least === 1 ? "" : "s"}`;
  throw new IllSorted(`${name} takes ${count}, but is given ${args.length}`);
}

function requireSort(name: string, args: readonly Term[], at: number, sort: Sort): void {
  if (fits(args[at].sort, sort)) return;
  throw new IllSorted(`argument ${at + 1} of ${name} must have the sort ${sort.text}, but ${withSort(args[at])}`, at);
}

function requireAll(name: string, args: readonly Term[], least: number, sort: Sort): void {
  requireCount(name, args, least, Infinity);
  for (let at = 0; at < args.length; at++) requireSort(name, args, at, sort);
}

/** The sort that holds the values of all arguments from `first` on. */
function sharedSort(name: string, args: readonly Term[], first: number): Sort {
  let widest = args[first];
  let isKnown = widest.sort !== UNKNOWN_SORT;
  for (let at = first + 1; at < args.length; at++) {
    const arg = args[at];
    if (arg.sort === UNKNOWN_SORT) isKnown = false;
    else if (fits(widest.sort, arg.sort)) widest = arg;
    else if (!fits(arg.sort, widest.sort)) {
      throw new IllSorted(`${name} needs one sort, but ${withSort(args[at - 1])} and ${withSort(arg)}`, at);
    }
  }
  return isKnown ? widest.sort : UNKNOWN_SORT;
}

export function checkArguments(name: string, parameters: readonly Sort[], args: readonly Term[]): void {
  requireCount(name, args, parameters.length);
  for (let at = 0; at < args.length; at++) requireSort(name, args, at, parameters[at]);
}

/** Throws `IllSorted` if the arguments do not suit the head. */
export function sortOfApplication({ op, name, parameters, sort }: Head, args: readonly Term[]): Sort {
  if (parameters) checkArguments(name, parameters, args);
  return sort ?? sortOfBuiltin(op as Builtin, args);
}

function sortOfBuiltin(op: Builtin, args: readonly Term[]): Sort {
  switch (op) {
    case "true":
    case "false":
    case "not":
      checkArguments(op, op === "not" ? [BOOL] : [], args);
      return BOOL;
    case "and":
    case "or":
    case "=>":
    case "xor":
      requireAll(op, args, op === "and" || op === "or" ? 1 : 2, BOOL);
      return BOOL;
    case "=":
    case "distinct":
      requireCount(op, args, 2, Infinity);
      sharedSort(op, args, 0);
      return BOOL;
    case "ite":
      requireCount(op, args, 3);
      requireSort(op, args, 0, BOOL);
      return sharedSort(op, args, 1);
    case "+":
    case "-":
    case "*":
      requireAll(op, args, 1, REAL);
      return sharedSort(op, args, 0);
    case "/":
      requireAll(op, args, 2, REAL);
      return REAL;
    case "to_real":
      checkArguments(op, [REAL], args);
      return REAL;
    default:
      requireAll(op, args, 2, REAL);
      return BOOL;
  }
}
