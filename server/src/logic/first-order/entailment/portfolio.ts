// Searches for a refutation of the premises with a negated goal, or for a model of them. The methods take turns, each
// with a small amount of work at first and with more in every round.

import { type Clause, sizeOfClause } from "../clause";
import type { Formula } from "../formula";
import { type ClauseInstance, instantiate } from "../ground/instantiation";
import { describeConstants, describeModel } from "../models/describe";
import { isCountermodel } from "../models/evaluate";
import { findModel } from "../models/finite-search";
import { type Model, modelOfClasses } from "../models/model";
import { Clausifier } from "../normal-form/clausify";
import { negationOf, type Nnf } from "../normal-form/nnf";
import { printClause, printSubstitution } from "../print";
import { saturate, type Strategy } from "../saturation/saturate";
import type { Term, TermSymbol } from "../term";
import { Work } from "../work";
import type { Entailment } from "./outcome";
import type { Vocabulary } from "./vocabulary";

/** The step as it was written, with each formula closed. */
export interface Question {
  readonly premises: readonly Formula[];
  readonly conclusion: Formula;
  readonly vocabulary: Vocabulary;
}

/** Answers, or finds that more work would not help it. */
type Method = (work: Work) => Entailment | "no use";

const FORWARD: Strategy = { selects: true, reverses: false, isCautious: false, turnsPerOldest: 5 };
const UNSELECTED: Strategy = { selects: false, reverses: true, isCautious: true, turnsPerOldest: 4 };
const CAUTIOUS: Strategy = { ...FORWARD, isCautious: true };

const WORK_PER_SYMBOL = 60;
const CONFIRMATION_WORK = 5_000_000;
const MOST_VALUES = 100;
const LINE_LENGTH = 160;
const MOST_LINES = 12;

export class Portfolio {
  private readonly clausifier: Clausifier;
  private readonly premises: Clause[];
  private readonly goal: Clause[];
  private readonly goalConstants: TermSymbol[];
  /** Says that numerals and distinct objects differ. Absent if there are too many. */
  private readonly distinctness: Clause[] | undefined;
  /** Evidence against the step that is kept back while a more readable countermodel is looked for. */
  private fallback: Entailment | undefined;

  constructor(
    private readonly question: Question,
    premise: Nnf,
    goal: Nnf,
    private readonly work: Work,
  ) {
    this.clausifier = new Clausifier(work);
    this.goal = this.clausifier.clausify(negationOf(goal));
    this.goalConstants = [...this.clausifier.skolems.keys()].filter(({ arity }) => arity === 0);
    this.premises = this.clausifier.clausify(premise);
    const values = question.vocabulary.values.map((value) => this.clausifier.copyOf(value).apply());
    if (values.length > MOST_VALUES) return;
    this.distinctness = disequalities(values, this.clausifier.equality);
  }

  /** `rounds` gives each round's work for one method. */
  decide(rounds: readonly number[], isHasty = false): Entailment {
    const { obstacle } = this.question.vocabulary;
    const findsModel: Method = (work) => this.byFiniteModel(work);
    const methods = new Set<Method>([
      (work) => this.byInstantiation(work),
      (work) => this.bySaturation(FORWARD, work),
      ...(obstacle ? [] : [findsModel]),
      (work) => this.bySaturation(UNSELECTED, work),
    ]);
    const size = [...this.premises, ...this.goal].reduce((sum, clause) => sum + sizeOfClause(clause), 0);
    for (const [round, units] of rounds.entries()) {
      for (const method of methods) {
        if (this.fallback && method !== findsModel) continue;
        const answer = new Work(this.work.budget, units + WORK_PER_SYMBOL * Math.min(size, units)).run(method);
        if (answer === "no use") methods.delete(method);
        else if (answer) return answer;
        if (isHasty && this.fallback) return this.fallback;
      }
      if (this.fallback && round > 0) break;
    }
    const reason = obstacle ?? "the search found neither a proof nor a countermodel within its bound";
    return this.fallback ?? { kind: "unknown", reason };
  }

  private byInstantiation(work: Work): Entailment | "no use" {
    const result = instantiate([...this.goal, ...this.premises], this.clausifier.equality, work);
    if (result.kind === "refutation") {
      const method = result.instances.length > 0 ? "instantiation" : "ground reasoning";
      return { kind: "proved", method, account: shortened(result.instances, describeInstance) };
    }
    if (!this.question.vocabulary.obstacle) this.fallback = this.confirmed(modelOfClasses(result.context), work.left);
    return "no use";
  }

  private bySaturation(strategy: Strategy, work: Work): Entailment | "no use" {
    const result = saturate([...this.premises, ...(this.distinctness ?? [])], this.goal, strategy, work);
    const print = (clause: Clause): string => printClause(clause, LINE_LENGTH);
    if (result.kind === "refutation")
      return { kind: "proved", method: "superposition", account: shortened(result.derived, print) };
    if (this.question.vocabulary.obstacle || !this.distinctness) return "no use";
    if (!strategy.isCautious) return this.bySaturation(CAUTIOUS, work);
    if (result.isComplete)
      this.fallback = { kind: "refuted", method: "saturation", account: shortened(result.clauses, print) };
    return "no use";
  }

  private byFiniteModel(work: Work): Entailment | "no use" {
    const clauses = [...this.goal, ...this.premises, ...(this.distinctness ?? [])];
    const model = findModel(clauses, this.question.vocabulary.sorts, work);
    return (model && this.confirmed(model, CONFIRMATION_WORK)) ?? "no use";
  }

  private confirmed(found: Model, units: number): Entailment | undefined {
    const { premises, conclusion } = this.question;
    const model = found.ofOriginals(this.clausifier.copies);
    if (!new Work(this.work.budget, units).run((work) => isCountermodel(model, premises, conclusion, work)))
      return undefined;
    const witnesses = describeConstants(found, this.goalConstants);
    const account = [...describeModel(model), ...(witnesses ? [`the conclusion fails at ${witnesses}`] : [])];
    return { kind: "refuted", method: "a countermodel", account, model };
  }
}

function disequalities(terms: readonly Term[], equality: TermSymbol): Clause[] {
  return terms.flatMap((left, index) =>
    terms
      .slice(index + 1)
      .filter(({ sort }) => sort === left.sort)
      .map((right) => [{ positive: false, atom: equality.apply([left, right]) }]),
  );
}

function describeInstance({ clause, substitution }: ClauseInstance): string {
  return `${printClause(clause, LINE_LENGTH)}   with ${printSubstitution(substitution, LINE_LENGTH)}`;
}

function shortened<Item>(items: readonly Item[], print: (item: Item) => string): string[] {
  const lines = items.slice(0, MOST_LINES).map(print);
  return items.length > MOST_LINES ? [...lines, `… and ${items.length - MOST_LINES} more`] : lines;
}
