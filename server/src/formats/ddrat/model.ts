// A model, as SAT solvers print it.
import recipe from "../../../../syntaxes/model.ohm";
import { LIMITS } from "../../proof/limits";
import { Refusal } from "../../proof/refusal";
import { Source } from "../../proof/source";
import { wordingBy } from "../clausal/scan-faults";
import { statementLines } from "../clausal/statement-lines";
import { locationOf } from "../clausal/whole-records";
import { Parser } from "../syntax/parser";

export const modelParser = new Parser<"statement">(recipe, { keep: ["statement"] });

const LITERALS_PER_LINE = 16;

/** The true literals, as the file numbers them. Throws a `Refusal` if it is no model of anything. */
export function readModel(source: Source): Set<number> {
  const literals = new Set<number>();
  let hasValues = false;
  for (const { text, start } of statementLines(source)) {
    const refusal = (reason: string): Refusal => new Refusal(`${locationOf(source, start)}: ${reason}`);
    if (/^(?:s\s+)?(?:UNSAT|UNKNOWN|INDET)/i.test(text)) throw refusal("The solver found no model.");
    if (modelParser.parse("statement", text).kind !== "parsed") throw refusal(wordingBy(modelParser)(text));
    for (const literal of (text.match(/-?\d+/g) ?? []).map(Number)) {
      if (Math.abs(literal) > LIMITS.largestInteger) throw refusal(`A number here is above ${LIMITS.largestInteger}.`);
      if (literals.has(-literal)) throw refusal(`The model has both ${literal} and ${-literal}.`);
      if (literal !== 0) literals.add(literal);
      hasValues = true;
    }
  }
  if (!hasValues) throw new Refusal(`${source.path} holds no values. Have the solver print its model.`);
  return literals;
}

export function writeModel(literals: readonly number[], path: string): Source {
  const numbers = [...literals, 0];
  const lines = ["s SATISFIABLE"];
  for (let at = 0; at < numbers.length; at += LITERALS_PER_LINE) {
    lines.push(`v ${numbers.slice(at, at + LITERALS_PER_LINE).join(" ")}`);
  }
  return Source.fromText(path, `${lines.join("\n")}\n`);
}
