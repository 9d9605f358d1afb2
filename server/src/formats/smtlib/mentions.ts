// Where the declared names of SMT-LIB files are written, and what an editor can do with them.
import { printSymbol, printTerm } from "../../logic/smt/print";
import { BUILTINS } from "../../logic/smt/term";
import { IntVector } from "../../proof/int-vector";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import type { Edit, Place } from "../../proof/span";
import type { Completion, Mention } from "../format";
import { foreignResult, isForeignSort } from "./foreign";
import type { Declared, DeclaredSort, DeclaredSymbol, Signature } from "./signature";

const MOST_COMPLETIONS = 500;
const NAME_CHARACTER = String.raw`[^\s()|";]`;

export class SymbolMentions {
  /** What each mention names, in the order of reading. */
  readonly named: Declared[] = [];
  private readonly sources: Source[] = [];
  private readonly starts = new IntVector();
  private readonly ends = new IntVector();

  /** Listens to the signature from now on. */
  constructor(private readonly signature: Signature) {
    signature.onMention = (declared, { start, end }) => {
      this.named.push(declared);
      this.sources.push(signature.source);
      this.starts.push(start);
      this.ends.push(end);
    };
  }

  mentionAt(source: Source, offset: number): Mention | undefined {
    const index = this.sources.findIndex(
      (own, at) => own === source && this.starts.items[at] <= offset && offset <= this.ends.items[at],
    );
    if (index < 0) return undefined;
    const declared = this.named[index] as DeclaredSort | DeclaredSymbol;
    return {
      span: { start: this.starts.items[index], end: this.ends.items[index] },
      definition: declared.place,
      meaning: [{ kind: "code", text: `${printSymbol(declared.name)} ${describe(declared, 400)}` }],
      occurrences: () => this.occurrences(declared),
      rename: declared.place.source === source ? (name) => this.rename(declared, name) : undefined,
    };
  }

  /** The latest names that are declared before an offset. */
  completions(source: Source, offset: number): Completion[] {
    const { sorts, symbols } = this.signature;
    const isEarlier = ({ place }: Declared): boolean => place.source !== source || place.end < offset;
    const earlier = [...symbols.values()].filter(isEarlier);
    const functions = earlier.filter(({ head }) => head).slice(-MOST_COMPLETIONS);
    const named = earlier.filter(({ term }) => term).slice(-MOST_COMPLETIONS);
    return [...[...sorts.values()].filter(isEarlier), ...functions, ...named].map((declared) => ({
      name: printSymbol(declared.name),
      detail: describe(declared, 60),
    }));
  }

  private occurrences(declared: Declared): Place[] {
    const places: Place[] = [];
    for (let at = this.named.indexOf(declared); at >= 0; at = this.named.indexOf(declared, at + 1)) {
      places.push({ source: this.sources[at], start: this.starts.items[at], end: this.ends.items[at] });
    }
    return places;
  }

  private rename(declared: Declared, written: string): Edit[] {
    const name = /^\|[^|\\]*\|$/.test(written) ? written.slice(1, -1) : written;
    if (name === written && printSymbol(name) !== name) {
      throw new Refusal(`${written} is not an SMT-LIB symbol. Put it between bars, as in |a name|.`);
    }
    const escaped = name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    const { source } = declared.place;
    const isBuiltIn =
      [...BUILTINS, "Bool", "Int", "Real"].includes(name) || foreignResult(name, []) || isForeignSort(name);
    // A bound variable of that name would capture it.
    const isBound = new RegExp(`\\(\\s*\\|?${escaped}(?!${NAME_CHARACTER})`).test(source.text);
    const isDeclared = this.signature.symbols.has(name) || this.signature.sorts.has(name);
    if (name !== declared.name && (isBuiltIn || isBound || isDeclared))
      throw new Refusal(`The name ${written} is taken.`);
    return this.occurrences(declared).map(({ start, end }) => ({ start, end, text: written }));
  }
}

function describe(declared: DeclaredSort | DeclaredSymbol, longest: number): string {
  if ("arity" in declared) return declared.arity === 0 ? ": a sort" : `: a sort with ${declared.arity} parameters`;
  const { head, term, parameters } = declared;
  const taken = head?.parameters ?? parameters?.map(({ sort }) => sort) ?? [];
  const rank = `: ${taken.map(({ text }) => `${text} `).join("× ")}${taken.length > 0 ? "→ " : ""}${(term ?? head).sort!.text}`;
  return term ? `${rank} = ${printTerm(term, { longest })}` : rank;
}
