// Terms in SMT-LIB syntax.
import type { Rational } from "../arithmetic/rational";
import { isArithmetic } from "./calculate";
import { REAL } from "./sorts";
import type { Term } from "./term";

export interface PrintOptions {
  /** The text is cut off at about this length. Without it or `nameOf`, shared subterms can make it enormous. */
  readonly longest?: number;
  /** A name to print in place of a proper subterm. */
  readonly nameOf?: (term: Term) => string | undefined;
  /**
   * `short` writes `-3/2`, for people. The others are standard SMT-LIB: `real` writes every whole number as `1.0`,
   * and `mixed` only those that stand for a Real.
   */
  readonly numerals?: "short" | "real" | "mixed";
}

const SIMPLE_SYMBOL = /^(?!-?\d)[\w~!@$%^&*+=<>.?/-]+$/;
const RESERVED = /^(?:[!_]|as|let|forall|exists|match|par|assert|(?:declare|define)-.*)$/;

export const printSymbol = (name: string): string =>
  SIMPLE_SYMBOL.test(name) && !RESERVED.test(name) ? name : `|${name}|`;

function standardNumeral(value: Rational, asReal: boolean): string {
  const { numerator, denominator } = value.abs();
  const size = value.isInteger ? `${numerator}${asReal ? ".0" : ""}` : `(/ ${numerator}.0 ${denominator}.0)`;
  return value.sign < 0 ? `(- ${size})` : size;
}

const headText = ({ op, head }: Term): string =>
  op === "apply" || op === "variable" ? printSymbol(head.name) : head.name;

/** A term that is still to be printed, and whether it stands where a Real is expected. */
type Part = string | readonly [term: Term, asReal: boolean];

function partsOf(term: Term, asReal: boolean): Part[] {
  const { op, head, args, bound } = term;
  const variables = bound.map((variable) => `(${headText(variable)} ${variable.sort.text})`).join(" ");
  const passesOn = asReal && (op === "ite" || (isArithmetic(op) && op !== "to_real"));
  const amongReals = passesOn || op === "/" || args.some(({ sort }) => sort === REAL);
  const parts: Part[] = [`(${headText(term)}${variables && ` (${variables})`}`];
  args.forEach((arg, at) => parts.push(" ", [arg, head.parameters ? head.parameters[at] === REAL : amongReals]));
  parts.push(")");
  return parts;
}

export function printTerm(root: Term, { longest = Infinity, nameOf, numerals = "short" }: PrintOptions = {}): string {
  const textOf = (term: Term, asReal: boolean): string | undefined => {
    const name = term === root ? undefined : nameOf?.(term);
    if (name !== undefined || term.args.length > 0) return name;
    const isStandard = term.op === "number" && numerals !== "short";
    return isStandard ? standardNumeral(term.value!, asReal || numerals === "real") : headText(term);
  };
  const open: Part[] = [[root, false]];
  let text = "";
  while (open.length > 0 && text.length <= longest) {
    const part = open.pop()!;
    const piece = typeof part === "string" ? part : textOf(...part);
    if (piece !== undefined) text += piece;
    else for (const inner of partsOf(...(part as Exclude<Part, string>)).reverse()) open.push(inner);
  }
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}
