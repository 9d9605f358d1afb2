// The terms that a proof names with `:named`. veriT names terms with bound variables too, and such a name is short
// for its text: under another binder, `let` or context, the variables mean what they mean there.
import type { Term } from "../../logic/smt/term";
import type { Span } from "../../proof/span";
import { nameOf, namesGivenBy } from "../smtlib/syntax";
import type { TermReader } from "../smtlib/term-reader";
import type { SyntaxNode } from "../syntax/parser";

interface OpenTerm {
  readonly body: SyntaxNode;
  /** The local names in it, and what they stood for where it was named. */
  readonly names: readonly string[];
  readonly values: readonly Term[];
  /** By `keyOf` the values. */
  readonly instances: Map<string, Term>;
}

const keyOf = (values: readonly Term[]): string => values.map(({ id }) => id).join();

export class NamedTerms {
  /** Where each is defined. */
  readonly spans = new Map<string, Span>();
  private readonly open = new Map<string, OpenTerm>();

  constructor(private readonly reader: TermReader) {}

  /** `term` is what the `Annotated` node has just been read as. */
  define(name: string, { start, end, children: [body] }: SyntaxNode, term: Term): void {
    this.spans.set(name, { start, end });
    const names = [...this.localNamesIn(body, new Set())];
    if (names.length === 0) return;
    const values = names.map((local) => this.reader.local(local)!);
    this.open.set(name, { body, names, values, instances: new Map([[keyOf(values), term]]) });
  }

  /** What a name with local names in it stands for here. `onReading` is called if its text has to be read again. */
  instance(name: string, onReading: () => void): Term | undefined {
    const { reader } = this;
    const open = this.open.get(name);
    if (!open) return undefined;
    const values = open.names.map((local, at) => reader.local(local) ?? open.values[at]);
    const key = keyOf(values);
    if (!open.instances.has(key)) {
      onReading();
      const read = (): Term => reader.within(open.names, values, () => reader.term(open.body));
      open.instances.set(key, reader.signature.silently(read));
    }
    return open.instances.get(key);
  }

  private localNamesIn(node: SyntaxNode, found: Set<string>): Set<string> {
    const given =
      node.rule === "Annotated" ? namesGivenBy(node).find((name) => this.spans.has(nameOf(name))) : undefined;
    if (node.rule === "symbol" || given) {
      const name = nameOf(given ?? node);
      for (const each of [name, ...(this.open.get(name)?.names ?? [])]) if (this.reader.local(each)) found.add(each);
    } else for (const child of node.children) this.localNamesIn(child, found);
    return found;
  }
}
