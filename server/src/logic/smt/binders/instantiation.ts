// Valid formulas about quantifiers, with which a ground reasoner can follow a rewriting of them: miniscoping,
// prenexing, the duality of ∀ and ∃, the one-point rule, skolemisation, and any change to a body.
//
// There are two kinds. A quantifier is equivalent to its body at its choice terms, by the meaning of choice. And a
// `forall` implies each instance, as each instance implies an `exists`. Which instances are tried is only a heuristic.
import { fits, UNKNOWN_SORT } from "../sorts";
import { binds, subterms, type Term } from "../term";
import type { CanonicalForms } from "./canonical";
import { pointsOf } from "./guards";

const MOST_QUANTIFIERS = 40;
const MOST_INSTANCES_EACH = 64;
const MOST_VARIABLES = 24;

const isQuantifier = ({ op, bound }: Term): boolean =>
  (op === "forall" || op === "exists") && bound.length <= MOST_VARIABLES;

export class Instantiation {
  /** In canonical form. */
  readonly lemmas = new Set<Term>();
  private readonly witnesses = new Map<Term, readonly Term[]>();
  private unseen: readonly Term[];

  /** The formulas are in canonical form. */
  constructor(
    private readonly forms: CanonicalForms,
    private readonly formulas: readonly Term[],
  ) {
    this.unseen = formulas;
  }

  /** Adds the lemmas of one more level of nesting. False if there is none. */
  deepen(): boolean {
    const before = this.lemmas.size;
    const found = subterms(this.unseen, (term) => !binds(term)).filter(
      (term) => isQuantifier(term) && !this.witnesses.has(term),
    );
    const bodies = found
      .slice(0, MOST_QUANTIFIERS - this.witnesses.size)
      .map((quantifier) => this.skolemise(quantifier));
    for (const quantifier of this.witnesses.keys()) {
      for (const values of this.tuplesFor(quantifier)) bodies.push(this.instantiate(quantifier, values));
    }
    this.unseen = bodies;
    return this.lemmas.size > before;
  }

  private skolemise(quantifier: Term): Term {
    const { forms } = this;
    const witnesses = forms.witnesses(quantifier).map((witness) => forms.of(witness));
    this.witnesses.set(quantifier, witnesses);
    const body = forms.of(forms.instance(quantifier, witnesses));
    this.lemmas.add(forms.terms.equal(quantifier, body));
    return body;
  }

  private instantiate(quantifier: Term, values: readonly Term[]): Term {
    const { forms } = this;
    const body = forms.of(forms.instance(quantifier, values));
    this.lemmas.add(forms.terms.builtin("=>", quantifier.op === "forall" ? [quantifier, body] : [body, quantifier]));
    return body;
  }

  /** First the other quantifiers' witnesses in their own order, then mixtures of truth values, witnesses, matches and points. */
  private tuplesFor(quantifier: Term): (readonly Term[])[] {
    const { bound } = quantifier;
    const { terms } = this.forms;
    const others = [...this.witnesses].filter(([other]) => other !== quantifier).map(([, witnesses]) => witnesses);
    const suits = (value: Term, at: number): boolean => value.sort !== UNKNOWN_SORT && fits(value.sort, bound[at].sort);
    const aligned = others.filter((witnesses) => witnesses.length === bound.length && witnesses.every(suits));
    let mixtures: Term[][] = [[]];
    bound.forEach((variable, at) => {
      const witnesses = [
        ...new Set([terms.true, terms.false, ...others.flat(), ...this.matches(variable, quantifier)]),
      ].filter((value) => suits(value, at));
      const candidates = witnesses.length > 0 ? witnesses : [this.witnesses.get(quantifier)?.[at] ?? variable];
      mixtures = mixtures
        .flatMap((values) => candidates.map((candidate) => [...values, candidate]))
        .slice(0, MOST_INSTANCES_EACH);
    });
    const tuples = [...aligned, ...mixtures];
    return [...tuples, ...tuples.flatMap((values) => this.atPoints(quantifier, values))];
  }

  /** What the formulas have as an argument where the quantifier's body has the variable. */
  private matches(variable: Term, { args: body }: Term): Term[] {
    const patterns = subterms(body).filter(({ op, args }) => op === "apply" && args.includes(variable));
    const applications = subterms(this.formulas, (term) => !binds(term)).filter(({ op }) => op === "apply");
    return patterns.flatMap(({ head, args }) =>
      applications.filter((term) => term.head === head).map((term) => term.args[args.indexOf(variable)]),
    );
  }

  /** The tuple with each variable that an equation pins moved to its point, if there is such a variable. */
  private atPoints({ op, bound, args: [body] }: Term, values: readonly Term[]): Term[][] {
    const assignment = new Map(bound.map((variable, at) => [variable, values[at]]));
    return bound.flatMap((variable, at) =>
      pointsOf(variable, body, op === "forall").map((point) => values.with(at, this.forms.replace(point, assignment))),
    );
  }
}
