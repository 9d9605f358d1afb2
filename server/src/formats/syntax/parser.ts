// Parses one statement at a time by an Ohm grammar.
//
// ohm-js itself is too slow for large proofs and recurses on deep terms, so statements are matched by a machine
// compiled from the same grammar; a property test holds the two equal. ohm-js words the errors.
import type * as Ohm from "ohm-js";
import { LIMITS } from "../../proof/limits";
import { Machine } from "./machine";
import { isSyntactic, type Pattern, Patterns } from "./patterns";
import { Program } from "./program";
import { ruleBodies } from "./recipe";
import type { SyntaxNode } from "./syntax-node";

export type { SyntaxNode };

export interface ParserOptions<Rule extends string> {
  /** The rules whose matches become nodes, start rules among them. A case such as `Term = ... -- call` is the rule `Term_call`. */
  readonly keep: readonly Rule[];
  /** The rules that each open one level of nesting, which `LIMITS.termDepth` bounds. */
  readonly nesting?: readonly string[];
}

export type Parsed<Rule extends string> = { readonly kind: "parsed"; readonly node: SyntaxNode<Rule> } | ParseFailure;

export interface ParseFailure {
  /** `truncated`: the text ended where more was expected. */
  readonly kind: "malformed" | "truncated" | "too-deep";
  /** How far the statement made sense. */
  readonly offset: number;
  /** Such as `expected ")" or ",", but found "."`. Slow, so ask only for faults that will be shown. */
  describe(): string;
}

/** ohm-js is asked only about statements that it can take quickly. */
const OHM_LONGEST = 20_000;
const OHM_DEEPEST = 200;
const CONTEXT_AFTER = 40;
const LONGEST_EXPECTATION = 200;

function foundAt(text: string, offset: number, to: number): string {
  if (offset >= to) return "the end";
  const token = /^(?:[\w$]{1,24}|[^])/u.exec(text.slice(offset, Math.min(to, offset + CONTEXT_AFTER)))?.[0] ?? "";
  return /[\r\n]/.test(token) ? "the end of the line" : JSON.stringify(token);
}

/** Nothing is compiled until the first statement is parsed. The grammar must not be left-recursive. */
export class Parser<Rule extends string> {
  private patterns?: Patterns;
  private ohmGrammar?: Ohm.Grammar;
  private readonly wholeMachines = new Map<string, Machine>();
  private readonly prefixMachines = new Map<string, Machine>();

  /** `recipe` is what importing an `.ohm` file gives. */
  constructor(
    private readonly recipe: string,
    private readonly options: ParserOptions<Rule>,
  ) {}

  /** Matches all of the text between two offsets. The offsets in the result are those of `text`. */
  parse(rule: Rule, text: string, from = 0, to = text.length): Parsed<Rule> {
    return this.match(this.machine(rule, true), rule, text, from, to);
  }

  /** Matches one statement at `from`, whatever follows it. The next one starts at the node's end. */
  parsePrefix(rule: Rule, text: string, from: number, to = text.length): Parsed<Rule> {
    return this.match(this.machine(rule, false), rule, text, from, to);
  }

  /** The grammar as ohm-js runs it. */
  get ohm(): Ohm.Grammar {
    // Loaded late: it takes longer to start than most proofs take to check.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { makeRecipe } = require("ohm-js") as { makeRecipe(recipe: string): Ohm.Grammar };
    return (this.ohmGrammar ??= makeRecipe(this.recipe));
  }

  private match(machine: Machine, rule: Rule, text: string, from: number, to: number): Parsed<Rule> {
    const outcome = machine.run(text, from, to);
    if (outcome.kind === "matched") return { kind: "parsed", node: outcome.nodes[0] as SyntaxNode<Rule> };
    const offset = outcome.furthest;
    if (outcome.kind === "too-deep") {
      return { kind: "too-deep", offset, describe: () => `this is nested more than ${LIMITS.termDepth} deep` };
    }
    const describe = (): string => {
      const found = foundAt(text, offset, to);
      const suitsOhm = offset - from <= OHM_LONGEST && outcome.deepest <= OHM_DEEPEST;
      const expected =
        suitsOhm && this.expectation(rule, text.slice(from, Math.min(to, offset + CONTEXT_AFTER)), offset - from);
      return expected ? `expected ${expected}, but found ${found}` : `did not expect ${found} here`;
    };
    return { kind: offset >= to ? "truncated" : "malformed", offset, describe };
  }

  private expectation(rule: Rule, statement: string, offset: number): string | undefined {
    const result = this.ohm.match(statement, rule);
    if (!result.failed() || result.getRightmostFailurePosition() > offset) return undefined;
    const expected = result.getExpectedText();
    return expected.length <= LONGEST_EXPECTATION ? expected : undefined;
  }

  private machine(rule: Rule, whole: boolean): Machine {
    const machines = whole ? this.wholeMachines : this.prefixMachines;
    let machine = machines.get(rule);
    if (!machine) machines.set(rule, (machine = this.compile(rule, whole)));
    return machine;
  }

  private compile(rule: Rule, whole: boolean): Machine {
    const { keep, nesting = [] } = this.options;
    this.patterns ??= new Patterns(ruleBodies(this.recipe), new Set([...keep, ...nesting]));
    const spaces: Pattern[] = isSyntactic(rule) ? [{ kind: "spaces" }] : [];
    const ending: Pattern[] = whole ? [...spaces, { kind: "end" }] : [];
    const parts: Pattern[] = [...spaces, { kind: "call", rule: this.patterns.rule(rule) }, ...ending];
    return new Machine(
      new Program({ kind: "sequence", parts }, this.patterns.rule("spaces")),
      new Set(keep),
      new Set(nesting),
    );
  }
}
