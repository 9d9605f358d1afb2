// Tells LRAT from TraceCheck, and both from DRAT, by the start of a text.
import type { Source } from "../../proof/source";
import { isChatterLine } from "../clausal/chatter";
import { headLines } from "../clausal/head-lines";

export interface NumberedLines {
  /** Whether most lines are an id, literals, 0, ids and 0, or the like with `d` or `*`. */
  readonly areNumbered: boolean;
  readonly deletions: number;
  /** Lines with `*`. */
  readonly implicit: number;
  /** Lines that name no premise. */
  readonly leaves: number;
  /** Whether the ids of the clauses increase. */
  readonly isIncreasing: boolean;
  /** Whether a line names an id below that of every line, as a hint does that is a clause of the formula. */
  readonly namesFormula: boolean;
}

const INTEGER = /^-?\d+$/;

export function sampleLines(source: Source): NumberedLines {
  const lines = headLines(source).filter((line) => !isChatterLine(line));
  const records = lines.flatMap((line) => {
    const [id, ...rest] = line.replace(/\sc.*/s, "").trim().split(/\s+/);
    const separator = rest.findIndex((token) => token === "0" || token === "d" || token === "*");
    const references = rest.slice(separator + 1, -1);
    const isRecord = /^\d+$/.test(id) && separator >= 0 && separator < rest.length - 1 && rest.at(-1) === "0";
    const isWellFormed = isRecord && references.every((token) => INTEGER.test(token) && token !== "0");
    return isWellFormed ? [{ id: Number(id), tag: rest[separator], references: references.map(Number) }] : [];
  });
  const clauses = records.filter(({ tag }) => tag !== "d");
  const lowest = Math.min(...clauses.map(({ id }) => id));
  return {
    areNumbered: records.length > 0 && records.length >= lines.length / 2,
    deletions: records.length - clauses.length,
    implicit: clauses.filter(({ tag }) => tag === "*").length,
    leaves: clauses.filter(({ references }) => references.length === 0).length,
    isIncreasing: clauses.every(({ id }, at) => at === 0 || id > clauses[at - 1].id),
    namesFormula: clauses.some(({ references }) => references.some((reference) => reference < lowest)),
  };
}
