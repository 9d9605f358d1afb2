// Sorted syntactic unification and matching. Bindings stay triangular and no pair of large terms is compared twice, so
// both take polynomial time even where the unifier, written out, is exponential.

import { Bindings, substitute } from "./substitution";
import { type Application, mapArguments, SMALL_TERM, type Term, type Variable } from "./term";

export class Unifier extends Bindings {
  private steps = 0;
  private compared: Set<string> | undefined;

  /** Extends the bindings so that the terms become equal, or leaves them as they were. Rename apart first. */
  unify(left: Term, right: Term): boolean {
    const mark = this.mark;
    this.steps = 0;
    this.compared = undefined;
    if (this.unifyPair(left, right)) return true;
    this.undo(mark);
    return false;
  }

  apply(term: Application): Application;
  apply(term: Term): Term;
  apply(term: Term): Term {
    let steps = 0;
    let done: Map<Term, Term> | undefined;
    const instantiate = (written: Term): Term => {
      const subterm = this.resolve(written);
      if (subterm.kind === "variable" || subterm.isGround) return subterm;
      if (++steps <= SMALL_TERM) return mapArguments(subterm, instantiate);
      let result = (done ??= new Map()).get(subterm);
      if (!result) done.set(subterm, (result = mapArguments(subterm, instantiate)));
      return result;
    };
    return instantiate(term);
  }

  /** Follows bindings until an application or an unbound variable. */
  resolve(term: Term): Term {
    while (term.kind === "variable") {
      const next = this.bound.get(term);
      if (!next) break;
      term = next;
    }
    return term;
  }

  private unifyPair(writtenLeft: Term, writtenRight: Term): boolean {
    const left = this.resolve(writtenLeft);
    const right = this.resolve(writtenRight);
    if (left === right) return true;
    if (left.kind === "variable") return this.bindChecked(left, right);
    if (right.kind === "variable") return this.bindChecked(right, left);
    if (left.symbol !== right.symbol || (left.isGround && right.isGround)) return false;
    if (++this.steps > SMALL_TERM) {
      const pair = `${left.id} ${right.id}`;
      if ((this.compared ??= new Set()).has(pair)) return true;
      this.compared.add(pair);
    }
    for (let index = 0; index < left.args.length; index++) {
      if (!this.unifyPair(left.args[index], right.args[index])) return false;
    }
    return true;
  }

  private bindChecked(variable: Variable, term: Term): boolean {
    if (variable.sort !== term.sort || this.occurs(variable, term)) return false;
    this.bind(variable, term);
    return true;
  }

  private occurs(variable: Variable, term: Term): boolean {
    if (term.isGround || term.kind === "variable") return false;
    const pending: Term[] = [term];
    let seen: Set<Term> | undefined;
    for (let steps = 0; pending.length > 0; steps++) {
      const next = this.resolve(pending.pop()!);
      if (next === variable) return true;
      if (next.kind === "variable" || next.isGround || seen?.has(next)) continue;
      if (steps > SMALL_TERM) (seen ??= new Set()).add(next);
      for (const arg of next.args) pending.push(arg);
    }
    return false;
  }
}

/** Binds only the pattern's variables. The target's count as constants, so the two may share names. */
export class Matcher extends Bindings {
  private matched: Map<Term, Term> | undefined;

  /** Extends the bindings so that the pattern becomes the target, or leaves them as they were. */
  match(pattern: Term, target: Term): boolean {
    const mark = this.mark;
    this.matched = undefined;
    if (this.matchPair(pattern, target)) return true;
    this.undo(mark);
    return false;
  }

  apply(term: Application): Application;
  apply(term: Term): Term;
  apply(term: Term): Term {
    return substitute(term, this.bound);
  }

  /** Whether an unbound variable may stand for the term. */
  protected admits(variable: Variable, term: Term): boolean {
    return variable.sort === term.sort;
  }

  private matchPair(pattern: Term, target: Term): boolean {
    if (pattern.kind === "variable") {
      const image = this.bound.get(pattern);
      if (image) return image === target;
      if (!this.admits(pattern, target)) return false;
      this.bind(pattern, target);
      return true;
    }
    if (pattern.isGround) return pattern === target;
    if (target.kind === "variable" || pattern.symbol !== target.symbol || pattern.size > target.size) return false;
    if (pattern.size > SMALL_TERM) {
      const earlier = (this.matched ??= new Map()).get(pattern);
      if (earlier) return earlier === target;
      this.matched.set(pattern, target);
    }
    for (let index = 0; index < pattern.args.length; index++) {
      if (!this.matchPair(pattern.args[index], target.args[index])) return false;
    }
    return true;
  }
}

/** Matches only by renaming variables one to one. */
export class Renamer extends Matcher {
  protected override admits(variable: Variable, term: Term): boolean {
    if (term.kind !== "variable" || variable.sort !== term.sort) return false;
    for (const image of this.bound.values()) if (image === term) return false;
    return true;
  }
}
