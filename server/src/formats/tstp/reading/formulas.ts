// Turns a parsed first-order formula into the shared terms and formulas, and checks its sorts.
import type { Clause } from "../../../logic/first-order/clause";
import {
  and,
  type BinaryConnective,
  clauseOfFormula,
  FALSE,
  type Formula,
  not,
  quantified,
  TRUE,
} from "../../../logic/first-order/formula";
import type { Signature } from "../../../logic/first-order/signature";
import { SPLIT_NAME } from "../../../logic/first-order/spelling";
import {
  type Application,
  BOOLEAN,
  INDIVIDUAL,
  type Term,
  type TermSymbol,
  type Variable,
  variable,
} from "../../../logic/first-order/term";
import { LIMITS } from "../../../proof/limits";
import { type Node, sortOf, tokenAt } from "./grammar";
import { type Content, Misreading } from "./statement";

export interface Vocabulary {
  readonly signature: Signature;
  /** The names that take or give formulas, or are polymorphic. */
  readonly extendedNames: ReadonlySet<string>;
  /** Whether `equal(a,b)` is an equation, as it was before TPTP had an infix one. */
  readonly hasPrefixEquality: boolean;
}

const BINARY: Readonly<Record<string, BinaryConnective | undefined>> = {
  "=>": "implies",
  "<=": "implied-by",
  "<=>": "iff",
  "<~>": "xor",
  "~|": "nor",
  "~&": "nand",
};

const EXTENDED_WORDS = /^\$(true|false|ite|let)/;
const MOST_DISTINCT_TERMS = 200;
const UNDECLARED = "mixes typed terms with terms whose type is not declared";
export const EXTENDED = "uses higher-order, polymorphic or extended syntax";

export interface Reading {
  readonly isTyped: boolean;
  readonly isIntroduced: boolean;
}

export function contentOf(node: Node, text: string, reading: Reading, vocabulary: Vocabulary): Content {
  return new FormulaBuilder(text, reading.isTyped, vocabulary).content(node, reading.isIntroduced);
}

/** Drodi names a clause without quantifying it: `spl1 <=> (p(X) | q(X))`. Its variables belong to the clause. */
function closureOf(body: Formula, free: readonly Variable[], isIntroduced: boolean): Formula {
  const isNaming = isIntroduced && body.kind === "iff" && body.left.kind === "atom" && body.left.atom.args.length === 0;
  return isNaming ? { ...body, right: quantified("forall", free, body.right) } : quantified("forall", free, body);
}

/** Vampire quantifies a clause's own literals and adds the names of its cases outside: `![X]: p(X) | ~spl1`. */
function clauseOf(formula: Formula): Clause | undefined {
  const clause = clauseOfFormula(formula);
  if (clause || formula.kind !== "or") return clause;
  const [first, ...others] = formula.parts.map(clauseOfFormula);
  const areGround = others.every((literals) => literals?.every(({ atom }) => atom.isGround));
  return first && areGround ? [...first, ...(others as Clause[]).flat()] : undefined;
}

class FormulaBuilder {
  private readonly symbols = new Set<TermSymbol>();
  private readonly scope = new Map<string, Variable | undefined>();
  private readonly free = new Set<Variable>();
  private readonly signature: Signature;
  private opacity: string | undefined;

  constructor(
    private readonly text: string,
    private readonly isTyped: boolean,
    private readonly vocabulary: Vocabulary,
  ) {
    this.signature = vocabulary.signature;
  }

  content(node: Node, isIntroduced: boolean): Content {
    const body = this.formula(node);
    const formula = closureOf(body, [...this.free], isIntroduced);
    const mixed = this.opacity === UNDECLARED && this.isTyped && this.free.size === 0 ? formula : undefined;
    if (this.opacity) return { kind: "opaque", reason: this.opacity, mixed };
    return { kind: "logical", formula, clause: clauseOf(formula), symbols: this.symbols };
  }

  private formula(node: Node): Formula {
    if (node.rule === "Atom") return this.atom(node);
    if (node.rule === "Negation") return not(this.formula(node.children[0]));
    if (node.rule === "Quantified") return this.quantified(node);
    return node.children.length === 1 ? this.formula(node.children[0]) : this.chain(node.children);
  }

  private chain(links: readonly Node[]): Formula {
    const connective = links[1].text;
    const binary = BINARY[connective];
    for (let index = 3; index < links.length; index += 2) {
      const next = links[index].text;
      if (next === connective && !binary) continue;
      throw new Misreading("syntax", links[index], `brackets must say whether ${connective} or ${next} comes first`);
    }
    const parts: Formula[] = [];
    for (let index = 0; index < links.length; index += 2) parts.push(this.formula(links[index]));
    return binary
      ? { kind: binary, left: parts[0], right: parts[1] }
      : { kind: connective === "&" ? "and" : "or", parts };
  }

