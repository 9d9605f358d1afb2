// The reasoning that rules share, and the general check for steps that no rule recognises.
import type { Chain } from "../../logic/propositional/hints/hint-trail";
import { ChainFinder } from "../../logic/propositional/hints/chain-finder";
import { CanonicalForms } from "../../logic/smt/binders/canonical";
import { Instantiation } from "../../logic/smt/binders/instantiation";
import { factOf } from "../../logic/smt/facts";
import { Judge, type Judgement } from "../../logic/smt/judge";
import { Constraints } from "../../logic/smt/linear";
import type { Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";
import type { Budget } from "../../proof/budget";
import { LIMITS } from "../../proof/limits";
import { IntLists } from "../../proof/int-lists";
import { factsOf } from "./literals";
import type { Clause, Premise } from "./rules/rule";

export type Entailment = Judgement & { readonly isCutShort?: boolean };

/** Thrown once substitutions have made more terms than `LIMITS.expandedTerms` allows a file. */
export class TooManyTerms extends Error {}

const WORK_PER_STEP = 2_000_000;
const INSTANTIATION_ROUNDS = 3;
const TERMS_PER_POLL = 1 << 10;

export class Reasoner {
  readonly forms: CanonicalForms;
  readonly constraints: Constraints;
  private readonly judge: Judge;
  /** By step: the facts of what it means. */
  private readonly clauses = new IntLists();
  private finder?: { readonly chains: ChainFinder; readonly variables: number };

  constructor(
    readonly terms: Terms,
    budget: Budget,
  ) {
    let rebuilt = 0;
    this.forms = new CanonicalForms(terms, () => {
      if (++rebuilt % TERMS_PER_POLL === 0) budget.poll();
      if (rebuilt > LIMITS.expandedTerms) throw new TooManyTerms();
    });
    this.constraints = new Constraints(terms);
    this.judge = new Judge(terms, budget, { integers: true, work: WORK_PER_STEP });
  }

  /** Records what the next step means, for later chains. */
  learn(clause: Clause): void {
    this.clauses.add(factsOf(this.terms, clause));
  }

  /** Resolutions from the premises to the clause or a part of it, with literals taken exactly as written. */
  chainTo(clause: Clause, premises: readonly Premise[]): Chain | undefined {
    if (!this.finder || this.finder.variables < this.terms.size) {
      const variables = 2 * this.terms.size;
      this.finder = { chains: new ChainFinder(this.clauses, variables), variables };
    }
    return this.finder.chains.find(
      Int32Array.from(factsOf(this.terms, clause)),
      premises.map(({ step }) => step.id),
    );
  }

  /** The literals of `given` that `clause` lacks, up to symmetry, double negation and the names of bound variables. */
  lacking(clause: Clause, given: Clause): Term[] {
    const canonical = (literal: Term): Term => this.forms.of(literal);
    const present = new Set(clause.map(factOf));
    const open = given.filter((literal) => !present.has(factOf(literal)) && factsOf(this.terms, [literal]).length > 0);
    if (open.length === 0) return open;
    const similar = new Set(clause.map(canonical).map(factOf));
    return open.filter((literal) => !similar.has(factOf(canonical(literal))));
  }

  /** By Boolean reasoning, congruence and linear arithmetic; failing that, with instances of the quantifiers. */
  entails(premises: readonly Clause[], conclusion: Clause): Entailment {
    const { terms, forms } = this;
    const denied = (clause: Clause): Term =>
      terms.not(clause.length === 1 ? clause[0] : clause.length === 0 ? terms.false : terms.builtin("or", clause));
    const goal = [...premises.map(denied), ...conclusion].map((formula) => forms.of(formula));
    const workBefore = this.judge.work.spent;
    const direct = this.judge.clause(goal);
    if (direct.kind !== "unknown") return direct;
    if (this.judge.work.spent - workBefore > WORK_PER_STEP) return { ...direct, isCutShort: true };
    const instantiation = new Instantiation(forms, goal);
    for (let round = 0; round < INSTANTIATION_ROUNDS && instantiation.deepen(); round++) {
      const judgement = this.judge.clause([...goal, ...[...instantiation.lemmas].map((lemma) => terms.not(lemma))]);
      if (judgement.kind === "valid") return judgement;
    }
    return instantiation.lemmas.size === 0
      ? direct
      : { kind: "unknown", reason: "no proof was found with the instances of its quantifiers that were tried" };
  }
}
