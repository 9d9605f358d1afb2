// Judges the theory lemmas of Feng et al., "DRAT Proofs of Unsatisfiability for SAT Modulo Monotonic Theories".
//
// With the lemma's literals false and the top-level units true, some predicate must be forced to the opposite of its
// atom's value. The witness is recomputed, never read from the solver. Where one evaluation does not settle it, the
// open inputs are split into cases, within a bound. A lemma is invalid only if a case is found in which every atom
// with a value is forced to that very value: any completion of that case is a counterexample.
import type { Budget } from "../../proof/budget";
import { complement, type Literal, literalOf, type Variable, variableOf } from "../propositional/literal";
import { Bounds } from "./bounds";
import { type Evidence, evidenceThat } from "./evidence";
import { type Comparison, inputsOf, inputVariables, type Predicate, type Theory, type Valuation } from "./theory";

export type LemmaJudgement =
  /** One conflict for each case. `units` are the top-level literals that they rest on. */
  | { readonly kind: "valid"; readonly conflicts: readonly Evidence[]; readonly units: readonly Literal[] }
  /** With the `chosen` literals true, each predicate has the value of its atom. */
  | { readonly kind: "invalid"; readonly agreements: readonly Evidence[]; readonly chosen: readonly Literal[] }
  | { readonly kind: "unknown"; readonly reason: string };

/** Predicate evaluations, weighed by the size of their graphs, that case splits may spend on one lemma. */
const SPLITTING_WORK = 400_000;

const costOf = (predicate: Predicate): number =>
  10 + (predicate.kind === "comparison" ? 0 : predicate.graph.edges.length);

interface Case {
  readonly literal: Literal;
  readonly isSecond: boolean;
}

class CaseSearch {
  readonly conflicts: Evidence[] = [];
  private readonly comparisons: readonly Comparison[];
  private work = 0;

  constructor(
    /** The predicates whose atoms have a value, the lemma's own first. */
    private readonly predicates: readonly Predicate[],
    private readonly assumed: Set<Literal>,
    private readonly valueOf: Valuation,
    private readonly budget: Budget,
  ) {
    this.comparisons = predicates.filter((predicate) => predicate.kind === "comparison");
  }

  conflictsAtOnce(): boolean {
    const conflict = this.conflict();
    if (conflict) this.conflicts.push(conflict);
    return conflict !== undefined;
  }

  /** Nothing if every case ends in a conflict. */
  run(): LemmaJudgement | undefined {
    const cases: Case[] = [];
    for (;;) {
      this.budget.poll();
      const conflict = this.conflict();
      const next = conflict ? this.secondCase(cases) : this.counterexampleOrSplit(cases.map(({ literal }) => literal));
      if (conflict) this.conflicts.push(conflict);
      if (typeof next !== "number") return next;
      if (this.work > SPLITTING_WORK) return { kind: "unknown", reason: "it needs more case splits than are tried" };
      cases.push({ literal: next, isSecond: conflict !== undefined });
      this.assumed.add(next);
    }
  }

  /** Leaves the finished cases, and returns the literal of the latest split's other case, if any is left. */
  private secondCase(cases: Case[]): Literal | undefined {
    for (let last = cases.pop(); last; last = cases.pop()) {
      this.assumed.delete(last.literal);
      if (!last.isSecond) return complement(last.literal);
    }
    return undefined;
  }

  private evidence(predicate: Predicate, agrees: boolean, bounds: Bounds): Evidence | undefined {
    this.work += costOf(predicate);
    return evidenceThat(predicate, this.valueOf(predicate.literal) === agrees, this.valueOf, bounds);
  }

  private conflict(): Evidence | undefined {
    const bounds = new Bounds(this.valueOf);
    let isNarrowed = false;
    for (const predicate of this.predicates) {
      if (!isNarrowed && (predicate.kind === "flow" || predicate.kind === "comparison")) {
        bounds.narrowBy(this.comparisons);
        isNarrowed = true;
      }
      const evidence = this.evidence(predicate, false, bounds);
      if (evidence) return evidence;
    }
    return undefined;
  }

  private counterexampleOrSplit(chosen: Literal[]): LemmaJudgement | Literal {
    // Not narrowed: a comparison must not vouch for itself.
    const bounds = new Bounds(this.valueOf);
    const agreements: Evidence[] = [];
    for (const predicate of this.predicates) {
      const evidence = this.evidence(predicate, true, bounds);
      if (!evidence) return this.helpfulInput(predicate);
      agreements.push(evidence);
    }
    return { kind: "invalid", agreements, chosen };
  }

