// Clause normal form with Skolem functions and definitions (Plaisted and Greenbaum, "A Structure-preserving Clause Form
// Translation"). A disjunct is named when multiplying it out would give too many clauses. Every model of the clauses
// is one of the formula, and every model of the formula extends to one of the clauses.
//
// The clauses are written in copies of the formula's symbols, so that the terms a search builds are freed with it.

import { type Clause, isTautology, type Literal, withoutDuplicates } from "../clause";
import { substitute, type Substitution } from "../substitution";
import { type Application, BOOLEAN, SMALL_TERM, type Term, TermSymbol, Variable, variablesOf } from "../term";
import type { Work } from "../work";
import type { Nnf, NnfJunction, NnfQuantified } from "./nnf";

const MOST_CLAUSES_UNNAMED = 24;

/** An existential quantifier that was replaced, with the terms that its own and its free variables became. */
export interface SkolemSite {
  readonly node: NnfQuantified;
  readonly values: Substitution;
}

export class Clausifier {
  /** For each symbol of the formulas, the one that stands for it in the clauses. */
  readonly copies = new Map<TermSymbol, TermSymbol>();
  readonly equality = new TermSymbol("=", 2, BOOLEAN, "equality");
  /** Each is named after the variable that it replaces. */
  readonly skolems = new Map<TermSymbol, SkolemSite>();
  private readonly counts = new Map<Nnf, number>();
  private readonly namedParts = new Map<NnfJunction, Set<Nnf>>();
  private readonly names = new Map<Nnf, Application>();
  private readonly copiedTerms = new Map<Term, Term>();
  private undefinedNames: Nnf[] = [];

  constructor(
    private readonly work: Work,
    private readonly mostUnnamed = MOST_CLAUSES_UNNAMED,
  ) {}

  /** `values` are for its free variables. The clauses may rely on definitions that an earlier call returned. */
  clausify(node: Nnf, values: Substitution = new Map()): Clause[] {
    this.count(node);
    const clauses = this.clausesOf(node, values);
    for (const named of this.undefinedNames) {
      const guard: Literal = { positive: false, atom: this.names.get(named)! };
      for (const clause of this.clausesOf(named, new Map())) clauses.push([guard, ...clause]);
    }
    this.undefinedNames = [];
    return clauses.filter((clause) => !isTautology(clause)).map(withoutDuplicates);
  }

  /** How many clauses the node gives, once the parts to name are chosen. */
  private count(node: Nnf): number {
    if (node.kind === "literal") return 1;
    if ("body" in node) return this.count(node.body);
    let count = this.counts.get(node);
    if (count === undefined) {
      count = node.kind === "or" ? this.chooseNames(node) : node.parts.reduce((sum, part) => sum + this.count(part), 0);
      this.counts.set(node, count);
    }
    return count;
  }

  private chooseNames(node: NnfJunction): number {
    const named = new Set<Nnf>();
    let product = 1;
    for (const part of node.parts.toSorted((left, right) => this.count(left) - this.count(right))) {
      if (product * this.count(part) > this.mostUnnamed) named.add(part);
      else product *= this.count(part);
    }
    this.namedParts.set(node, named);
    return product;
  }

  private clausesOf(node: Nnf, values: Substitution): Clause[] {
    this.work.spend(4);
    switch (node.kind) {
      case "literal":
        return [[{ positive: node.positive, atom: substitute(this.copy(node.atom), values) }]];
      case "and":
        return node.parts.flatMap((part) => this.clausesOf(part, values));
      case "or":
        return this.product(node, values);
      default:
        return this.clausesOf(node.body, this.bind(node, values));
    }
  }

  private product(node: NnfJunction, values: Substitution): Clause[] {
    let clauses: Literal[][] = [[]];
    for (const part of node.parts) {
      const factors = this.namedParts.get(node)?.has(part)
        ? [[{ positive: true, atom: substitute(this.nameOf(part), values) }]]
        : this.clausesOf(part, values);
      this.work.spend(clauses.length * factors.length);
      if (factors.length !== 1) clauses = clauses.flatMap((clause) => factors.map((factor) => [...clause, ...factor]));
      else for (const clause of clauses) for (const literal of factors[0]) clause.push(literal);
    }
    return clauses;
  }

  private nameOf(node: Nnf): Application {
    if (!this.names.has(node)) {
      this.names.set(node, new TermSymbol(`part${this.names.size + 1}`, node.free.size, BOOLEAN).apply([...node.free]));
      this.undefinedNames.push(node);
    }
    return this.names.get(node)!;
  }

  private bind(node: NnfQuantified, outer: Substitution): Substitution {
    this.work.spend(node.free.size + node.variables.length);
    const values = new Map([...node.free].map((free): [Variable, Term] => [free, outer.get(free) ?? free]));
    const universals = new Set<Variable>();
    if (node.kind === "exists") for (const value of values.values()) variablesOf(value, universals);
    const site = { node, values };
    for (const bound of node.variables) {
      values.set(
        bound,
        node.kind === "forall" ? new Variable(bound.name, bound.sort) : this.skolem(bound, universals, site),
      );
    }
    return values;
  }

  private skolem({ name, sort }: Variable, universals: ReadonlySet<Variable>, site: SkolemSite): Term {
    const symbol = new TermSymbol(name, universals.size, sort);
    this.skolems.set(symbol, site);
    return symbol.apply([...universals]);
  }

  copy(term: Application): Application;
  copy(term: Term): Term;
  copy(term: Term): Term {
    if (term.kind === "variable") return term;
    let result = this.copiedTerms.get(term);
    if (!result) {
      this.work.spend(4);
      result = this.copyOf(term.symbol).apply(term.args.map((arg) => this.copy(arg)));
      if (term.size > SMALL_TERM) this.copiedTerms.set(term, result);
    }
    return result;
  }

  copyOf(symbol: TermSymbol): TermSymbol {
    if (symbol.kind === "equality") return this.equality;
    const { name, arity, sort, kind, argumentSorts } = symbol;
    if (!this.copies.has(symbol)) this.copies.set(symbol, new TermSymbol(name, arity, sort, kind, argumentSorts));
    return this.copies.get(symbol)!;
  }
}
