// cvc5 writes some Skolem terms as undeclared constants such as skv_1, and elsewhere as the choice terms that they
// stand for. This finds each constant's choice term from the step that introduces it, and puts that in its place.
// An undeclared name means nothing yet, so any one replacement throughout is sound; the steps are checked after it.
import type { CanonicalForms } from "../../logic/smt/binders/canonical";
import type { Term } from "../../logic/smt/term";
import { IllSorted } from "../../logic/smt/typing";
import { isUndeclared } from "../smtlib/foreign";
import { type AletheProof, isTooDeep, type Step } from "./model";

/** The quantifier that a step skolemises and the body that it concludes, if it has that shape. */
function skolemisation({ clause, premises }: Step): [quantifier: Term, body: Term] | undefined {
  const [premise, ...others] = premises[0]?.step?.clause ?? [];
  if (!premise || others.length > 0 || clause?.length !== 1) return undefined;
  if (premise.op === "exists") return [premise, clause[0]];
  const isNegatedForall = premise.op === "not" && premise.args[0].op === "forall" && clause[0].op === "not";
  return isNegatedForall ? [premise.args[0], clause[0].args[0]] : undefined;
}

/** What stands in `instance` where `pattern` has each of its free variables. */
function counterparts(pattern: Term, instance: Term, found = new Map<Term, Term>()): Map<Term, Term> {
  if (pattern.free.length === 0 || found.has(pattern)) return found;
  found.set(pattern, instance);
  if (pattern.head === instance.head)
    pattern.args.forEach((arg, at) => instance.args[at] && counterparts(arg, instance.args[at], found));
  return found;
}

class Replacement {
  private readonly done = new Map<Term, Term>();

  constructor(
    private readonly forms: CanonicalForms,
    private readonly definitions: ReadonlyMap<Term, Term>,
  ) {}

  /** A term that would become ill-sorted stays as it is, and so keeps the proof from being verified. */
  of(term: Term): Term {
    let result = isTooDeep(term) ? term : this.done.get(term);
    if (result) return result;
    // Marked first, so that a constant whose definition leads back to it stays.
    this.done.set(term, term);
    const definition = this.definitions.get(term);
    try {
      result = definition
        ? this.of(definition)
        : this.forms.terms.rebuild(
            term,
            term.args.map((arg) => this.of(arg)),
          );
    } catch (error) {
      if (!(error instanceof IllSorted)) throw error;
      result = term;
    }
    this.done.set(term, result);
    return result;
  }
}

export function resolveSkolemNames({ steps, subproofs }: AletheProof, forms: CanonicalForms): void {
  const definitions = new Map<Term, Term>();
  for (const [quantifier, body] of steps.map(skolemisation).filter((found) => found !== undefined)) {
    if (quantifier.free.length > 0 || isTooDeep(quantifier)) continue;
    const found = counterparts(quantifier.args[0], body);
    const names = quantifier.bound.map((variable) => found.get(variable));
    const isNew = (name: Term | undefined): name is Term =>
      name !== undefined && isUndeclared(name) && !definitions.has(name);
    if (names.some(isNew))
      forms.witnesses(quantifier).forEach((witness, at) => isNew(names[at]) && definitions.set(names[at], witness));
  }
  if (definitions.size === 0) return;
  const replacement = new Replacement(forms, definitions);
  for (const step of steps) {
    step.clause = step.clause?.map((literal) => replacement.of(literal));
    step.args = step.args.map(({ name, term }) => ({ name, term: replacement.of(term) }));
  }
  for (const entry of subproofs.flatMap(({ context }) => context)) entry.value &&= replacement.of(entry.value);
}
