import { type Fault, type FaultKind, faultKinds } from "../../proof/fault";
import type { Source } from "../../proof/source";
import { type Place, placeIn, type Span } from "../../proof/span";

export const SMTLIB_FAULTS = faultKinds({
  "undeclared-symbol": ["error", "A term or sort uses a name that has not been declared or defined before it."],
  "redeclared-symbol": ["error", "A name is declared or defined twice. The first meaning stands."],
  "ill-sorted": [
    "error",
    "A term breaks the sort rules of SMT-LIB: an argument of the wrong sort, or too few or many.",
  ],
  "unchecked-sort": [
    "gap",
    "A term of a theory that is not interpreted stands for a formula, a number or an element, and its sort could not be worked out.",
  ],
  "unsupported-syntax": ["gap", "The statement uses a part of SMT-LIB that is not read: `match` or `lambda`."],
});

/** Ends the reading of one statement. Whoever reads statements catches it and goes on with the next. */
export class Unreadable extends Error {
  override readonly name = "Unreadable";

  constructor(
    readonly kind: FaultKind,
    message: string,
    readonly span: Span,
    /** The earlier declaration that the message speaks of. */
    readonly earlier?: Place,
  ) {
    super(message);
  }

  faultIn(source: Source): Fault {
    const related = this.earlier && [{ place: this.earlier, message: "the first one" }];
    return { kind: this.kind, message: `${this.message}.`, place: placeIn(source, this.span), related };
  }
}
