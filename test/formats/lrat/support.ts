import fc from "fast-check";
import { expect } from "vitest";
import { type RecordSyntax, Scanned } from "../../../server/src/formats/clausal/record-syntax";
import { scanRecords } from "../../../server/src/formats/clausal/scan";
import type { Parser } from "../../../server/src/formats/syntax/parser";
import type { Fix } from "../../../server/src/proof/fault";
import { applyEdits } from "../../../server/src/proof/span";
import { type Analysis, analyse } from "../../../server/src/service/analysis";
import { convert } from "../../../server/src/service/conversion";
import { check, type Content, contextWith, sourceOf } from "../../support/checking";
import { formulaText, proofText, randomCase } from "../drat/reference";
import { cnf, lines, outcome } from "../drat/support";

const contentOf = (steps: Content) => (typeof steps === "string" ? lines(steps) : steps);

/** Checks clauses and steps that slashes separate. */
export const checkAs = (format: string, clauses: string | undefined, steps: Content, previous?: Analysis) =>
  check(contentOf(steps), { format, input: clauses === undefined ? undefined : cnf(clauses), previous });

export const summary = ({ checked }: Analysis) => outcome(checked);

export const fixed = ({ source, edits }: Fix) => applyEdits(source.text, edits);

export function converted(proof: Content, format: string, to: string, formula?: string) {
  const input = formula === undefined ? undefined : sourceOf("f.cnf", formula);
  return convert({ proof: sourceOf("proof", proof), input, format }, to, contextWith());
}

/** Small random refutations, with RAT steps where the format can hold them, each with its formula's clauses. */
export function* randomRefutations(format: "lrat" | "tracecheck", count: number) {
  for (let seed = 0; count > 0; seed++) {
    const { formula, variables, steps } = randomCase(seed, 0);
    const [clauses, drat] = [formulaText(formula), proofText(steps)];
    if (checkAs("drat", clauses, drat).verdict !== "verified") continue;
    const lrat = converted(lines(drat), "drat", "lrat", cnf(clauses)).output.text;
    if (format === "tracecheck" && hasRat(checkAs("lrat", clauses, Buffer.from(lrat)))) continue;
    const text = format === "lrat" ? lrat : converted(lrat, "lrat", format, cnf(clauses)).output.text;
    count--;
    yield { seed, formula, variables, clauses, text };
  }
}

export function hasRat({ checked }: Analysis) {
  const graph = checked.graph();
  return Array.from({ length: graph.size }, (_, step) => graph.inferences(step)).includes(1);
}

/** Changes, drops, swaps or repeats a number or a line, leaving each line well-formed. */
export function corrupted(text: string, below: (bound: number) => number) {
  const rows = text.trimEnd().split("\n");
  const row = below(rows.length);
  const tokens = rows[row].split(" ");
  const places = [...tokens.keys()].filter((at) => at > 0 && Number(tokens[at]));
  const [at, other] = [places[below(places.length)], places[below(places.length)]];
  const kind = at === undefined ? 4 + below(2) : below(7);
  if (kind === 0) tokens[at] = String(-tokens[at]);
  if (kind === 1) tokens.splice(at, 1);
  if (kind === 2) [tokens[at], tokens[other]] = [tokens[other], tokens[at]];
  if (kind === 3) tokens[at] = String(1 + below(Number(tokens[0]) + 2));
  if (kind === 6) tokens.splice(at, 0, tokens[other]);
  rows.splice(row, 1, ...(kind === 4 ? [] : [tokens.join(" ")]));
  if (kind === 5) rows.splice(below(rows.length), 0, tokens.join(" "));
  return `${rows.join("\n")}\n`;
}

/** Everything that a check says, in a form that can be compared. */
export function findings({ checked, verdict }: Analysis, withGraph = true) {
  const faults = checked.faults.map(({ kind, message, place }) => [kind.code, message, place.start, place.end]);
  const graph = withGraph ? checked.graph() : undefined;
  const steps = Array.from({ length: graph?.size ?? 0 }, (_, step) => [
    [graph!.status(step), graph!.span(step), checked.conclusion(step).split(" ").sort()],
    [...graph!.premises(step)],
  ]);
  return { verdict, faults, tally: checked.tally, steps, root: graph?.root };
}

/** Asserts over a run of random edits that a recheck says what a first check says, and that no feature throws. */
export function expectRechecksToMatch(format: string, clauses: string, text: string, below: (bound: number) => number) {
  const input = sourceOf("f.cnf", cnf(clauses));
  const checkText = (content: string, more: object) =>
    analyse({ proof: sourceOf("proof", content), input, format, ...more }, contextWith());
  let previous = checkText(text, {});
  for (let round = 0; round < 6; round++) {
    const start = round % 2 === 0 ? text : previous.proof.text;
    const at = below(start.length + 1);
    const typed = ["", " ", "\n", "0", "1", "-", "d", "*", "c", "x", "\r\n", " 0\n", "99999999999"][below(13)];
    const edited = round % 4 === 0 ? corrupted(text, below) : start.slice(0, at) + typed + start.slice(at + below(3));
    const cold = checkText(edited, {});
    previous = checkText(edited, { previous });
    expect(findings(previous), edited).toEqual(findings(cold));
    expect(findings(checkText(edited, { keepWitnesses: false }), false)).toEqual(findings(cold, false));
    for (let step = 0; step < cold.checked.graph().size; step++) cold.checked.explain(step);
    for (let offset = Math.max(0, at - 8); offset <= Math.min(edited.length, at + 8); offset++) {
      cold.checked.mentionAt(offset)?.occurrences();
      cold.checked.completions?.(offset);
    }
  }
}

/** Asserts that the byte scanner takes just the statements that the grammar does. */
export function expectScannerToMatchGrammar(parser: Parser<"statement">, syntax: RecordSyntax, tags: string[]) {
  const piece = fc.constantFrom("0", "0", "0", "7", "-12", "007", "-0", "-", "x", "\nc 0\n", ...tags);
  const gap = fc.constantFrom(" ", " ", " ", " ", "\t", "\r\n", "");
  const accepted = new Set<boolean>();
  const property = fc.property(fc.array(fc.tuple(piece, gap), { maxLength: 5 }), (parts) => {
    const text = `${parts.flat().join("")}0`.trim();
    fc.pre(!text.startsWith("c"));
    const scanner = scanRecords(sourceOf("proof", text), syntax);
    const isRecord = scanner.next() === Scanned.Record && scanner.end === text.length;
    expect(isRecord, JSON.stringify(text)).toBe(parser.parse("statement", text).kind === "parsed");
    accepted.add(isRecord);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(accepted.size).toBe(2);
}
