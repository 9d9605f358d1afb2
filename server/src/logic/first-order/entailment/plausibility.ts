// A filter for the structural prover: its rules with every variable read as a wildcard. That takes polynomial time,
// and keeps the real search from backtracking through pairs of subformulas that cannot imply each other.

import type { Nnf, NnfLiteral } from "../normal-form/nnf";
import { isEquation, type Term } from "../term";
import type { Work } from "../work";

const COMPARED_DEPTH = 5;

export class PairTable<Value> {
  private readonly rows = new Map<Nnf, Map<Nnf, Value>>();

  get(premise: Nnf, goal: Nnf): Value | undefined {
    return this.rows.get(goal)?.get(premise);
  }

  set(premise: Nnf, goal: Nnf, value: Value): void {
    if (!this.rows.has(goal)) this.rows.set(goal, new Map());
    this.rows.get(goal)!.set(premise, value);
  }
}

export class Plausibility {
  private readonly known = new PairTable<boolean>();

  constructor(private readonly work: Work) {}

  mayImply(premise: Nnf, goal: Nnf): boolean {
    while ("body" in premise) premise = premise.body;
    while ("body" in goal) goal = goal.body;
    if (premise.shape === goal.shape) return true;
    this.work.spend();
    if (premise.kind === "literal" && goal.kind === "literal") return mayClose(premise, goal);
    if (premise.kind === "literal") return this.decompose(premise, goal);
    this.work.spend(4);
    let result = this.known.get(premise, goal);
    if (result === undefined) this.known.set(premise, goal, (result = this.decompose(premise, goal)));
    return result;
  }

  private decompose(premise: Nnf, goal: Nnf): boolean {
    if (goal.kind === "and") return goal.parts.every((part) => this.mayImply(premise, part));
    if (premise.kind === "or") return premise.parts.every((part) => this.mayImply(part, goal));
    const conjuncts = premise.kind === "and" ? premise.parts : [];
    const disjuncts = goal.kind === "or" ? goal.parts : [];
    return (
      conjuncts.some(({ shape }) => shape === goal.shape) ||
      disjuncts.some(({ shape }) => shape === premise.shape) ||
      conjuncts.some((part) => this.mayImply(part, goal)) ||
      disjuncts.some((part) => (premise.kind === "literal" || part.kind !== "literal") && this.mayImply(premise, part))
    );
  }
}

function mayClose(premise: NnfLiteral, goal: NnfLiteral): boolean {
  const [known, wanted] = [premise.atom.args, goal.atom.args];
  if (!premise.positive && isEquation(premise.atom) && mayUnify(known[0], known[1])) return true;
  if (goal.positive && isEquation(goal.atom) && mayUnify(wanted[0], wanted[1])) return true;
  if (premise.positive !== goal.positive || premise.atom.symbol !== goal.atom.symbol) return false;
  if (mayUnify(premise.atom, goal.atom)) return true;
  return isEquation(goal.atom) && mayUnify(known[0], wanted[1]) && mayUnify(known[1], wanted[0]);
}

function mayUnify(left: Term, right: Term, depth = COMPARED_DEPTH): boolean {
  if (left === right || left.kind === "variable" || right.kind === "variable" || depth === 0) return true;
  if (left.symbol !== right.symbol || (left.isGround && right.isGround)) return false;
  return left.args.every((arg, index) => mayUnify(arg, right.args[index], depth - 1));
}
