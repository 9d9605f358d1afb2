// Turns the syntax of terms into shared, well-sorted terms. Whatever is wrong is thrown as `Unreadable`.
import { Rational } from "../../logic/arithmetic/rational";
import { printSymbol } from "../../logic/smt/print";
import { BOOL, fits, type Sort, UNKNOWN_SORT } from "../../logic/smt/sorts";
import { freshVariable, substitute } from "../../logic/smt/substitute";
import { type Binder, type Builtin, BUILTINS, type Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";
import { checkArguments, IllSorted, withSort } from "../../logic/smt/typing";
import { COMMON_FAULTS } from "../../proof/fault";
import { LIMITS } from "../../proof/limits";
import type { SyntaxNode } from "../syntax/parser";
import { SMTLIB_FAULTS, Unreadable } from "./faults";
import { foreignResult } from "./foreign";
import { type DeclaredSymbol, indexedName, type Signature } from "./signature";
import { nameOf, namesGivenBy } from "./syntax";

export interface ReaderOptions {
  /** Which names that are not declared are taken for foreign symbols of unknown sort. */
  readonly excuses?: (name: string) => boolean;
  /** Told of a term of unknown sort that stands where a formula, a number or an uninterpreted element must. */
  readonly onUncheckedSort?: (node: SyntaxNode) => void;
}

const NO_ARGUMENTS: readonly Term[] = [];
const BUILTIN_NAMES = new Map<string, Builtin>(BUILTINS.map((op) => [op, op]));

const INDEXED_PREDICATES = ["is", "divisible"];

const hasUnknownSort = ({ sort }: Term): boolean => sort === UNKNOWN_SORT;

export class TermReader {
  readonly terms: Terms;
  /** The values of the local names, innermost last. */
  private readonly locals = new Map<string, Term[]>();
  /** For each variable, how many values of the enclosing `let`s it is free in. */
  private readonly exposed = new Map<Term, number>();
  private expansions = 0;

  constructor(
    readonly signature: Signature,
    private readonly options: ReaderOptions = {},
  ) {
    this.terms = signature.terms;
  }

  term(node: SyntaxNode): Term {
    const { rule, children } = node;
    switch (rule) {
      case "symbol":
        return this.application(node, node, NO_ARGUMENTS);
      case "Application": {
        const args = new Array<Term>(children.length - 1);
        for (let at = 0; at < args.length; at++) args[at] = this.term(children[at + 1]);
        const term = this.application(node, children[0], args);
        if (args.some(hasUnknownSort)) this.noteUncheckedSorts(children, term, args);
        return term;
      }
      case "number":
        return this.number(node) ?? this.fail(node, "a fraction cannot have the denominator 0");
      case "Let":
        return this.let(node);
      case "Binder":
        return this.binder(node);
      case "Annotated":
        return this.annotated(node);
      case "Indexed":
      case "Qualified":
        return this.application(node, node, NO_ARGUMENTS);
      case "constant":
        return this.foreign(node.text, NO_ARGUMENTS, UNKNOWN_SORT);
      default:
        throw new Unreadable(SMTLIB_FAULTS["unsupported-syntax"], "terms with match or lambda are not read", node);
    }
  }

  /** Reads a term that must have a sort: by default, a formula. */
  termOfSort(node: SyntaxNode, sort: Sort = BOOL): Term {
    return this.requireSort(node, this.term(node), sort);
  }

  /** Returns the term, which was read from the node. */
  requireSort(node: SyntaxNode, term: Term, sort: Sort): Term {
    if (hasUnknownSort(term) && sort.kind !== "foreign") this.options.onUncheckedSort?.(node);
    return fits(term.sort, sort)
      ? term
      : this.fail(node, `the sort ${sort.text} is needed here, but ${withSort(term)}`);
  }

  /** Reads a `SortedVariable`. It is not in scope until it is bound. */
  variable({ children: [symbol, sort] }: SyntaxNode): Term {
    return this.terms.variable(nameOf(symbol), this.signature.sort(sort));
  }

  /** Lets a name stand for a term until `unbind`. */
  bind(name: string, term: Term): void {
    const values = this.locals.get(name);
    if (values) values.push(term);
    else this.locals.set(name, [term]);
  }

  unbind(name: string): void {
    const values = this.locals.get(name)!;
    values.pop();
    if (values.length === 0) this.locals.delete(name);
  }

  /** What a name stands for under the enclosing binders, `let`s and `bind`s. */
  local(name: string): Term | undefined {
    return this.locals.size > 0 ? this.locals.get(name)?.at(-1) : undefined;
  }

  /** Reads with the names standing for the values. */
  within<Result>(names: readonly string[], values: readonly Term[], read: () => Result): Result {
    names.forEach((name, at) => this.bind(name, values[at]));
    try {
      return read();
    } finally {
      for (const name of names) this.unbind(name);
    }
  }

  private noteUncheckedSorts(nodes: readonly SyntaxNode[], { op, head }: Term, args: readonly Term[]): void {
    const isOpaque = ({ kind }: Sort): boolean => kind === "foreign" || kind === "unknown";
    const first = op === "ite" ? 1 : 0;
    const areAlike =
      (op === "=" || op === "distinct" || op === "ite") && args.slice(first).every(({ sort }) => isOpaque(sort));
    args.forEach((arg, at) => {
      const suits = head.parameters
        ? isOpaque(head.parameters[at] ?? BOOL)
        : op === "foreign" || (areAlike && at >= first);
      if (hasUnknownSort(arg) && !suits) this.options.onUncheckedSort?.(nodes[at + 1]);
    });
  }

  private application(node: SyntaxNode, head: SyntaxNode, args: readonly Term[]): Term {
    try {
      if (head.rule === "symbol") return this.named(head, args) ?? this.undeclared(head, args);
      if (head.rule === "Indexed") {
        return this.foreign(
          indexedName(head),
          args,
          INDEXED_PREDICATES.includes(head.children[0].text) ? BOOL : UNKNOWN_SORT,
        );
      }
      return this.qualified(head, args);
    } catch (error) {
      if (!(error instanceof IllSorted)) throw error;
      return this.fail(error.position === undefined ? node : node.children[error.position + 1], error.message);
    }
  }

  private named(symbol: SyntaxNode, args: readonly Term[]): Term | undefined {
    const name = nameOf(symbol);
    const local = this.local(name);
    if (local) {
      checkArguments(name, [], args);
      return local;
    }
    const declared = this.signature.symbols.get(name);
    if (declared) {
      this.signature.onMention?.(declared, symbol);
      return declared.head ? this.terms.apply(declared.head, args) : this.expansion(declared, args, symbol);
    }
    const builtin = BUILTIN_NAMES.get(name);
    return builtin && this.terms.builtin(builtin, args);
  }

  private undeclared(symbol: SyntaxNode, args: readonly Term[]): Term {
    const name = nameOf(symbol);
    const negative = args.length === 0 ? this.number(symbol) : undefined;
    if (negative) return negative;
    const isTester = name.startsWith("is-") && this.signature.symbols.get(name.slice(3))?.head?.op === "foreign";
    const sort = isTester ? BOOL : foreignResult(name, args);
    if (sort || this.options.excuses?.(name)) return this.foreign(printSymbol(name), args, sort ?? UNKNOWN_SORT);
    throw new Unreadable(SMTLIB_FAULTS["undeclared-symbol"], `${symbol.text} is not declared`, symbol);
  }

  private qualified(node: SyntaxNode, args: readonly Term[]): Term {
    const [identifier, sortNode] = node.children;
    const sort = this.signature.sort(sortNode);
    const isSymbol = identifier.rule === "symbol";
    const known = isSymbol ? this.named(identifier, args) : undefined;
    if (known && known.sort !== UNKNOWN_SORT) {
      return fits(known.sort, sort) ? known : this.fail(node, `${withSort(known)}, not ${sort.text}`);
    }
    return this.foreign(`(as ${isSymbol ? identifier.text : indexedName(identifier)} ${sort.text})`, args, sort);
  }

  private expansion({ name, term, parameters }: DeclaredSymbol, args: readonly Term[], symbol: SyntaxNode): Term {
    if (!parameters && args.length === 0) return term!;
    checkArguments(name, parameters?.map(({ sort }) => sort) ?? [], args);
    if (term!.depth > LIMITS.termDepth) {
      const message = `${symbol.text} is nested more than ${LIMITS.termDepth} deep`;
      throw new Unreadable(COMMON_FAULTS["limit-exceeded"], message, symbol);
    }
    const values = new Map(parameters!.map((parameter, at) => [parameter, args[at]]));
    return substitute(this.terms, term!, values, () => this.countExpansion(symbol));
  }

  /** Counts one term that is made in place of a name. */
  protected countExpansion(name: SyntaxNode): void {
    if (++this.expansions <= LIMITS.expandedTerms) return;
    const message = `${name.text} takes the file past ${LIMITS.expandedTerms} expanded terms`;
    throw new Unreadable(COMMON_FAULTS["limit-exceeded"], message, name);
  }

  private foreign(name: string, args: readonly Term[], sort: Sort): Term {
    return this.terms.apply(this.terms.symbol("foreign", name, undefined, sort), args);
  }

  private number(node: SyntaxNode): Term | undefined {
    const { text } = node;
    if (text.length > LIMITS.numeralDigits && /^-?\d/.test(text)) {
      const message = `this numeral has more than ${LIMITS.numeralDigits} digits`;
      throw new Unreadable(COMMON_FAULTS["limit-exceeded"], message, node);
    }
    const value = Rational.parse(text);
    return value && this.terms.number(value);
  }

  private let({ children }: SyntaxNode): Term {
    const bindings = children.slice(0, -1);
    const names = this.distinctNames(bindings);
    const values = bindings.map((binding) => this.term(binding.children[1]));
    this.expose(values, 1);
    try {
      return this.within(names, values, () => this.term(children.at(-1)!));
    } finally {
      this.expose(values, -1);
    }
  }

  private expose(values: readonly Term[], change: number): void {
    for (const { free } of values) {
      for (const variable of free) this.exposed.set(variable, (this.exposed.get(variable) ?? 0) + change);
    }
  }

  /** A variable keeps its name unless it would capture one that the value of an enclosing `let` brings in. */
  private binder(node: SyntaxNode): Term {
    const declarations = node.children.slice(1, -1);
    const names = declarations.map(({ children }) => nameOf(children[0]));
    const written = declarations.map((declaration) => this.variable(declaration));
    const variables = written.map((variable) => {
      const isAtRisk = this.exposed.get(variable) || this.isStandIn(variable);
      return isAtRisk
        ? freshVariable(this.terms, variable, [...written, ...[...this.locals.values()].flat()])
        : variable;
    });
    let body = this.within(names, variables, () => this.termOfSort(node.children.at(-1)!));
    written.forEach((variable, at) => {
      if (variables[at] === variable || body.free.includes(variable) || written.includes(variable, at + 1)) return;
      body = substitute(this.terms, body, new Map([[variables[at], variable]]));
      variables[at] = variable;
    });
    // Of two variables with one name the later one counts, and the earlier binds nothing.
    names.forEach((name, at) => {
      if (names.includes(name, at + 1))
        variables[at] = freshVariable(this.terms, written[at], [...variables, ...body.free]);
    });
    const op = node.children[0].text as Binder;
    if (op === "choice" && variables.length > 1) this.fail(node, "choice binds exactly one variable");
    return this.terms.binder(op, variables, body);
  }

  /** Whether an enclosing binder uses this variable in place of the one that it names. */
  private isStandIn(variable: Term): boolean {
    const original = /^([^]*)!\d+$/.exec(variable.head.name)?.[1];
    return original !== undefined && this.locals.get(original)?.includes(variable) === true;
  }

  protected annotated(node: SyntaxNode): Term {
    const term = this.term(node.children[0]);
    for (const name of namesGivenBy(node)) this.name(name, term);
    return term;
  }

  protected name(symbol: SyntaxNode, term: Term): void {
    if (this.signature.symbols.get(nameOf(symbol))?.term !== term) this.signature.declare(symbol, { term });
  }

  /** The names that a list of bindings or sorted variables introduces. */
  distinctNames(bindings: readonly SyntaxNode[]): string[] {
    const names = new Set<string>();
    for (const [symbol] of bindings.map(({ children }) => children)) {
      if (names.has(nameOf(symbol))) {
        throw new Unreadable(SMTLIB_FAULTS["redeclared-symbol"], `${symbol.text} is bound twice here`, symbol);
      }
      names.add(nameOf(symbol));
    }
    return [...names];
  }

  private fail(node: SyntaxNode, message: string): never {
    throw new Unreadable(SMTLIB_FAULTS["ill-sorted"], message, node);
  }
}
