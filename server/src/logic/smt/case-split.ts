// Refutes facts that no single theory refutes, by lazy DPLL(T) (Nieuwenhuis, Oliveras and Tinelli, "Solving SAT and
// SAT Modulo Theories"). The SAT search proposes a case, and a valid clause that the case violates is added: a theory
// conflict, the meaning of a connective or `ite`, the two orders of a disequation, or an instance of congruence on
// which the theories' values disagree. Every clause comes with its inference, so a refutation is a certificate.
import { complement, isNegated, type Literal, literalOf, variableOf } from "../propositional/literal";
import { Solver } from "../propositional/search/solver";
import {
  assumedBy,
  BY_CONGRUENCE,
  type Certificate,
  type EqualityPath,
  type FarkasSum,
  type Inference,
} from "./certificate";
import { keyOf, type Model, type Value } from "./evaluate";
import { atomOf, type Fact, factOf } from "./facts";
import { isArithmetic } from "./calculate";
import { integerGap, isComposite, meaningOf, unfolded } from "./meaning";
import { type Relevant, relevantPart } from "./relevance";
import { BOOL, INT, isNumeric } from "./sorts";
import { binds, type Head, isComparison, type Term } from "./term";
import type { Terms } from "./terms";
import type { Theories } from "./theories";

/** A certificate, or values under which the facts hold as far as the theories can tell. */
export type CaseOutcome =
  | { readonly certificate: Certificate; readonly model?: undefined }
  | { readonly certificate?: undefined; readonly model: Model };

const CONFLICTS_AT_ONCE = 200;
/** The validator has to propagate for each learned clause, which costs far more than learning it. */
const WORK_PER_CONFLICT = 200;
const MOST_INTEGER_SPLITS = 24;

export class CaseSplit {
  private readonly inferences: Inference[] = [];
  private readonly solver = new Solver({ proof: { learned: (clause) => this.conclude(clause), deleted: () => {} } });
  private readonly variables = new Map<number, number>();
  private readonly atomIds = [0];
  private readonly roots = new Set<Term>();
  private readonly opened = new Set<Term>();
  private readonly gapBounds = new Set<Term>();
  private readonly congruences = new Set<Term>();
  /** How many levels of composite terms are opened at once. It doubles, so that depth costs few rounds. */
  private reach = 1;
  private integerSplits = 0;

  constructor(
    private readonly terms: Terms,
    private readonly theories: Theories,
  ) {}

  refute(facts: readonly Fact[]): CaseOutcome {
    for (const fact of facts) this.roots.add(atomOf(this.terms, fact));
    const assumptions = facts.map((fact) => this.literalFor(fact));
    while (this.findCase(assumptions)) {
      const relevant = relevantPart(this.terms, this.roots, this.opened, this.holds);
      this.theories.spend(relevant.reached.size + this.solver.variables);
      if (this.learnConflict(relevant) || this.splitDisequations(relevant) || this.open(relevant.unopened)) continue;
      const model = this.modelOf(relevant);
      if (model && !this.splitIntegers(relevant)) return { model };
    }
    this.conclude(this.solver.failedAssumptions().map(complement));
    return { certificate: this.inferences };
  }

  private readonly holds = (fact: Fact): boolean => this.solver.isTrue(this.literalFor(fact));

  private findCase(assumptions: readonly Literal[]): boolean {
    for (;;) {
      const before = this.solver.conflicts;
      const answer = this.solver.solve(assumptions, CONFLICTS_AT_ONCE);
      this.theories.spend((this.solver.conflicts - before) * (WORK_PER_CONFLICT + (this.solver.variables >> 2)));
      if (answer !== "unknown") return answer === "satisfiable";
    }
  }

  private learnConflict({ facts }: Relevant): boolean {
    const conflict = this.theories.refuteByArithmetic(facts) ?? this.theories.refuteByEquality(facts, Infinity);
    if (conflict) this.learn(conflict);
    return conflict !== undefined;
  }

  private splitDisequations({ facts }: Relevant): boolean {
    const broken = facts
      .filter(isNegated)
      .map((fact) => atomOf(this.terms, fact))
      .filter(({ op, args }) => op === "=" && args.length === 2 && args.every(({ sort }) => isNumeric(sort)))
      .filter(({ args: [left, right] }) => this.theories.numberOf(left).equals(this.theories.numberOf(right)));
    for (const equation of broken) this.addMeaning(equation);
    return broken.length > 0;
  }

