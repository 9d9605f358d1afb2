// The numbers that files use for variables, mapped to dense ones in order of first appearance.
// Memory grows with how many variables there are, not with how large their numbers are.
import { enlarged } from "../../logic/propositional/growing";
import { isNegated, type Literal, type Variable, variableOf } from "../../logic/propositional/literal";
import { IntVector } from "../../proof/int-vector";

/** Flags for what is odd, though not wrong, about a clause as written. */
export const Oddity = { RepeatedLiteral: 1, Tautology: 2 } as const;

const SMALL_NUMBERS = 1 << 18;
const SLOTS_PER_VARIABLE = 16;
const SHOWN_LITERALS = 24;

export class VariableMap {
  private readonly numbers = new IntVector();
  /** By number. Numbers beyond it are in `sparse`. */
  private direct = new Int32Array(256);
  private readonly sparse = new Map<number, Variable>();
  /** By literal: the last clause that held it. */
  private stamps = new Int32Array(256);
  private stamp = 0;

  constructor() {
    this.numbers.push(0);
  }

  /** Variables run from 1 to `size`. */
  get size(): number {
    return this.numbers.length - 1;
  }

  /** The literal for a signed number of the file. A new number gets the next variable. */
  literal(signed: number): Literal {
    return this.find(signed) || 2 * this.variableFor(Math.abs(signed)) + (signed >>> 31);
  }

  /** The literal for a signed number, or 0 if its variable has not appeared. */
  find(signed: number): Literal {
    const number = Math.abs(signed);
    const variable = number < this.direct.length ? this.direct[number] : (this.sparse.get(number) ?? 0);
    return variable === 0 ? 0 : 2 * variable + (signed >>> 31);
  }

  numberOf(variable: Variable): number {
    return this.numbers.items[variable];
  }

  /** A literal as the file writes it. */
  signed(literal: Literal): number {
    const number = this.numbers.items[variableOf(literal)];
    return isNegated(literal) ? -number : number;
  }

  /** A clause for a message, such as "1 -2 0". A long one is cut short. */
  show(literals: ArrayLike<Literal>, most = SHOWN_LITERALS): string {
    const shown = Array.from({ length: Math.min(literals.length, most) }, (_, at) => this.signed(literals[at]));
    return [...shown, ...(literals.length > most ? ["…"] : []), 0].join(" ");
  }

  /** Appends the literals for the first `count` signed numbers to `clause`, each once and in order. Returns oddities. */
  appendClause(signed: Int32Array, count: number, clause: IntVector): number {
    clause.reserve(count);
    const target = clause.items;
    const stamp = ++this.stamp;
    let length = clause.length;
    let oddities = 0;
    let { direct, stamps } = this;
    for (let at = 0; at < count; at++) {
      const sign = signed[at] >>> 31;
      const number = (signed[at] ^ (0 - sign)) + sign;
      let variable = number < direct.length ? direct[number] : 0;
      if (variable === 0) {
        variable = this.variableFor(number);
        ({ direct, stamps } = this);
      }
      const literal = 2 * variable + sign;
      if (stamps[literal ^ 1] === stamp) oddities |= Oddity.Tautology;
      if (stamps[literal] === stamp) oddities |= Oddity.RepeatedLiteral;
      else target[length++] = literal;
      stamps[literal] = stamp;
    }
    clause.length = length;
    return oddities;
  }

  private variableFor(number: number): Variable {
    const known = this.sparse.get(number);
    if (known !== undefined) return known;
    const variable = this.numbers.length;
    this.numbers.push(number);
    if (2 * variable + 1 >= this.stamps.length) this.stamps = enlarged(this.stamps, 2 * variable + 1);
    if (number >= this.direct.length && number < SMALL_NUMBERS + SLOTS_PER_VARIABLE * variable) this.widen(number);
    if (number < this.direct.length) this.direct[number] = variable;
    else this.sparse.set(number, variable);
    return variable;
  }

  private widen(toHold: number): void {
    this.direct = enlarged(this.direct, toHold);
    for (const [number, variable] of this.sparse) {
      if (number >= this.direct.length) continue;
      this.direct[number] = variable;
      this.sparse.delete(number);
    }
  }
}
