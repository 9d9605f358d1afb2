// Enumerates the inferences that apply to one or two clauses. Each enumeration ends early once the work is spent.

import {
  type Clause,
  complement,
  isReflexive,
  type Literal,
  literalKey,
  sameLiteral,
  substituteClause,
} from "../clause";
import type { Substitution } from "../substitution";
import { subsumes } from "../subsumption";
import { type Application, isEquation, type Term } from "../term";
import { Matcher, Unifier } from "../unification";
import {
  asSecondPremise,
  type Derived,
  infer,
  type Inference,
  instanceOf,
  isPositiveEquation,
  type LiteralPick,
  picked,
  type Position,
} from "./inference";
import type { Allowance } from "../allowance";

/** What building a clause costs beyond its terms. */
const CLAUSE_WORK = 30;
/** Shared terms can be exponentially large as trees. Past this size they are charged as graphs, and not rewritten. */
const LARGEST_TREE = 20_000;

export interface Rewriting {
  /** Only this literal of the rewritten clause. */
  readonly focus?: number;
  /** Only this literal as the equation. */
  readonly equation?: number;
  /** Only instances of the equation's side, and not from a variable. */
  readonly matching?: boolean;
  /** Only from left to right. */
  readonly oneWay?: boolean;
  /** Only at these positions. */
  readonly allows?: (position: Position) => boolean;
  /** Also at positions that hold a variable. */
  readonly intoVariables?: boolean;
}

/** The clause's size, as far as it counts as work. */
export function chargedSizeOf(clause: Clause): number {
  let size = 0;
  for (const { atom } of clause) size += Math.min(atom.size, LARGEST_TREE);
  return size;
}

/** The given literal, or all of them, and with `bothWays` each equation a second time mirrored. */
function picksOf(clause: Clause, only: number | undefined, bothWays: boolean): LiteralPick[] {
  const picks: LiteralPick[] = [];
  for (let index = only ?? 0; index < (only === undefined ? clause.length : only + 1); index++) {
    picks.push({ index });
    if (bothWays && isEquation(clause[index].atom) && !isReflexive(clause[index].atom)) {
      picks.push({ index, mirrored: true });
    }
  }
  return picks;
}

export class Moves {
  private readonly unifier = new Unifier();
  private readonly matcher = new Matcher();

  constructor(readonly work: Allowance) {}

  *resolvents(main: Derived, side: Derived, focus?: number, sideFocus?: number): Generator<Derived> {
    const second = asSecondPremise(side.clause);
    const rights = picksOf(second, sideFocus, true);
    for (const left of picksOf(main.clause, focus, false)) {
      if (!this.work.spend(rights.length)) return;
      const { positive, atom } = main.clause[left.index];
      for (const right of rights) {
        const other = second[right.index];
        if (other.positive === positive || other.atom.symbol !== atom.symbol) continue;
        if (this.unifiable(atom, picked(second, right).atom)) {
          yield* this.attempt({ rule: "resolution", left, right }, main, side);
        }
      }
    }
  }

  /** Resolvents that subsume the main clause without one of its literals, factored so that they are no longer. */
  *subsumptionResolvents(main: Derived, side: Derived, focus?: number): Generator<Derived> {
    for (const { index } of picksOf(main.clause, focus, false)) {
      const pivot = complement(main.clause[index]);
      if (!side.clause.some(({ positive, atom }) => positive === pivot.positive && atom.symbol === pivot.atom.symbol)) {
        continue;
      }
      if (!this.work.spend(side.clause.length * main.clause.length)) return;
      const match = subsumes(side.clause, main.clause.with(index, pivot));
      const factor = match && factorAlong(side, match, (image) => sameLiteral(image, pivot));
      if (!factor) continue;
      const rest = main.clause.toSpliced(index, 1);
      for (const resolvent of this.resolvents(main, factor, index)) {
        const onto = subsumes(resolvent.clause, rest);
        if (onto) yield resolvent.clause.length > rest.length ? factorAlong(resolvent, onto) : resolvent;
      }
    }
  }

  /** Merges two literals. */
  *factors(node: Derived, focus?: number): Generator<Derived> {
    const { clause } = node;
    const others = picksOf(clause, undefined, true);
    for (const one of picksOf(clause, focus, false)) {
      if (!this.work.spend(others.length)) return;
      const { positive, atom } = clause[one.index];
      for (const other of others) {
        if (focus === undefined ? other.index <= one.index : other.index === focus) continue;
        if (clause[other.index].positive !== positive || !this.unifiable(atom, picked(clause, other).atom)) continue;
        yield* this.attempt({ rule: "factoring", merges: [[one, other]] }, node);
      }
    }
  }

  *equalityResolvents(node: Derived, focus?: number): Generator<Derived> {
    for (const literal of picksOf(node.clause, focus, false)) {
      const { positive, atom } = node.clause[literal.index];
      if (!positive && isEquation(atom)) yield* this.attempt({ rule: "equality-resolution", literal }, node);
    }
  }

