// Reads a file of bracketed commands one at a time, so that a faulty one hides no other.
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS } from "../../proof/fault";
import type { Source } from "../../proof/source";
import type { Place } from "../../proof/span";
import type { FaultList } from "../clausal/fault-list";
import type { ParseFailure, Parser, SyntaxNode } from "../syntax/parser";
import { SMTLIB_FAULTS, Unreadable } from "./faults";
import type { ReaderOptions } from "./term-reader";

const SPACE_OR_COMMENT = /[\0- ]+|;[^\r\n]*/y;
const LINE_WITH_BRACKET = /[\r\n]\(/g;
const OPENS_LINE = /[\r\n](?:\([\w-]*)?$/;
const SHOWN = 200;
const COMMANDS_BETWEEN_POLLS = 256;

/** Reports a statement that starts at `start` and does not fit the grammar. */
export function reportUnparsed(failure: ParseFailure, source: Source, start: number, faults: FaultList): void {
  const upTo = (from: number, ending: RegExp): Place => {
    return { source, start: from, end: from + Math.max(1, source.slice(from, from + SHOWN).search(ending)) };
  };
  const firstLine = upTo(start, /[\r\n]|$/);
  const { kind, offset } = failure;
  if (kind === "too-deep") {
    faults.report(COMMON_FAULTS["limit-exceeded"], firstLine, () => `Not read: ${failure.describe()}.`);
  } else if (source.length - offset < SHOWN && !/[\s()]/.test(source.slice(offset, source.length))) {
    const message = "The file ends in the middle of this command. What comes before it is checked.";
    faults.report(COMMON_FAULTS.truncated, firstLine, () => message);
  } else if (kind === "truncated" || OPENS_LINE.test(source.slice(Math.max(start, offset - SHOWN), offset))) {
    faults.report(COMMON_FAULTS.syntax, firstLine, () => "This command lacks a closing bracket.");
  } else {
    faults.report(COMMON_FAULTS.syntax, upTo(offset, /[\s()]|$/), () => `Cannot read this: ${failure.describe()}.`);
  }
}

/** Options for a reader that reports terms whose sorts it cannot check. After a faulty statement they are to be expected. */
export function reportingUncheckedSorts(source: Source, faults: FaultList): ReaderOptions {
  let isSettled = false;
  return {
    onUncheckedSort(node) {
      isSettled ||= faults.all().some(({ kind }) => kind.weight === "error" || kind.weight === "gap");
      if (isSettled) return;
      faults.report(SMTLIB_FAULTS["unchecked-sort"], { source, start: node.start, end: node.end }, () => {
        return "The sort of this term is not known, so it may not fit here.";
      });
    },
  };
}

/** Runs `read`, and reports it if it throws `Unreadable`. Says whether it got through. */
export function attempt(source: Source, faults: FaultList, read: () => void): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const fault = error.faultIn(source);
    faults.report(fault.kind, fault.place, () => fault);
    return false;
  }
}

/** The commands from an offset on. After one that does not fit, reading goes on at a line that starts with `(`. */
export function* commandsOf<Rule extends string>(
  parser: Parser<Rule>,
  rule: Rule,
  source: Source,
  faults: FaultList,
  budget: Budget,
  from = 0,
): Generator<SyntaxNode<Rule>> {
  const { text } = source;
  for (let at = skipSpace(text, from), count = 1; at < text.length; at = skipSpace(text, at), count++) {
    if (count % COMMANDS_BETWEEN_POLLS === 0) budget.progress("reading", at / text.length);
    const parsed = parser.parsePrefix(rule, text, at);
    if (parsed.kind === "parsed") {
      at = parsed.node.end;
      yield parsed.node;
    } else {
      reportUnparsed(parsed, source, at, faults);
      LINE_WITH_BRACKET.lastIndex = Math.max(at, text.lastIndexOf("(", parsed.offset) - 1);
      at = LINE_WITH_BRACKET.exec(text)?.index ?? text.length;
    }
  }
}

export function skipSpace(text: string, from: number): number {
  let at = (SPACE_OR_COMMENT.lastIndex = from);
  while (SPACE_OR_COMMENT.test(text)) at = SPACE_OR_COMMENT.lastIndex;
  return at;
}
