// First-order terms. Equal terms are the same object, so `===` compares them, and a term of exponential size can be a
// small graph. Code that walks a term should skip ground subterms or remember the ones that it has seen.

/** A sort's TPTP name. Untyped logic has only `INDIVIDUAL`. */
export type Sort = string;
export const INDIVIDUAL: Sort = "$i";
export const BOOLEAN: Sort = "$o";
/** Marks a function such as `$sum`, whose result has the sort of its first argument. */
export const OVERLOADED: Sort = "";

/**
 * `value`: a numeral or a "distinct object"; two different ones are unequal.
 * `interpreted`: any other `$name`, whose meaning a model may not choose.
 */
export type SymbolKind = "uninterpreted" | "equality" | "value" | "interpreted";

export class TermSymbol {
  readonly hash: number;
  /** The applications of this symbol, by hash. They are freed with it. */
  private readonly applications = new Map<number, Application>();

  /** A symbol different from all others. `Signature` gives the same one for the same name. */
  constructor(
    /** As TPTP spells it, with quotes where they are needed. */
    readonly name: string,
    readonly arity: number,
    /** The sort of its applications: `BOOLEAN` for a predicate. */
    readonly sort: Sort = INDIVIDUAL,
    readonly kind: SymbolKind = "uninterpreted",
    /** Only if declared. */
    readonly argumentSorts?: readonly Sort[],
  ) {
    this.hash = hashOfText(name);
  }

  apply(args: readonly Term[] = []): Application {
    let hash = this.hash;
    for (const arg of args) hash = mixHash(hash, arg.hash);
    for (let slot = hash; ; slot++) {
      const known = this.applications.get(slot);
      if (known === undefined) {
        const created = new Application(this, args, hash);
        this.applications.set(slot, created);
        return created;
      }
      if (sameTerms(known.args, args)) return known;
    }
  }
}

let termCount = 0;

export class Variable {
  readonly kind = "variable";
  /** Unique, for keys. It depends on what ran before, so nothing may be ordered by it. */
  readonly id = termCount++;
  readonly hash: number;
  readonly size = 1;
  readonly isGround = false;

  /** A variable different from all others. `variable` gives the same one for the same name and sort. */
  constructor(
    readonly name: string,
    readonly sort: Sort = INDIVIDUAL,
  ) {
    this.hash = hashOfText(name);
  }
}

export class Application {
  readonly kind = "application";
  readonly id = termCount++;
  /** Symbol and variable occurrences in the term as a tree. */
  readonly size: number;
  readonly isGround: boolean;
  readonly sort: Sort;

  /** Only `TermSymbol.apply` calls this. */
  constructor(
    readonly symbol: TermSymbol,
    readonly args: readonly Term[],
    readonly hash: number,
  ) {
    let size = 1;
    let isGround = true;
    for (const arg of args) {
      size += arg.size;
      isGround &&= arg.isGround;
    }
    this.size = size;
    this.isGround = isGround;
    this.sort = symbol.sort === OVERLOADED ? overloadedSort(symbol, args[0].sort) : symbol.sort;
  }
}

export type Term = Variable | Application;

const namedVariables = new Map<string, Variable>();

export function variable(name: string, sort: Sort = INDIVIDUAL): Variable {
  const key = sort === INDIVIDUAL ? name : `${name}:${sort}`;
  let known = namedVariables.get(key);
  if (!known) namedVariables.set(key, (known = new Variable(name, sort)));
  return known;
}

export function isEquation(atom: Application): boolean {
  return atom.symbol.kind === "equality";
}

/** `b = a` for `a = b`. */
export function flipped(equation: Application): Application {
  return equation.symbol.apply([equation.args[1], equation.args[0]]);
}

/** Adds each distinct subterm to `into`, parents first, skipping those that are there already. */
export function subtermsOf(term: Term, into = new Set<Term>()): Set<Term> {
  if (into.has(term)) return into;
  into.add(term);
  if (term.kind === "application") for (const arg of term.args) subtermsOf(arg, into);
  return into;
}

/** Below this size a term is cheaper to walk as a tree than to remember. */
export const SMALL_TERM = 64;

/** Adds the variables to `into` in the order of their first occurrence. */
export function variablesOf(term: Term, into = new Set<Variable>(), seen?: Set<Term>): Set<Variable> {
  if (term.kind === "variable") return into.add(term);
  if (term.isGround) return into;
  if (term.size > SMALL_TERM) {
    if (seen?.has(term)) return into;
    (seen ??= new Set()).add(term);
  }
  for (const arg of term.args) variablesOf(arg, into, seen);
  return into;
}

export function symbolsOf(term: Term, into = new Set<TermSymbol>()): Set<TermSymbol> {
  for (const subterm of subtermsOf(term)) if (subterm.kind === "application") into.add(subterm.symbol);
  return into;
}

/** The term with `change` applied to each argument. */
export function mapArguments(term: Application, change: (arg: Term) => Term): Application {
  let args: Term[] | undefined;
  for (let index = 0; index < term.args.length; index++) {
    const arg = change(term.args[index]);
    if (arg !== term.args[index]) (args ??= term.args.slice())[index] = arg;
  }
  return args ? term.symbol.apply(args) : term;
}

export function mixHash(hash: number, next: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 13), 0x9e3779b1) + Math.imul(next, 0x85ebca6b);
  return (mixed ^ (mixed >>> 16)) & 0x1fffffff;
}

/** The quotient of two integers is a rational. */
function overloadedSort({ name }: TermSymbol, argumentSort: Sort): Sort {
  return name === "$quotient" && argumentSort === "$int" ? "$rat" : argumentSort;
}

function hashOfText(text: string): number {
  let hash = 1;
  for (let index = 0; index < text.length; index++) hash = mixHash(hash, text.charCodeAt(index));
  return hash;
}

function sameTerms(left: readonly Term[], right: readonly Term[]): boolean {
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}
