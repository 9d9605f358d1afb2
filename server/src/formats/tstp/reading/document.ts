// One file as a list of statements.
import type { Budget } from "../../../proof/budget";
import { COMMON_FAULTS, type Fault } from "../../../proof/fault";
import type { Source } from "../../../proof/source";
import type { Place, Span } from "../../../proof/span";
import { TSTP_FAULTS } from "../faults";
import { isDeclaration } from "./declarations";
import type { Reader } from "./reader";
import { type Block, layoutOf, type Piece } from "./splitter";
import type { Annotated, Statement, Unreadable } from "./statement";

export interface Located<Said = Statement> extends Piece {
  readonly statement: Said;
}

const OLD_ROLE = /\w+\s*\(\s*\w+\s*,\s*(?:initial|derived)\s*,/y;
const OLD_ANNOTATION = "iquote('";
/** Wording a syntax error is slow, and more than these are not shown. */
const MOST_WORDED = 1000;

export class Document {
  readonly blocks: readonly Block[];
  /** Whether it is written as before TPTP version 3, with `equal(a,b)` and `conjecture` for a negated clause. */
  readonly isOldStyle: boolean;
  readonly pieces: readonly Piece[];
  private worded = 0;

  /** `mayBeOld` is false for a proof whose problem shows that it is not. */
  constructor(
    readonly source: Source,
    mayBeOld = true,
  ) {
    ({ pieces: this.pieces, blocks: this.blocks } = layoutOf(source.text));
    this.isOldStyle = mayBeOld && this.hasOldStatement();
  }

  /** Whether the role `conjecture` would mark the statement as a clause of the negated conjecture. */
  isOldNegation({ language }: Annotated): boolean {
    return this.isOldStyle && language === "cnf";
  }

  textOf({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  declarations(): string[] {
    const typed = this.pieces.filter(({ start }) => this.source.text[start] === "t");
    return typed.map((piece) => this.textOf(piece)).filter(isDeclaration);
  }

  read(reader: Reader, budget: Budget): Located[] {
    return this.pieces.map((piece, index) => {
      if (index % 64 === 0) budget.progress("reading", index / this.pieces.length);
      return {
        start: piece.start,
        end: piece.end,
        block: piece.block,
        statement: reader.read(this.textOf(piece), this.isOldStyle),
      };
    });
  }

  /** The place of a span that counts from a statement's start, or of the whole statement. */
  place(statement: Span, within?: Span): Place {
    const { start, end } = statement;
    return { source: this.source, start: start + (within?.start ?? 0), end: within ? start + within.end : end };
  }

  isTruncation(located: Span, { cause }: Unreadable): boolean {
    return cause === "truncated" && this.source.text.slice(located.end).trim() === "";
  }

  faultOf(located: Span, statement: Unreadable): Fault {
    const place = this.place(located, statement.span);
    if (this.isTruncation(located, statement)) {
      return { kind: COMMON_FAULTS.truncated, message: "The file ends in the middle of this statement.", place };
    }
    const { cause } = statement;
    const kind =
      cause === "ill-typed"
        ? TSTP_FAULTS["ill-typed"]
        : COMMON_FAULTS[cause === "too-deep" ? "limit-exceeded" : "syntax"];
    const detail = this.worded++ < MOST_WORDED ? statement.describe() : "this statement is malformed";
    return { kind, message: `${capitalised(detail)}.`, place };
  }

  private hasOldStatement(): boolean {
    const { text } = this.source;
    const mayBeAnnotated = text.includes(OLD_ANNOTATION);
    return this.pieces.some((piece) => {
      OLD_ROLE.lastIndex = piece.start;
      return OLD_ROLE.test(text) || (mayBeAnnotated && this.textOf(piece).includes(OLD_ANNOTATION));
    });
  }
}

function capitalised(sentence: string): string {
  return sentence[0].toUpperCase() + sentence.slice(1);
}
