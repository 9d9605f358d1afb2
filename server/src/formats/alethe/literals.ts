import {
  complement,
  isNegated,
  type Literal,
  literalOf,
  type Variable,
  variableOf,
} from "../../logic/propositional/literal";
import { type Fact, factOf } from "../../logic/smt/facts";
import type { Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";

/** The facts of a clause, each once, and without `false`. */
export function factsOf(terms: Terms, clause: readonly Term[]): Fact[] {
  const [truth, falsity] = [factOf(terms.true), factOf(terms.false)];
  return [...new Set(clause.map(factOf))].filter((fact) => fact !== falsity && fact !== complement(truth));
}

/** Numbers the atoms of clauses densely, for the compressors. Atoms are taken exactly as written. */
export class Literals {
  private readonly variables = new Map<number, Variable>();
  private readonly atoms: Term[] = [];

  constructor(readonly terms: Terms) {}

  get size(): number {
    return this.atoms.length;
  }

  of(clause: readonly Term[]): Literal[] {
    return factsOf(this.terms, clause).map((fact) => this.literalFor(fact));
  }

  literalFor(fact: Fact): Literal {
    const id = variableOf(fact);
    if (!this.variables.has(id)) this.variables.set(id, this.atoms.push(this.terms.withId(id)));
    return literalOf(this.variables.get(id) as Variable, isNegated(fact));
  }

  atomOf(variable: Variable): Term {
    return this.atoms[variable - 1];
  }

  formulaOf(literal: Literal): Term {
    const atom = this.atomOf(variableOf(literal));
    return isNegated(literal) ? this.terms.not(atom) : atom;
  }
}
