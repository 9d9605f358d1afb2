// An equality lemma as instances of the equality axioms, after Fellner's proof production and the worklist of
// "EUF-Proofs for SMT4J": a path becomes one transitivity clause, and each congruence on it a congruence clause over
// the paths between its arguments. Each pair of terms is derived once, so the output is linear in the paths' lengths.
import type { NodeId } from "../equality/applications";
import { BY_CONGRUENCE, BY_OFFSET, type Edge } from "../equality/proof-forest";
import { complement, isNegated } from "../propositional/literal";
import { Equations } from "./equations";
import { atomOf, type Fact, factOf } from "./facts";
import type { Terms } from "./terms";

/**
 * A `definition` ties an equation to another kind of formula: to a chain or a `distinct` that implies it, or a formula
 * to its being equal to `true` or `false`. Equations may face either way.
 */
export type Axiom = "reflexivity" | "symmetry" | "transitivity" | "congruence" | "predicate-congruence" | "definition";

export interface Instance {
  readonly axiom: Axiom;
  /** The negated premises in the order of the path or the arguments, and last what they give. They may repeat. */
  readonly clause: readonly Fact[];
}

export interface Expansion {
  /** With the conclusion's literals false, each in turn is unit and the last is false: a resolution chain. */
  readonly instances: readonly Instance[];
  /** A subset of the lemma. It is a tautology if there are no instances. */
  readonly conclusion: readonly Fact[];
}

/**
 * Nothing unless congruence closure proves the clause without offsets.
 * With `everyArgument`, a congruence also has a premise `t = t` for each argument that stays the same.
 */
export function expandLemma(terms: Terms, clause: readonly Fact[], everyArgument = false): Expansion | undefined {
  const equations = new Equations(terms);
  equations.load(clause.map(complement));
  const path = equations.refute();
  if (!path?.conflict || path.merges.some(({ reason }) => reason === BY_OFFSET)) return undefined;
  const [conflict] = equations.conflicts();
  return new Expander(terms, equations, everyArgument).expand(conflict, new Set(clause));
}

type Pair = readonly [NodeId, NodeId];

class Expander {
  private readonly instances: Instance[] = [];
  /** The fact that says that two nodes are equal, for the pairs that are given or derived. */
  private readonly equalities = new Map<number, Fact>();

  constructor(
    private readonly terms: Terms,
    private readonly equations: Equations,
    private readonly everyArgument: boolean,
  ) {
    for (const { left, right, reason } of equations.equations) {
      if (this.isEquationOf(reason, [left, right]) && !isNegated(reason))
        this.equalities.set(this.keyOf([left, right]), reason);
    }
  }

  expand(conflict: Edge, lemma: ReadonlySet<Fact>): Expansion {
    const { left, right, reason } = conflict;
    const pair: Pair = [left, right];
    const path = reason < 0 ? this.equations.closure.path(left, right) : [];
    if (this.isPredicateChain(path)) this.predicateChain(path);
    else if (reason >= 0 && isNegated(reason)) this.deriveAs(complement(reason), pair);
    else {
      this.derive([pair]);
      this.add("definition", reason < 0 ? [] : [reason], complement(this.equalities.get(this.keyOf(pair))!));
    }
    if (this.instances.length === 0)
      return { instances: [], conclusion: [...lemma].filter((fact) => lemma.has(complement(fact))) };
    const derived = new Set(this.instances.slice(0, -1).map(({ clause }) => complement(clause.at(-1)!)));
    const mentioned = new Set(
      this.instances.flatMap(({ clause }, at) => (at === this.instances.length - 1 ? clause : clause.slice(0, -1))),
    );
    return {
      instances: this.instances,
      conclusion: [...lemma].filter((fact) => mentioned.has(fact) && !derived.has(fact)),
    };
  }

  private deriveAs(goal: Fact, pair: Pair): void {
    const given = this.equalities.get(this.keyOf(pair));
    if (given === undefined) this.derive([pair], goal);
    else if (given !== goal) this.add("symmetry", [given], goal);
  }

  /** Derives that each pair is equal, premises first. The first pair's equation is `goal`, if that is given. */
  private derive(pairs: readonly Pair[], goal?: Fact): void {
    const open: { pair: Pair; step?: ReturnType<Expander["stepFor"]> }[] = pairs.map((pair) => ({ pair })).reverse();
    while (open.length > 0) {
      const task = open.at(-1)!;
      const key = this.keyOf(task.pair);
      if (this.equalities.has(key)) open.pop();
      else if (!task.step)
        for (const pair of (task.step = this.stepFor(task.pair)).premises.toReversed()) open.push({ pair });
      else {
        const [left, right] = task.pair.map((node) => this.equations.termOf(node));
        const equality = (open.length === 1 ? goal : undefined) ?? factOf(this.terms.equal(left, right));
        this.add(task.step.axiom, task.step.given ?? this.equalitiesOf(task.step.premises), equality);
        this.equalities.set(key, equality);
      }
    }
  }

  private stepFor([left, right]: Pair): { axiom: Axiom; premises: Pair[]; given?: Fact[] } {
    const path = this.equations.closure.path(left, right);
    if (path.length === 0) return { axiom: "reflexivity", premises: [] };
    if (path.length > 1) return { axiom: "transitivity", premises: path.map((edge) => [edge.left, edge.right]) };
    const [edge] = path;
    if (edge.reason === BY_CONGRUENCE) return { axiom: "congruence", premises: this.argumentPairs(edge) };
    return { axiom: "definition", premises: [], given: [edge.reason] };
  }

  /** Whether a path from `true` to `false` runs through applications of one predicate alone. */
  private isPredicateChain(path: readonly Edge[]): boolean {
    const isValue = ({ reason }: Edge, node: NodeId): boolean =>
      reason >= 0 && atomOf(this.terms, reason) === this.equations.termOf(node);
    if (path.length < 2 || !isValue(path[0], path[0].right) || !isValue(path.at(-1)!, path.at(-1)!.left)) return false;
    return path
      .slice(1, -1)
      .every(({ reason, left }) => reason === BY_CONGRUENCE && this.equations.termOf(left).op === "apply");
  }

  private predicateChain(path: readonly Edge[]): void {
    for (const edge of path.slice(1, -1)) {
      const pairs = this.argumentPairs(edge);
      const [from, to] = [edge.left, edge.right].map((node) => factOf(this.equations.termOf(node)));
      this.derive(pairs);
      this.add("predicate-congruence", [...this.equalitiesOf(pairs), from], to);
    }
  }

  private argumentPairs({ left, right }: Edge): Pair[] {
    const { equations } = this;
    const others = equations.termOf(right).args;
    const pairs = equations
      .termOf(left)
      .args.map((arg, at): Pair => [equations.nodeOf(arg), equations.nodeOf(others[at])]);
    return pairs.filter(([first, second]) => this.everyArgument || first !== second);
  }

  private isEquationOf(fact: Fact, pair: Pair): boolean {
    const { op, args } = atomOf(this.terms, fact);
    return op === "=" && args.length === 2 && pair.every((node, at) => this.equations.termOf(node) === args[at]);
  }

  private equalitiesOf(pairs: readonly Pair[]): Fact[] {
    return pairs.map((pair) => this.equalities.get(this.keyOf(pair))!);
  }

  private add(axiom: Axiom, premises: readonly Fact[], conclusion: Fact): void {
    this.instances.push({ axiom, clause: [...premises.map(complement), conclusion] });
  }

  private keyOf([left, right]: Pair): number {
    return Math.min(left, right) * this.equations.closure.size + Math.max(left, right);
  }
}
