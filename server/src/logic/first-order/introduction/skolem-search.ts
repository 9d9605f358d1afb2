// Shows that formulas with new function symbols are a Skolemisation of a premise, or follow from one, when nothing
// says which symbol stands for which quantifier and the formula was also renamed, miniscoped or multiplied out.
//
// The premise is skolemised here. The search then defines each new symbol as one of these Skolem functions, applied
// to some of its arguments, so that the premise's matrix implies the conclusions by the lattice rules of Whitman
// ("Free Lattices"). Every model of the premise extends to its matrix, and so by those definitions to the conclusions.
// Failure says nothing.

import type { Budget } from "../../../proof/budget";
import { orientationsOf } from "../clause";
import { and, type Formula, sizeOf } from "../formula";
import { miniscopedNnfOf } from "../normal-form/miniscope";
import { type Nnf, nnfOf } from "../normal-form/nnf";
import type { Application, Term, TermSymbol, Variable } from "../term";
import { Work } from "../work";
import { type Matrix, Skolemiser } from "./matrix";

export interface SkolemQuestion {
  readonly premise: Formula;
  readonly conclusions: readonly Formula[];
  /** The symbols that may be defined. None occurs in the premise. */
  readonly candidates: ReadonlySet<TermSymbol>;
  /** Free variables that premise and conclusions share. */
  readonly parameters?: readonly Variable[];
}

const WORK = { base: 200_000, perNode: 2000 };

const FULL_ATTEMPTS = 3;
const MOST_SPLIT_SITES = 8;

type NormalForm = (formula: Formula, work: Work) => Nnf;

/**
 * Provers miniscope all of a formula, none of it, or parts. Moving a quantifier inward only makes our Skolem functions
 * serve more widely, but copying it into disjuncts may or may not match theirs, so mixtures of that are tried.
 */
function* normalForms(): Generator<NormalForm> {
  yield (formula) => nnfOf(formula);
  let sites = 0;
  yield (formula, work) => miniscopedNnfOf(formula, work, () => ++sites < 0);
  const splitting = (splits: (site: number) => boolean): NormalForm => {
    let site = 0;
    return (formula, work) => miniscopedNnfOf(formula, work, () => splits(site++));
  };
  if (sites > 0) yield splitting(() => true);
  for (let odd = 0; sites > 1 && odd < Math.min(sites, MOST_SPLIT_SITES); odd++) {
    yield splitting((site) => site !== odd);
    if (sites > 2) yield splitting((site) => site === odd);
  }
}

/** The candidates that had to be defined. */
export function findSkolemisation(question: SkolemQuestion, budget: Budget): Set<TermSymbol> | undefined {
  const { premise, candidates, parameters = [] } = question;
  const conclusion = and(question.conclusions);
  const limit = WORK.base + WORK.perNode * (sizeOf(premise) + sizeOf(conclusion));
  let spent = 0;
  for (const normalForm of normalForms()) {
    if (spent >= FULL_ATTEMPTS * limit) break;
    const work = new Work(budget, limit);
    const defined = work.run(() => {
      const [ours, theirs] = [new Skolemiser("mentioned", work), new Skolemiser("in-scope", work)];
      const given = ours.matrixOf(normalForm(premise, work), parameters);
      // What existential quantifiers remain in the conclusion need witnesses too, which are sought in the same way.
      const wanted = theirs.matrixOf(nnfOf(conclusion), parameters);
      const definable = new Set([...candidates, ...theirs.symbols]);
      return new Search(ours.symbols, definable, new Set(parameters), work).run(given, wanted);
    });
    if (defined) return new Set(defined.filter((symbol) => candidates.has(symbol)));
    spent += limit - work.left;
  }
  return undefined;
}

/** A new symbol means `skolem` applied to its arguments at `positions`. */
export interface Meaning {
  readonly skolem: TermSymbol;
  readonly positions: readonly number[];
}

type Values = Map<Variable, Term>;
type Pair = readonly [ours: Application, theirs: Application];
/** Each yield is a solution, which stands in the search's state until the next is asked for. */
type Solutions = Generator<void, void, void>;

class Search {
  private readonly meanings = new Map<TermSymbol, Meaning>();
  private readonly trail: (() => void)[] = [];
  /** For a conjunction, the part that served last. Provers keep the order of conjuncts. */
  private readonly lastUsed = new Map<Matrix, number>();

  constructor(
    private readonly skolems: ReadonlySet<TermSymbol>,
    private readonly definable: ReadonlySet<TermSymbol>,
    private readonly parameters: ReadonlySet<Variable>,
    private readonly work: Work,
  ) {}

  run(given: Matrix, wanted: Matrix): TermSymbol[] | undefined {
    const conjuncts = wanted.kind === "and" ? wanted.parts : [wanted];
    const solutions = this.all(conjuncts.length, (index) => this.conjunct(given, conjuncts[index]));
    return solutions.next().done ? undefined : [...this.meanings.keys()];
  }

