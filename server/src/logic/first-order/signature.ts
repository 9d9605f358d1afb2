import { canonicalNumeral, sortOfNumeral } from "./numeral";
import { withoutNeedlessQuotes } from "./spelling";
import { type Application, BOOLEAN, INDIVIDUAL, OVERLOADED, type Sort, type Term, TermSymbol } from "./term";

const CONVERSIONS: Readonly<Record<string, Sort>> = { $to_int: "$int", $to_rat: "$rat", $to_real: "$real" };

/**
 * The symbols of one proof and its problem. Names are given as TPTP spells them, so `'a'` is `a` and `'$a'` is not
 * `$a`. One name at two arities, or as both function and predicate, gives different symbols.
 */
export class Signature {
  readonly equality = new TermSymbol("=", 2, BOOLEAN, "equality");
  private readonly symbols = new Map<string, TermSymbol>();

  /** Gives a symbol its type; `sort` is `BOOLEAN` for a predicate. Terms built earlier keep the earlier symbol. */
  declare(spelling: string, argumentSorts: readonly Sort[], sort: Sort): TermSymbol {
    const name = withoutNeedlessQuotes(spelling);
    const key = keyOf(name, argumentSorts.length, sort === BOOLEAN);
    const known = this.symbols.get(key);
    if (known?.sort === sort && known.argumentSorts?.join() === argumentSorts.join()) return known;
    const kind = name.startsWith("$") ? "interpreted" : "uninterpreted";
    const declared = new TermSymbol(name, argumentSorts.length, sort, kind, argumentSorts);
    this.symbols.set(key, declared);
    return declared;
  }

  function(spelling: string, arity: number): TermSymbol {
    return this.symbol(withoutNeedlessQuotes(spelling), arity, false);
  }

  predicate(spelling: string, arity: number): TermSymbol {
    return this.symbol(withoutNeedlessQuotes(spelling), arity, true);
  }

  equation(left: Term, right: Term): Application {
    return this.equality.apply([left, right]);
  }

  /** `spelling` includes the double quotes. A needless backslash does not make another object. */
  distinctObject(spelling: string): Application {
    return this.value(
      spelling.replace(/\\(.)/g, (escape, character: string) => (/["\\]/.test(character) ? escape : character)),
      INDIVIDUAL,
    );
  }

  /** In untyped formulas a numeral is an individual. */
  numeral(spelling: string, isTyped: boolean): Application {
    return this.value(canonicalNumeral(spelling), isTyped ? sortOfNumeral(spelling) : INDIVIDUAL);
  }

  private value(name: string, sort: Sort): Application {
    const key = `${sort} ${name}`;
    let known = this.symbols.get(key);
    if (!known) this.symbols.set(key, (known = new TermSymbol(name, 0, sort, "value")));
    return known.apply();
  }

  private symbol(name: string, arity: number, isPredicate: boolean): TermSymbol {
    const key = keyOf(name, arity, isPredicate);
    let known = this.symbols.get(key);
    if (!known) {
      const kind = name.startsWith("$") ? "interpreted" : "uninterpreted";
      known = new TermSymbol(name, arity, isPredicate ? BOOLEAN : defaultSort(name, arity), kind);
      this.symbols.set(key, known);
    }
    return known;
  }
}

function keyOf(name: string, arity: number, isPredicate: boolean): string {
  return `${isPredicate ? "p" : "f"}${arity} ${name}`;
}

function defaultSort(name: string, arity: number): Sort {
  if (arity === 0 || !name.startsWith("$") || name.startsWith("$$")) return INDIVIDUAL;
  return CONVERSIONS[name] ?? OVERLOADED;
}
