// What the declarations so far have given a meaning: sorts, functions and named terms.
import { printSymbol } from "../../logic/smt/print";
import { BOOL, INT, REAL, type Sort, UNKNOWN_SORT } from "../../logic/smt/sorts";
import type { Head, Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";
import { COMMON_FAULTS } from "../../proof/fault";
import type { Source } from "../../proof/source";
import { type Place, placeIn } from "../../proof/span";
import type { SyntaxNode } from "../syntax/parser";
import { SMTLIB_FAULTS, Unreadable } from "./faults";
import { isForeignSort } from "./foreign";
import { nameOf } from "./syntax";

export interface Declared {
  readonly name: string;
  /** Where the name is written in its declaration. */
  readonly place: Place;
}

/** A function symbol, or a term with a name. A `define-fun` has `parameters`, which are variables of its term. */
export type Meaning =
  | { readonly head: Head; readonly term?: undefined; readonly parameters?: undefined }
  | { readonly head?: undefined; readonly term: Term; readonly parameters?: readonly Term[] };

export type DeclaredSymbol = Declared & Meaning;

export interface DeclaredSort extends Declared {
  readonly arity: number;
  instance(args: readonly Sort[]): Sort;
}

const BASIC_SORTS = new Map([BOOL, INT, REAL].map((sort) => [sort.text, sort]));
const CORE_SYMBOLS = new Set(["true", "false", "not", "and", "or", "=>", "xor", "=", "distinct", "ite"]);
const NO_PARAMETERS: ReadonlyMap<string, Sort> = new Map();
/** Nested sort definitions can double a sort's text at each level. */
const LONGEST_SORT = 10_000;

export class Signature {
  readonly symbols = new Map<string, DeclaredSymbol>();
  readonly sorts = new Map<string, DeclaredSort>();
  /** Told of each name that is declared or used. */
  onMention?: (declared: Declared, symbol: SyntaxNode) => void;

  /** `source` is the file being read. Change it to go on in another one. */
  constructor(
    readonly terms: Terms,
    public source: Source,
  ) {}

  declare(symbol: SyntaxNode, { head, term, parameters }: Meaning): DeclaredSymbol {
    const name = nameOf(symbol);
    const declared = { name, place: placeIn(this.source, symbol), head, term, parameters } as DeclaredSymbol;
    this.enter(this.symbols, declared, symbol, CORE_SYMBOLS.has(name));
    return declared;
  }

  declareSort(symbol: SyntaxNode, arity: number, instance: DeclaredSort["instance"]): void {
    const name = nameOf(symbol);
    this.enter(
      this.sorts,
      { name, place: placeIn(this.source, symbol), arity, instance },
      symbol,
      BASIC_SORTS.has(name),
    );
  }

  /** Gives a name whose declaration is faulty a meaning that fits anywhere, so that its uses are not faults too. */
  excuse(symbol: SyntaxNode): void {
    const name = nameOf(symbol);
    if (this.symbols.has(name) || CORE_SYMBOLS.has(name)) return;
    this.declare(symbol, { head: this.terms.symbol("foreign", printSymbol(name), undefined, UNKNOWN_SORT) });
  }

  /** Reads something again without telling of its mentions. */
  silently<Result>(read: () => Result): Result {
    const { onMention } = this;
    this.onMention = undefined;
    try {
      return read();
    } finally {
      this.onMention = onMention;
    }
  }

  /** Reads a sort. `parameters` are those of the sort definition that it is part of. */
  sort(node: SyntaxNode, parameters = NO_PARAMETERS): Sort {
    if (node.rule === "Indexed") return this.terms.sort("foreign", indexedName(node));
    const [symbol, ...rest] = node.rule === "symbol" ? [node] : node.children;
    const name = nameOf(symbol);
    const args = rest.map((arg) => this.sort(arg, parameters));
    if (args.some(({ text }) => text.length > LONGEST_SORT)) {
      throw new Unreadable(COMMON_FAULTS["limit-exceeded"], `this sort is over ${LONGEST_SORT} characters long`, node);
    }
    const basic = parameters.get(name) ?? BASIC_SORTS.get(name);
    const declared = basic ? undefined : this.sorts.get(name);
    if (!basic && !declared) {
      if (isForeignSort(name)) return this.terms.sort("foreign", name, args);
      throw new Unreadable(SMTLIB_FAULTS["undeclared-symbol"], `the sort ${symbol.text} is not declared`, symbol);
    }
    if (declared) this.onMention?.(declared, symbol);
    const arity = declared?.arity ?? 0;
    if (args.length === arity) return basic ?? declared!.instance(args);
    const message = `the sort ${symbol.text} takes ${arity} argument${arity === 1 ? "" : "s"}, but is given ${args.length}`;
    throw new Unreadable(SMTLIB_FAULTS["ill-sorted"], message, node);
  }

  private enter<D extends Declared>(table: Map<string, D>, declared: D, symbol: SyntaxNode, isBuiltIn: boolean): void {
    const earlier = table.get(declared.name);
    if (earlier || isBuiltIn) {
      const message = `${symbol.text} ${earlier ? "is already declared" : "is built in, and cannot be declared"}`;
      throw new Unreadable(SMTLIB_FAULTS["redeclared-symbol"], message, symbol, earlier?.place);
    }
    table.set(declared.name, declared);
    this.onMention?.(declared, symbol);
  }
}

/** An indexed identifier such as `(_ BitVec 8)`, whatever its layout. */
export const indexedName = (node: SyntaxNode): string => `(_ ${node.children.map(({ text }) => text).join(" ")})`;