  /** Each conjunct has its own instance of the premise, so only its meanings matter to the others. */
  private *conjunct(given: Matrix, wanted: Matrix): Solutions {
    const [mark, known] = [this.trail.length, this.meanings.size];
    const tried = new Set<string>();
    const solutions = this.implies(given, wanted, new Map());
    while (!solutions.next().done) {
      if (this.meanings.size === known) {
        this.undo(mark);
        return yield;
      }
      this.work.spend(this.meanings.size);
      const added = [...this.meanings].slice(known);
      const key = added.map(([{ name }, { skolem, positions }]) => `${name} ${skolem.name} ${positions.join()}`).sort();
      if (tried.size < tried.add(key.join()).size) yield;
    }
  }

  private *implies(given: Matrix, wanted: Matrix, values: Values): Solutions {
    this.work.spend(4);
    if (wanted.kind === "and") {
      yield* this.all(wanted.parts.length, (index) => this.implies(given, wanted.parts[index], values));
    } else if (given.kind === "or") {
      yield* this.all(given.parts.length, (index) => this.implies(given.parts[index], wanted, values));
    } else if (given.kind === "literal") {
      for (const part of wanted.kind === "literal" ? [wanted] : wanted.parts) {
        if (part.kind !== "literal") yield* this.implies(given, part, values);
        else if (part.positive === given.positive && part.atom.symbol === given.atom.symbol) {
          yield* this.atoms(given.atom, part.atom, values);
        }
      }
    } else {
      for (const part of wanted.kind === "literal" ? [] : wanted.parts) {
        if (part.kind === "and") yield* this.implies(given, part, values);
      }
      yield* this.someConjunct(given, given.parts, wanted, values);
    }
  }

  private *someConjunct(given: Matrix, parts: readonly Matrix[], wanted: Matrix, values: Values): Solutions {
    const first = this.lastUsed.get(given) ?? 0;
    for (let count = 0; count < parts.length; count++) {
      const index = (first + count) % parts.length;
      const solutions = this.implies(parts[index], wanted, values);
      while (!solutions.next().done) {
        this.lastUsed.set(given, index);
        yield;
      }
    }
  }

  /** Solves goals one after the other. A goal that was solved without a choice is not tried again. */
  private *all(count: number, solve: (index: number) => Solutions): Solutions {
    const open: { index: number; mark: number; solutions: Solutions }[] = [];
    for (let next = 0; ;) {
      if (next === count) yield;
      else open.push({ index: next, mark: this.trail.length, solutions: solve(next) });
      while (open.length > 0 && open[open.length - 1].solutions.next().done) open.pop();
      const solved = open.at(-1);
      if (!solved) return;
      if (this.trail.length === solved.mark) open.pop();
      next = solved.index + 1;
    }
  }

  private *atoms(given: Application, wanted: Application, values: Values): Solutions {
    const mark = this.trail.length;
    for (const atom of orientationsOf(wanted)) {
      const pairs: Pair[] = [];
      if (this.match(given, atom, values, pairs)) {
        yield* this.all(pairs.length, (index) => this.skolemTerm(pairs[index], values));
      }
      this.undo(mark);
    }
  }

  /** Matches all but the Skolem terms, which it lists. */
  private match(ours: Term, theirs: Term, values: Values, pairs: Pair[]): boolean {
    this.work.spend();
    if (ours.sort !== theirs.sort) return false;
    if (ours.kind === "variable") {
      const value = this.parameters.has(ours) ? ours : values.get(ours);
      if (!value) this.set(values, ours, theirs);
      return !value || value === theirs;
    }
    if (theirs.kind === "variable") return false;
    if (this.skolems.has(ours.symbol)) return this.definable.has(theirs.symbol) && pairs.push([ours, theirs]) > 0;
    return (
      ours.symbol === theirs.symbol &&
      ours.args.every((arg, index) => this.match(arg, theirs.args[index], values, pairs))
    );
  }

  private *skolemTerm([ours, theirs]: Pair, values: Values, positions: readonly number[] = []): Solutions {
    const mark = this.trail.length;
    const known = this.meanings.get(theirs.symbol);
    const fits = (index: number, position: number): boolean =>
      this.match(ours.args[index], theirs.args[position], values, []);
    if (known) {
      if (known.skolem === ours.symbol && known.positions.every((position, index) => fits(index, position))) yield;
    } else if (positions.length === ours.args.length) {
      this.set(this.meanings, theirs.symbol, { skolem: ours.symbol, positions });
      yield;
    } else {
      for (let position = 0; position < theirs.args.length; position++) {
        if (positions.includes(position) || !fits(positions.length, position)) continue;
        yield* this.skolemTerm([ours, theirs], values, [...positions, position]);
        this.undo(mark);
      }
    }
    this.undo(mark);
  }

  private set<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
    map.set(key, value);
    this.trail.push(() => map.delete(key));
  }

  private undo(mark: number): void {
    while (this.trail.length > mark) this.trail.pop()!();
  }
}
