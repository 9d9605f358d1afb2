// Writes clauses of facts as eDRAT lines, each new atom defined just before the first clause that needs it.
import { isNegated } from "../../logic/propositional/literal";
import { atomOf, type Fact } from "../../logic/smt/facts";
import type { Signature } from "../smtlib/signature";
import { TermNames } from "../smtlib/term-names";

export class LiteralWriter {
  readonly lines: string[] = [];
  readonly names: TermNames;
  /** The signed number of each fact that has one. */
  private readonly numbers = new Map<Fact, number>();

  /** New variables are numbered from `largest + 1`. */
  constructor(
    private readonly signature: Signature,
    private largest = 0,
  ) {
    this.names = new TermNames(signature);
  }

  /** Says that a fact has a literal already. */
  know(fact: Fact, signed: number): void {
    this.numbers.set(fact, signed).set(fact ^ 1, -signed);
  }

  clause(tag: "a " | "t " | "d " | "", facts: Iterable<Fact>): void {
    const numbers = [...new Set(facts)].map((fact) => this.numbers.get(fact) ?? this.define(fact));
    this.lines.push(tag + [...numbers, 0].join(" "));
  }

  private define(fact: Fact): number {
    const atom = atomOf(this.signature.terms, fact);
    for (const { name, body } of this.names.define(atom)) this.lines.push(`(define-let ${name} ${body})`);
    this.lines.push(`(define-literal ${++this.largest} ${this.names.textOf(atom)})`);
    this.know(fact, isNegated(fact) ? -this.largest : this.largest);
    return this.numbers.get(fact)!;
  }
}