  /** An open input that brings the predicate closer to its atom's value. */
  private helpfulInput(predicate: Predicate): Literal {
    const isOpen = (literal: Literal): boolean => this.valueOf(literal) === undefined;
    const holds = this.valueOf(predicate.literal) === true;
    if (predicate.kind !== "comparison") {
      const wantsEdges = holds !== (predicate.kind === "acyclic");
      const edges = new Set(predicate.graph.edges.map(({ literal }) => literal));
      const hopeful: Valuation = (literal) => this.valueOf(literal) ?? (edges.has(literal) ? wantsEdges : undefined);
      const wanted = evidenceThat(predicate, holds, hopeful, new Bounds(hopeful))?.because.find(isOpen);
      if (wanted !== undefined) return wanted;
    }
    return inputsOf(predicate).find(isOpen) as Literal;
  }
}

export class LemmaJudge {
  private readonly byVariable = new Map<Variable, Predicate[]>();
  private readonly inputs: ReadonlySet<Variable>;
  /** Why a counterexample proves nothing, if it does not. */
  private readonly doubt?: string;

  constructor(private readonly theory: Theory) {
    for (const predicate of theory.predicates) {
      const variable = variableOf(predicate.literal);
      if (!this.byVariable.get(variable)?.push(predicate)) this.byVariable.set(variable, [predicate]);
    }
    this.inputs = inputVariables(theory);
    const isAtom = (variable: Variable): boolean => this.byVariable.has(variable) || theory.uninterpreted.has(variable);
    const isShared = this.byVariable.size < theory.predicates.length || [...this.inputs].some(isAtom);
    this.doubt = theory.hiddenConstraint
      ? `it may rest on ${theory.hiddenConstraint}, which is not interpreted`
      : isShared
        ? "the problem gives one variable two meanings"
        : undefined;
  }

  /** Whether the interpreted part of the theory constrains a variable. */
  interprets(variable: Variable): boolean {
    return this.byVariable.has(variable) || this.inputs.has(variable);
  }

  judge(lemma: ArrayLike<Literal>, topLevel: Valuation, budget: Budget): LemmaJudgement {
    const falsified = Array.from(lemma, complement);
    const assumed = new Set(falsified);
    if (falsified.some((literal) => assumed.has(complement(literal))))
      return { kind: "valid", conflicts: [], units: [] };
    const valueOf: Valuation = (literal) =>
      assumed.has(literal) || (assumed.has(complement(literal)) ? false : topLevel(literal));
    const own = falsified.flatMap((literal) => this.byVariable.get(variableOf(literal)) ?? []);
    let search = new CaseSearch(own, assumed, valueOf, budget);
    // Nearly every lemma fails on one of its own atoms, which spares a look at all the others.
    const isImmediate = search.conflictsAtOnce();
    if (!isImmediate) {
      const fixed = this.theory.predicates.filter(({ literal }) => topLevel(literal) !== undefined);
      search = new CaseSearch([...new Set([...own, ...fixed])], assumed, valueOf, budget);
    }
    const failure = isImmediate ? undefined : search.run();
    if (!failure) {
      const used = search.conflicts.flatMap(({ predicate: { literal }, holds, because }) => [
        holds ? complement(literal) : literal,
        ...because,
      ]);
      const units = [...new Set(used)].filter((literal) => !assumed.has(literal) && topLevel(literal) === true);
      return { kind: "valid", conflicts: search.conflicts, units };
    }
    const satisfied = Array.from(lemma).find((literal) => topLevel(literal) === true);
    if (satisfied !== undefined) return { kind: "valid", conflicts: [], units: [satisfied] };
    const reason = failure.kind === "invalid" ? (this.uninterpretedIn(valueOf) ?? this.doubt) : undefined;
    return reason === undefined ? failure : { kind: "unknown", reason };
  }

  private uninterpretedIn(valueOf: Valuation): string | undefined {
    for (const [variable, name] of this.theory.uninterpreted) {
      if (valueOf(literalOf(variable, false)) !== undefined) return `it may rest on ${name}, which is not interpreted`;
    }
    return undefined;
  }
}
