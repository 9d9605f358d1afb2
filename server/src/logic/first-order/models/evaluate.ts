// The truth of a formula in a finite model, straight from the definition. It relies on none of the searches or
// normal forms, and confirms each countermodel before a step is rejected with it.

import { type Formula, freeVariablesOf, sizeOf, symbolsOfFormula } from "../formula";
import { isEquation, type Term, type TermSymbol, type Variable } from "../term";
import type { Work } from "../work";
import type { Model } from "./model";

/** The formulas must be closed. */
export function isCountermodel(model: Model, premises: readonly Formula[], conclusion: Formula, work: Work): boolean {
  const symbols = new Set<TermSymbol>();
  for (const formula of [...premises, conclusion]) symbolsOfFormula(formula, symbols);
  const values = [...symbols].filter(({ kind }) => kind === "value");
  if (new Set(values.map((value) => `${value.sort} ${model.valueAt(value, [])}`)).size < values.length) return false;
  return !holdsIn(model, conclusion, work) && premises.every((premise) => holdsIn(model, premise, work));
}

export function holdsIn(model: Model, formula: Formula, work: Work): boolean {
  return new Evaluator(model, work).holds(formula);
}

export class Evaluator {
  readonly assignment = new Map<Variable, number>();
  private readonly freeVariables = new Map<Formula, Set<Variable>>();

  constructor(
    private readonly model: Model,
    private readonly work: Work,
  ) {}

  private valueOf(term: Term): number {
    if (term.kind === "variable") return this.assignment.get(term)!;
    this.work.spend(3 + term.args.length);
    const args = term.args.map((arg) => this.valueOf(arg));
    return isEquation(term) ? Number(args[0] === args[1]) : this.model.valueAt(term.symbol, args);
  }

  holds(formula: Formula): boolean {
    switch (formula.kind) {
      case "constant":
        return formula.value;
      case "atom":
        return this.valueOf(formula.atom) === 1;
      case "not":
        return !this.holds(formula.body);
      case "and":
        return formula.parts.every((part) => this.holds(part));
      case "or":
        return formula.parts.some((part) => this.holds(part));
      case "implies":
        return !this.holds(formula.left) || this.holds(formula.right);
      case "implied-by":
        return this.holds(formula.left) || !this.holds(formula.right);
      case "iff":
        return this.holds(formula.left) === this.holds(formula.right);
      case "xor":
        return this.holds(formula.left) !== this.holds(formula.right);
      case "nor":
        return !this.holds(formula.left) && !this.holds(formula.right);
      case "nand":
        return !this.holds(formula.left) || !this.holds(formula.right);
      case "forall":
        return !this.canBe(false, formula.variables, formula.body);
      case "exists":
        return this.canBe(true, formula.variables, formula.body);
    }
  }

  /** Whether some values of the variables give the body this truth value. Long prefixes make the short cuts matter. */
  private canBe(wanted: boolean, written: readonly Variable[], body: Formula): boolean {
    this.work.spend(1 + written.length);
    if (body.kind === "not") return this.canBe(!wanted, written, body.body);
    if (body.kind === (wanted ? "exists" : "forall"))
      return this.canBe(wanted, [...written, ...body.variables], body.body);
    if (body.kind === (wanted ? "or" : "and")) return body.parts.some((part) => this.canBe(wanted, written, part));
    const bound = new Set(written);
    const variables = [...this.freeIn(body)].filter((variable) => bound.has(variable));
    return this.search(wanted, variables, partsOf(body, wanted ? "and" : "or"), () => true);
  }

  /** Tries the values of the variables that give every part this truth value, until `accept` takes one. */
  search(wanted: boolean, variables: readonly Variable[], parts: readonly Formula[], accept: () => boolean): boolean {
    this.work.spend(2 * (variables.length + parts.length));
    const counts = new Map(variables.map((variable, index) => [variable, index + 1]));
    const decidedAfter: Formula[][] = Array.from({ length: variables.length + 1 }, () => []);
    for (const part of parts) {
      decidedAfter[[...this.freeIn(part)].reduce((most, free) => Math.max(most, counts.get(free) ?? 0), 0)].push(part);
    }
    const extend = (count: number): boolean => {
      this.work.spend();
      if (decidedAfter[count].some((part) => this.holds(part) !== wanted)) return false;
      if (count === variables.length) return accept();
      for (let element = 0; element < this.model.sizeOf(variables[count].sort); element++) {
        this.assignment.set(variables[count], element);
        if (extend(count + 1)) return true;
      }
      return false;
    };
    const outer = variables.map((variable) => this.assignment.get(variable) ?? 0);
    const isFound = extend(0);
    variables.forEach((variable, index) => this.assignment.set(variable, outer[index]));
    return isFound;
  }

  private freeIn(formula: Formula): Set<Variable> {
    if (!this.freeVariables.has(formula)) {
      this.work.spend(2 * sizeOf(formula));
      this.freeVariables.set(formula, freeVariablesOf(formula));
    }
    return this.freeVariables.get(formula)!;
  }
}

function partsOf(formula: Formula, kind: "and" | "or"): Formula[] {
  return formula.kind === kind ? formula.parts.flatMap((part) => partsOf(part, kind)) : [formula];
}
