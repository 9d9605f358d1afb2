// Skolemisation of a negation normal form into a formula without quantifiers, whose variables are universal and
// renamed apart. Every model of the formula extends to one of its matrix, and every model of the matrix is one of it.

import type { Literal } from "../clause";
import { and, type Formula, formulaOfLiteral, or } from "../formula";
import type { Nnf, NnfQuantified } from "../normal-form/nnf";
import { substitute, type Substitution } from "../substitution";
import { type Term, TermSymbol, Variable, variablesOf } from "../term";
import type { Work } from "../work";

export type Matrix =
  ({ readonly kind: "literal" } & Literal) | { readonly kind: "and" | "or"; readonly parts: readonly Matrix[] };

/** Whether a Skolem function takes only the universal variables that its subformula mentions, or all in scope. */
export type Dependence = "mentioned" | "in-scope";

export class Skolemiser {
  readonly symbols = new Set<TermSymbol>();
  private readonly shared = new Map<NnfQuantified, Map<string, TermSymbol[]>>();

  constructor(
    private readonly dependence: Dependence,
    private readonly work: Work,
  ) {}

  /** `parameters` are the free variables. They stay as they are. */
  matrixOf(node: Nnf, parameters: readonly Variable[] = []): Matrix {
    return this.convert(node, new Map(parameters.map((parameter) => [parameter, parameter])), parameters);
  }

  private convert(node: Nnf, values: Substitution, universals: readonly Variable[]): Matrix {
    this.work.spend(4);
    if (node.kind === "literal")
      return { kind: "literal", positive: node.positive, atom: substitute(node.atom, values) };
    if ("parts" in node) {
      const parts = node.parts.map((part) => this.convert(part, values, universals));
      return { kind: node.kind, parts: parts.flatMap((part) => (part.kind === node.kind ? part.parts : part)) };
    }
    this.work.spend(values.size + universals.length);
    const renamed = node.kind === "forall" ? node.variables.map(({ name, sort }) => new Variable(name, sort)) : [];
    const terms = node.kind === "forall" ? renamed : this.witnesses(node, values, universals);
    const inner = new Map([
      ...values,
      ...node.variables.map((bound, index): [Variable, Term] => [bound, terms[index]]),
    ]);
    return this.convert(node.body, inner, [...universals, ...renamed]);
  }

  /** Two copies of one subformula, with like values for its free variables, get the same symbols. */
  private witnesses(node: NnfQuantified, values: Substitution, universals: readonly Variable[]): Term[] {
    const outer = [...node.free].map((free) => values.get(free)!);
    const mentioned = new Set<Variable>();
    for (const value of outer) variablesOf(value, mentioned);
    const args = universals.filter((universal) => this.dependence === "in-scope" || mentioned.has(universal));
    const pattern = (term: Term): string =>
      term.kind === "variable" ? `${args.indexOf(term)}` : `${term.symbol.name}(${term.args.map(pattern).join()})`;
    const key = `${args.map(({ sort }) => sort).join()} ${outer.map(pattern).join()}`;
    if (!this.shared.has(node)) this.shared.set(node, new Map());
    const known = this.shared.get(node)!;
    if (!known.has(key))
      known.set(
        key,
        node.variables.map(({ sort }) => this.newSymbol(args, sort)),
      );
    return known.get(key)!.map((symbol) => symbol.apply(args));
  }

  private newSymbol(args: readonly Variable[], sort: string): TermSymbol {
    const symbol = new TermSymbol(`#${this.symbols.size}`, args.length, sort);
    this.symbols.add(symbol);
    return symbol;
  }
}

export function formulaOfMatrix(matrix: Matrix): Formula {
  if (matrix.kind === "literal") return formulaOfLiteral(matrix);
  return (matrix.kind === "and" ? and : or)(matrix.parts.map(formulaOfMatrix));
}
