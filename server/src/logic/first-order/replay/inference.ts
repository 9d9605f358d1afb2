// The calculus that witnesses are made of: resolution, factoring, paramodulation, equality resolution, equality
// factoring and reflexivity, with equality symmetric. A clause is a set, so equal literals merge without an inference.
//
// This is the only file of the replay that has to be right for its answers to be sound. The searches merely propose
// inferences, by position, and `conclude` carries one out or refuses it.

import { type Clause, type Literal, renumbered, sameLiteral, withoutDuplicates } from "../clause";
import { type Application, flipped, isEquation, type Term } from "../term";
import { Unifier } from "../unification";

/** A literal of a premise. A `mirrored` equation is read from right to left. */
export interface LiteralPick {
  readonly index: number;
  readonly mirrored?: boolean;
}

/** A subterm of a premise: a literal, then the arguments to descend into. It may lie within what the unifier puts in. */
export interface Position {
  readonly index: number;
  readonly path: readonly number[];
}

export type Inference =
  | { readonly rule: "resolution"; readonly left: LiteralPick; readonly right: LiteralPick }
  | { readonly rule: "factoring"; readonly merges: readonly (readonly [LiteralPick, LiteralPick])[] }
  /** The first premise is rewritten at all the positions by an equation of the second. */
  | { readonly rule: "paramodulation"; readonly positions: readonly Position[]; readonly equation: LiteralPick }
  | { readonly rule: "equality-resolution"; readonly literal: LiteralPick }
  | { readonly rule: "equality-factoring"; readonly dropped: LiteralPick; readonly kept: LiteralPick }
  /** Has no premise. The equation's first side is put on both. */
  | { readonly rule: "reflexivity"; readonly equation: Application }
  /** Infers nothing: the clause is an instance of its premise, perhaps with more literals. */
  | { readonly rule: "instantiation" };

/** A clause with the way that it came about. What the inference gives subsumes the clause. */
export interface Derived {
  readonly clause: Clause;
  readonly inference?: Inference;
  readonly premises: readonly Derived[];
}

export interface Outcome {
  readonly clause: Clause;
  readonly unifier: Unifier;
}

/** No file can spell a variable with this prefix. */
const SECOND_PREMISE = "′";
const renamedApart = new WeakMap<Clause, Clause>();

/** The clause with variables that no first premise has. */
export function asSecondPremise(clause: Clause): Clause {
  let renamed = renamedApart.get(clause);
  if (!renamed) renamedApart.set(clause, (renamed = renumbered(clause, SECOND_PREMISE)));
  return renamed;
}

export function infer(inference: Inference, ...premises: Derived[]): Derived | undefined {
  const outcome = conclude(inference, premises[0]?.clause, premises[1] && asSecondPremise(premises[1].clause));
  return outcome && { clause: renumbered(outcome.clause), inference, premises };
}

/** The most general conclusion, or nothing if the inference does not apply. The premises share no variable. */
export function conclude(inference: Inference, first: Clause = [], second: Clause = []): Outcome | undefined {
  const unifier = new Unifier();
  const clause = literalsOf(inference, first, second, unifier);
  return clause && { clause: withoutDuplicates(clause), unifier };
}

export function picked(clause: Clause, { index, mirrored }: LiteralPick): Literal {
  const { positive, atom } = clause[index];
  return mirrored && isEquation(atom) ? { positive, atom: flipped(atom) } : clause[index];
}

export function instanceOf(clause: Clause, unifier: Unifier): Literal[] {
  return clause.map((literal) => {
    const atom = unifier.apply(literal.atom);
    return atom === literal.atom ? literal : { positive: literal.positive, atom };
  });
}

function literalsOf(inference: Inference, first: Clause, second: Clause, unifier: Unifier): Clause | undefined {
  switch (inference.rule) {
    case "resolution": {
      const [left, right] = [picked(first, inference.left), picked(second, inference.right)];
      if (left.positive === right.positive || !unifier.unify(left.atom, right.atom)) return undefined;
      return [...remainder(first, inference.left, unifier), ...remainder(second, inference.right, unifier)];
    }
    case "factoring":
      for (const merge of inference.merges) {
        const [one, other] = merge.map((pick) => picked(first, pick));
        if (one.positive !== other.positive || !unifier.unify(one.atom, other.atom)) return undefined;
      }
      return instanceOf(first, unifier);
    case "paramodulation": {
      const rewritten = paramodulate(first, inference.positions, picked(second, inference.equation), unifier);
      return rewritten && [...rewritten, ...remainder(second, inference.equation, unifier)];
    }
    case "equality-resolution": {
      const { positive, atom } = picked(first, inference.literal);
      if (positive || !isEquation(atom) || !unifier.unify(atom.args[0], atom.args[1])) return undefined;
      return remainder(first, inference.literal, unifier);
    }
    case "equality-factoring":
      return factorEquations(first, inference.dropped, inference.kept, unifier);
    case "reflexivity": {
      const { symbol, args } = inference.equation;
      return symbol.kind === "equality" ? [{ positive: true, atom: symbol.apply([args[0], args[0]]) }] : undefined;
    }
    case "instantiation":
      return first;
  }
}

/** The instance of the clause, without the picked literal and those that have become equal to it. */
function remainder(clause: Clause, { index }: LiteralPick, unifier: Unifier): Literal[] {
  const instance = instanceOf(clause, unifier);
  return instance.filter((literal) => !sameLiteral(literal, instance[index]));
}

/** From `s = t | s = u | C` follows `t != u | s = u | C`. */
function factorEquations(
  clause: Clause,
  dropped: LiteralPick,
  kept: LiteralPick,
  unifier: Unifier,
): Clause | undefined {
  const [one, other] = [picked(clause, dropped), picked(clause, kept)];
  if (dropped.index === kept.index || ![one, other].every(isPositiveEquation)) return undefined;
  if (!unifier.unify(one.atom.args[0], other.atom.args[0])) return undefined;
  const condition = { positive: false, atom: one.atom.symbol.apply([one.atom.args[1], other.atom.args[1]]) };
  return instanceOf(clause.with(dropped.index, condition), unifier);
}

export function isPositiveEquation({ positive, atom }: Literal): boolean {
  return positive && isEquation(atom);
}

function paramodulate(
  clause: Clause,
  positions: readonly Position[],
  equation: Literal,
  unifier: Unifier,
): Clause | undefined {
  if (!isPositiveEquation(equation)) return undefined;
  const [from, to] = equation.atom.args;
  for (const { index, path } of positions) {
    const subterm = path.length > 0 && subtermAt(clause[index].atom, path, unifier);
    if (!subterm || !unifier.unify(from, subterm)) return undefined;
  }
  // Every position now holds the same term, so none lies within another.
  const instance = instanceOf(clause, unifier);
  const replacement = unifier.apply(to);
  for (const { index, path } of positions) {
    instance[index] = { positive: instance[index].positive, atom: replaced(instance[index].atom, path, replacement) };
  }
  return instance;
}

export function subtermAt(atom: Application, path: readonly number[], unifier: Unifier): Term | undefined {
  let term: Term | undefined = atom;
  for (const argument of path) {
    const parent: Term | undefined = term && unifier.resolve(term);
    term = parent?.kind === "application" ? parent.args[argument] : undefined;
  }
  return term;
}

function replaced(term: Application, path: readonly number[], replacement: Term, depth = 0): Application {
  const argument = path[depth];
  const isLast = depth === path.length - 1;
  const changed = isLast ? replacement : replaced(term.args[argument] as Application, path, replacement, depth + 1);
  return term.symbol.apply(term.args.with(argument, changed));
}
