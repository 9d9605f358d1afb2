// Z3's clauses of formulas as a clause log over numbered atoms.
import type { ClauseKind } from "../../logic/propositional/clause-log";
import { complement, isNegated, variableOf } from "../../logic/propositional/literal";
import { atomOf, type Fact, factOf } from "../../logic/smt/facts";
import { IntVector } from "../../proof/int-vector";
import type { Span } from "../../proof/span";
import type { StepId } from "../../proof/step-graph";
import type { LogFile, WrittenClause } from "../clausal/log-file";
import type { AtomTable } from "../edrat/atom-table";

export class ClauseSet {
  private readonly numbers = new Map<number, number>();
  /** How often Z3 has each clause. Only the first copy is added, and only the last deleted. */
  private readonly copies = new Map<string, number>();

  constructor(
    private readonly file: LogFile,
    private readonly atoms: AtomTable,
  ) {}

  /** Nothing if the clause is there already, or always true. */
  add(kind: ClauseKind, facts: readonly Fact[], span: Span): StepId | undefined {
    const clause = this.simplified(facts);
    return clause && this.countCopies(clause, 1) === 1 ? this.file.add(kind, this.written(clause, span)) : undefined;
  }

  delete(facts: readonly Fact[], span: Span): void {
    const clause = this.simplified(facts);
    if (clause && this.countCopies(clause, 0) > 0 && this.countCopies(clause, -1) === 0)
      this.file.delete(this.written(clause, span));
  }

  /** Without repeats and without `false`. Nothing if the clause is always true. */
  private simplified(facts: readonly Fact[]): Fact[] | undefined {
    const [truth, falsehood] = [this.atoms.terms.true, this.atoms.terms.false].map(factOf);
    const clause = new Set(facts.filter((fact) => fact !== falsehood && fact !== complement(truth)));
    const isTrue = facts.some(
      (fact) => fact === truth || fact === complement(falsehood) || clause.has(complement(fact)),
    );
    return isTrue ? undefined : [...clause];
  }

  private countCopies(clause: readonly Fact[], change: number): number {
    const key = clause.toSorted().join();
    const count = (this.copies.get(key) ?? 0) + change;
    this.copies.set(key, count);
    return count;
  }

  /** Atoms are numbered as they first appear. */
  private written(clause: readonly Fact[], { start, end }: Span): WrittenClause {
    const numbers = new IntVector(clause.length + 1);
    for (const fact of clause) {
      const number = this.numbers.get(variableOf(fact)) ?? this.numbers.size + 1;
      if (number > this.numbers.size) {
        this.numbers.set(variableOf(fact), number);
        const definition = { atom: atomOf(this.atoms.terms, fact), span: { start, end } };
        this.atoms.definitions.set(variableOf(this.file.variables.literal(number)), definition);
      }
      numbers.push(isNegated(fact) ? -number : number);
    }
    return { numbers, start, end };
  }
}
