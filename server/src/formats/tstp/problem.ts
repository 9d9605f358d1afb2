// The problem that a proof refutes: finding it, following its includes, and listing its formulas.
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import type { Fault } from "../../proof/fault";
import { LIMITS } from "../../proof/limits";
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import type { Place, Span } from "../../proof/span";
import type { Context } from "../format";
import { TSTP_FAULTS } from "./faults";
import { Document } from "./reading/document";
import { tstpParser, unquoted } from "./reading/grammar";
import { includeOf, type Reader } from "./reading/reader";
import type { Annotated, Include } from "./reading/statement";

export interface ProblemFormula {
  readonly statement: Annotated;
  readonly place: Place;
}

export interface Problem {
  readonly source: Source;
  /** Without type declarations. */
  readonly formulas: readonly ProblemFormula[];
  /** Warnings of why formulas may be lacking: syntax errors, and includes that could not be followed. */
  readonly faults: readonly Fault[];
  /** Whether a statement that could not be read is a conjecture, so that `formulas` lacks part of what is to be proved. */
  readonly lacksConjecture: boolean;
}

const HEADER_FIELD = /^%\s*Proof\s*:\s*(\S+\.p)\s*$/m;
const FILE_SOURCE = /\bfile\(\s*('(?:[^'\\\r\n]|\\.){1,1000}')/g;
const CONJECTURE_HEAD = /^[^,]*,\s*(?:conjecture|question)\b/;
const MOST_REFERENCES = 4;

export function isConjecture({ role }: Annotated): boolean {
  return role.text === "conjecture" || role.text === "question";
}

/** The problem that the header of a proof in the ProoVer competition's form names. */
export function problemInHeader(proof: Source): string | undefined {
  return HEADER_FIELD.exec(proof.head)?.[1];
}

/** Where the problems that the proof names may be. A prover may have run in another folder or on another machine. */
export function problemReferences(proof: Source): string[] {
  const header = problemInHeader(proof);
  const named = new Set(header ? [header] : []);
  for (const [, path] of proof.text.matchAll(FILE_SOURCE)) {
    if (named.size >= MOST_REFERENCES) break;
    if (!/\.ax'$|^'<?(stdin|unknown|-)>?'$|^'\/(dev|proc)\//.test(path)) named.add(unquoted(path));
  }
  const folder = dirname(proof.path);
  return [...named].flatMap((path) => {
    const name = basename(path.replaceAll("\\", "/"));
    return [isAbsolute(path) ? path : join(folder, path), join(folder, name), join(folder, "Problems", name)];
  });
}

interface Included {
  readonly document: Document;
  /** The names to take from it, or nothing for all. */
  selection: ReadonlySet<string> | undefined;
}

export class ProblemFiles {
  private readonly files = new Map<string, Included>();
  /** The includes that could not be followed. */
  readonly faults: Fault[] = [];

  constructor(
    private readonly source: Source,
    private readonly context: Context,
  ) {
    this.enter(source, undefined, []);
  }

  /** Whether `equal` is an ordinary predicate here. */
  hasEqualPredicate(): boolean {
    return [...this.files.values()].some(
      ({ document }) => !document.isOldStyle && /^[^%\r\n]*\bequal\(/m.test(document.source.text),
    );
  }

  declarations(): string[] {
    return [...this.files.values()].flatMap(({ document }) => document.declarations());
  }

  read(reader: Reader): Problem {
    const formulas: ProblemFormula[] = [];
    const faults = [...this.faults];
    let lacksConjecture = false;
    for (const { document, selection } of this.files.values()) {
      for (const located of document.read(reader, this.context.budget)) {
        const { statement } = located;
        if (statement.kind === "unreadable") {
          faults.push(document.faultOf(located, statement));
          lacksConjecture ||= CONJECTURE_HEAD.test(document.textOf(located));
        }
        if (statement.kind !== "annotated" || statement.content.kind === "declaration") continue;
        if (selection?.has(statement.name.text) ?? true) formulas.push({ statement, place: document.place(located) });
      }
    }
    return { source: this.source, formulas, faults: faults.map(asWarning), lacksConjecture };
  }

  /** A file is entered again only if more is now taken from it, so this ends even if files include each other. */
  private enter(source: Source, selection: Included["selection"], chain: readonly Source[]): void {
    const key = resolve(source.path);
    const known = this.files.get(key);
    if (known && (!known.selection || (selection && [...selection].every((name) => known.selection!.has(name)))))
      return;
    const document = known?.document ?? new Document(source);
    const widened = known && selection ? new Set([...known.selection!, ...selection]) : selection;
    this.files.set(key, { document, selection: widened });
    for (const piece of document.pieces) {
      if (!source.text.startsWith("include", piece.start)) continue;
      const text = document.textOf(piece);
      const parsed = tstpParser.parse("Statement", text);
      if (parsed.kind !== "parsed") continue;
      const include = includeOf(parsed.node.children[0], text);
      const included = this.find(include, piece, document, chain);
      if (included) this.enter(included, narrowed(include.selection, selection), [...chain, source]);
    }
  }

  private find({ path }: Include, piece: Span, document: Document, chain: readonly Source[]): Source | undefined {
    let reason = `${path.text} is not beside this file or in the TPTP folder. Set $TPTP, or the setting for it`;
    if (chain.length >= LIMITS.includeDepth) reason = `Includes are nested more than ${LIMITS.includeDepth} deep`;
    else {
      for (const candidate of this.candidates(path.text, document.source)) {
        try {
          const found = this.context.host.read(candidate);
          if (found) return found;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          reason = error.message.replace(/\.$/, "");
        }
      }
    }
    this.faults.push({
      kind: TSTP_FAULTS["problem-incomplete"],
      message: `${reason}.`,
      place: document.place(piece, path),
    });
    return undefined;
  }

  /** The TPTP library keeps a problem in `Problems/DOMAIN/`, two folders below what its includes start from. */
  private candidates(path: string, including: Source): Set<string> {
    if (isAbsolute(path)) return new Set([path]);
    const top = dirname(this.source.path);
    const library = basename(dirname(resolve(top))) === "Problems" ? join(top, "..", "..") : undefined;
    const folders = [dirname(including.path), top, this.context.settings.tptpRoot, library];
    return new Set(folders.flatMap((folder) => (folder ? join(folder, path) : [])));
  }
}

/** What is wrong with the problem does not make the proof wrong. Leaves that it keeps from matching are unchecked. */
function asWarning(fault: Fault): Fault {
  return { ...fault, kind: TSTP_FAULTS["problem-incomplete"] };
}

function narrowed(inner: Included["selection"], outer: Included["selection"]): Included["selection"] {
  return inner && outer ? new Set([...inner].filter((name) => outer.has(name))) : (inner ?? outer);
}
