// TPTP syntax for terms, clauses and formulas. With a `limit`, text past about that many characters becomes "…":
// give one for messages, since a unifier can make a term exponentially long.

import type { Clause, Literal } from "./clause";
import type { Formula } from "./formula";
import { writtenName } from "./spelling";
import type { Substitution } from "./substitution";
import { INDIVIDUAL, isEquation, type Term, type Variable } from "./term";

const CONNECTIVES = {
  and: "&",
  or: "|",
  implies: "=>",
  "implied-by": "<=",
  iff: "<=>",
  xor: "<~>",
  nor: "~|",
  nand: "~&",
};

export function printTerm(term: Term, limit = Infinity): string {
  return new Printer(limit).term(term).result();
}

export function printLiteral(literal: Literal, limit = Infinity): string {
  return new Printer(limit).literal(literal).result();
}

/** Without brackets or quantifiers. The empty clause is `$false`. */
export function printClause(clause: Clause, limit = Infinity): string {
  if (clause.length === 0) return "$false";
  const printer = new Printer(limit);
  return printer.list(clause, " | ", (literal) => printer.literal(literal)).result();
}

export function printFormula(formula: Formula, limit = Infinity): string {
  return new Printer(limit).formula(formula).result();
}

/** Such as `X ↦ a, Y ↦ f(b)`. */
export function printSubstitution(substitution: Substitution, limit = Infinity): string {
  const printer = new Printer(limit);
  return printer.list([...substitution], ", ", ([from, to]) => printer.add(`${from.name} ↦ `).term(to)).result();
}

class Printer {
  private text = "";

  constructor(private readonly limit: number) {}

  result(): string {
    return this.text.length > this.limit ? `${this.text.slice(0, this.limit)}…` : this.text;
  }

  add(text: string): this {
    this.text += text;
    return this;
  }

  list<Item>(items: readonly Item[], separator: string, print: (item: Item) => void): this {
    for (let index = 0; index < items.length && this.text.length <= this.limit; index++) {
      if (index > 0) this.add(separator);
      print(items[index]);
    }
    return this;
  }

  term(term: Term): this {
    if (term.kind === "variable") return this.add(term.name);
    if (isEquation(term)) return this.literal({ positive: true, atom: term });
    this.add(writtenName(term.symbol.name));
    if (term.args.length === 0) return this;
    return this.add("(")
      .list(term.args, ",", (arg) => this.term(arg))
      .add(")");
  }

  literal({ positive, atom }: Literal): this {
    if (isEquation(atom)) return this.list(atom.args, positive ? " = " : " != ", (side) => this.term(side));
    return this.add(positive ? "" : "~").term(atom);
  }

  formula(formula: Formula): this {
    switch (formula.kind) {
      case "constant":
        return this.add(formula.value ? "$true" : "$false");
      case "atom":
        return this.term(formula.atom);
      case "not":
        if (formula.body.kind === "atom") return this.literal({ positive: false, atom: formula.body.atom });
        return this.add("~").operand(formula.body);
      case "forall":
      case "exists":
        this.add(formula.kind === "forall" ? "![" : "?[").list(formula.variables, ",", (bound) => this.binder(bound));
        return this.add("]: ").operand(formula.body);
      default: {
        const parts = "parts" in formula ? formula.parts : [formula.left, formula.right];
        return this.list(parts, ` ${CONNECTIVES[formula.kind]} `, (part) => this.operand(part));
      }
    }
  }

  private operand(formula: Formula): this {
    return "parts" in formula || "left" in formula ? this.add("(").formula(formula).add(")") : this.formula(formula);
  }

  private binder({ name, sort }: Variable): this {
    return this.add(sort === INDIVIDUAL ? name : `${name}: ${sort}`);
  }
}
