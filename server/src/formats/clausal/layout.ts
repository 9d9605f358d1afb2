// The comments and other statements around a log's records, so that a rewritten proof can keep them.
//
// Comment lines right above a record, and a comment after it on its line, belong to that record: they move with it
// and go with it. Comments that a blank line sets off, and those that open or close the file, stand by themselves.
import type { LogFile } from "./log-file";
import type { SpanList } from "./span-list";

export interface Trimmings {
  /** Comment lines and indentation. */
  readonly before: string;
  /** The rest of its line, without the line end. */
  after: string;
}

/** Text that belongs to no clause. It holds whole lines, and comes before any record that starts after `offset`. */
export interface Fixture {
  readonly offset: number;
  readonly text: string;
  /** The index in `LogFile.statements`, if it is one. */
  readonly statement?: number;
}

export interface Layout {
  /** By the offset at which a record starts. Most records have none. */
  readonly trimmings: Map<number, Trimmings>;
  readonly fixtures: Fixture[];
}

const lastLineStart = (text: string): number => Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;

/** The length of the lines up to and with the last blank one. */
function throughLastBlankLine(lines: string): number {
  let length = 0;
  for (const { 0: line, index } of lines.matchAll(/[^\r\n]*(?:\r\n|\r|\n|$)/g)) {
    if (line.trim() === "" && /[\r\n]/.test(line)) length = index + line.length;
  }
  return length;
}

export function layoutOf(file: Pick<LogFile, "proof" | "additions" | "deletions" | "restores" | "statements">): Layout {
  const { proof } = file;
  const trimmings = new Map<number, Trimmings>();
  const fixtures: Fixture[] = [];
  if (proof.isBinary) return { trimmings, fixtures };
  const { lineEnd } = proof;

  /** Shares out the text between the record that starts at `last` and the next one. */
  function shareGap(last: number, from: number, next: number): void {
    const gap = proof.slice(from, Math.min(next, proof.length));
    const rest = last < 0 ? "" : (/^[^\r\n]*(?:\r\n|\r|\n|$)/.exec(gap)?.[0] ?? "");
    if (rest.trim() !== "") trimmings.set(last, { before: trimmings.get(last)?.before ?? "", after: rest.trimEnd() });
    const lines = gap.slice(rest.length);
    const setOff = throughLastBlankLine(lines) || (last < 0 ? lastLineStart(lines) : 0);
    const free = next === Infinity ? lines.length : setOff;
    const text = lines.slice(0, free);
    if (free > 0) fixtures.push({ offset: from - 1, text: /[\r\n]$/.test(text) ? text : text + lineEnd });
    if (free < lines.length) trimmings.set(next, { before: lines.slice(free), after: "" });
  }

  let [last, lastEnd] = [-1, 0];
  forEachRecord([file.additions, file.deletions, file.restores, file.statements], (start, end) => {
    if (start - lastEnd > (last < 0 ? 0 : lineEnd.length)) shareGap(last, lastEnd, start);
    last = start;
    lastEnd = end;
  });
  shareGap(last, lastEnd, Infinity);
  for (let statement = 0; statement < file.statements.size; statement++) {
    const { start, end } = file.statements.span(statement);
    const { before = "", after = "" } = trimmings.get(start) ?? {};
    fixtures.push({ offset: start, text: before + proof.slice(start, end) + after + lineEnd, statement });
  }
  return { trimmings, fixtures: fixtures.sort((a, b) => a.offset - b.offset) };
}

function forEachRecord(lists: readonly SpanList[], visit: (start: number, end: number) => void): void {
  const next = lists.map(() => 0);
  for (;;) {
    let first = 0;
    for (let at = 1; at < lists.length; at++)
      if (lists[at].start(next[at]) < lists[first].start(next[first])) first = at;
    const index = next[first]++;
    if (index >= lists[first].size) return;
    visit(lists[first].start(index), lists[first].end(index));
  }
}
