// Recognises formulas that any structure can be made to satisfy by choosing the meaning of symbols that are new:
// definitions of predicates and functions, in one direction or both, and choice axioms.

import type { Budget } from "../../../proof/budget";
import { isProvable } from "../entailment/entailment";
import {
  type Formula,
  freeVariablesOf,
  not,
  or,
  quantified,
  symbolsOfFormula,
  withoutUniversalPrefix,
} from "../formula";
import { type Application, isEquation, symbolsOf, type Term, type TermSymbol, Variable, variablesOf } from "../term";
import { findSkolemisation } from "./skolem-search";

export interface Definition {
  readonly form: "predicate" | "function" | "choice";
  readonly symbols: readonly TermSymbol[];
  /** Says all that the chosen meaning makes true, so it implies the formula. */
  readonly meaning: Formula;
}

/** A formula that looks like a definition of `symbol` and is none. `defect` completes "the definition of p ...". */
export interface NearDefinition {
  readonly symbol: TermSymbol;
  readonly defect: string;
}

export interface Readings {
  readonly definitions: Definition[];
  readonly nearMisses: NearDefinition[];
}

/** Every way to read a closed formula as defining one of its symbols, whether or not that symbol is new. */
export function readingsOf(formula: Formula): Readings {
  const readings: Readings = { definitions: [], nearMisses: [] };
  const consider = (form: Definition["form"], head: Term | undefined, body: Formula | Term): void => {
    if (head?.kind !== "application" || head.symbol.kind !== "uninterpreted") return;
    const defect = defectOf(head, body);
    if (defect) readings.nearMisses.push({ symbol: head.symbol, defect });
    else readings.definitions.push({ form, symbols: [head.symbol], meaning: formula });
  };
  const body = withoutUniversalPrefix(formula);
  if (body.kind === "iff" || body.kind === "xor") {
    consider("predicate", atomOf(body.left), body.right);
    consider("predicate", atomOf(body.right), body.left);
  } else if (body.kind === "atom" && isEquation(body.atom)) {
    consider("function", body.atom.args[0], body.atom.args[1]);
    consider("function", body.atom.args[1], body.atom.args[0]);
  }
  return readings;
}

function defectOf({ symbol, args }: Application, body: Formula | Term): string | undefined {
  const isTerm = body.kind === "variable" || body.kind === "application";
  if ((isTerm ? symbolsOf(body) : symbolsOfFormula(body)).has(symbol)) return "is circular";
  if (!areDistinctVariables(args)) return "must have distinct variables as its arguments";
  const loose = [...(isTerm ? variablesOf(body) : freeVariablesOf(body))].find((free) => !args.includes(free));
  return loose && `depends on ${loose.name}, which is not among its arguments`;
}

/**
 * Reads a disjunction with exactly one literal of `predicate` as defining it: the literal holds just where the other
 * disjuncts fail. Provers state only the direction that they need, and then rely on both when they fold the definition.
 */
export function oneSidedDefinition(
  formula: Formula,
  predicate: TermSymbol,
  equality: TermSymbol,
): Definition | undefined {
  const disjuncts = disjunctsOf(withoutUniversalPrefix(formula));
  const [literal, ...repeats] = disjuncts.filter((part) => symbolsOfFormula(part).has(predicate));
  const head = literal && atomOf(literal);
  if (head?.symbol !== predicate || repeats.length > 0) return undefined;
  const others = disjuncts.filter((part) => part !== literal);
  const parameters = areDistinctVariables(head.args)
    ? head.args
    : head.args.map(({ sort }, index) => new Variable(`Arg${index + 1}`, sort));
  const differences = head.args.flatMap((arg, index) =>
    arg === parameters[index] ? [] : not({ kind: "atom", atom: equality.apply([parameters[index], arg]) }),
  );
  const rest = or([...differences, ...others]);
  const local = [...freeVariablesOf(rest)].filter((free) => !parameters.includes(free));
  const named: Formula = { kind: "atom", atom: predicate.apply(parameters) };
  const left = isPositive(literal) ? not(named) : named;
  const meaning = quantified("forall", parameters, { kind: "iff", left, right: quantified("forall", local, rest) });
  return { form: "predicate", symbols: [predicate], meaning };
}

/** Reads `A => B` as a choice axiom: B is A with Skolem terms for symbols that `isNew` admits. */
export function choiceAxiom(
  formula: Formula,
  isNew: (symbol: TermSymbol) => boolean,
  budget: Budget,
): Definition | undefined {
  const body = withoutUniversalPrefix(formula);
  const parameters = [...freeVariablesOf(body)];
  for (const [premise, conclusion] of implicationsOf(body)) {
    const old = symbolsOfFormula(premise);
    const candidates = new Set([...symbolsOfFormula(conclusion)].filter((symbol) => !old.has(symbol) && isNew(symbol)));
    if (candidates.size === 0) continue;
    const defined = findSkolemisation({ premise, conclusions: [conclusion], candidates, parameters }, budget);
    if (!defined) continue;
    const converse = quantified("forall", parameters, or([not(conclusion), premise]));
    if (body.kind === "iff" && !isProvable([], converse, budget)) continue;
    return { form: "choice", symbols: [...defined], meaning: formula };
  }
  return undefined;
}

/** An implication and its contrapositive; for an equivalence, those of each direction. */
function implicationsOf(body: Formula): [Formula, Formula][] {
  if (!("left" in body)) return [];
  const { kind, left, right } = body;
  const forward: [Formula, Formula][] = kind === "implies" || kind === "iff" ? [[left, right]] : [];
  const backward: [Formula, Formula][] = kind === "implied-by" || kind === "iff" ? [[right, left]] : [];
  return [...forward, ...backward].flatMap(([from, to]): [Formula, Formula][] => [
    [from, to],
    [not(to), not(from)],
  ]);
}

function disjunctsOf(formula: Formula): Formula[] {
  if (formula.kind === "or") return formula.parts.flatMap(disjunctsOf);
  if (formula.kind === "implies") return [not(formula.left), ...disjunctsOf(formula.right)];
  return formula.kind === "implied-by" ? [...disjunctsOf(formula.left), not(formula.right)] : [formula];
}

function atomOf(literal: Formula): Application | undefined {
  while (literal.kind === "not") literal = literal.body;
  return literal.kind === "atom" ? literal.atom : undefined;
}

function isPositive(literal: Formula): boolean {
  return literal.kind !== "not" || !isPositive(literal.body);
}

function areDistinctVariables(terms: readonly Term[]): terms is readonly Variable[] {
  return terms.every(({ kind }) => kind === "variable") && new Set(terms).size === terms.length;
}
