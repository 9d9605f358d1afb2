// The simplex method of Dutertre and de Moura, "A Fast Linear-Arithmetic Solver for DPLL(T)", over exact rationals.
// Each constraint `row <= 0` gets a slack `-row` that must not be negative, and that of an equation must be zero.
// Non-basic variables stay at zero, so a basic one has the value of its row's constant. It pivots greedily at first
// and then by Bland's rule, which cannot cycle. Nothing rests on it: its multipliers and solutions are checked.
import type { Unknown } from "./constraint";
import { Rational } from "./rational";
import { type Outcome, Row, type Spend } from "./row";

/** Slacks are the negative variables. This also turns one back into its constraint's index. */
const slackOf = (index: number): number => ~index;

const GREEDY_PIVOTS_PER_ROW = 4;

/** `rows` are by the constraints' indexes. */
export function simplex(rows: ReadonlyMap<number, Row>, isEquation: (index: number) => boolean, spend: Spend): Outcome {
  const basis = new Map([...rows].map(([index, row]) => [slackOf(index), new Row().add(Rational.MINUS_ONE, row)]));
  // An unknown has no bound, so it never leaves the basis and its row is needed only for the solution.
  const solved: [Unknown, Row][] = [];
  for (let pivots = 0; ; pivots++) {
    spend(basis.size);
    const leaving = violatedSlack(basis, isEquation, pivots < GREEDY_PIVOTS_PER_ROW * rows.size);
    if (leaving === undefined) return { values: solution(basis, solved) };
    const row = basis.get(leaving)!;
    const entering = mendingVariable(row, isEquation);
    if (entering === undefined) return { multipliers: multipliersOf(leaving, row) };
    basis.delete(leaving);
    row.coefficients.set(leaving, Rational.MINUS_ONE);
    // This row is zero, and has the entering variable with the coefficient -1.
    const identity = new Row().add(Rational.MINUS_ONE.over(row.coefficients.get(entering)!), row);
    for (const other of basis.values()) {
      const coefficient = other.coefficients.get(entering);
      if (coefficient) spend(other.add(coefficient, identity).coefficients.size * weightOf(coefficient));
    }
    identity.coefficients.delete(entering);
    if (entering < 0) basis.set(entering, identity);
    else solved.push([entering, identity]);
  }
}

/** Long numbers cost more. */
function weightOf({ denominator }: Rational): number {
  return denominator < 2n ** 53n ? 1 : denominator.toString(32).length;
}

function violatedSlack(
  basis: Map<number, Row>,
  isEquation: (index: number) => boolean,
  greedy: boolean,
): number | undefined {
  let best: number | undefined;
  let bestRank = Infinity;
  for (const [slack, row] of basis) {
    if (row.sign === 0 || (row.sign > 0 && !isEquation(slackOf(slack)))) continue;
    const rank = greedy ? row.coefficients.size : slackOf(slack);
    if (rank < bestRank) [best, bestRank] = [slack, rank];
  }
  return best;
}

/** A variable that can move the row towards zero: an unknown if there is one, else the first such slack. */
function mendingVariable(row: Row, isEquation: (index: number) => boolean): number | undefined {
  let best: number | undefined;
  for (const [variable, coefficient] of row.coefficients) {
    if (variable >= 0) return variable;
    if (isEquation(slackOf(variable)) || coefficient.sign === row.sign) continue;
    if (best === undefined || variable > best) best = variable;
  }
  return best;
}

function multipliersOf(slack: number, row: Row): Map<number, Rational> {
  const own = row.sign < 0 ? Rational.ONE : Rational.MINUS_ONE;
  const multipliers = new Map([[slackOf(slack), own]]);
  for (const [other, coefficient] of row.coefficients)
    multipliers.set(slackOf(other), coefficient.times(own).negated());
  return multipliers;
}

function solution(basis: Map<number, Row>, solved: [Unknown, Row][]): Map<Unknown, Row> {
  const values = new Map([...basis].map(([slack, row]) => [slack, row.at(new Map())]));
  for (const [unknown, row] of solved.toReversed()) values.set(unknown, row.at(values));
  return new Map([...values].filter(([variable]) => variable >= 0));
}
