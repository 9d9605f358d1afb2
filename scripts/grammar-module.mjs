import { grammar } from "ohm-js";

/**
 * The JavaScript that importing an `.ohm` file yields: the grammar's recipe, as JSON text.
 * Compiling it here reports a faulty grammar at build time and spares every run the cost.
 */
export function grammarModule(source) {
  return `export default ${JSON.stringify(grammar(source).toRecipe())};`;
}
