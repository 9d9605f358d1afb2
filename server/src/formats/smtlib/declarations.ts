// The commands that declare or define a name.
import { printSymbol } from "../../logic/smt/print";
import { type Sort, UNKNOWN_SORT } from "../../logic/smt/sorts";
import type { SyntaxNode } from "../syntax/parser";
import { Unreadable } from "./faults";
import type { Signature } from "./signature";
import { nameOf } from "./syntax";
import type { TermReader } from "./term-reader";

type Declarer = (reader: TermReader, parts: readonly SyntaxNode[]) => void;

function declareFunction({ signature, terms }: TermReader, [symbol, ...rank]: readonly SyntaxNode[]): void {
  const sorts = rank.map((sort) => signature.sort(sort));
  signature.declare(symbol, { head: terms.symbol("apply", nameOf(symbol), sorts.slice(0, -1), sorts.at(-1)!) });
}

function defineFunction(reader: TermReader, [symbol, ...rest]: readonly SyntaxNode[]): void {
  const declarations = rest.slice(0, -2);
  const parameters = declarations.map((declaration) => reader.variable(declaration));
  const sort = reader.signature.sort(rest.at(-2)!);
  const term = reader.within(reader.distinctNames(declarations), parameters, () =>
    reader.termOfSort(rest.at(-1)!, sort),
  );
  reader.signature.declare(symbol, { term, parameters: parameters.length > 0 ? parameters : undefined });
}

/** The definition is not unfolded, so the function is foreign: no counterexample may choose its values. */
function declareRecursive(reader: TermReader, [symbol, ...rank]: readonly SyntaxNode[]): void {
  const parameters = rank.slice(0, -1).map((declaration) => reader.variable(declaration).sort);
  declareForeign(reader.signature, symbol, parameters, reader.signature.sort(rank.at(-1)!));
}

function defineMutually(reader: TermReader, parts: readonly SyntaxNode[]): void {
  for (const { rule, children } of parts) if (rule === "Rank") declareRecursive(reader, children);
}

function declareForeign(signature: Signature, symbol: SyntaxNode, parameters: Sort[] | undefined, sort: Sort): void {
  signature.declare(symbol, { head: signature.terms.symbol("foreign", printSymbol(nameOf(symbol)), parameters, sort) });
}

function declareSort({ signature, terms }: TermReader, [symbol, arity]: readonly SyntaxNode[]): void {
  const name = printSymbol(nameOf(symbol));
  signature.declareSort(symbol, Number(arity?.text ?? 0), (args) => terms.sort("uninterpreted", name, args));
}

function defineSort({ signature }: TermReader, [symbol, ...rest]: readonly SyntaxNode[]): void {
  const names = rest.slice(0, -1).map(nameOf);
  const instances = new Map<string, Sort>();
  const instance = (args: readonly Sort[]): Sort => {
    const key = args.map(({ text }) => text).join();
    const sort = instances.get(key) ?? signature.sort(rest.at(-1)!, new Map(names.map((name, at) => [name, args[at]])));
    instances.set(key, sort);
    return sort;
  };
  instance(names.map(() => UNKNOWN_SORT));
  signature.declareSort(symbol, names.length, (args) => signature.silently(() => instance(args)));
}

function declareDatatypes({ signature, terms }: TermReader, parts: readonly SyntaxNode[]): void {
  const symbols = parts.filter(({ rule }) => rule === "symbol");
  const datatypes = parts.filter(({ rule }) => rule === "Datatype").slice(0, symbols.length);
  const arities = datatypes.map(({ children }) => children.filter(({ rule }) => rule === "symbol").length);
  arities.forEach((arity, at) => {
    signature.declareSort(symbols[at], arity, (args) => terms.sort("foreign", printSymbol(nameOf(symbols[at])), args));
  });
  datatypes.forEach(({ children }, at) => {
    const sortOf = (node: SyntaxNode): Sort => (arities[at] === 0 ? signature.sort(node) : UNKNOWN_SORT);
    const datatype = sortOf(symbols[at]);
    for (const [constructor, ...fields] of children.slice(arities[at]).map((child) => child.children)) {
      const sorts = fields.map((field) => sortOf(field.children[1]));
      declareForeign(signature, constructor, sorts, datatype);
      fields.forEach((field, position) => declareForeign(signature, field.children[0], [datatype], sorts[position]));
    }
  });
}

const DECLARERS: Readonly<Record<string, Declarer>> = {
  DeclareFun: declareFunction,
  DeclareConst: declareFunction,
  DefineFun: defineFunction,
  DefineConst: defineFunction,
  DefineFunRec: (reader, parts) => declareRecursive(reader, parts.slice(0, -1)),
  DefineFunsRec: defineMutually,
  DeclareSort: declareSort,
  DefineSort: defineSort,
  DeclareDatatype: declareDatatypes,
  DeclareDatatypes: declareDatatypes,
};

/** Carries out a command if it is a declaration, and says whether it is one. Throws `Unreadable` if it is faulty. */
export function readDeclaration(reader: TermReader, { rule, children }: SyntaxNode): boolean {
  const declarer = DECLARERS[rule];
  try {
    declarer?.(reader, children);
  } catch (error) {
    if (error instanceof Unreadable && /Fun(?!s)|Const/.test(rule)) reader.signature.excuse(children[0]);
    throw error;
  }
  return declarer !== undefined;
}
