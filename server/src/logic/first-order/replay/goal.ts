// The conclusion that a replay aims for: whether a clause reaches it, and a guess at how far off it is.

import { type Clause, isReflexive, type Literal, literalKey, orientationsOf } from "../clause";
import { subsumes } from "../subsumption";
import { type Application, isEquation, type Term, type Variable } from "../term";
import { Matcher } from "../unification";
import { type Derived, infer } from "./inference";
import type { Allowance } from "../allowance";

/** Terms are compared as trees, so no further than this many symbols. */
const COMPARED_SYMBOLS = 5000;

export class Goal {
  private readonly matcher = new Matcher();
  private readonly strays = new Map<number, boolean>();
  private readonly distances = new Map<number, number>();

  /** `parents` tell which literals can be resolved away. */
  constructor(
    readonly conclusion: Clause,
    private readonly parents: readonly Clause[],
    private readonly work: Allowance,
  ) {}

  isReachedBy(clause: Clause): boolean {
    if (this.firstStray(clause) !== undefined) return false;
    this.work.spend(clause.length * this.conclusion.length);
    return subsumes(clause, this.conclusion) !== undefined;
  }

  /** Whether no instance of the literal is in the conclusion, so that some inference must remove or rewrite it. */
  isStray(literal: Literal): boolean {
    const key = literalKey(literal);
    let isStray = this.strays.get(key);
    if (isStray === undefined) {
      this.work.spend(this.conclusion.length);
      isStray = !this.conclusion.some((target) => this.matches(literal, target));
      this.strays.set(key, isStray);
    }
    return isStray;
  }

  firstStray(clause: Clause): number | undefined {
    const index = clause.findIndex((literal) => this.isStray(literal));
    return index < 0 ? undefined : index;
  }

  /** Drops each `t != t` that the conclusion lacks. */
  tidied(node: Derived): Derived {
    for (;;) {
      const index = node.clause.findIndex((one) => !one.positive && isReflexive(one.atom) && this.isStray(one));
      if (index < 0) return node;
      node = infer({ rule: "equality-resolution", literal: { index } }, node)!;
    }
  }

  /** About how many symbols would have to change. */
  distance(clause: Clause): number {
    let total = 0;
    for (const literal of clause) {
      const key = literalKey(literal);
      let distance = this.distances.get(key);
      if (distance === undefined) {
        this.distances.set(key, (distance = this.isStray(literal) ? this.distanceOfStray(literal) : 0));
      }
      total += distance;
    }
    return total;
  }

  private distanceOfStray({ positive, atom }: Literal): number {
    let least = 2 + 2 * Math.min(atom.size, COMPARED_SYMBOLS);
    const compare = (pattern: Term, target: Term, extra: number): void => {
      this.work.spend(Math.min(pattern.size, target.size, COMPARED_SYMBOLS));
      least = Math.min(least, extra + mismatch(pattern, target));
    };
    const compareAtoms = (pattern: Application, target: Application, extra: number): void => {
      if (pattern.symbol === target.symbol)
        for (const turned of orientationsOf(target)) compare(pattern, turned, extra);
    };
    for (const target of this.conclusion) if (target.positive === positive) compareAtoms(atom, target.atom, 1);
    this.work.spend(this.parents.length);
    for (const parent of this.parents) {
      if (parent.length === 1 && parent[0].positive !== positive) compareAtoms(parent[0].atom, atom, 2);
    }
    if (!positive && isEquation(atom)) compare(atom.args[0], atom.args[1], 2);
    return least;
  }

  private matches(literal: Literal, target: Literal): boolean {
    if (literal.positive !== target.positive || literal.atom.symbol !== target.atom.symbol) return false;
    const matched = orientationsOf(target.atom).some((atom) => this.matcher.match(literal.atom, atom));
    this.matcher.undo();
    return matched;
  }
}

/** The size of the subterms at which the pattern fails to match the target. */
export function mismatch(pattern: Term, target: Term): number {
  const images = new Map<Variable, Term>();
  let visits = COMPARED_SYMBOLS;
  const compare = (one: Term, other: Term, isPattern: boolean): number => {
    if (one === other && (one.isGround || !isPattern)) return 0;
    if (--visits < 0) return 1;
    if (isPattern && one.kind === "variable") {
      const image = images.get(one);
      if (image) return compare(image, other, false);
      images.set(one, other);
      return 0;
    }
    const whole = Math.min(one.size + other.size, COMPARED_SYMBOLS);
    if (one.kind === "variable" || other.kind === "variable" || one.symbol !== other.symbol) return whole;
    let total = 0;
    for (let index = 0; index < one.args.length; index++)
      total += compare(one.args[index], other.args[index], isPattern);
    return total;
  };
  return compare(pattern, target, true);
}

/** The same for clauses that differ only in the order of their literals. */
export function clauseKey(clause: Clause): string {
  return clause.map(literalKey).sort().join();
}
