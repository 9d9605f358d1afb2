// Type declarations. They are entered in the signature before any formula is built.
import type { Signature } from "../../../logic/first-order/signature";
import { BOOLEAN, type Sort } from "../../../logic/first-order/term";
import { type Node, sortOf, tokenAt, tstpParser, unquoted } from "./grammar";
import { typeText } from "./inferred-types";

const DECLARATION = /^t[fch]f\s*\(\s*(?:[\w+-]+|'(?:[^'\\]|\\.)*')\s*,\s*type\s*,[\s(]*/;

export function isDeclaration(text: string): boolean {
  return text[0] === "t" && DECLARATION.test(text);
}

interface Type {
  readonly argumentSorts: readonly Sort[];
  readonly sort: Sort;
}

export class Declarations {
  /** The names whose types are beyond many-sorted first-order logic. */
  readonly extendedNames = new Set<string>();
  /** For a declaration that contradicts an earlier one, what that said. */
  readonly clashes = new Map<string, string>();
  private readonly types = new Map<string, string>();

  constructor(private readonly signature: Signature) {}

  add(text: string): void {
    const parsed = tstpParser.parse("Statement", text);
    if (parsed.kind !== "parsed") return;
    let typing = parsed.node.children[0].children[2];
    while (typing.children[0]?.rule === "Typing") typing = typing.children[0];
    const spelling = tokenAt(text, DECLARATION.exec(text)![0].length);
    const type = typing.rule === "Typing" ? typeOf(typing.children[0]) : undefined;
    if (type?.sort === "$tType" && type.argumentSorts.length === 0) return;
    if (type && isFirstOrder(type)) this.declare(text, spelling, type);
    else if (!text.startsWith("thf")) this.extendedNames.add(this.signature.function(spelling, 0).name);
  }

  private declare(text: string, spelling: string, { argumentSorts, sort }: Type): void {
    const written = typeText(argumentSorts, sort);
    const key = `${unquoted(spelling)}/${argumentSorts.length}`;
    const earlier = this.types.get(key) ?? written;
    this.types.set(key, earlier);
    if (earlier === written) this.signature.declare(spelling, argumentSorts, sort);
    else this.clashes.set(text, `an earlier declaration gives ${spelling} the type ${earlier}`);
  }
}

function isFirstOrder({ argumentSorts, sort }: Type): boolean {
  return sort !== "$tType" && !argumentSorts.includes(BOOLEAN);
}

function typeOf({ children }: Node): Type | undefined {
  if (children.length === 1 && children[0].rule === "Type") return typeOf(children[0]);
  const [argumentSorts, result] = [factorsOf(children.slice(0, -2)), factorsOf(children.slice(-1))];
  const isWellFormed = children.length === 1 || children[children.length - 2].rule === "arrow";
  return isWellFormed && argumentSorts && result?.length === 1 ? { argumentSorts, sort: result[0] } : undefined;
}

/** Nothing if one of them is a function type. */
function factorsOf(nodes: readonly Node[]): Sort[] | undefined {
  const sorts: Sort[] = [];
  for (const node of nodes) {
    const inner = node.rule === "sort" ? [sortOf(node)] : node.rule === "Type" && factorsOf(node.children);
    if (!inner) return undefined;
    for (const sort of inner) sorts.push(sort);
  }
  return sorts;
}
