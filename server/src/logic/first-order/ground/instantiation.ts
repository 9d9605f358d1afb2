// Refutes clauses by ground reasoning. The SAT search proposes literals, congruence and arithmetic rule out contradictory
// ones, and CCFV adds instances of the other clauses that conflict with them (Reynolds, Tinelli and de Moura, "Finding
// Conflicting Instances of Quantified Formulas in SMT") or, failing that, that would add one literal to them.
// Blind instances come last.
// Every clause that the SAT search gets is an instance of a given one or valid, so a refutation is sound.

import { complement as flip, type Literal as SatLiteral } from "../../propositional/literal";
import { LinearLemmas } from "../arithmetic/linear-lemmas";
import { atomKey, type Clause, complement, type Literal, literalKey, sizeOfClause, substituteClause } from "../clause";
import type { Substitution } from "../substitution";
import type { TermSymbol } from "../term";
import type { Work } from "../work";
import { BlindInstances } from "./blind-instances";
import { BoundedSolver } from "./bounded-solver";
import { Ccfv } from "./ccfv";
import { GroundContext } from "./ground-context";

export interface ClauseInstance {
  readonly clause: Clause;
  readonly substitution: Substitution;
}

export type Instantiation =
  | { readonly kind: "refutation"; readonly instances: readonly ClauseInstance[] }
  /** The context satisfies the ground clauses, and no new instance was found. */
  | { readonly kind: "stuck"; readonly context: GroundContext };

const INSTANCES_PER_CLAUSE = 24;
/** CCFV keeps a clause's unsolved parts on the call stack. */
const LARGEST_CLAUSE = 400;

export function instantiate(clauses: readonly Clause[], equality: TermSymbol, work: Work): Instantiation {
  return new Loop(new LinearLemmas(equality, work), work).run(clauses);
}

class Loop {
  private readonly solver: BoundedSolver;
  private readonly atoms = new Map<number, SatLiteral>();
  private readonly ground: Clause[] = [];
  /** Each instance holds under an assumption of its own, which tells whether the refutation used it. */
  private readonly instances = new Map<SatLiteral, ClauseInstance>();
  private readonly instanceKeys = new Set<string>();

  constructor(
    private readonly arithmetic: LinearLemmas,
    private readonly work: Work,
  ) {
    this.solver = new BoundedSolver(work);
  }

  run(clauses: readonly Clause[]): Instantiation {
    const quantified: Clause[] = [];
    for (const clause of clauses) {
      if (clause.every(({ atom }) => atom.isGround)) this.addGround(clause, []);
      else if (sizeOfClause(clause) <= LARGEST_CLAUSE) quantified.push(clause);
    }
    let blind: BlindInstances | undefined;
    while (this.solver.isSatisfiable([...this.instances.keys()])) {
      const context = new GroundContext(this.neededLiterals(), this.work);
      const conflicts = context.conflicts();
      for (const conflict of conflicts) this.solver.add(conflict.map((literal) => flip(this.encode(literal))));
      if (conflicts.length > 0) continue;
      const lemmas = this.arithmetic.lemmasFor(context);
      for (const lemma of lemmas) this.addGround(lemma, []);
      if (lemmas.length > 0) continue;
      const ccfv = new Ccfv(context, this.work);
      const isExtended =
        this.addInstances(quantified, (clause) => ccfv.solutions(clause.map(complement), 0, INSTANCES_PER_CLAUSE)) ||
        this.addInstances(quantified, (clause) => ccfv.solutions(clause.map(complement), 1, INSTANCES_PER_CLAUSE)) ||
        this.addInstances(quantified, (clause) => (blind ??= new BlindInstances(clauses)).substitutionsFor(clause));
      if (!isExtended) return { kind: "stuck", context };
    }
    const used = new Set(this.solver.failedAssumptions());
    return {
      kind: "refutation",
      instances: [...this.instances].filter(([guard]) => used.has(guard)).map(([, instance]) => instance),
    };
  }

  /** True literals that suffice to satisfy the ground clauses. */
  private neededLiterals(): Literal[] {
    const needed = new Map<SatLiteral, Literal>();
    for (const clause of this.ground) {
      this.work.spend(clause.length);
      if (clause.some((literal) => needed.has(this.encode(literal)))) continue;
      const chosen = clause.find((literal) => this.solver.isTrue(this.encode(literal)))!;
      needed.set(this.encode(chosen), chosen);
    }
    return [...needed.values()];
  }

  private addInstances(clauses: readonly Clause[], find: (clause: Clause) => readonly Substitution[]): boolean {
    const before = this.instances.size;
    for (const clause of clauses) {
      for (const substitution of find(clause)) {
        const instance = substituteClause(clause, substitution);
        this.work.spend(10 + sizeOfClause(clause));
        const key = instance.map(literalKey).join();
        if (this.instanceKeys.has(key)) continue;
        this.instanceKeys.add(key);
        const guard = this.solver.newLiteral();
        this.instances.set(guard, { clause, substitution });
        this.addGround(instance, [flip(guard)]);
      }
    }
    return this.instances.size > before;
  }

  private addGround(clause: Clause, guards: SatLiteral[]): void {
    this.ground.push(clause);
    this.solver.add([...guards, ...clause.map((literal) => this.encode(literal))]);
  }

  private encode({ positive, atom }: Literal): SatLiteral {
    const key = atomKey(atom);
    if (!this.atoms.has(key)) this.atoms.set(key, this.solver.newLiteral());
    return positive ? this.atoms.get(key)! : flip(this.atoms.get(key)!);
  }
}
