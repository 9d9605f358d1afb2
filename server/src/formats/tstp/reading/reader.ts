// Reads statements, and remembers them by their text so that an edit costs only the statements that it changes.
import { Signature } from "../../../logic/first-order/signature";
import { isSameList } from "../../../proof/same-list";
import type { ParseFailure } from "../../syntax/parser";
import { Declarations } from "./declarations";
import { contentOf, EXTENDED, type Reading, type Vocabulary } from "./formulas";
import { type Node, tokenAt, tstpParser, unquoted } from "./grammar";
import { originOf } from "./origins";
import {
  type Annotated,
  type Annotation,
  type Content,
  type Include,
  inferencesOf,
  Misreading,
  type Name,
  referencesOf,
  type Statement,
  type Unreadable,
} from "./statement";

const NAME_START = /^\w*\s*\(?\s*/;
const NO_ARGUMENTS: readonly Annotation[] = [];

/** The statements of one proof and its problem, which share their symbols. */
export class Reader {
  readonly signature: Signature;
  private readonly declarations: Declarations;
  private readonly statements = new Map<string, Statement>();
  private inherited?: ReadonlyMap<string, Statement>;

  /** `declarationTexts` are all the type declarations of those files. */
  constructor(
    private readonly declarationTexts: readonly string[],
    previous?: Reader,
  ) {
    if (previous && isSameList(previous.declarationTexts, declarationTexts)) {
      ({ signature: this.signature, declarations: this.declarations, statements: this.inherited } = previous);
    } else {
      this.signature = new Signature();
      this.declarations = new Declarations(this.signature);
      for (const text of declarationTexts) this.declarations.add(text);
    }
  }

  /** Gives the same object for the same text. */
  read(text: string, hasPrefixEquality: boolean): Statement {
    const key = hasPrefixEquality ? `=${text}` : text;
    let statement = this.statements.get(key);
    if (statement) return statement;
    statement = this.inherited?.get(key) ?? this.parse(copied(text), hasPrefixEquality);
    this.statements.set(key, statement);
    return statement;
  }

  /** Lets go of the earlier version's statements. */
  finish(): void {
    this.inherited = undefined;
  }

  private parse(text: string, hasPrefixEquality: boolean): Statement {
    const parsed = tstpParser.parse("Statement", text);
    if (parsed.kind !== "parsed") return unparsed(text, parsed);
    const [node] = parsed.node.children;
    if (node.rule === "Include") return includeOf(node, text);
    const { extendedNames, clashes } = this.declarations;
    try {
      const clash = clashes.get(text);
      if (clash) throw new Misreading("ill-typed", node.children[2], clash);
      return new RecordBuilder(text, { signature: this.signature, extendedNames, hasPrefixEquality }).annotated(node);
    } catch (error) {
      if (!(error instanceof Misreading)) throw error;
      const { kind, span, message } = error;
      const { start, end } = span;
      return { kind: "unreadable", cause: kind, span: { start, end }, describe: () => message, name: nameIn(text) };
    }
  }
}

/** A slice would keep the whole of an old version of the file alive. */
function copied(text: string): string {
  return ` ${text}`.slice(1);
}

function nameAt(text: string, start: number): Name {
  const token = tokenAt(text, start);
  return { text: unquoted(token), start, end: start + token.length };
}

function nameIn(text: string): Name | undefined {
  const name = nameAt(text, NAME_START.exec(text)![0].length);
  return name.text && !text.startsWith("include") ? name : undefined;
}

function unparsed(text: string, { kind, offset, describe }: ParseFailure): Unreadable {
  const start = Math.max(0, Math.min(offset, text.length - 1));
  const end = start + Math.max(1, tokenAt(text, start).length);
  let message: string | undefined;
  return {
    kind: "unreadable",
    cause: kind === "malformed" ? "syntax" : kind,
    span: { start, end },
    describe: () => (message ??= describe()),
    name: nameIn(text),
  };
}

export function includeOf({ children }: Node, text: string): Include {
  const selected = children.find((child) => child.rule === "Selection" && child.text !== "*");
  const selection = selected && new Set(selected.children.map((name) => unquoted(name.text)));
  return { kind: "include", path: nameAt(text, text.indexOf("'")), selection };
}

class RecordBuilder {
  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
  ) {}

  annotated({ start, children }: Node): Annotated {
    const [name, role, body, source] = children;
    const language = this.text.slice(start, start + 3);
    const origin = originOf(source && this.annotation(source));
    const reading = { isTyped: language[0] === "t", isIntroduced: origin.kind === "introduced" };
    return {
      kind: "annotated",
      language,
      name: nameAt(this.text, name.start),
      role: nameAt(this.text, role.start),
      formulaSpan: { start: body.start, end: body.end },
      content: role.rule === "typeRole" ? { kind: "declaration" } : this.content(body, reading),
      origin,
      inferences: inferencesOf(origin),
      references: referencesOf(origin),
    };
  }

  private content(body: Node, reading: Reading): Content {
    if (body.rule === "Formula") return contentOf(body, this.text, reading, this.vocabulary);
    if (body.rule === "Sequent") return { kind: "opaque", reason: "is a sequent" };
    return { kind: "opaque", reason: EXTENDED, isFalsum: /^[(\s]*\$false[)\s]*$/.test(body.text) };
  }

  private annotation({ children: [node] }: Node): Annotation {
    const { start, rule } = node;
    const isList = rule === "List";
    const hasArguments = (isList || rule === "Data") && node.children.length > 0;
    return {
      text: isList ? "" : unquoted(tokenAt(this.text, start)),
      start,
      end: node.end,
      args: hasArguments ? node.children.map((child) => this.annotation(child)) : NO_ARGUMENTS,
      isList,
      nested: rule === "Annotated" ? this.annotated(node) : undefined,
    };
  }
}
