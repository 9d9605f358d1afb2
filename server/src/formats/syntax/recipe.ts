// The form in which ohm-js serialises a grammar, and the rules that every Ohm grammar inherits.

export type RecipeExpression =
  | readonly ["terminal", unknown, string]
  | readonly ["range", unknown, string, string]
  | readonly ["param", unknown, number]
  | readonly ["app", unknown, string, readonly RecipeExpression[]]
  | readonly ["alt" | "seq", unknown, ...RecipeExpression[]]
  | readonly ["star" | "plus" | "opt" | "not" | "lookahead" | "lex", unknown, RecipeExpression]
  | readonly ["splice", unknown, readonly RecipeExpression[], readonly RecipeExpression[]];

type RecipeRule = readonly ["define" | "extend" | "override", unknown, unknown, unknown, RecipeExpression];
type Recipe = readonly ["grammar", unknown, string, Recipe | null, string, Record<string, RecipeRule>];

const apply = (rule: string, ...args: RecipeExpression[]): RecipeExpression => ["app", null, rule, args];
const range = (first: string, last: string): RecipeExpression => ["range", null, first, last];
const choice = (...alternatives: RecipeExpression[]): RecipeExpression => ["alt", null, ...alternatives];

function inheritedRules(): Map<string, RecipeExpression> {
  const item: RecipeExpression = ["param", null, 0];
  const separator: RecipeExpression = ["param", null, 1];
  const nonemptyList: RecipeExpression = ["seq", null, item, ["star", null, ["seq", null, separator, item]]];
  const nothing: RecipeExpression = ["seq", null];
  return new Map([
    ["space", range("\0", " ")],
    ["spaces", ["star", null, apply("space")]],
    ["digit", range("0", "9")],
    ["hexDigit", choice(apply("digit"), range("a", "f"), range("A", "F"))],
    ["letter", choice(apply("lower"), apply("upper"), apply("unicodeLtmo"))],
    ["alnum", choice(apply("letter"), apply("digit"))],
    ["ListOf", choice(apply("NonemptyListOf", item, separator), nothing)],
    ["listOf", choice(apply("nonemptyListOf", item, separator), nothing)],
    ["NonemptyListOf", nonemptyList],
    ["nonemptyListOf", nonemptyList],
    ["EmptyListOf", nothing],
    ["emptyListOf", nothing],
    ["applySyntactic", item],
  ]);
}

function bodiesOf([, , , parent, , rules]: Recipe): Map<string, RecipeExpression> {
  const bodies = parent ? bodiesOf(parent) : inheritedRules();
  for (const [name, [operation, , , , body]] of Object.entries(rules)) {
    const inherited = bodies.get(name) ?? choice();
    if (operation === "extend") bodies.set(name, choice(body, inherited));
    else bodies.set(name, body[0] === "splice" ? choice(...body[2], inherited, ...body[3]) : body);
  }
  return bodies;
}

/** The body of each rule of a grammar, inherited ones included. */
export function ruleBodies(recipe: string): Map<string, RecipeExpression> {
  return bodiesOf(JSON.parse(recipe) as Recipe);
}
