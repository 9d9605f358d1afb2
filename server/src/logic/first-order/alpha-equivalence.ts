import { childrenOf, type Formula } from "./formula";
import { type Application, isEquation, type Term, type Variable } from "./term";

/**
 * Whether the formulas differ only in the names of bound variables, the sides of equations and the grouping of
 * adjacent quantifiers of one kind. Free variables must be the same.
 */
export function alphaEquivalent(left: Formula, right: Formula): boolean {
  return new Comparison().formulas(left, right);
}

class Comparison {
  /** For each bound variable, the depths of its binders, innermost last. */
  private readonly leftBinders = new Map<Variable, number[]>();
  private readonly rightBinders = new Map<Variable, number[]>();
  private depth = 0;

  formulas(left: Formula, right: Formula): boolean {
    if (left.kind !== right.kind) return false;
    if (left.kind === "constant") return right.kind === "constant" && left.value === right.value;
    if (left.kind === "atom") return right.kind === "atom" && this.atoms(left.atom, right.atom);
    if ("variables" in left) return this.quantified(prefixOf(left), prefixOf(right));
    const [lefts, rights] = [childrenOf(left), childrenOf(right)];
    return lefts.length === rights.length && lefts.every((child, index) => this.formulas(child, rights[index]));
  }

  private quantified([lefts, leftBody]: Prefix, [rights, rightBody]: Prefix): boolean {
    if (lefts.length !== rights.length || lefts.some(({ sort }, index) => sort !== rights[index].sort)) return false;
    lefts.forEach((bound, index) => {
      this.depth++;
      bindersOf(this.leftBinders, bound).push(this.depth);
      bindersOf(this.rightBinders, rights[index]).push(this.depth);
    });
    const same = this.formulas(leftBody, rightBody);
    for (const bound of lefts) bindersOf(this.leftBinders, bound).pop();
    for (const bound of rights) bindersOf(this.rightBinders, bound).pop();
    return same;
  }

  private atoms(left: Application, right: Application): boolean {
    if (this.terms(left, right)) return true;
    if (!isEquation(left) || !isEquation(right)) return false;
    return this.terms(left.args[0], right.args[1]) && this.terms(left.args[1], right.args[0]);
  }

  private terms(left: Term, right: Term): boolean {
    if (left.isGround || right.isGround) return left === right;
    if (left.kind === "variable") {
      if (right.kind !== "variable") return false;
      const binder = this.leftBinders.get(left)?.at(-1);
      return binder === this.rightBinders.get(right)?.at(-1) && (binder !== undefined || left === right);
    }
    if (right.kind === "variable" || left.symbol !== right.symbol) return false;
    return left.args.every((arg, index) => this.terms(arg, right.args[index]));
  }
}

type Prefix = [variables: Variable[], body: Formula];

function prefixOf(formula: Formula): Prefix {
  const variables: Variable[] = [];
  let body = formula;
  for (; "variables" in body && body.kind === formula.kind; body = body.body) {
    for (const bound of body.variables) variables.push(bound);
  }
  return [variables, body];
}

function bindersOf(binders: Map<Variable, number[]>, bound: Variable): number[] {
  if (!binders.has(bound)) binders.set(bound, []);
  return binders.get(bound)!;
}
