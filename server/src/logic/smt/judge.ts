// Judges a clause of formulas in equality and linear real arithmetic. The searches are not trusted: `valid` needs a
// certificate that the validator accepts, and `invalid` a model in which the clause evaluates to false.
import type { Budget } from "../../proof/budget";
import { complement, isNegated } from "../propositional/literal";
import { CaseSplit } from "./case-split";
import { type Certificate, restsOnIntegers } from "./certificate";
import { evaluate, type Model, type Value } from "./evaluate";
import { atomOf, type Fact, factOf } from "./facts";
import { printTerm } from "./print";
import { SmallClosure } from "./small-closure";
import { INT } from "./sorts";
import { binds, isComparison, subterms, type Term } from "./term";
import type { Terms } from "./terms";
import { Theories } from "./theories";
import { provedBy } from "./validator";
import { Work } from "./work";

export type Judgement =
  /** `needed` are the clause's facts that the certificate rests on. They are a valid clause too. */
  | { readonly kind: "valid"; readonly certificate: Certificate; readonly needed: readonly Fact[] }
  /** `values` are those of the clause's terms, arguments first, in a model where it is false. */
  | { readonly kind: "invalid"; readonly values: ReadonlyMap<Term, Value> }
  /** The reason completes "not checked, because …". */
  | { readonly kind: "unknown"; readonly reason: string };

export interface JudgeOptions {
  /** Whether a clause may be accepted because no integer lies between two neighbouring ones. */
  readonly integers?: boolean;
  /** The work allowed for one clause, besides some for each literal. It is counted, not timed. */
  readonly work?: number;
}

const DEFAULT_WORK = 3_000_000;
const WORK_PER_LITERAL = 200;
/** Searching up to this many facts takes less than making a set of them. */
const SEARCHED_FACTS = 64;
const NEEDS_INTEGERS =
  "it does not hold over the reals, and integer arithmetic is checked only under a logic that has it";

export class Judge {
  readonly work: Work;
  private readonly theories: Theories;
  private readonly smallClosure: SmallClosure;

  constructor(
    readonly terms: Terms,
    budget: Budget,
    private readonly options: JudgeOptions = {},
  ) {
    this.work = new Work(budget);
    this.smallClosure = new SmallClosure(terms);
    this.theories = new Theories(terms, this.work.spend, options.integers ?? false);
  }

  /** Whether one of the formulas holds in every model. Free variables count as constants, and binders as atoms. */
  clause(formulas: readonly Term[]): Judgement {
    return this.facts(formulas.map(factOf));
  }

  facts(clause: readonly Fact[]): Judgement {
    const judgement = this.withinLimit(clause, () => {
      const assumed = clause.map(complement);
      const direct = this.refuteDirectly(assumed);
      const outcome = direct ? { certificate: direct } : new CaseSplit(this.terms, this.theories).refute(assumed);
      return outcome.certificate ? this.validated(outcome.certificate, clause) : this.evaluated(outcome.model, clause);
    });
    return judgement ?? { kind: "unknown", reason: "the search for a proof or a counterexample reached its limit" };
  }

  /** The same judgement, sooner, for a caller that has no use for a short certificate. */
  inHaste(clause: readonly Fact[]): Judgement {
    const path = this.smallClosure.refute(clause.map(complement));
    return path ? this.validated([path], clause) : this.facts(clause);
  }

  /** The facts that one equality path or one Farkas sum needs of a clause, if either proves it. It splits no cases. */
  directly(clause: readonly Fact[]): readonly Fact[] | undefined {
    const judgement = this.withinLimit(clause, () => {
      const certificate = this.refuteDirectly(clause.map(complement));
      return certificate && this.validated(certificate, clause);
    });
    return judgement?.kind === "valid" ? judgement.needed : undefined;
  }

  private withinLimit<Result>(clause: readonly Fact[], search: () => Result): Result | undefined {
    return this.work.within((this.options.work ?? DEFAULT_WORK) + WORK_PER_LITERAL * clause.length, search);
  }

  private refuteDirectly(assumed: readonly Fact[]): Certificate | undefined {
    const { theories, terms } = this;
    const compares = assumed.some((fact) => isComparison(atomOf(terms, fact).op));
    const conflict = compares
      ? (theories.refuteByArithmetic(assumed) ?? theories.refuteByEquality(assumed))
      : (theories.refuteByEquality(assumed) ?? theories.refuteByArithmetic(assumed));
    return conflict && [conflict];
  }

  private validated(certificate: Certificate, clause: readonly Fact[]): Judgement {
    const needed = provedBy(certificate, this.terms, this.theories.constraints);
    if (!needed || !isSubset(needed, clause)) {
      return { kind: "unknown", reason: "the validator refused the certificate that was found" };
    }
    const usesIntegers = !this.options.integers && certificate.some(restsOnIntegers);
    return usesIntegers ? { kind: "unknown", reason: NEEDS_INTEGERS } : { kind: "valid", certificate, needed };
  }

  private evaluated(model: Model, clause: readonly Fact[]): Judgement {
    const atoms = clause.map((fact) => atomOf(this.terms, fact));
    const values = evaluate(atoms, model);
    const open = atoms.filter((atom, at) => values.get(atom) !== isNegated(clause[at]));
    return open.length === 0
      ? { kind: "invalid", values }
      : { kind: "unknown", reason: obstacleIn(open, this.options) };
  }
}

function isSubset(part: readonly Fact[], whole: readonly Fact[]): boolean {
  const members = whole.length > SEARCHED_FACTS ? new Set(whole) : undefined;
  return part.every((fact) => (members ? members.has(fact) : whole.includes(fact)));
}

/** Why a case that the theories allow is no counterexample. */
function obstacleIn(atoms: readonly Term[], { integers }: JudgeOptions): string {
  const all = subterms(atoms, (term) => !binds(term));
  const shown = (term: Term): string => printTerm(term, { longest: 60 });
  for (const term of all) {
    const { op, args, sort } = term;
    if (binds(term)) return `it may rest on the meaning of ${shown(term)}, and ${op} is not interpreted`;
    if (op === "foreign") return `it may rest on the meaning of ${term.head.name}, which is not interpreted`;
    if (sort.kind === "foreign") return `it may rest on the meaning of the sort ${sort.text}, which is not interpreted`;
    const divisors = op === "/" ? args.slice(1) : [];
    if (divisors.some(({ value }) => value?.isZero))
      return `it may rest on the value of ${shown(term)}, a division by zero`;
    const isProduct = op === "*" && args.filter(({ value }) => !value).length > 1;
    if (isProduct || divisors.some(({ value }) => !value)) return `it may rest on ${shown(term)}, which is not linear`;
  }
  if (!all.some(({ sort, value }) => sort === INT && !value)) return "its numbers grow too large";
  return integers
    ? "it does not hold over the reals, and rounding and branching on its integers did not settle it"
    : NEEDS_INTEGERS;
}
