import { substitute, type Substitution } from "./substitution";
import { type Application, flipped, isEquation, type Term, Variable, variable, variablesOf } from "./term";

export interface Literal {
  readonly positive: boolean;
  /** A predicate's application or an equation. */
  readonly atom: Application;
}

/** A disjunction whose variables are universal. The empty clause is false. */
export type Clause = readonly Literal[];

export function complement({ positive, atom }: Literal): Literal {
  return { positive: !positive, atom };
}

/** The atom, and for an equation also its mirror image. */
export function orientationsOf(atom: Application): Application[] {
  return isEquation(atom) && atom.args[0] !== atom.args[1] ? [atom, flipped(atom)] : [atom];
}

/** Equality is symmetric here and everywhere below. */
function sameAtom(left: Application, right: Application): boolean {
  if (left === right) return true;
  return isEquation(left) && isEquation(right) && left.args[0] === right.args[1] && left.args[1] === right.args[0];
}

export function sameLiteral(left: Literal, right: Literal): boolean {
  return left.positive === right.positive && sameAtom(left.atom, right.atom);
}

/** The same for exactly the atoms that `sameAtom` identifies. */
export function atomKey(atom: Application): number {
  return isEquation(atom) ? Math.min(atom.id, flipped(atom).id) : atom.id;
}

export function literalKey({ positive, atom }: Literal): number {
  return 2 * atomKey(atom) + (positive ? 0 : 1);
}

/** Whether the literal is among the first `count` of the clause. */
export function hasLiteral(clause: Clause, literal: Literal, count = clause.length): boolean {
  const { positive, atom } = literal;
  const mirror = isEquation(atom) ? flipped(atom) : atom;
  for (let index = 0; index < count; index++) {
    const other = clause[index];
    if ((other.atom === atom || other.atom === mirror) && other.positive === positive) return true;
  }
  return false;
}

/** Up to this many literals, a clause is cheaper to scan than to put in a set. */
const SHORT_CLAUSE = 24;

export function withoutDuplicates(clause: Clause): Clause {
  if (clause.length <= SHORT_CLAUSE) return clause.filter((literal, index) => !hasLiteral(clause, literal, index));
  const seen = new Set<number>();
  return clause.filter((literal) => seen.size < seen.add(literalKey(literal)).size);
}

export function isReflexive(atom: Application): boolean {
  return isEquation(atom) && atom.args[0] === atom.args[1];
}

/** Whether the clause has `t = t`, or a literal and its complement. */
export function isTautology(clause: Clause): boolean {
  const negated = new Set(clause.filter(({ positive }) => !positive).map(({ atom }) => atomKey(atom)));
  return clause.some(({ positive, atom }) => positive && (isReflexive(atom) || negated.has(atomKey(atom))));
}

export function sizeOfClause(clause: Clause): number {
  return clause.reduce((size, { atom }) => size + atom.size, 0);
}

export function variablesOfClause(clause: Clause, into = new Set<Variable>()): Set<Variable> {
  for (const { atom } of clause) variablesOf(atom, into);
  return into;
}

export function substituteClause(clause: Clause, substitution: Substitution): Clause {
  return clause.map(({ positive, atom }) => ({ positive, atom: substitute(atom, substitution) }));
}

/** Renames the clause's variables to `X0`, `X1`, ... in order, or with another prefix to keep two clauses apart. */
function numberingOf(clause: Clause, prefix = "X"): Map<Variable, Variable> {
  return new Map([...variablesOfClause(clause)].map((old, index) => [old, variable(prefix + index, old.sort)]));
}

export function renumbered(clause: Clause, prefix = "X"): Clause {
  return substituteClause(clause, numberingOf(clause, prefix));
}

/** Renames the variables to new ones that print the same and occur nowhere else. */
export function freshRenaming(variables: Iterable<Variable>): Map<Variable, Term> {
  return new Map([...variables].map((old) => [old, new Variable(old.name, old.sort)]));
}
