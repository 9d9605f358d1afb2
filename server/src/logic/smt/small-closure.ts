// Congruence closure for small lemmas, which are nearly all of them: it compares every two applications until nothing
// changes. That is quadratic, but needs no tables, and so takes a fraction of the time that setting up `Equations`
// does. It may miss a conflict, and its path has every merge that it made, needed or not.
import { isNegated } from "../propositional/literal";
import { BY_CONGRUENCE, BY_TRUTH, type EqualityPath, type Link } from "./certificate";
import { atomOf, type Fact } from "./facts";
import type { Term } from "./term";
import type { Terms } from "./terms";

const MOST_FACTS = 100;
const MOST_APPLICATIONS = 64;

export class SmallClosure {
  /** A union-find by term id, with 0 for a term that is not in it. */
  private parents = new Int32Array(0);
  private members: Term[] = [];

  constructor(private readonly terms: Terms) {}

  refute(facts: readonly Fact[]): EqualityPath | undefined {
    if (facts.length > MOST_FACTS) return undefined;
    const { terms } = this;
    this.clear();
    const merges: Link[] = [];
    const separations = [this.link(terms.true, terms.false, BY_TRUTH)];
    for (let at = 0; at < facts.length; at++) {
      const fact = facts[at];
      const atom = atomOf(terms, fact);
      if (atom.op === "apply") this.merge(this.link(atom, isNegated(fact) ? terms.false : terms.true, fact), merges);
      else if (atom.op !== "=" || atom.args.length !== 2) continue;
      else if (isNegated(fact)) separations.push(this.link(atom.args[0], atom.args[1], fact));
      else this.merge(this.link(atom.args[0], atom.args[1], fact), merges);
    }
    let applications: Term[] | undefined;
    do {
      for (let at = 0; at < separations.length; at++) {
        const conflict = separations[at];
        if (this.find(conflict.left) === this.find(conflict.right)) return { kind: "equality", merges, conflict };
      }
    } while (this.mergeCongruent((applications ??= this.topApplications()), merges));
    return undefined;
  }

  private clear(): void {
    const { members, terms } = this;
    for (let at = 0; at < members.length; at++) this.parents[members[at].id] = 0;
    this.members = [];
    if (this.parents.length <= terms.size) this.parents = new Int32Array(2 * terms.size);
  }

  private link(left: Term, right: Term, reason: Fact): Link {
    this.enter(left);
    this.enter(right);
    return { left, right, reason };
  }

  private enter(term: Term): void {
    if (this.parents[term.id] !== 0) return;
    this.parents[term.id] = term.id;
    this.members.push(term);
  }

  /** Goes down from the members a level at a time, and enters what it finds. */
  private topApplications(): Term[] {
    const { members } = this;
    const applications: Term[] = [];
    for (let at = 0; at < members.length && applications.length < MOST_APPLICATIONS; at++) {
      const { op, args } = members[at];
      if (op !== "apply" || args.length === 0) continue;
      applications.push(members[at]);
      for (let position = 0; position < args.length; position++) this.enter(args[position]);
    }
    return applications;
  }

  /** Says whether it merged any. */
  private mergeCongruent(applications: readonly Term[], merges: Link[]): boolean {
    const before = merges.length;
    for (let later = applications.length - 1; later > 0; later--) {
      const left = applications[later];
      for (let earlier = 0; earlier < later; earlier++) {
        const right = applications[earlier];
        if (left.head !== right.head) continue;
        let at = left.args.length - 1;
        while (at >= 0 && this.find(left.args[at]) === this.find(right.args[at])) at--;
        if (at < 0) this.merge({ left, right, reason: BY_CONGRUENCE }, merges);
      }
    }
    return merges.length > before;
  }

  private merge(link: Link, merges: Link[]): void {
    const from = this.find(link.left);
    const to = this.find(link.right);
    if (from === to) return;
    this.parents[from] = to;
    merges.push(link);
  }

  private find(term: Term): number {
    const { parents } = this;
    let { id } = term;
    while (parents[id] !== id) id = parents[id] = parents[parents[id]];
    return id;
  }
}
