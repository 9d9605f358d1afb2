import type { Atoms } from "../../logic/propositional/clausal-derivation";
import { type Literal, type Variable, variableOf } from "../../logic/propositional/literal";
import { type Fact, factOf } from "../../logic/smt/facts";
import type { Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";
import type { Span } from "../../proof/span";

export interface AtomDefinition {
  /** Absent if the definition is faulty. */
  readonly atom: Term | undefined;
  /** Where the variable is written in its definition. */
  readonly span: Span;
}

/** The atoms of a log's variables. */
export class AtomTable implements Atoms {
  readonly definitions = new Map<Variable, AtomDefinition>();
  /** Whether lemmas may rest on there being no integer between two neighbouring ones. */
  hasIntegers = false;

  constructor(readonly terms: Terms) {}

  atomOf(variable: Variable): Term | undefined {
    return this.definitions.get(variable)?.atom;
  }

  /** Nothing if the literal has no atom, or gets it only from the offset `end` on. */
  factFor(literal: Literal, end = Infinity): Fact | undefined {
    const definition = this.definitions.get(variableOf(literal));
    return definition?.atom && definition.span.start < end ? factOf(definition.atom) ^ (literal & 1) : undefined;
  }
}
