// What Alethe adds to the terms of SMT-LIB: clauses, names for open terms, and lambdas in the two places where cvc5
// writes them.
import { substitute } from "../../logic/smt/substitute";
import type { Term } from "../../logic/smt/term";
import { checkArguments, IllSorted } from "../../logic/smt/typing";
import { SMTLIB_FAULTS, Unreadable } from "../smtlib/faults";
import { nameOf, namesGivenBy } from "../smtlib/syntax";
import { TermReader } from "../smtlib/term-reader";
import type { SyntaxNode } from "../syntax/parser";
import { NamedTerms } from "./named-terms";

export class AletheTermReader extends TermReader {
  readonly namedTerms = new NamedTerms(this);
  /** The variable that each name was last bound as. */
  readonly latestVariables = new Map<string, Term>();

  override variable(node: SyntaxNode): Term {
    const variable = super.variable(node);
    this.latestVariables.set(variable.head.name, variable);
    return variable;
  }

  override term(node: SyntaxNode): Term {
    const { rule, children } = node;
    if (rule === "symbol") {
      const term = super.term(node);
      return (this.local(nameOf(node)) ? undefined : this.instanceOf(node)) ?? term;
    }
    if (rule === "AppliedLambda")
      return this.applied(
        children[0],
        children.slice(1).map((arg) => this.term(arg)),
      );
    const lambda =
      rule === "Application" && children.length === 3 ? children.find((child) => child.rule === "Lambda") : undefined;
    if (!lambda || children[0].text !== "=") return super.term(node);
    // Two functions are equal if they agree everywhere.
    const variables = lambda.children
      .slice(0, -1)
      .map(({ children: [, sort] }, at) => this.terms.variable(`|${at}`, this.signature.sort(sort)));
    const sides = children.slice(1).map((side) => this.applied(side, variables));
    return this.sorted(node, () => this.terms.binder("forall", variables, this.terms.equal(sides[0], sides[1])));
  }

  clause({ rule, children }: SyntaxNode): Term[] {
    if (rule === "Clause") return children.map((literal) => this.termOfSort(literal));
    const bindings = children.slice(0, -1);
    const values = bindings.map((binding) => this.term(binding.children[1]));
    return this.within(this.distinctNames(bindings), values, () => this.clause(children[children.length - 1]));
  }

  protected override annotated(node: SyntaxNode): Term {
    const { namedTerms, signature } = this;
    const names = namesGivenBy(node);
    const known = names.find((name) => namedTerms.spans.get(nameOf(name))?.start === node.start);
    if (known) return this.instanceOf(known) ?? signature.symbols.get(nameOf(known))!.term!;
    const term = this.term(node.children[0]);
    for (const name of names) {
      const earlier = signature.symbols.get(nameOf(name));
      // A proof may repeat the name of an assertion, on a term whose equations face another way.
      if (earlier?.term && earlier.place.source !== signature.source) continue;
      this.name(name, term);
      if (!earlier) namedTerms.define(nameOf(name), node, term);
    }
    return term;
  }

  private instanceOf(name: SyntaxNode): Term | undefined {
    return this.namedTerms.instance(nameOf(name), () => this.countExpansion(name));
  }

  private applied(node: SyntaxNode, args: readonly Term[]): Term {
    const { parameters, body } = this.function(node, args);
    return this.sorted(node, () => {
      checkArguments(
        "the function",
        parameters.map(({ sort }) => sort),
        args,
      );
      return substitute(this.terms, body, new Map(parameters.map((parameter, at) => [parameter, args[at]])));
    });
  }

  private function(node: SyntaxNode, args: readonly Term[]): { parameters: readonly Term[]; body: Term } {
    if (node.rule === "Lambda") {
      const declarations = node.children.slice(0, -1);
      // Named apart from any variable that a `let` or a named term may bring into the body.
      const parameters = declarations.map(({ start, children }) =>
        this.terms.variable(`|at ${start}`, this.signature.sort(children[1])),
      );
      const body = this.within(this.distinctNames(declarations), parameters, () =>
        this.term(node.children[declarations.length]),
      );
      return { parameters, body };
    }
    const { head, term, parameters } = (node.rule === "symbol" && this.signature.symbols.get(nameOf(node))) || {};
    if (term && parameters) return { parameters, body: term };
    if (head) return { parameters: args, body: this.sorted(node, () => this.terms.apply(head, args)) };
    throw new Unreadable(
      SMTLIB_FAULTS["unsupported-syntax"],
      "a lambda is read only where it is applied, or equated with a function",
      node,
    );
  }

  private sorted(node: SyntaxNode, make: () => Term): Term {
    try {
      return make();
    } catch (error) {
      throw error instanceof IllSorted ? new Unreadable(SMTLIB_FAULTS["ill-sorted"], error.message, node) : error;
    }
  }
}
