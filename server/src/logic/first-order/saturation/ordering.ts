// The Knuth–Bendix ordering with every symbol of weight 1, and its extension to literals. A literal with a predicate
// is greater than any equation.

import type { Literal } from "../clause";
import { type Application, isEquation, type Term, type TermSymbol, type Variable } from "../term";
import type { Work } from "../work";

export class Ordering {
  private readonly balance = new Map<Variable, number>();

  constructor(
    private readonly precedence: ReadonlyMap<TermSymbol, number>,
    private readonly work: Work,
  ) {}

  /** Whether every instance of `left` is greater than the same instance of `right`. */
  greater(left: Term, right: Term): boolean {
    if (left === right || left.kind === "variable" || left.size < right.size) return false;
    if (left.size === right.size && (right.kind === "variable" || !this.precedes(right, left))) return false;
    return this.coversVariables(left, right);
  }

  greaterLiteral(left: Literal, right: Literal): boolean {
    if (isEquation(left.atom) !== isEquation(right.atom)) return isEquation(right.atom);
    if (left.atom === right.atom) return right.positive && !left.positive;
    if (!isEquation(left.atom)) return this.greater(left.atom, right.atom);
    const lefts = sidesOf(left);
    const rights: Term[] = [];
    for (const side of sidesOf(right)) {
      if (lefts.includes(side)) lefts.splice(lefts.indexOf(side), 1);
      else rights.push(side);
    }
    return lefts.length > 0 && rights.every((small) => lefts.some((large) => this.greater(large, small)));
  }

  private precedes(small: Application, large: Application): boolean {
    if (small.symbol !== large.symbol) return this.precedence.get(small.symbol)! < this.precedence.get(large.symbol)!;
    const index = small.args.findIndex((arg, position) => arg !== large.args[position]);
    return this.greater(large.args[index], small.args[index]);
  }

  private coversVariables(left: Term, right: Term): boolean {
    if (right.isGround) return true;
    if (left.isGround) return false;
    this.work.spend(left.size + right.size);
    this.balance.clear();
    this.count(left, 1);
    return this.count(right, -1);
  }

  /** False once some variable's balance is negative. */
  private count(term: Term, step: number): boolean {
    if (term.isGround) return true;
    if (term.kind === "application") return term.args.every((arg) => this.count(arg, step));
    const balance = (this.balance.get(term) ?? 0) + step;
    this.balance.set(term, balance);
    return balance >= 0;
  }
}

/** The multiset by which an equation is compared. */
function sidesOf({ positive, atom }: Literal): Term[] {
  return positive ? [...atom.args] : [...atom.args, ...atom.args];
}
