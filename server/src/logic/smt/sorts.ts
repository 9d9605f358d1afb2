/**
 * An `uninterpreted` sort may stand for any non-empty set. A `foreign` one belongs to a theory that is not
 * interpreted here, and may be finite. `unknown` is that of a foreign term whose sort was not worked out.
 */
export type SortKind = "bool" | "int" | "real" | "uninterpreted" | "foreign" | "unknown";

/** Sorts of one `Terms` are equal only if they are the same object. */
export interface Sort {
  readonly kind: SortKind;
  /** As SMT-LIB writes it, arguments included. */
  readonly text: string;
  readonly args: readonly Sort[];
}

export const BOOL: Sort = { kind: "bool", text: "Bool", args: [] };
export const INT: Sort = { kind: "int", text: "Int", args: [] };
export const REAL: Sort = { kind: "real", text: "Real", args: [] };
export const UNKNOWN_SORT: Sort = { kind: "unknown", text: "?", args: [] };

export const isNumeric = (sort: Sort): boolean => sort === INT || sort === REAL;

/** Whether a term of one sort may stand where another is expected. An integer may stand for a real. */
export function fits(actual: Sort, expected: Sort): boolean {
  if (actual === expected || actual === UNKNOWN_SORT || expected === UNKNOWN_SORT) return true;
  return actual === INT && expected === REAL;
}
