// What one statement says. Offsets count from the statement's own start, so it stays right when the text around it
// changes.
import type { Clause } from "../../../logic/first-order/clause";
import type { Formula } from "../../../logic/first-order/formula";
import type { Hint } from "../../../logic/first-order/replay/hint";
import type { TermSymbol } from "../../../logic/first-order/term";
import type { Span } from "../../../proof/span";

export interface Name extends Span {
  /** Without quotes. */
  readonly text: string;
}

/** A general term. A list has an empty head. */
export interface Annotation extends Name {
  readonly args: readonly Annotation[];
  readonly isList: boolean;
  /** Set if this is a whole annotated formula, as PyRes writes among parents. */
  readonly nested?: Annotated;
}

export interface Inference extends Span {
  readonly kind: "inference";
  /** Empty for a bare parent name. */
  readonly rule: string;
  readonly status?: Name;
  readonly info: readonly Annotation[];
  readonly parents: readonly (Name | Inference)[];
  readonly parentList?: Span;
  /** Why the cited parents are not all that the step claims to rest on, if they are not. */
  readonly hiddenPremise?: string;
  /** The formula that a nested inference states as its result, if it does. */
  readonly stated?: Content;
}

export type Origin =
  | Inference
  | { readonly kind: "none" }
  /** A source that TPTP does not have, such as a misspelt `inference`. */
  | { readonly kind: "foreign" }
  | { readonly kind: "file"; readonly path: string; readonly name?: Name }
  /** `rule` also has the words of the third argument, where Vampire puts the rule's name. */
  | { readonly kind: "introduced"; readonly rule: string; readonly info: readonly Annotation[] };

/** A first-order formula, closed. */
export interface Logical {
  readonly kind: "logical";
  readonly formula: Formula;
  readonly clause?: Clause;
  readonly symbols: ReadonlySet<TermSymbol>;
}

export type Content =
  | Logical
  | { readonly kind: "declaration" }
  /** Read but not reasoned about. `reason` completes "it ...". */
  | {
      readonly kind: "opaque";
      readonly reason: string;
      readonly isFalsum?: boolean;
      /** The formula, if all that it lacks is the types of some symbols. */
      readonly mixed?: Formula;
    };

export interface Annotated {
  readonly kind: "annotated";
  readonly language: string;
  readonly name: Name;
  readonly role: Name;
  readonly formulaSpan: Span;
  readonly content: Content;
  readonly origin: Origin;
  /** The inference and those nested in it, outermost first. */
  readonly inferences: readonly Inference[];
  /** The parents' names at every depth, as they are written. */
  readonly references: readonly Name[];
}

export interface Include {
  readonly kind: "include";
  readonly path: Name;
  readonly selection?: ReadonlySet<string>;
}

export interface Unreadable {
  readonly kind: "unreadable";
  readonly cause: "syntax" | "truncated" | "too-deep" | "ill-typed";
  readonly span: Span;
  /** Slow for a syntax error. */
  describe(): string;
  /** So that steps which cite it do not seem to lack a parent. */
  readonly name?: Name;
}

export type Statement = Annotated | Include | Unreadable;

/** Thrown while a parsed statement is turned into a `Statement`. */
export class Misreading extends Error {
  constructor(
    readonly kind: Unreadable["cause"],
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

export function logicalOf(statement: Statement): Logical | undefined {
  return statement.kind === "annotated" && statement.content.kind === "logical" ? statement.content : undefined;
}

export function isFalsum(statement: Statement): boolean {
  if (statement.kind !== "annotated") return false;
  const { content } = statement;
  return content.kind === "logical" ? content.clause?.length === 0 : content.kind === "opaque" && !!content.isFalsum;
}

export function isInference(parent: Name | Inference): parent is Inference {
  return "parents" in parent;
}

export function inferencesOf(origin: Origin): Inference[] {
  const found = origin.kind === "inference" ? [origin] : [];
  for (const { parents } of found) for (const parent of parents) if (isInference(parent)) found.push(parent);
  return found;
}

export function referencesOf(origin: Origin): Name[] {
  const found: Name[] = [];
  for (const { parents } of inferencesOf(origin))
    for (const parent of parents) if (!isInference(parent)) found.push(parent);
  return found.sort((left, right) => left.start - right.start);
}

/** The step's inferences, with its parents numbered in the order in which they are first cited. */
export function hintOf({ inferences, references }: Annotated): Hint | undefined {
  const numbers = new Map([...new Set(references.map(({ text }) => text))].map((text, index) => [text, index]));
  const convert = ({ rule, parents }: Inference): Hint => ({
    rule,
    premises: parents.map((parent) => (isInference(parent) ? convert(parent) : numbers.get(parent.text)!)),
  });
  return inferences[0] && convert(inferences[0]);
}

/** The annotations with this head, at any depth of nesting. */
export function annotationsOf({ origin, inferences }: Annotated, head: string): Annotation[] {
  const all = origin.kind === "introduced" ? origin.info : inferences.flatMap(({ info }) => info);
  return all.filter(({ text }) => text === head);
}
