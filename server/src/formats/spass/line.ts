// Reads one line of a SPASS proof. Offsets count from the line's start, so a line that moves need not be read again.
import recipe from "../../../../syntaxes/spass.ohm";
import type { Clause } from "../../logic/first-order/clause";
import { type Application, type Term, variable } from "../../logic/first-order/term";
import type { Span } from "../../proof/span";
import { type ParseFailure, Parser, type SyntaxNode } from "../syntax/parser";
import type { Names } from "./names";

const KEPT = ["Step", "Sequent", "Term", "number", "level", "rule", "arrow"] as const;
type Node = SyntaxNode<(typeof KEPT)[number]>;

export const spassParser = new Parser(recipe, { keep: KEPT, nesting: ["Arguments"] });

export interface ClauseNumber extends Span {
  /** Without leading zeros. */
  readonly text: string;
}

export interface ClauseLine {
  readonly kind: "clause";
  readonly number: ClauseNumber;
  readonly level: number;
  readonly rule: string;
  /** A parent is cited once for each use of one of its literals. */
  readonly citations: readonly ClauseNumber[];
  readonly clause: Clause;
  readonly clauseSpan: Span;
}

export interface BrokenLine {
  readonly kind: "broken";
  /** So that the steps that cite it do not seem to lack a parent. */
  readonly number?: ClauseNumber;
  readonly failure: ParseFailure;
}

export type Line = ClauseLine | BrokenLine;

export function readLine(text: string, names: Names): Line {
  const parsed = spassParser.parse("Step", text);
  if (parsed.kind !== "parsed") {
    const digits = /^\d+/.exec(text)?.[0];
    return {
      kind: "broken",
      failure: parsed,
      number: digits ? numberOf({ text: digits, start: 0, end: digits.length }) : undefined,
    };
  }
  const [number, level, rule, ...rest] = parsed.node.children;
  const sequent = rest.pop()!;
  const arrow = sequent.children.findIndex((node) => node.rule === "arrow");
  const clause = sequent.children
    .toSpliced(arrow, 1)
    .map((node, index) => ({ positive: index >= arrow, atom: applicationOf(node, text, names, true) }));
  return {
    kind: "clause",
    number: numberOf(number),
    level: Number(level.text),
    rule: rule.text,
    citations: rest.map(numberOf),
    clause,
    clauseSpan: { start: sequent.start, end: sequent.end },
  };
}

function numberOf({ text, start, end }: ClauseNumber): ClauseNumber {
  return { text: text.replace(/^0+(?=\d)/, ""), start, end };
}

function applicationOf(node: Node, text: string, names: Names, isPredicate: boolean): Application {
  const args = node.children.map((child) => termOf(child, text, names));
  return names.symbol(nameAt(node, text), args.length, isPredicate).apply(args);
}

function termOf(node: Node, text: string, names: Names): Term {
  const name = nameAt(node, text);
  return node.children.length === 0 && names.isVariable(name)
    ? variable(name)
    : applicationOf(node, text, names, false);
}

function nameAt({ start, end, children }: Node, text: string): string {
  return /^[^\s(]+/.exec(text.slice(start, children[0]?.start ?? end))![0];
}