  private open(unopened: readonly Term[]): boolean {
    const levels = new Map(unopened.map((term) => [term, 0]));
    for (const [term, level] of levels) {
      this.theories.spend(term.op === "distinct" ? term.args.length ** 2 : term.args.length);
      if (isComposite(term)) this.addMeaning(term);
      if (binds(term) || level + 1 >= this.reach) continue;
      const longForm = unfolded(this.terms, term);
      for (const part of longForm ? [longForm] : term.args) if (!levels.has(part)) levels.set(part, level + 1);
    }
    if (unopened.length > 0) this.reach *= 2;
    return unopened.length > 0;
  }

  /** Tabulates the functions. Where one would get two values, it learns that instance of congruence instead. */
  private modelOf({ reached }: Relevant): Model | undefined {
    const model = new Map<Head, Map<string, Value>>();
    const firsts = new Map<string, Term>();
    const clashes: [Term, Term][] = [];
    for (const term of reached) {
      const { op, head, args } = term;
      const isFunction = op === "apply" || op === "variable" || op === "foreign" || isArithmetic(op);
      if (!isFunction) continue;
      const key = keyOf(args.map((arg) => this.valueOf(arg)));
      const place = `${head.id} ${args.map(({ sort }) => (isNumeric(sort) ? "" : sort.text))} ${key}`;
      const first = firsts.get(place) ?? firsts.set(place, term).get(place)!;
      if (`${this.valueOf(first)}` !== `${this.valueOf(term)}`) clashes.push([first, term]);
      if (!model.get(head)?.set(key, this.valueOf(term))) model.set(head, new Map([[key, this.valueOf(term)]]));
    }
    const learned = clashes.filter(([left, right]) => this.learnCongruence(left, right));
    return learned.length > 0 ? undefined : model;
  }

  private valueOf(term: Term): Value {
    if (term.sort === BOOL) return this.holds(factOf(term));
    return isNumeric(term.sort) ? this.theories.numberOf(term) : this.theories.classOf(term);
  }

  /** Says whether that is news. */
  private learnCongruence(left: Term, right: Term): boolean {
    const { terms } = this;
    const differing = left.args.flatMap((arg, at) => (arg === right.args[at] ? [] : [[arg, right.args[at]]]));
    const premises = differing.map(([first, second]) => ({
      left: first,
      right: second,
      reason: factOf(terms.equal(first, second)),
    }));
    const conclusion = terms.equal(left, right);
    const atoms = [conclusion, ...premises.map(({ reason }) => atomOf(terms, reason))];
    if (this.congruences.has(conclusion)) return false;
    this.congruences.add(conclusion);
    for (const atom of atoms) this.roots.add(atom);
    const conflict = { left, right, reason: complement(factOf(conclusion)) };
    this.learn({ kind: "equality", merges: [...premises, { left, right, reason: BY_CONGRUENCE }], conflict });
    return true;
  }

  /** Branches on a term of the sort Int that has a fractional value: the two sides of an inequality, if possible. */
  private splitIntegers({ reached }: Relevant): boolean {
    if (this.integerSplits++ >= MOST_INTEGER_SPLITS) return false;
    const inequalities = [...reached].filter(
      (term) => isComparison(term.op) && term.args.length === 2 && !this.gapBounds.has(term),
    );
    const differences = inequalities.filter(({ args }) => args.every(({ sort }) => sort === INT));
    const fractional = [...differences.map(({ args }) => this.terms.builtin("-", args)), ...reached].filter(
      (term) => term.sort === INT && !this.theories.numberOf(term).isInteger,
    );
    for (const term of fractional) {
      const below = this.theories.numberOf(term).floor().numerator;
      const bounds = integerGap(this.terms, term, below);
      for (const bound of bounds) {
        this.roots.add(bound);
        this.gapBounds.add(bound);
      }
      this.add({ kind: "gap", term, below }, [bounds.map(factOf)]);
    }
    return fractional.length > 0;
  }

  private addMeaning(term: Term): void {
    if (this.opened.has(term)) return;
    this.opened.add(term);
    this.add({ kind: "meaning", term }, meaningOf(this.terms, term));
  }

  private learn(conflict: EqualityPath | FarkasSum): void {
    this.add(conflict, [assumedBy(conflict).map(complement)]);
  }

  private add(inference: Inference, clauses: readonly Fact[][]): void {
    this.inferences.push(inference);
    for (const clause of clauses) this.solver.addClause(clause.map((fact) => this.literalFor(fact)));
  }

  private conclude(literals: ArrayLike<Literal>): void {
    const clause = Array.from(literals, (literal) => literalOf(this.atomIds[variableOf(literal)], isNegated(literal)));
    this.inferences.push({ kind: "propagation", clause });
  }

  private literalFor(fact: Fact): Literal {
    const id = variableOf(fact);
    if (!this.variables.has(id)) this.variables.set(id, this.atomIds.push(id) - 1);
    return literalOf(this.variables.get(id)!, isNegated(fact));
  }
}
