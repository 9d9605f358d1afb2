// An Alethe proof as read.
import type { Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";
import { LIMITS } from "../../proof/limits";
import type { Source } from "../../proof/source";
import type { Span } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import type { SymbolMentions } from "../smtlib/mentions";
import type { Assertion } from "../smtlib/problem";

/** An entry of an anchor's context: it fixes a variable or, with a value, substitutes that for it. */
export interface ContextEntry {
  readonly variable: Term;
  value?: Term;
}

export interface Subproof {
  /** That of the step that closes it. */
  readonly name: string;
  readonly nameSpan: Span;
  /** Of the `anchor` command. */
  readonly span: Span;
  readonly outer?: Subproof;
  readonly context: ContextEntry[];
  /** Its own steps, without those of the subproofs in it. */
  readonly steps: Step[];
  closedBy?: Step;
}

/** A name among a step's premises or discharged assumptions. */
export interface Citation {
  readonly span: Span;
  /** Absent if there is no such step in scope. */
  readonly step?: Step;
}

export interface Step {
  readonly id: StepId;
  readonly name: string;
  readonly nameSpan: Span;
  readonly span: Span;
  /** "assume" for an assumption. */
  readonly rule: string;
  readonly isAssumption: boolean;
  /** Absent if it could not be read. */
  clause?: readonly Term[];
  readonly premises: readonly Citation[];
  readonly discharged: readonly Citation[];
  /** For the rules that are checked by their arguments. `name` is the x of `(:= x t)`. */
  args: readonly { readonly name?: string; readonly term: Term }[];
  /** The subproof that it is part of. */
  readonly within?: Subproof;
  readonly closes?: Subproof;
}

export interface AletheProof {
  readonly source: Source;
  readonly terms: Terms;
  readonly steps: readonly Step[];
  readonly subproofs: readonly Subproof[];
  /** The commands that are neither steps nor anchors. */
  readonly otherCommands: readonly Span[];
  /** The `(! term :named name)` of the proof, by name. */
  readonly namedTerms: ReadonlyMap<string, Span>;
  readonly symbols: SymbolMentions;
  /** Absent without a problem. */
  readonly assertions?: readonly Assertion[];
  /** Whether the problem may have other assertions: ones that could not be read, or that a later check is about. */
  readonly lacksAssertions: boolean;
}

/** The steps that a step rests on. */
export function supportOf({ premises, closes }: Step): Step[] {
  const inner = closes?.steps.filter((step, at, all) => step.isAssumption || at === all.length - 1) ?? [];
  return [...premises.flatMap(({ step }) => step ?? []), ...inner];
}

/** A step and, if it closes a subproof, all steps inside that, at any depth. */
export function withInnerSteps(step: Step): Step[] {
  const all = [step];
  for (const { closes } of all) for (const inner of closes?.steps ?? []) all.push(inner);
  return all;
}

/** The steps outside all subproofs that a step cites, itself or through the used steps of its subproof. Each once. */
export function outerPremises(step: Step, used: Uint8Array): Step[] {
  const citations = withInnerSteps(step).flatMap(({ id, premises }) => (used[id] === 1 ? premises : []));
  return [...new Set(citations.flatMap((citation) => (citation.step && !citation.step.within ? [citation.step] : [])))];
}

/** The terms that a step writes: in its clause, its arguments, and the context that it closes. */
export function termsOf({ clause = [], args, closes }: Step): readonly Term[] {
  if (args.length === 0 && !closes) return clause;
  return [...clause, ...args.map(({ term }) => term), ...(closes?.context.flatMap(({ value }) => value ?? []) ?? [])];
}

/** Names can nest a term deeper than its text does, and deeper than it can be walked. */
export const isTooDeep = ({ depth }: Term): boolean => depth > LIMITS.termDepth;
