import { readFileSync } from "node:fs";
import { grammar } from "ohm-js";

/** A grammar that starts `Child <: Parent` extends the one in `syntaxes/parent.ohm`. */
function compile(source) {
  const parent = /^\w+\s*<:\s*(\w+)/m.exec(source)?.[1];
  if (parent === undefined) return grammar(source);
  const parentFile = new URL(`../syntaxes/${parent.toLowerCase()}.ohm`, import.meta.url);
  return grammar(source, { [parent]: compile(readFileSync(parentFile, "utf8")) });
}

/** The grammar's own text and the places of its rules are most of a recipe, and are not needed to run it. */
const withoutPositions = (_, value) => (value?.sourceInterval || typeof value?.source === "string" ? {} : value);

/**
 * The JavaScript that importing an `.ohm` file yields: the grammar's recipe, as JSON text.
 * Compiling it here reports a faulty grammar at build time and spares every run the cost.
 */
export function grammarModule(source) {
  const recipe = JSON.stringify(JSON.parse(compile(source).toRecipe()), withoutPositions);
  return `export default ${JSON.stringify(recipe)};`;
}
