import { type Clause, type Literal, variablesOfClause } from "./clause";
import { substitute, type Substitution } from "./substitution";
import { type Application, subtermsOf, type Term, type TermSymbol, Variable, variablesOf } from "./term";

export type BinaryConnective = "implies" | "implied-by" | "iff" | "xor" | "nor" | "nand";

export interface Quantified {
  readonly kind: "forall" | "exists";
  readonly variables: readonly Variable[];
  readonly body: Formula;
}

/** A formula as it was written. `a != b` is the negation of an equation. */
export type Formula =
  | { readonly kind: "constant"; readonly value: boolean }
  | { readonly kind: "atom"; readonly atom: Application }
  | { readonly kind: "not"; readonly body: Formula }
  | { readonly kind: "and" | "or"; readonly parts: readonly Formula[] }
  | { readonly kind: BinaryConnective; readonly left: Formula; readonly right: Formula }
  | Quantified;

export const TRUE: Formula = { kind: "constant", value: true };
export const FALSE: Formula = { kind: "constant", value: false };

export function not(body: Formula): Formula {
  return { kind: "not", body };
}

export function and(parts: readonly Formula[]): Formula {
  return parts.length > 1 ? { kind: "and", parts } : (parts[0] ?? TRUE);
}

export function or(parts: readonly Formula[]): Formula {
  return parts.length > 1 ? { kind: "or", parts } : (parts[0] ?? FALSE);
}

export function quantified(kind: Quantified["kind"], variables: readonly Variable[], body: Formula): Formula {
  return variables.length > 0 ? { kind, variables, body } : body;
}

export function childrenOf(formula: Formula): readonly Formula[] {
  if ("body" in formula) return [formula.body];
  if ("parts" in formula) return formula.parts;
  return "left" in formula ? [formula.left, formula.right] : [];
}

/** The formula with `change` applied to each direct subformula. */
export function mapChildren(formula: Formula, change: (child: Formula) => Formula): Formula {
  if ("body" in formula) return { ...formula, body: change(formula.body) };
  if ("parts" in formula) return { kind: formula.kind, parts: formula.parts.map((part) => change(part)) };
  return "left" in formula ? { kind: formula.kind, left: change(formula.left), right: change(formula.right) } : formula;
}

export function mapAtoms(formula: Formula, change: (atom: Application) => Application): Formula {
  if (formula.kind === "atom") return { kind: "atom", atom: change(formula.atom) };
  return mapChildren(formula, (child) => mapAtoms(child, change));
}

/** Atoms, connectives and quantifiers. */
export function sizeOf(formula: Formula): number {
  return childrenOf(formula).reduce((size, child) => size + sizeOf(child), 1);
}

export function atomsOf(formula: Formula, into = new Set<Application>()): Set<Application> {
  if (formula.kind === "atom") into.add(formula.atom);
  else for (const child of childrenOf(formula)) atomsOf(child, into);
  return into;
}

/** Functions and predicates, equality among them. */
export function symbolsOfFormula(formula: Formula, into = new Set<TermSymbol>()): Set<TermSymbol> {
  const subterms = new Set<Term>();
  for (const atom of atomsOf(formula)) subtermsOf(atom, subterms);
  for (const term of subterms) if (term.kind === "application") into.add(term.symbol);
  return into;
}

/** In the order of their first occurrence. */
export function freeVariablesOf(formula: Formula, into = new Set<Variable>()): Set<Variable> {
  const binders = new Map<Variable, number>();
  const visit = (part: Formula): void => {
    if (part.kind === "atom") {
      if (!part.atom.isGround) for (const found of variablesOf(part.atom)) if (!binders.get(found)) into.add(found);
    } else if ("variables" in part) {
      for (const bound of part.variables) binders.set(bound, (binders.get(bound) ?? 0) + 1);
      visit(part.body);
      for (const bound of part.variables) binders.set(bound, binders.get(bound)! - 1);
    } else {
      for (const child of childrenOf(part)) visit(child);
    }
  };
  visit(formula);
  return into;
}

export function universalClosure(formula: Formula): Formula {
  return quantified("forall", [...freeVariablesOf(formula)], formula);
}

export function withoutUniversalPrefix(formula: Formula): Formula {
  while (formula.kind === "forall") formula = formula.body;
  return formula;
}

/** Replaces free variables. A bound variable that would capture one is renamed to a new one with a suffix. */
export function substituteFormula(formula: Formula, substitution: Substitution): Formula {
  const inserted = new Set<Variable>();
  for (const term of substitution.values()) variablesOf(term, inserted);
  const current = new Map(substitution);
  const replace = (part: Formula): Formula => {
    if (part.kind === "atom") return { kind: "atom", atom: substitute(part.atom, current) };
    if (!("variables" in part)) return mapChildren(part, replace);
    const outer = part.variables.map((bound) => current.get(bound) ?? bound);
    const variables = part.variables.map((old) => (inserted.has(old) ? new Variable(`${old.name}_`, old.sort) : old));
    part.variables.forEach((bound, index) => current.set(bound, variables[index]));
    const body = replace(part.body);
    part.variables.forEach((bound, index) => current.set(bound, outer[index]));
    return { kind: part.kind, variables, body };
  };
  return replace(formula);
}

export function formulaOfLiteral({ positive, atom }: Literal): Formula {
  return positive ? { kind: "atom", atom } : not({ kind: "atom", atom });
}

/** The clause as a closed formula. */
export function formulaOfClause(clause: Clause): Formula {
  return quantified("forall", [...variablesOfClause(clause)], or(clause.map(formulaOfLiteral)));
}

/**
 * The literals, in order, of a disjunction under universal quantifiers; free variables count as universal. `$false`
 * and `~$true` are dropped. Undefined for any other formula, also for one with a `$true` disjunct.
 */
export function clauseOfFormula(formula: Formula): Clause | undefined {
  const literals: Literal[] = [];
  const collect = (part: Formula, positive: boolean): boolean => {
    if (part.kind === "not") return collect(part.body, !positive);
    if (part.kind === "constant") return part.value !== positive;
    if (part.kind === "or") return positive && part.parts.every((disjunct) => collect(disjunct, true));
    if (part.kind === "atom") literals.push({ positive, atom: part.atom });
    return part.kind === "atom";
  };
  return collect(withoutUniversalPrefix(formula), true) ? literals : undefined;
}
