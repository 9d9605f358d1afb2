// Ohm's rules as plain parsing expressions: parameters filled in, the skipping of spaces spelt out, and whatever
// matches a single character folded into a set.
import { CharacterSet } from "./character-set";
import type { RecipeExpression } from "./recipe";

export type Pattern =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "set"; readonly set: CharacterSet }
  | { readonly kind: "end" | "spaces" }
  | { readonly kind: "call"; readonly rule: Rule }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Pattern[] }
  | { readonly kind: "repeat" | "option" | "not" | "ahead"; readonly part: Pattern };

/** A rule applied to particular arguments. */
export interface Rule {
  readonly name: string;
  /** Absent only while it is being translated. */
  body?: Pattern;
}

interface Scope {
  readonly args: readonly RecipeExpression[];
  readonly skipsSpaces: boolean;
}

const SPACES: Pattern = { kind: "spaces" };
const PRIMITIVE_SETS: Readonly<Record<string, RegExp>> = {
  any: /[^]/u,
  lower: /\p{Ll}/u,
  upper: /\p{Lu}/u,
  unicodeLtmo: /[\p{Lt}\p{Lm}\p{Lo}]/u,
};

export const isSyntactic = (rule: string): boolean => rule[0] === rule[0].toUpperCase();

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const setPattern = (set: CharacterSet): Pattern => ({ kind: "set", set });

function sequenceOf(patterns: readonly Pattern[]): Pattern {
  const parts: Pattern[] = [];
  for (let part of patterns.flatMap((pattern) => (pattern.kind === "sequence" ? pattern.parts : [pattern]))) {
    for (let last = parts.at(-1); last?.kind === "not" && last.part.kind === "set"; last = parts.at(-1)) {
      if (part.kind !== "set") break;
      part = setPattern(part.set.without(last.part.set));
      parts.pop();
    }
    parts.push(part);
  }
  return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
}

function afterSpaces(pattern: Pattern): Pattern | undefined {
  return pattern.kind === "sequence" && pattern.parts[0] === SPACES ? sequenceOf(pattern.parts.slice(1)) : undefined;
}

function choiceOf(patterns: readonly Pattern[]): Pattern {
  const rests = patterns.map(afterSpaces);
  if (rests.length > 0 && rests.every((rest) => rest !== undefined)) return sequenceOf([SPACES, choiceOf(rests)]);
  const parts: Pattern[] = [];
  for (const part of patterns.flatMap((pattern) => (pattern.kind === "choice" ? pattern.parts : [pattern]))) {
    const last = parts.at(-1);
    if (last?.kind === "set" && part.kind === "set") parts.splice(-1, 1, setPattern(last.set.with(part.set)));
    else parts.push(part);
  }
  return parts.length === 1 ? parts[0] : { kind: "choice", parts };
}

function repeatOf(part: Pattern): Pattern {
  if (part.kind !== "choice" || part.parts[0]?.kind !== "set") return { kind: "repeat", part };
  // (a | b)* is a* (b a*)*, which runs through the common case in a tight loop.
  const run: Pattern = { kind: "repeat", part: part.parts[0] };
  return sequenceOf([run, { kind: "repeat", part: sequenceOf([choiceOf(part.parts.slice(1)), run]) }]);
}

function substitute(expression: RecipeExpression, args: readonly RecipeExpression[]): RecipeExpression {
  const inside = (part: RecipeExpression): RecipeExpression => substitute(part, args);
  switch (expression[0]) {
    case "param":
      return args[expression[2]];
    case "app":
      return ["app", null, expression[2], expression[3].map(inside)];
    case "alt":
    case "seq":
      return [expression[0], null, ...(expression.slice(2) as RecipeExpression[]).map(inside)];
    case "terminal":
    case "range":
    case "splice":
      return expression;
    default:
      return [expression[0], null, inside(expression[2])];
  }
}

export class Patterns {
  private readonly rules = new Map<string, Rule>();

  /** The rules in `distinct` are always called, never folded into their callers. */
  constructor(
    private readonly bodies: ReadonlyMap<string, RecipeExpression>,
    private readonly distinct: ReadonlySet<string>,
  ) {}

  rule(name: string, args: readonly RecipeExpression[] = []): Rule {
    const key = args.length === 0 ? name : name + JSON.stringify(args);
    const known = this.rules.get(key);
    if (known) return known;
    const body = this.bodies.get(name);
    if (!body) throw new Error(`the grammar has no rule ${name}`);
    const rule: Rule = { name };
    this.rules.set(key, rule);
    rule.body = this.translate(body, { args, skipsSpaces: isSyntactic(name) });
    return rule;
  }

  private translate(expression: RecipeExpression, scope: Scope): Pattern {
    const inside = (part: RecipeExpression): Pattern => this.translate(part, scope);
    const token = (pattern: Pattern): Pattern => (scope.skipsSpaces ? sequenceOf([SPACES, pattern]) : pattern);
    switch (expression[0]) {
      case "terminal": {
        const text = expression[2];
        return token(
          text.length === 1 ? setPattern(CharacterSet.range(codeOf(text), codeOf(text))) : { kind: "text", text },
        );
      }
      case "range":
        return token(setPattern(CharacterSet.range(codeOf(expression[2]), codeOf(expression[3]))));
      case "param":
        return inside(scope.args[expression[2]]);
      case "app":
        return token(
          this.application(
            expression[2],
            expression[3].map((arg) => substitute(arg, scope.args)),
          ),
        );
      case "alt":
        return choiceOf((expression.slice(2) as RecipeExpression[]).map(inside));
      case "seq":
        return sequenceOf((expression.slice(2) as RecipeExpression[]).map(inside));
      case "star":
        return repeatOf(inside(expression[2]));
      case "plus": {
        const part = inside(expression[2]);
        return sequenceOf([part, repeatOf(part)]);
      }
      case "opt":
        return { kind: "option", part: inside(expression[2]) };
      case "not":
        return { kind: "not", part: inside(expression[2]) };
      case "lookahead":
        return { kind: "ahead", part: inside(expression[2]) };
      case "lex":
        return this.translate(expression[2], { ...scope, skipsSpaces: false });
      case "splice":
        throw new Error("`...` stands only in an overriding rule");
    }
  }

  private application(name: string, args: readonly RecipeExpression[]): Pattern {
    if (name === "end") return { kind: "end" };
    if (name === "caseInsensitive" && args[0][0] === "terminal") {
      const folded = (code: number): string => String.fromCodePoint(code).toUpperCase();
      const letters = [...args[0][2]].map(
        (letter) => new CharacterSet((code) => folded(code) === letter.toUpperCase()),
      );
      return sequenceOf(letters.map(setPattern));
    }
    if (!this.bodies.has(name) && name in PRIMITIVE_SETS)
      return setPattern(CharacterSet.matching(PRIMITIVE_SETS[name]));
    const rule = this.rule(name, args);
    return rule.body?.kind === "set" && !this.distinct.has(name) ? rule.body : { kind: "call", rule };
  }
}
