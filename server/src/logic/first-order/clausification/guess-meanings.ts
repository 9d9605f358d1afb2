// Guesses what another clausifier's Skolem functions mean: each is one of ours, applied to some of its arguments. The
// guess is made by matching our clauses into theirs. Any guess is sound, since the clauses are checked under it later.
// Where `findSkolemisation` needs every conclusion to match, and is its own proof, this passes over the clauses that
// match none of ours, which another clausifier's simplifications and names leave.

import { type Clause, type Literal, orientationsOf, sizeOfClause } from "../clause";
import type { Meaning } from "../introduction/skolem-search";
import { mapArguments, symbolsOf, type Term, type TermSymbol, type Variable } from "../term";
import type { Work } from "../work";

type Skolems = Record<"ours" | "theirs", ReadonlySet<TermSymbol>>;

/** A joint search keeps all its clauses on the call stack. */
const MOST_JOINT_SYMBOLS = 1500;

type Meanings = ReadonlyMap<TermSymbol, Meaning>;

/** Goes on with the search. Returns true to end it, keeping the meanings. */
type Rest = () => boolean;

export function withMeanings(clause: Clause, meanings: Meanings): Clause {
  const interpret = (term: Term): Term => {
    if (term.kind === "variable") return term;
    const inner = mapArguments(term, interpret);
    const meaning = meanings.get(term.symbol);
    return meaning ? meaning.skolem.apply(meaning.positions.map((position) => inner.args[position])) : inner;
  };
  return clause.map(({ positive, atom }) => ({ positive, atom: mapArguments(atom, interpret) }));
}

/** The targets are matched with the `likely` patterns where that can be done for all together. */
export function guessMeanings(
  clauses: readonly Clause[],
  { likely, possible }: Record<"likely" | "possible", readonly Clause[]>,
  skolems: Skolems,
  bound: () => Work,
): Meanings {
  const hasSkolem = ({ atom }: Literal): boolean => [...symbolsOf(atom)].some((symbol) => skolems.theirs.has(symbol));
  const targets = clauses.filter((clause) => sizeOfClause(clause) <= MOST_JOINT_SYMBOLS && clause.some(hasSkolem));
  const options =
    bound().run((work) =>
      targets.map((target) => {
        const fits = (pattern: Clause): boolean => new MeaningSearch(skolems, work).matchAll([[target, [pattern]]]);
        return { target, best: likely.filter(fits), others: possible.filter(fits) };
      }),
    ) ?? [];
  const rank = ({ best, others }: (typeof options)[number]): number => best.length || likely.length + others.length;
  const ordered = options
    .filter(({ best, others }) => best.length + others.length > 0)
    .sort((left, right) => rank(left) - rank(right));
  const strict = ordered.map(({ target, best, others }) => [target, best.length > 0 ? best : others] as const);
  const lenient = ordered.map(({ target, best, others }) => [target, [...best, ...others]] as const);
  for (const choices of sizeOfClause(targets.flat()) <= MOST_JOINT_SYMBOLS ? [strict, lenient] : []) {
    const work = bound();
    const search = new MeaningSearch(skolems, work);
    if (work.run(() => search.matchAll(choices))) return search.meanings;
  }
  const oneByOne = bound().run((work) => {
    const search = new MeaningSearch(skolems, work);
    for (const choice of lenient) search.matchAll([choice]);
    return search.meanings;
  });
  return oneByOne ?? new Map();
}

class MeaningSearch {
  readonly meanings = new Map<TermSymbol, Meaning>();

  constructor(
    private readonly skolems: Skolems,
    private readonly work: Work,
  ) {}

  /** Extends the meanings so that each target is subsumed by one of its candidates, or leaves them as they were. */
  matchAll(targets: readonly (readonly [target: Clause, candidates: readonly Clause[]])[], start = 0): boolean {
    if (start === targets.length) return true;
    const [target, candidates] = targets[start];
    const known = this.meanings.size;
    let isHopeless = false;
    const rest: Rest = () => {
      if (isHopeless) return false;
      if (this.matchAll(targets, start + 1)) return true;
      isHopeless = this.meanings.size === known;
      return false;
    };
    return candidates.some((candidate) => !isHopeless && this.subsumes(candidate, target, rest));
  }

  private subsumes(general: Clause, target: Clause, rest: Rest): boolean {
    this.work.spend(general.length);
    const fits = (literal: Literal, other: Literal): boolean =>
      other.positive === literal.positive && other.atom.symbol === literal.atom.symbol;
    if (!general.every((literal) => target.some((other) => fits(literal, other)))) return false;
    const values = new Map<Variable, Term>();
    const from = (index: number): boolean =>
      index === general.length
        ? rest()
        : target.some(
            (other) =>
              fits(general[index], other) &&
              orientationsOf(other.atom).some((atom) =>
                this.match(general[index].atom, atom, values, () => from(index + 1)),
              ),
          );
    return from(0);
  }

  private match(pattern: Term, target: Term, values: Map<Variable, Term>, rest: Rest): boolean {
    this.work.spend(2);
    if (pattern.kind === "variable") {
      if (values.has(pattern)) return values.get(pattern) === target && rest();
      values.set(pattern, target);
      return rest() || !values.delete(pattern);
    }
    if (target.kind === "variable" || target.sort !== pattern.sort) return false;
    const matchFrom = (index: number, choices: (index: number) => readonly number[], chosen?: number[]): boolean =>
      index === pattern.args.length
        ? rest()
        : choices(index).some((position) => {
            if (chosen) chosen[index] = position;
            return this.match(pattern.args[index], target.args[position], values, () =>
              matchFrom(index + 1, choices, chosen),
            );
          });
    if (!this.skolems.theirs.has(target.symbol))
      return pattern.symbol === target.symbol && matchFrom(0, (index) => [index]);
    const meaning = this.meanings.get(target.symbol);
    if (meaning)
      return meaning.skolem === pattern.symbol && matchFrom(0, (index) => meaning.positions.slice(index, index + 1));
    if (!this.skolems.ours.has(pattern.symbol)) return false;
    const positions: number[] = [];
    this.meanings.set(target.symbol, { skolem: pattern.symbol, positions });
    return matchFrom(0, () => [...target.args.keys()], positions) || !this.meanings.delete(target.symbol);
  }
}
