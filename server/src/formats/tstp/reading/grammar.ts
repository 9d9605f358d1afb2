import recipe from "../../../../../syntaxes/tstp.ohm";
import { spellingOf } from "../../../logic/first-order/spelling";
import type { Sort } from "../../../logic/first-order/term";
import { Parser, type SyntaxNode } from "../../syntax/parser";

// prettier-ignore
const KEPT = [
  "Statement", "Include", "Selection", "Annotated", "Role", "name", "role", "typeRole",
  "Formula", "Negation", "Quantified", "Binder", "Atom", "Term", "Sequent", "connective", "relation",
  "Typing", "Type", "arrow", "sort", "Extended",
  "General", "List", "Embedded", "Data",
] as const;

const NESTING = ["Bracketed", "Negation", "Quantified", "Arguments", "Typing", "Type", "Operand", "General"];

export type Node = SyntaxNode<(typeof KEPT)[number]>;

export const tstpParser = new Parser(recipe, { keep: KEPT, nesting: NESTING });

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[+-]?\d+(?:\/\d+|(?:\.\d+)?(?:[eE][+-]?\d+)?)|[\w$]+/y;

/** The word, number or quoted text with which a node starts. */
export function tokenAt(text: string, offset: number): string {
  TOKEN.lastIndex = offset;
  return TOKEN.test(text) ? text.slice(offset, TOKEN.lastIndex) : "";
}

/** What a name means: `'c1'` and `c1` are the same. */
export function unquoted(token: string): string {
  return token.startsWith("'") ? token.slice(1, -1).replace(/\\(.)/g, "$1") : token;
}

export function sortOf({ text }: Node): Sort {
  return text.startsWith("'") ? spellingOf(unquoted(text)) : text;
}
