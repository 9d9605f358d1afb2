// How SPASS spells variables and symbols. It marks neither: its variables are u, v, …, z, x1, x2, … since version 3.8
// and U, V, …, Z, X1, X2, … before. It adds `__dfg` to a symbol that would clash, and writes other characters as `_a32_`.
import type { Signature } from "../../logic/first-order/signature";
import { spellingOf } from "../../logic/first-order/spelling";
import type { TermSymbol } from "../../logic/first-order/term";

export type VariableCase = "lower" | "upper";

const VARIABLE: Record<VariableCase, RegExp> = { lower: /^(?:[u-z]|x\d+)$/, upper: /^[A-Z]\d*$/ };
const INTRODUCED = /^(?:sk[cf]|Sk[CP])\d+$/;

/** A clause's first variable is always u or U. */
export function variableCaseOf(text: string): VariableCase {
  if (/SPASS V ?(?:3\.[89]|[4-9])/.test(text)) return "lower";
  return /[(,]\s*[U-Z]\s*[,)]/.test(text) ? "upper" : "lower";
}

export class Names {
  private readonly symbols = new Map<string, TermSymbol>();
  private readonly written = new Map<TermSymbol, string>();

  constructor(
    readonly signature: Signature,
    readonly variableCase: VariableCase,
    /** To SPASS, `0` and `1` are constants that may be equal. They are numbers only if a TPTP problem is behind them. */
    readonly hasNumbers: boolean,
  ) {}

  isVariable(name: string): boolean {
    return VARIABLE[this.variableCase].test(name);
  }

  variableName(index: number): string {
    const name = "uvwxyz"[index] ?? `x${index - 5}`;
    return this.variableCase === "upper" ? name.toUpperCase() : name;
  }

  /** The symbol as the problem spells it. Different names never give the same symbol. */
  symbol(name: string, arity: number, isPredicate: boolean): TermSymbol {
    if (isPredicate && arity === 2 && name === "equal") return this.signature.equality;
    const key = `${name} ${arity} ${isPredicate}`;
    let symbol = this.symbols.get(key);
    if (!symbol) {
      const original = name
        .replace(/__dfg$/, "")
        .replace(/_a(3[2-9]|[4-9]\d|1[01]\d|12[0-6])_/g, (_, code: string) => String.fromCharCode(Number(code)));
      symbol = this.named(original, arity, isPredicate);
      for (let other = name; this.written.has(symbol); other += "_") symbol = this.named(other, arity, isPredicate);
      this.symbols.set(key, symbol);
      this.written.set(symbol, name);
    }
    return symbol;
  }

  nameOf(symbol: TermSymbol): string {
    return symbol.kind === "equality" ? "equal" : (this.written.get(symbol) ?? symbol.name);
  }

  /** Whether it is named like a Skolem function or a subformula's name from SPASS's clausifier. */
  isIntroduced(symbol: TermSymbol): boolean {
    return INTRODUCED.test(this.nameOf(symbol));
  }

  private named(text: string, arity: number, isPredicate: boolean): TermSymbol {
    if (isPredicate) return this.signature.predicate(spellingOf(text), arity);
    if (this.hasNumbers && arity === 0 && /^(?:0|[1-9]\d{0,30})$/.test(text))
      return this.signature.numeral(text, false).symbol;
    return this.signature.function(spellingOf(text), arity);
  }
}
