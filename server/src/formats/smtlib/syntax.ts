import type { SyntaxNode } from "../syntax/parser";

/** The rules that the readers of this folder look at. A parser for a grammar that extends SMT-LIB must keep them. */
// prettier-ignore
export const SMTLIB_RULES = [
  "DeclareFun", "DeclareConst", "DeclareSort", "DefineFun", "DefineConst", "DefineSort", "DefineFunRec",
  "DefineFunsRec", "Rank", "DeclareDatatype", "DeclareDatatypes", "Datatype", "Constructor",
  "Assert", "CheckSatAssuming", "OtherCommand",
  "SortApplication", "SortedVariable", "Application", "Let", "Binding", "Binder", "Annotated", "Attribute", "Indexed",
  "Qualified", "Unsupported", "List", "binderName", "symbol", "keyword", "numeral", "number", "constant",
] as const;

export const SMTLIB_NESTING = ["Application", "Let", "Binder", "Annotated", "SortApplication", "List"];

/** What a `symbol` node names: `|x|` and `x` are the same symbol. */
export function nameOf(symbol: SyntaxNode): string {
  const { text } = symbol;
  return text[0] === "|" ? text.slice(1, -1) : text;
}

/** The symbols that an `Annotated` node gives its term as names. */
export function namesGivenBy({ children }: SyntaxNode): SyntaxNode[] {
  return children
    .slice(1)
    .flatMap(({ children: [keyword, name] }) => (keyword.text === ":named" && name?.rule === "symbol" ? [name] : []));
}
