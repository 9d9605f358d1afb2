// Finds one meaning for the new symbols of steps that share their premises, under which as many as possible hold.
import { justifyClauses } from "../../../logic/first-order/clausification/justify";
import { and } from "../../../logic/first-order/formula";
import { findSkolemisation } from "../../../logic/first-order/introduction/skolem-search";
import { BOOLEAN, type TermSymbol } from "../../../logic/first-order/term";
import type { Budget } from "../../../proof/budget";
import type { Obligation } from "./setting";

export interface Extension {
  /** For each step, whether it holds. */
  readonly holds: readonly boolean[];
  /** The symbols that get a meaning for that. */
  readonly symbols: readonly TermSymbol[];
}

type Admits = (symbol: TermSymbol) => boolean;

const MOST_FAILURES = 5;

export const isFunction = ({ sort }: TermSymbol): boolean => sort !== BOOLEAN;

/** The step's symbols that its premises lack. */
export function novelSymbolsOf({ symbols, premises }: Obligation): TermSymbol[] {
  return [...symbols].filter(
    (symbol) => symbol.kind === "uninterpreted" && !premises.some((premise) => premise.symbols.has(symbol)),
  );
}

/** The Skolem functions with which all the steps hold together. */
export function skolemFunctionsOf(
  group: readonly Obligation[],
  admits: Admits,
  budget: Budget,
): TermSymbol[] | undefined {
  const candidates = new Set(group.flatMap(novelSymbolsOf).filter((symbol) => isFunction(symbol) && admits(symbol)));
  if (candidates.size === 0) return undefined;
  const premise = and(group[0].premises.map(({ formula }) => formula));
  const defined = findSkolemisation({ premise, conclusions: group.map(({ formula }) => formula), candidates }, budget);
  return defined && [...defined];
}

export function findExtension(group: readonly Obligation[], admits: Admits, budget: Budget): Extension {
  const symbols = skolemFunctionsOf(group, admits, budget);
  if (symbols) return { holds: group.map(() => true), symbols };
  const [skolemised, clausified] = [oneByOne(group, admits, budget), asClauses(group, admits, budget)];
  const count = ({ holds }: Extension): number => holds.filter(Boolean).length;
  return clausified && count(clausified) > count(skolemised) ? clausified : skolemised;
}

function oneByOne(group: readonly Obligation[], admits: Admits, budget: Budget): Extension {
  const accepted: Obligation[] = [];
  let symbols: readonly TermSymbol[] = [];
  let failures = group.length > 1 ? 0 : MOST_FAILURES;
  const holds = group.map((member) => {
    const found = failures < MOST_FAILURES ? skolemFunctionsOf([...accepted, member], admits, budget) : undefined;
    if (found) accepted.push(member);
    else failures++;
    symbols = found ?? symbols;
    return found !== undefined;
  });
  return { holds, symbols };
}

/** This also finds meanings for new predicates. */
function asClauses(group: readonly Obligation[], admits: Admits, budget: Budget): Extension | undefined {
  const clauses = group.flatMap(({ clause }) => (clause ? [clause] : []));
  if (clauses.length < group.length) return undefined;
  const fresh = (steps: readonly Obligation[]): Set<TermSymbol> =>
    new Set(steps.flatMap(novelSymbolsOf).filter(admits));
  const holds = justifyClauses(
    group[0].premises.map(({ formula }) => formula),
    clauses,
    fresh(group),
    budget,
  ).map(Boolean);
  return { holds, symbols: [...fresh(group.filter((_, index) => holds[index]))] };
}
