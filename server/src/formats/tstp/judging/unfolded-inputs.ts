// Some provers drop a function that an axiom defines, `f(X) = t`, by putting `t` in its place throughout the problem,
// and print only the result. What they start from is then implied by the problem, but by no one formula of it.
import { atomsOf, type Formula, mapAtoms, symbolsOfFormula } from "../../../logic/first-order/formula";
import { readingsOf } from "../../../logic/first-order/introduction/definition";
import { substitute } from "../../../logic/first-order/substitution";
import {
  type Application,
  mapArguments,
  symbolsOf,
  type Term,
  type TermSymbol,
  type Variable,
} from "../../../logic/first-order/term";
import { isConjecture, type Problem, type ProblemFormula } from "../problem";
import { type Logical, logicalOf } from "../reading/statement";
import type { Setting } from "./setting";

/** A formula is left as it is if an atom would grow beyond this. */
const LARGEST_ATOM = 10_000;
const MOST_DEFINITIONS = 200;

export class UnfoldedInputs {
  /** No function is defined in terms of itself, directly or not. */
  private readonly equations = new Map<TermSymbol, readonly [head: Application, body: Term]>();
  private readonly sources: Formula[] = [];

  constructor(
    { formulas }: Problem,
    private readonly setting: Setting,
  ) {
    const mustStay = new Set(
      setting.structure.steps.flatMap(({ statement }) => [...(logicalOf(statement)?.symbols ?? [])]),
    );
    for (const { statement } of formulas) {
      const content = logicalOf(statement);
      if (content?.clause?.length !== 1 || isConjecture(statement) || this.sources.length >= MOST_DEFINITIONS) continue;
      const sides = content.clause[0].atom.args;
      for (const {
        form,
        symbols: [symbol],
      } of readingsOf(content.formula).definitions) {
        const side = sides.findIndex((term) => term.kind === "application" && term.symbol === symbol);
        if (form !== "function" || mustStay.has(symbol) || this.equations.has(symbol)) continue;
        if (this.dependsOn(sides[1 - side], symbol)) continue;
        this.equations.set(symbol, [sides[side] as Application, sides[1 - side]]);
        this.sources.push(content.formula);
      }
    }
  }

  /** The input without the defined functions that the proof never mentions. The problem makes the two equivalent. */
  of({ statement }: ProblemFormula): Logical | undefined {
    const content = logicalOf(statement);
    if (!content || ![...content.symbols].some((symbol) => this.equations.has(symbol))) return content;
    return this.setting.memo.get(statement, "unfolded", [...this.sources, ...this.equations.keys()], () => {
      const done = new Map<Term, Term>();
      const formula = mapAtoms(content.formula, (atom) => mapArguments(atom, (arg) => this.unfold(arg, done)));
      if ([...atomsOf(formula)].some(({ size }) => size > LARGEST_ATOM)) return content;
      return { kind: "logical", formula, symbols: symbolsOfFormula(formula) };
    });
  }

  private unfold(term: Term, done: Map<Term, Term>): Term {
    if (term.kind === "variable") return term;
    if (!done.has(term)) {
      const inner = mapArguments(term, (arg) => this.unfold(arg, done));
      const [head, body] = this.equations.get(term.symbol) ?? [];
      const values = head && new Map(head.args.map((parameter, index) => [parameter as Variable, inner.args[index]]));
      const unfolded = body && this.unfold(body, done);
      const isModerate = unfolded && Math.max(unfolded.size, inner.size) <= LARGEST_ATOM;
      done.set(term, values && isModerate ? substitute(unfolded, values) : inner);
    }
    return done.get(term)!;
  }

  private dependsOn(term: Term, symbol: TermSymbol): boolean {
    const reached = symbolsOf(term);
    for (const used of reached) if (this.equations.has(used)) symbolsOf(this.equations.get(used)![1], reached);
    return reached.has(symbol);
  }
}
