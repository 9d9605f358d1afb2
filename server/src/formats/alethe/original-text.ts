// Copies parts of a proof into a rewritten one. A term that has a name is spelt out where it first occurs in the
// new text, wherever that was in the old.
import { applyEdits, type Edit, type Span } from "../../proof/span";
import { nameOf } from "../smtlib/syntax";
import type { SyntaxNode } from "../syntax/parser";
import type { AletheProof, Step } from "./model";
import { aletheParser } from "./syntax";

const WITHOUT_TERMS = ["Attribute", "Premises", "Discharge"];

export class OriginalText {
  private readonly defined = new Set<string>();
  private readonly namesByStart: ReadonlyMap<number, string>;

  constructor(private readonly proof: AletheProof) {
    this.namesByStart = new Map([...proof.namedTerms].map(([name, { start }]) => [start, name]));
  }

  /** A command, with further edits to it. */
  command(span: Span, edits: readonly Edit[] = []): string {
    return this.namesByStart.size === 0 ? this.edited(span, edits) : this.copy(this.parse("ProofCommand", span), edits);
  }

  /** A step's conclusion as a clause. */
  conclusion(step: Step): string {
    const text = this.copy(this.conclusionNode(step));
    return step.isAssumption ? `(cl ${text})` : text;
  }

  /** One of its literals. Nothing if that uses the names of a `let` around the clause. */
  literal(step: Step, position: number): string | undefined {
    const node = this.conclusionNode(step);
    return step.isAssumption
      ? this.copy(node)
      : node.rule === "Clause"
        ? this.copy(node.children[position])
        : undefined;
  }

  private conclusionNode({ span }: Step): SyntaxNode {
    return this.parse("ProofCommand", span).children[0].children[1];
  }

  private parse(rule: "ProofCommand" | "Annotated", { start }: Span): SyntaxNode {
    const parsed = aletheParser.parsePrefix(rule, this.proof.source.text, start);
    if (parsed.kind !== "parsed") throw new Error(`what was read at offset ${start} cannot be read again`);
    return parsed.node;
  }

  private edited({ start, end }: Span, edits: readonly Edit[]): string {
    const shifted = edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text }));
    return applyEdits(this.proof.source.slice(start, end), shifted);
  }

  private copy(node: SyntaxNode, edits: readonly Edit[] = []): string {
    const all = [...edits];
    if (this.namesByStart.size > 0) this.placeDefinitions(node, all);
    return this.edited(node, all);
  }

  private placeDefinitions(node: SyntaxNode, edits: Edit[]): void {
    const { rule, start, end, children } = node;
    const name = rule === "Annotated" ? this.namesByStart.get(start) : undefined;
    if (name !== undefined && this.defined.has(name)) return void edits.push({ start, end, text: name });
    const definition = rule === "symbol" && !this.defined.has(nameOf(node)) && this.proof.namedTerms.get(nameOf(node));
    if (definition) return void edits.push({ start, end, text: this.copy(this.parse("Annotated", definition)) });
    if (name !== undefined) this.defined.add(name);
    const parts = rule === "Step" || rule === "Assume" || rule === "Anchor" ? children.slice(1) : children;
    if (!WITHOUT_TERMS.includes(rule)) for (const part of parts) this.placeDefinitions(part, edits);
  }
}
