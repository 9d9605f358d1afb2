// The `p` line, and whether it tells the truth.
import type { Fault } from "../../proof/fault";
import { placeIn } from "../../proof/span";
import { DIMACS_FAULTS } from "./faults";
import type { Formula, Header } from "./formula";

const HEADER = /^(p[ \t\v\f]+(?:cnf[ \t\v\f]+(\d+)[ \t\v\f]+(\d+)|inccnf))(?:[ \t\v\f]+c.*)?$/s;

export function parseHeader(line: string, start: number): Header | undefined {
  const match = HEADER.exec(line);
  if (!match) return undefined;
  const [, text, variables, clauses] = match;
  const span = { start, end: start + text.length };
  return clauses === undefined ? { span } : { span, variables: Number(variables), clauses: Number(clauses) };
}

/** Call it before a proof adds its variables to the formula's. */
export function checkHeader(formula: Formula): Fault[] {
  const { header, source, size, variables } = formula;
  if (header && header.clauses === undefined) return [];
  let largest = 0;
  for (let variable = 1; variable <= variables.size; variable++) {
    largest = Math.max(largest, variables.numberOf(variable));
  }
  const declared = header?.variables ?? 0;
  const right = formula.queries.length > 0 ? "p inccnf" : `p cnf ${Math.max(largest, declared)} ${size}`;
  const first = size > 0 ? formula.place(0) : { start: 0, end: 0 };
  const mismatches = [
    ...(header?.clauses === size
      ? []
      : [`announces ${header?.clauses} clause${header?.clauses === 1 ? "" : "s"}, but the file has ${size}`]),
    ...(largest <= declared ? [] : [`announces variables up to ${declared}, but variable ${largest} occurs`]),
  ];
  if (header && mismatches.length === 0) return [];
  const edit = header ? { ...header.span, text: right } : { start: 0, end: 0, text: right + source.lineEnd };
  return [
    {
      kind: DIMACS_FAULTS["wrong-header"],
      place: placeIn(source, header?.span ?? first),
      message: header ? `The header ${mismatches.join(", and ")}.` : `The formula lacks its header, ${right}.`,
      fixes: [{ title: `${header ? "Change the header to" : "Add the header"} ${right}`, source, edits: [edit] }],
    },
  ];
}
