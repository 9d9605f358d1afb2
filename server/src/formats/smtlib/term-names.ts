// Writes shared terms one level at a time, each under a name, so that the text is linear in the number of terms.
import { type PrintOptions, printSymbol, printTerm } from "../../logic/smt/print";
import { subterms, type Term } from "../../logic/smt/term";
import { INT } from "../../logic/smt/sorts";
import { LIMITS } from "../../proof/limits";
import { Refusal } from "../../proof/refusal";
import type { Signature } from "./signature";

export interface NamedTerm {
  readonly term: Term;
  readonly name: string;
  /** The term over the names of its parts. */
  readonly body: string;
}

/** Whole numbers are written as reals unless a declared symbol has to do with integers. */
export function numeralsFor({ symbols }: Signature): PrintOptions["numerals"] {
  const ranks = [...symbols.values()].flatMap(({ head }) => (head ? [...(head.parameters ?? []), head.sort!] : []));
  return ranks.some((sort) => sort === INT || sort.kind === "foreign") ? "mixed" : "real";
}

export class TermNames {
  /** Names that are in force may be entered here. */
  readonly names = new Map<Term, string>();
  private readonly numerals: PrintOptions["numerals"];
  private count = 0;

  constructor(
    private readonly signature: Signature,
    private readonly canName: (term: Term) => boolean = () => true,
  ) {
    this.numerals = numeralsFor(signature);
  }

  /** Names the compound terms of a formula that have no name yet, parts first. */
  define(formula: Term): NamedTerm[] {
    const isNew = (term: Term): boolean => !this.names.has(term);
    return subterms([formula], isNew)
      .filter((term) => isNew(term) && term.args.length > 0 && term.free.length === 0 && this.canName(term))
      .map((term) => {
        const named = { term, name: this.freshName("aux"), body: this.print(term) };
        this.names.set(term, named.name);
        return named;
      });
  }

  /** A name that the signature does not have. */
  freshName(stem: string): string {
    while (this.signature.symbols.has(`${stem}!${this.count}`)) this.count++;
    return printSymbol(`${stem}!${this.count++}`);
  }

  textOf(term: Term): string {
    return this.names.get(term) ?? this.print(term);
  }

  private print(term: Term): string {
    const longest = LIMITS.textBytes / 16;
    const text = printTerm(term, { nameOf: (part) => this.names.get(part), numerals: this.numerals, longest });
    if (text.length > longest) throw new Refusal(`A term cannot be written in ${longest} characters.`);
    return text;
  }
}
