// Ground SMT terms and atoms in TPTP's untyped syntax. Dropping the sorts keeps a ground refutation one.
// TPTP has no sharing, so a large term is written as a new constant, which an axiom defines.
import { isNegated } from "../../logic/propositional/literal";
import { atomOf, type Fact } from "../../logic/smt/facts";
import { BOOL } from "../../logic/smt/sorts";
import { binds, subterms, type Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";

const LONGEST_TERM = 120;
const OPERATORS: Readonly<Record<string, string>> = { "=": "equal", "=>": "implies" };

export class TptpVocabulary {
  /** For each term that is written as a new constant, the equation that defines it. */
  readonly definitions = new Map<Term, string>();

  private readonly texts = new Map<Term, string>();
  private readonly symbols = new Map<string, string>();
  private readonly taken = new Set<string>();

  constructor(private readonly terms: Terms) {}

  /** A formula that is neither an equation nor a predicate is a proposition. Axioms say what it means. */
  literal(fact: Fact): string {
    const atom = atomOf(this.terms, fact);
    const { op, args } = atom;
    if (op === "=" && args.length === 2)
      return `${this.term(args[0])} ${isNegated(fact) ? "!=" : "="} ${this.term(args[1])}`;
    const text =
      op === "apply" ? this.application(atom, "predicate") : this.symbol(`gate ${atom.id}`, `is_${stemOf(atom)}`);
    return isNegated(fact) ? `~ ${text}` : text;
  }

  term(root: Term): string {
    if (this.texts.has(root)) return this.texts.get(root)!;
    for (const term of subterms([root], (term) => !this.texts.has(term) && !binds(term))) {
      if (this.texts.has(term)) continue;
      const text = binds(term) ? this.symbol(`binder ${term.id}`, stemOf(term)) : this.application(term, "function");
      const isLarge = text.length > LONGEST_TERM && term.args.length > 0;
      this.texts.set(term, isLarge ? this.symbol(`large ${term.id}`, `term_${this.definitions.size + 1}`) : text);
      if (isLarge) this.definitions.set(term, `${this.texts.get(term)} = ${text}`);
    }
    return this.texts.get(root)!;
  }

  private application(term: Term, role: "predicate" | "function"): string {
    const { head, args, sort } = term;
    const stem = role === "function" && sort === BOOL ? `${stemOf(term)}_value` : stemOf(term);
    const symbol = this.symbol(`${role} ${head.id} ${args.length}`, stem);
    return args.length === 0 ? symbol : `${symbol}(${args.map((arg) => this.term(arg)).join(",")})`;
  }

  /** The same name for the same key, and another for each other key. */
  private symbol(key: string, stem: string): string {
    let name = this.symbols.get(key);
    if (name) return name;
    name = stem;
    for (let suffix = this.taken.size; this.taken.has(name); suffix++) name = `${stem}_${suffix}`;
    this.taken.add(name);
    this.symbols.set(key, (name = /^[a-z]\w*$/.test(name) ? name : `'${name}'`));
    return name;
  }
}

const stemOf = ({ op, head }: Term): string => OPERATORS[op] ?? (head.name.replace(/[^ -~]|['\\]|^\$/g, "_") || "_");
