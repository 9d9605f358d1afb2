// Reads GNF: DIMACS with keyword lines that declare graphs, bit-vectors and predicates over them.
import recipe from "../../../../syntaxes/gnf.ohm";
import type { Theory } from "../../logic/monotonic/theory";
import type { Budget } from "../../proof/budget";
import { COMMON_FAULTS } from "../../proof/fault";
import { LIMITS } from "../../proof/limits";
import type { Source } from "../../proof/source";
import type { Place } from "../../proof/span";
import { FaultList } from "../clausal/fault-list";
import type { Formula } from "../dimacs/formula";
import { readDimacs } from "../dimacs/read";
import { Parser, type SyntaxNode } from "../syntax/parser";
import { GNF_FAULTS } from "./faults";
import { type Declaration, DECLARATION_RULES, TOKEN_RULES } from "./declaration";
import { buildTheory } from "./theory-builder";

export interface Gnf {
  readonly formula: Formula;
  readonly theory: Theory;
}

export const gnfParser = new Parser(recipe, { keep: ["Statement", ...DECLARATION_RULES, ...TOKEN_RULES] });

const isVariable = ({ rule }: SyntaxNode): boolean => rule === "variable" || rule === "literal";

function declarationAt(place: Place, formula: Formula, faults: FaultList): Declaration | undefined {
  const parsed = gnfParser.parse("Statement", place.source.slice(place.start, place.end));
  if (parsed.kind !== "parsed")
    return void faults.report(COMMON_FAULTS.syntax, place, () => `In this declaration, ${parsed.describe()}.`);
  const [{ rule, children }] = parsed.node.children;
  const numbers = children.filter(isVariable).map(({ text }) => Number(text));
  const isTooLong = ({ start, end }: SyntaxNode): boolean => end - start > LIMITS.numeralDigits;
  if (numbers.some((number) => Math.abs(number) > LIMITS.largestInteger) || children.some(isTooLong)) {
    return void faults.report(COMMON_FAULTS["limit-exceeded"], place, () => "A number here is too large.");
  }
  if (rule.endsWith("Comparison") && formula.variables.find(numbers[0]) !== 0) {
    faults.report(
      GNF_FAULTS["gnf-dropped-comparison"],
      place,
      () => `Variable ${Math.abs(numbers[0])} occurs above, so MonoSAT ignores this comparison.`,
    );
  }
  return {
    rule: rule as Declaration["rule"],
    place,
    literals: numbers.map((number) => formula.variables.literal(number)),
    counts: children.filter((token) => token.rule === "count").map(({ text }) => BigInt(text)),
    words: children.filter((token) => token.rule !== "count" && !isVariable(token)).map(({ text }) => text),
  };
}

export function readGnf(source: Source, budget: Budget): Gnf {
  const declarations: Declaration[] = [];
  const faults = new FaultList();
  const formula = readDimacs(source, budget, {
    statement({ place }, partial) {
      if (!/[a-z]/i.test(source.slice(place.start, place.start + 1))) return false;
      const declaration = declarationAt(place, partial, faults);
      if (declaration?.rule === "Solve") {
        partial.queries.push({
          clauses: partial.size,
          assumptions: Int32Array.from(declaration.literals),
          span: place,
        });
      } else if (declaration) declarations.push(declaration);
      return true;
    },
  });
  const theory = buildTheory(declarations, faults);
  formula.faults = [...formula.faults, ...faults.all()];
  return { formula, theory };
}
