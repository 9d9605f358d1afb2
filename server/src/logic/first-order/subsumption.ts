// Subsumption and variants of clauses, with equality symmetric. Both are NP-hard: the search takes the literal with the
// fewest candidates first, and gives up, answering "not found", after a fixed amount of work.

import { type Clause, hasLiteral, type Literal, orientationsOf, withoutDuplicates } from "./clause";
import type { Substitution } from "./substitution";
import { type Application, type Variable, variablesOf } from "./term";
import { Matcher, Renamer } from "./unification";

const MATCH_ATTEMPTS = 200_000;

interface Choice {
  readonly pattern: Application;
  readonly targets: readonly Application[];
}

/** A substitution that turns each literal of `general` into one of `specific`. Several may turn into the same. */
export function subsumes(general: Clause, specific: Clause): Substitution | undefined {
  const matcher = new Matcher();
  return matchLiterals(general, specific, matcher) ? matcher.toSubstitution() : undefined;
}

/** A renaming that turns `left` into `right`, both read as sets of literals. */
export function variantOf(left: Clause, right: Clause): Substitution | undefined {
  const [from, to] = [withoutDuplicates(left), withoutDuplicates(right)];
  const renamer = new Renamer();
  return from.length === to.length && matchLiterals(from, to, renamer) ? renamer.toSubstitution() : undefined;
}

/** Extends `matcher` so that it maps `general` into `specific`, or leaves it as it was. */
export function matchLiterals(general: Clause, specific: Clause, matcher: Matcher, attempts = MATCH_ATTEMPTS): boolean {
  const choices: Choice[] = [];
  for (const literal of general) {
    if (literal.atom.isGround) {
      if (hasLiteral(specific, literal)) continue;
      return false;
    }
    const targets = targetsOf(literal, specific, matcher);
    if (targets.length === 0) return false;
    choices.push({ pattern: literal.atom, targets });
  }
  if (choices.length === 0) return true;
  const ordered = connectedFirst(choices);
  const extend = (index: number): boolean => {
    if (index === ordered.length) return true;
    const { pattern, targets } = ordered[index];
    const mark = matcher.mark;
    for (const target of targets) {
      if (--attempts < 0) return false;
      if (!matcher.match(pattern, target)) continue;
      if (extend(index + 1)) return true;
      if (matcher.mark === mark) return false;
      matcher.undo(mark);
    }
    return false;
  };
  return extend(0);
}

function targetsOf(literal: Literal, clause: Clause, matcher: Matcher): Application[] {
  const targets: Application[] = [];
  const mark = matcher.mark;
  for (const { positive, atom } of clause) {
    if (positive !== literal.positive || atom.symbol !== literal.atom.symbol) continue;
    for (const target of orientationsOf(atom)) {
      if (matcher.match(literal.atom, target)) targets.push(target);
      matcher.undo(mark);
    }
  }
  return targets;
}

/** Orders the choices so that each binds few new variables, and a wrong one fails soon. */
function connectedFirst(choices: Choice[]): Choice[] {
  choices.sort((left, right) => left.targets.length - right.targets.length);
  if (choices.length < 4 || choices.at(-1)!.targets.length === 1) return choices;
  const unbound = new Map(choices.map((choice) => [choice, variablesOf(choice.pattern)]));
  const touched = new Set<Choice>();
  const ordered: Choice[] = [];
  const cost = (choice: Choice, open: Set<Variable>): number =>
    choice.targets.length === 1 ? 0 : open.size + (touched.has(choice) ? 0 : choices.length + choice.targets.length);
  while (unbound.size > 0) {
    const [best, bound] = [...unbound].reduce((least, next) => (cost(...next) < cost(...least) ? next : least));
    unbound.delete(best);
    ordered.push(best);
    for (const [choice, open] of unbound) for (const variable of bound) if (open.delete(variable)) touched.add(choice);
  }
  return ordered;
}
