// The sorts and symbols of the SMT-LIB theories that are not interpreted here. Knowing them by name tells them from
// misspelt names. Their arguments are not checked, and a result sort that is not worked out is unknown.
import { BOOL, INT, REAL, type Sort, UNKNOWN_SORT } from "../../logic/smt/sorts";
import type { Term } from "../../logic/smt/term";

const SORTS = /^(?:Array|String|RegLan|RegEx|Seq|Set|Bag|Tuple|RoundingMode|Float(?:16|32|64|128))$/;
const PREDICATES =
  /^(?:is_int|bv[us][lg][te]|str\.(?:<=?|prefixof|suffixof|contains|in_re|is_digit)|fp\.(?:[lg]t|[lg]?eq|is\w+))$/;
const INTEGERS = /^(?:div|mod|rem|to_int|bv2nat|(?:str|seq)\.(?:len|indexof|to_int|to_code))$/;
const REALS = /^(?:fp\.to_real|real\.pi|exp|sqrt|(?:arc)?(?:sin|cos|tan))$/;
const LIKE_FIRST = /^(?:abs|store|bv(?:not|neg|n?and|n?or|xn?or|add|sub|mul|[us]div|[us]rem|smod|shl|[la]shr))$/;
const OTHERS =
  /^(?:\^|concat|const|fp|bv(?:comp|\w+o|\w+_i|\d+)|(?:str|re|fp|seq|set|bag|int|rel|tuple)\..+|R(?:NE|NA|TP|TN|TZ)|round(?:Nearest|Toward)\w+)$/;

export const isForeignSort = (name: string): boolean => SORTS.test(name);

/** The sort that a symbol of another theory gives. Nothing if no theory has that symbol. */
export function foreignResult(name: string, args: readonly Term[]): Sort | undefined {
  if (PREDICATES.test(name)) return BOOL;
  if (INTEGERS.test(name)) return INT;
  if (REALS.test(name)) return REAL;
  if (LIKE_FIRST.test(name)) return args[0]?.sort ?? UNKNOWN_SORT;
  if (name === "select") return args[0]?.sort.args.at(-1) ?? UNKNOWN_SORT;
  return OTHERS.test(name) ? UNKNOWN_SORT : undefined;
}

/** Whether a term is a constant that neither a declaration nor a theory gives a meaning. */
export function isUndeclared({ op, sort, args, head: { name, parameters } }: Term): boolean {
  const isBare = op === "foreign" && sort === UNKNOWN_SORT && args.length === 0 && !parameters;
  return isBare && !/^[("#]/.test(name) && !foreignResult(name, args);
}
