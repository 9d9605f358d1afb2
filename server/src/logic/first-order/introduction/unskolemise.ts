// Evidence against a Skolemisation. The Skolem terms of its conclusion are replaced by existential variables, which
// gives a formula that the conclusion implies and that has no new symbol. If the premise has a model in which that
// formula fails, then no choice of the new functions makes the conclusion true there.

import type { Budget } from "../../../proof/budget";
import { decideEntailment, type Entailment } from "../entailment/entailment";
import { atomsOf, type Formula, freeVariablesOf, mapAtoms, quantified, sizeOf } from "../formula";
import { nnfOf } from "../normal-form/nnf";
import { type Application, mapArguments, type Term, type TermSymbol, Variable, variablesOf } from "../term";
import { Unifier } from "../unification";
import { Work } from "../work";
import { formulaOfMatrix, Skolemiser } from "./matrix";

export interface SkolemRefutation {
  /** What the conclusion says without its new symbols. */
  readonly claim: Formula;
  readonly evidence: Extract<Entailment, { kind: "refuted" }>;
}

const MOST_ORDERS = 8;
const WORK = { base: 100_000, perNode: 200 };

export function refuteSkolemisation(
  premises: readonly Formula[],
  conclusion: Formula,
  symbols: ReadonlySet<TermSymbol>,
  budget: Budget,
): SkolemRefutation | undefined {
  const work = new Work(budget, WORK.base + WORK.perNode * sizeOf(conclusion));
  const claims = work.run(() => unskolemised(conclusion, symbols, work)) ?? [];
  for (const [rank, claim] of claims.entries()) {
    const evidence = decideEntailment(premises, claim, { budget, effort: rank < 2 ? "normal" : "quick" });
    if (evidence.kind === "refuted") return { claim, evidence };
  }
  return undefined;
}

/** A prefix can state the dependencies of only some terms exactly, so each term in turn is put first. */
function unskolemised(conclusion: Formula, symbols: ReadonlySet<TermSymbol>, work: Work): Formula[] {
  const skolemiser = new Skolemiser("in-scope", work);
  const written = formulaOfMatrix(skolemiser.matrixOf(nnfOf(conclusion)));
  const isNew = (symbol: TermSymbol): boolean => symbols.has(symbol) || skolemiser.symbols.has(symbol);
  const matrix = withLikeTermsUnified(written, isNew, work);
  const terms = outermostTerms(matrix, isNew);
  const witnesses = new Map(terms.map((term, index) => [term, new Variable(`Sk${index + 1}`, term.sort)]));
  const replace = (term: Term): Term =>
    term.kind === "variable" ? term : (witnesses.get(term) ?? mapArguments(term, replace));
  const body = mapAtoms(matrix, (atom) => mapArguments(atom, replace));
  const ordered = terms.toSorted((left, right) => variablesOf(left).size - variablesOf(right).size);
  const closed = ordered.filter(({ isGround }) => isGround);
  const open = ordered.slice(closed.length);
  const orders = open
    .slice(0, MOST_ORDERS)
    .map((first) => [...closed, first, ...open.filter((term) => term !== first)]);
  return (orders.length > 0 ? orders : [closed]).map((order) => withPrefix(order, witnesses, body));
}

function withPrefix(order: readonly Application[], witnesses: ReadonlyMap<Term, Variable>, body: Formula): Formula {
  const bound = new Set<Variable>();
  const blocks = order.map((term) => [...variablesOf(term)].filter((found) => bound.size < bound.add(found).size));
  const outer = new Set([...bound, ...witnesses.values()]);
  const rest = [...freeVariablesOf(body)].filter((found) => !outer.has(found));
  let claim = quantified("forall", rest, body);
  for (let index = order.length - 1; index >= 0; index--) {
    claim = quantified("forall", blocks[index], quantified("exists", [witnesses.get(order[index])!], claim));
  }
  return claim;
}

/** An instance in which `s(X)` of one clause and `s(Y)` of another are the same term, and so get the same witness. */
function withLikeTermsUnified(matrix: Formula, isNew: (symbol: TermSymbol) => boolean, work: Work): Formula {
  const unifier = new Unifier();
  const firsts = new Map<TermSymbol, Application>();
  for (const term of outermostTerms(matrix, isNew)) {
    const first = firsts.get(term.symbol);
    work.spend(term.size);
    if (!first) firsts.set(term.symbol, term);
    else if ([...term.args, ...first.args].every(({ kind }) => kind === "variable")) unifier.unify(term, first);
  }
  return mapAtoms(matrix, (atom) => unifier.apply(atom));
}

function outermostTerms(matrix: Formula, isNew: (symbol: TermSymbol) => boolean): Application[] {
  const found = new Set<Application>();
  const visit = (term: Term): void => {
    if (term.kind === "variable") return;
    if (isNew(term.symbol)) found.add(term);
    else term.args.forEach(visit);
  };
  atomsOf(matrix).forEach(visit);
  return [...found];
}
