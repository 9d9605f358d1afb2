// The comments and the space around the commands of a proof, which stay with their commands when those move.
import type { Span } from "../../proof/span";
import type { AletheProof } from "./model";

export interface Trimmings {
  /** The lines above a command, and its indentation. */
  readonly before: string;
  /** The rest of its last line, without the line end. */
  readonly after: string;
}

const REST_OF_LINE = /^([^\r\n]*)(?:\r\n?|\n)?([^]*)$/;
const COMMENT_LINES = /^[ \t]*(?:;.*)?(?:\r\n?|\n|$)/gm;

/** Text that could not be read is no trimming. */
const onlyComments = (text: string): string => (text.match(COMMENT_LINES) ?? []).join("");

export class Layout {
  /** What stands above the first command, and below the last. */
  readonly opening: string;
  readonly closing: string;
  private readonly trimmings = new Map<number, Trimmings>();

  constructor({ source, steps, subproofs, otherCommands }: AletheProof) {
    const commands = [...steps.map(({ span }) => span), ...subproofs.map(({ span }) => span), ...otherCommands].sort(
      (a, b) => a.start - b.start,
    );
    this.opening = onlyComments(source.slice(0, commands[0].start));
    let before = "";
    commands.forEach(({ start, end }, at) => {
      const [, after, below] = REST_OF_LINE.exec(
        source.slice(end, commands[at + 1]?.start ?? source.length),
      ) as RegExpExecArray;
      this.trimmings.set(start, { before, after: /^\s*;/.test(after) ? after : "" });
      before = onlyComments(below);
    });
    this.closing = before;
  }

  around({ start }: Span): Trimmings {
    return this.trimmings.get(start) as Trimmings;
  }
}
