// The literals of clauses and definitions as things to hover over and navigate by.
import { literalOf, variableOf } from "../../logic/propositional/literal";
import { showFact } from "../../logic/smt/explain";
import type { Passage } from "../../proof/explanation";
import { type Place, placeIn, type Span } from "../../proof/span";
import type { Mention, Section } from "../format";
import type { EdratFile } from "./read";

const LONGEST_LITERAL = 12;
const LEAST_FOLDED = 3;

/** The numbers within a span of clauses. Comment lines may lie in between. */
function* numbersIn(text: string, { start, end }: Span): Generator<Span & { signed: number }> {
  for (const { 0: token, index } of text.slice(start, end).matchAll(/[c;][^\r\n]*|-?\d+/g)) {
    if (!/^[c;]/.test(token)) yield { start: start + index, end: start + index + token.length, signed: Number(token) };
  }
}

/** The literal at an offset: in a clause, a deletion that lists literals, or its definition. */
export function literalMentionAt(edrat: EdratFile, offset: number): Mention | undefined {
  const { file, atoms } = edrat;
  const lists = edrat.hasClauseIds ? [file.additions] : [file.additions, file.deletions];
  const around = { start: Math.max(0, offset - LONGEST_LITERAL), end: offset + LONGEST_LITERAL };
  const nearby = file.proof.slice(around.start, around.end).replace(/[c;]/g, " ");
  const found = [...numbersIn(nearby, { start: 0, end: nearby.length })]
    .map(({ start, end, signed }) => ({ start: around.start + start, end: around.start + end, signed }))
    .find(({ start, end }) => start <= offset && offset <= end);
  const literal = found?.signed ? file.variables.find(found.signed) : 0;
  if (!found || literal === 0) return undefined;
  const variable = variableOf(literal);
  const definition = atoms.definitions.get(variable)?.span;
  if (definition?.start !== found.start && lists.every((list) => list.indexAt(offset) < 0)) return undefined;

  const occurrences = (): Place[] => {
    const spans = definition ? [definition] : [];
    const holds = (literals: Int32Array): boolean =>
      literals.includes(literalOf(variable, false)) || literals.includes(literalOf(variable, true));
    for (const list of lists) {
      for (let index = 0; index < list.size; index++) {
        if (!holds(list === file.additions ? file.literals(index) : file.log.deletedLiterals(index))) continue;
        for (const each of numbersIn(file.proof.text, list.span(index))) {
          if (Math.abs(each.signed) === Math.abs(found.signed)) spans.push(each);
        }
      }
    }
    return spans.sort((a, b) => a.start - b.start).map((span) => placeIn(file.proof, span));
  };
  const fact = atoms.factFor(literal);
  const meaning: Passage =
    fact === undefined
      ? { kind: "text", text: `The variable ${Math.abs(found.signed)} has no atom.` }
      : { kind: "code", text: `${found.signed}  ${showFact(atoms.terms, fact, 400)}` };
  const span = { start: found.start, end: found.end };
  return { span, definition: definition && placeIn(file.proof, definition), meaning: [meaning], occurrences };
}

/** The runs of commands that no clause interrupts. */
export function definitionRuns({ file: { statements, additions, deletions } }: EdratFile): Section[] {
  const clausesBefore = (statement: number): number =>
    additions.countBefore(statements.start(statement)) + deletions.countBefore(statements.start(statement));
  const sections: Section[] = [];
  for (let first = 0, next = 1; first < statements.size; next++) {
    if (next < statements.size && clausesBefore(next) === clausesBefore(first)) continue;
    const span = { start: statements.start(first), end: statements.end(next - 1) };
    if (next - first >= LEAST_FOLDED) sections.push({ title: `${next - first} definitions`, span });
    first = next;
  }
  return sections;
}