  *equalityFactors(node: Derived): Generator<Derived> {
    const { clause } = node;
    const equations = picksOf(clause, undefined, true).filter(({ index }) => isPositiveEquation(clause[index]));
    for (const dropped of equations) {
      if (!this.work.spend(equations.length)) return;
      for (const kept of equations) {
        const [one, other] = [dropped, kept].map((pick) => picked(clause, pick).atom.args[0]);
        if (this.unifiable(one, other)) yield* this.attempt({ rule: "equality-factoring", dropped, kept }, node);
      }
    }
  }

  /** Each overlap is rewritten in the whole clause, in its literal alone, and at its one position. */
  *paramodulants(into: Derived, from: Derived, options: Rewriting = {}): Generator<Derived> {
    const second = asSecondPremise(from.clause);
    for (const equation of picksOf(second, options.equation, !options.oneWay)) {
      if (!isPositiveEquation(second[equation.index])) continue;
      const side = picked(second, equation).atom.args[0];
      if (options.matching && side.kind === "variable") continue;
      const overlaps = (term: Term): boolean =>
        options.matching
          ? this.matches(side, term)
          : (term.kind === "application" || options.intoVariables === true) && this.unifiable(side, term);
      const seen = new Set<Term>();
      for (const [position, term] of this.positionsIn(into.clause, overlaps, options.focus)) {
        if (options.allows?.(position) === false) continue;
        const extents = [[position], ...(seen.has(term) ? [] : this.widerExtents(into.clause, position, term, side))];
        seen.add(term);
        for (const positions of extents.reverse()) {
          yield* this.attempt({ rule: "paramodulation", positions, equation }, into, from);
        }
      }
    }
  }

  /** The position with the other occurrences of its instance: those in its literal, and those in the clause. */
  private widerExtents(clause: Clause, position: Position, term: Term, side: Term): Position[][] {
    const unifier = new Unifier();
    unifier.unify(side, term);
    const redex = unifier.apply(term);
    const all = this.positionsIn(instanceOf(clause, unifier), (other) => other === redex).map(([found]) => found);
    const nearby = all.filter(({ index }) => index === position.index);
    const extents = [nearby.length > 1 ? nearby : [], all.length > nearby.length ? all : []];
    return extents.filter((extent) => extent.length > 0).map((extent) => [position, ...extent]);
  }

  /** Innermost first, which is the order in which provers rewrite. */
  private positionsIn(clause: Clause, isWanted: (term: Term) => boolean, focus?: number): [Position, Term][] {
    const found: [Position, Term][] = [];
    const path: number[] = [];
    const visit = (index: number, parent: Application): void => {
      for (let argument = 0; argument < parent.args.length && !this.work.isSpent; argument++) {
        const term = parent.args[argument];
        path.push(argument);
        if (term.kind === "application") visit(index, term);
        if (isWanted(term) && this.work.spend(path.length)) found.push([{ index, path: [...path] }, term]);
        path.pop();
      }
    };
    for (const { index } of picksOf(clause, focus, false)) {
      const { atom } = clause[index];
      if (this.work.spend(atom.size > LARGEST_TREE ? Infinity : atom.size)) visit(index, atom);
    }
    return found;
  }

  private *attempt(inference: Inference, ...premises: Derived[]): Generator<Derived> {
    const result = this.work.isSpent ? undefined : infer(inference, ...premises);
    this.work.spend(CLAUSE_WORK + 3 * chargedSizeOf((result ?? premises[0]).clause));
    if (result) yield result;
  }

  private unifiable(one: Term, other: Term): boolean {
    if (one.kind === "application" && other.kind === "application" && one.symbol !== other.symbol) return false;
    this.work.spend(Math.min(one.size, other.size, LARGEST_TREE));
    const unified = this.unifier.unify(one, other);
    this.unifier.undo();
    return unified;
  }

  private matches(pattern: Term, term: Term): boolean {
    const matched = this.matcher.match(pattern, term);
    this.matcher.undo();
    return matched;
  }
}

/**
 * The most general factor that merges the literals which the substitution makes equal, or `only` some
 * of them. The node itself if there are none.
 */
export function factorAlong(node: Derived, substitution: Substitution, only?: (image: Literal) => boolean): Derived {
  const images = substituteClause(node.clause, substitution);
  const firsts = new Map<number, number>();
  const merges: [LiteralPick, LiteralPick][] = [];
  images.forEach((image, index) => {
    const key = literalKey(image);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, index);
    else if (!only || only(image)) {
      merges.push([{ index: first }, { index, mirrored: images[first].atom !== image.atom }]);
    }
  });
  return merges.length === 0 ? node : infer({ rule: "factoring", merges }, node)!;
}