  private quantified({ start, children }: Node): Formula {
    const variables = children.slice(0, -1).map((binder) => this.binder(binder));
    const shadowed = variables.map(({ name }) => this.scope.get(name));
    for (const bound of variables) this.scope.set(bound.name, bound);
    const body = this.formula(children[children.length - 1]);
    variables.forEach(({ name }, index) => this.scope.set(name, shadowed[index]));
    return { kind: this.text[start] === "!" ? "forall" : "exists", variables, body };
  }

  private binder({ start, children }: Node): Variable {
    const sort = children.length > 0 ? sortOf(children[0]) : INDIVIDUAL;
    if (sort === BOOLEAN || sort === "$tType") this.opacity = EXTENDED;
    return variable(tokenAt(this.text, start), sort);
  }

  private atom(node: Node): Formula {
    const [left, relation, right] = node.children;
    if (relation) {
      const equation = this.equation(node, this.term(left), this.term(right));
      return relation.text === "=" ? equation : not(equation);
    }
    const name = tokenAt(this.text, left.start);
    if (left.children.length === 0 && (name === "$true" || name === "$false")) return name === "$true" ? TRUE : FALSE;
    if (!/^[a-z$']/.test(name)) {
      if (!this.isTyped) throw new Misreading("syntax", left, `a formula is needed here, and ${name} is a term`);
      this.opacity = EXTENDED;
      return TRUE;
    }
    const args = left.children.map((arg) => this.term(arg));
    const isEquality = name === "$equal" || (name === "equal" && this.vocabulary.hasPrefixEquality);
    if (isEquality && args.length === 2) return this.equation(node, args[0], args[1]);
    if (name === "$distinct" && args.length <= MOST_DISTINCT_TERMS) return this.distinct(node, args);
    const predicate = this.signature.predicate(SPLIT_NAME.test(name) ? `'${name}'` : name, args.length);
    return { kind: "atom", atom: this.application(left, predicate, args) };
  }

  private distinct(node: Node, terms: readonly Term[]): Formula {
    return and(
      terms.flatMap((left, index) => terms.slice(index + 1).map((right) => not(this.equation(node, left, right)))),
    );
  }

  private equation(node: Node, left: Term, right: Term): Formula {
    if (left.sort !== right.sort) {
      this.mistyped(node, [left, right], `the sides of this equation have the types ${left.sort} and ${right.sort}`);
    }
    return { kind: "atom", atom: this.signature.equation(left, right) };
  }

  private term(node: Node): Term {
    const name = tokenAt(this.text, node.start);
    const first = name[0];
    if ((first >= "A" && first <= "Z") || first === "_") return this.scope.get(name) ?? this.freeVariable(name);
    if ((first >= "a" && first <= "z") || first === "'" || first === "$") {
      const args = node.children.map((arg) => this.term(arg));
      return this.application(node, this.signature.function(name, args.length), args);
    }
    if (first !== '"' && name.length > LIMITS.numeralDigits) {
      throw new Misreading("too-deep", node, `this numeral has more than ${LIMITS.numeralDigits} digits`);
    }
    if (first !== '"' && /\/0+$/.test(name)) throw new Misreading("syntax", node, "a denominator must not be zero");
    const value = first === '"' ? this.signature.distinctObject(name) : this.signature.numeral(name, this.isTyped);
    this.symbols.add(value.symbol);
    return value;
  }

  private freeVariable(name: string): Variable {
    const found = variable(name);
    this.free.add(found);
    return found;
  }

  private application(node: Node, symbol: TermSymbol, args: readonly Term[]): Application {
    this.symbols.add(symbol);
    if (
      symbol.kind === "interpreted" ? EXTENDED_WORDS.test(symbol.name) : this.vocabulary.extendedNames.has(symbol.name)
    ) {
      this.opacity = EXTENDED;
    }
    const application = symbol.apply(args);
    if (symbol.kind === "interpreted" && !symbol.argumentSorts) return application;
    for (let index = 0; index < args.length; index++) {
      const [wanted, found] = [symbol.argumentSorts?.[index] ?? INDIVIDUAL, args[index].sort];
      if (found === wanted) continue;
      const message = `this has the type ${found}, and ${symbol.name} takes the type ${wanted} here`;
      this.mistyped(node.children[index], [application, args[index]], message);
    }
    return application;
  }

  /** Provers leave out declarations and the types of variables, so only a clash between declared types is an error. */
  private mistyped(node: Node, terms: readonly Term[], message: string): void {
    const isDeclared = (term: Term): boolean =>
      term.kind === "variable" ? !this.free.has(term) : term.symbol.argumentSorts !== undefined;
    if (this.isTyped && !this.opacity && terms.every(isDeclared)) throw new Misreading("ill-typed", node, message);
    this.opacity ??= UNDECLARED;
  }
}
