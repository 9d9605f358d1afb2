// The simplex method of Dutertre and de Moura, "A Fast Linear-Arithmetic Solver for DPLL(T)", in exact arithmetic.
// Each constraint `row <= 0` gets a slack `-row` that must not be negative, and that of an equation must be zero.
// The tableau holds rows that are zero, in whole numbers, each with a negative coefficient for its basic variable.
// Non-basic variables stay at zero, so a basic one has the sign of its row's constant. It pivots greedily at first
// and then by Bland's rule, which cannot cycle. Nothing rests on it: its multipliers and solutions are checked.
import type { Unknown } from "./constraint";
import { gcd, Rational } from "./rational";
import { type Outcome, Row, type Spend } from "./row";

/** Slacks are the negative variables. This also turns one back into its constraint's index. */
const slackOf = (index: number): number => ~index;

type IsEquation = (index: number) => boolean;

const GREEDY_PIVOTS_PER_ROW = 4;
/** Numbers count as more work for every so many digits. */
const DIGITS_PER_WORK = 100;

/** `rows` are by the constraints' indexes. */
export function simplex(rows: ReadonlyMap<number, Row>, isEquation: IsEquation, spend: Spend): Outcome {
  const basis = new Map<number, Row>();
  for (const [index, constraint] of rows) {
    const row = new Row(new Map([[slackOf(index), Rational.MINUS_ONE]]));
    basis.set(slackOf(index), inLowestTerms(row.add(Rational.MINUS_ONE, constraint)));
  }
  // An unknown has no bound, so it never leaves the basis and its row is needed only for the solution.
  const solved: [Unknown, Row][] = [];
  for (let pivots = 0; ; pivots++) {
    spend(basis.size);
    const leaving = violatedSlack(basis, isEquation, pivots < GREEDY_PIVOTS_PER_ROW * rows.size);
    if (leaving === undefined) return { values: solution([...solved, ...basis]) };
    const row = basis.get(leaving)!;
    const entering = mendingVariable(leaving, row, isEquation);
    if (entering === undefined) return { multipliers: multipliersOf(row) };
    basis.delete(leaving);
    if (row.coefficients.get(entering)!.sign > 0) row.scale(Rational.MINUS_ONE);
    substitute(entering, row, basis.values(), spend);
    if (entering < 0) basis.set(entering, row);
    else solved.push([entering, row]);
  }
}

function substitute(variable: number, definition: Row, rows: Iterable<Row>, spend: Spend): void {
  const pivot = definition.coefficients.get(variable)!.negated();
  const weight = Math.ceil(`${pivot}`.length / DIGITS_PER_WORK);
  for (const row of rows) {
    const coefficient = row.coefficients.get(variable);
    if (coefficient) spend(weight * inLowestTerms(row.scale(pivot).add(coefficient, definition)).coefficients.size);
  }
}

/** Scales a row to whole numbers without a common factor. One such step is far cheaper than reducing each fraction. */
function inLowestTerms(row: Row): Row {
  let common = 0n;
  let multiple = 1n;
  for (const { numerator, denominator } of [...row.coefficients.values(), row.constant, row.delta]) {
    if (common !== 1n) common = gcd(numerator, common);
    if (denominator !== 1n) multiple *= denominator / gcd(multiple, denominator);
  }
  return common === 1n && multiple === 1n ? row : row.scale(Rational.of(multiple, common));
}

function violatedSlack(basis: Map<number, Row>, isEquation: IsEquation, greedy: boolean): number | undefined {
  let best: number | undefined;
  let bestRank = Infinity;
  for (const [slack, row] of basis) {
    if (row.sign === 0 || (row.sign > 0 && !isEquation(slackOf(slack)))) continue;
    // Short rows keep the tableau sparse. Among those, the worst violation goes first.
    const rank = greedy ? row.coefficients.size + 1 / (2 + violationOf(slack, row)) : slackOf(slack);
    if (rank < bestRank) [best, bestRank] = [slack, rank];
  }
  return best;
}

/** Roughly how far a basic variable is from zero. */
function violationOf(slack: number, { constant, coefficients }: Row): number {
  return Math.abs(Number(constant.numerator) / Number(coefficients.get(slack)!.numerator)) || 0;
}

/** A variable that can move a basic one towards zero: an unknown if there is one, else the first such slack. */
function mendingVariable(basic: number, row: Row, isEquation: IsEquation): number | undefined {
  let best: number | undefined;
  for (const [variable, coefficient] of row.coefficients) {
    if (variable >= 0) return variable;
    if (variable === basic || isEquation(slackOf(variable)) || coefficient.sign === row.sign) continue;
    if (best === undefined || variable > best) best = variable;
  }
  return best;
}

function multipliersOf({ coefficients, sign }: Row): Map<number, Rational> {
  return new Map([...coefficients].map(([slack, each]) => [slackOf(slack), sign < 0 ? each.negated() : each]));
}

/** Each row may use the basic variables of later ones. */
function solution(definitions: readonly [number, Row][]): Map<Unknown, Row> {
  const values = new Map<number, Row>();
  for (const [variable, row] of definitions.toReversed()) {
    values.set(variable, row.at(values).scale(Rational.MINUS_ONE.over(row.coefficients.get(variable)!)));
  }
  return new Map([...values].filter(([variable]) => variable >= 0));
}
