// Finds the statements in a prover's output, among comments and chatter, and the SZS markers around them.
import type { Span } from "../../../proof/span";

export interface Piece extends Span {
  /** The number of the SZS output block that it lies in, from 1, or 0. */
  readonly block: number;
}

export interface Block extends Span {
  /** Such as "CNFRefutation". */
  readonly form: string;
  readonly isClosed: boolean;
}

export interface Layout {
  readonly pieces: readonly Piece[];
  readonly blocks: readonly Block[];
}

const KEYWORD = "(?:cnf|fof|tff|tcf|thf|tpi)";
const NAME = String.raw`(?:[\w$+-]{1,500}|'[^'\r\n]{0,500}')`;
const NAME_AND_ROLE = String.raw`\s{0,200}${NAME}\s{0,200},\s{0,200}[a-z_]{1,40}\s{0,200},`;

const START = new RegExp(String.raw`(?:${KEYWORD}|include)\s{0,200}\(`, "y");
const HEAD = new RegExp(String.raw`${KEYWORD}\(${NAME_AND_ROLE}|include\('`, "y");
const HEAD_AFTER_CHATTER = new RegExp(String.raw`\b${KEYWORD}\(${NAME_AND_ROLE}`);
const MISSPELT_HEAD = new RegExp(String.raw`(?:\w{0,8}\(|${KEYWORD}\s)${NAME_AND_ROLE}`, "y");
const MARKER = /^[%#]?\s*SZS output (start|end)\b\s*(\w*)/;
const BLANKS = /\s*/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** By character code, 1 for those that can end a statement or hide its end. A table is several times faster than a pattern. */
const SIGNIFICANT = Uint8Array.from({ length: 128 }, (_, code) =>
  Number("()[].'\"%/\r\n".includes(String.fromCharCode(code))),
);
const QUOTED = /'(?:[^'\\\r\n]|\\.)*'|"(?:[^"\\\r\n]|\\.)*"/y;
const INDENT = /[ \t]*/y;

/** Where a sticky pattern's match at an offset ends, or -1. */
function endOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function layoutOf(text: string): Layout {
  return new Splitter(text).layout();
}

class Splitter {
  private readonly pieces: Piece[] = [];
  private readonly blocks: Block[] = [];
  private block = 0;
  /** No block comment that opens from here on is ever closed. */
  private readonly lastCommentEnd: number;

  constructor(private readonly text: string) {
    this.lastCommentEnd = text.lastIndexOf("*/");
  }

  layout(): Layout {
    const { text } = this;
    for (let at = endOf(BLANKS, text, 0); at < text.length; at = endOf(BLANKS, text, at)) {
      if (endOf(START, text, at) >= 0 || endOf(MISSPELT_HEAD, text, at) >= 0) at = this.statement(at);
      else at = this.commentEnd(at) ?? this.otherLine(at);
    }
    return { pieces: this.pieces, blocks: this.blocks };
  }

  private commentEnd(at: number): number | undefined {
    const isComment = this.text.startsWith("/*", at) && at + 2 <= this.lastCommentEnd;
    return isComment ? this.text.indexOf("*/", at + 2) + 2 : undefined;
  }

  private otherLine(start: number): number {
    const end = endOf(REST_OF_LINE, this.text, start);
    const line = this.text.slice(start, end);
    const marker = MARKER.exec(line);
    if (marker) this.mark(marker[1] === "start", marker[2], { start, end });
    if (marker || line[0] === "%" || line[0] === "#") return end;
    const head = line.search(HEAD_AFTER_CHATTER);
    return head > 0 && !/[%#]/.test(line.slice(0, head)) ? this.statement(start + head) : end;
  }

  private mark(opens: boolean, form: string, line: Span): void {
    if (this.block > 0) {
      const end = opens ? line.start : line.end;
      this.blocks[this.block - 1] = { ...this.blocks[this.block - 1], end, isClosed: !opens };
    }
    this.block = opens ? this.blocks.push({ form, start: line.start, end: this.text.length, isClosed: false }) : 0;
  }

  private statement(start: number): number {
    let end = this.statementEnd(start);
    while (end > start + 1 && /\s/.test(this.text[end - 1])) end--;
    this.pieces.push({ start, end, block: this.block });
    return end;
  }

  /** Just past the full stop; without one, past the closing bracket or where the next statement or marker starts. */
  private statementEnd(start: number): number {
    const { text } = this;
    let depth = 0;
    let closed: number | undefined;
    for (let at = start; at < text.length;) {
      const code = text.charCodeAt(at++);
      if (code >= SIGNIFICANT.length || SIGNIFICANT[code] === 0) continue;
      const character = text[at - 1];
      if (character === "(" || character === "[") depth++;
      else if (character === ")" || character === "]") closed = --depth === 0 ? at : undefined;
      else if (character === "." && depth <= 0) return at;
      else if (character === "'" || character === '"') at = this.quoteEnd(at - 1);
      else if (character === "/") at = this.commentEnd(at - 1) ?? at;
      else if (character === "%") at = endOf(REST_OF_LINE, text, at);
      else if (character !== "." && this.startsAfresh(endOf(INDENT, text, at))) return closed ?? at;
    }
    return text.length;
  }

  private quoteEnd(start: number): number {
    const end = endOf(QUOTED, this.text, start);
    return end >= 0 ? end : endOf(REST_OF_LINE, this.text, start);
  }

  private startsAfresh(lineStart: number): boolean {
    return endOf(HEAD, this.text, lineStart) >= 0 || MARKER.test(this.text.slice(lineStart, lineStart + 40));
  }
}
