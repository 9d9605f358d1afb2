// Decides whether a certificate proves a clause, as Valido's validators do (Hitarth, Codel, Lachnitt and Dutertre,
// "Extending DRAT to SMT"). It searches for nothing and shares no state with the search, so a theory lemma is
// accepted on the strength of this file, farkas.ts, rounding.ts, and the meaning that facts.ts, linear.ts and
// meaning.ts give terms.
import { addUpToContradiction } from "../arithmetic/farkas";
import { complement } from "../propositional/literal";
import {
  assumedBy,
  BY_CONGRUENCE,
  BY_OFFSET,
  BY_TRUTH,
  type Certificate,
  type EqualityPath,
  type Inference,
  type Link,
} from "./certificate";
import { atomOf, equates, type Fact, factOf, separates } from "./facts";
import { type Constraints, offsetOf } from "./linear";
import { integerGap, meaningOf } from "./meaning";
import { INT } from "./sorts";
import { binds, type Term } from "./term";
import type { Terms } from "./terms";

/** The clause that a certificate proves valid, or nothing if any of its inferences is wrong. */
export function provedBy(
  certificate: Certificate,
  terms: Terms,
  constraints: Constraints,
): readonly Fact[] | undefined {
  const proved: (readonly Fact[])[] = [];
  let propagation: Propagation | undefined;
  const clausesOf = (inference: Inference): (readonly Fact[])[] | false => {
    switch (inference.kind) {
      case "equality":
        return endsInConflict(inference, terms) && [assumedBy(inference).map(complement)];
      case "farkas": {
        const stated = inference.assumed.map((fact) => constraints.of(fact, inference.isRounded));
        const adds = stated.every((each) => each !== undefined) && addUpToContradiction(stated, inference.multipliers);
        return adds && [inference.assumed.map(complement)];
      }
      case "meaning":
        return meaningOf(terms, inference.term);
      case "gap":
        return inference.term.sort === INT && [integerGap(terms, inference.term, inference.below).map(factOf)];
      case "propagation":
        return (propagation ??= new Propagation(proved)).implies(inference.clause) && [inference.clause];
    }
  };
  for (const inference of certificate) {
    const clauses = clausesOf(inference);
    if (!clauses) return undefined;
    for (const clause of clauses) proved.push(clause);
  }
  return proved.at(-1);
}

/** A term is a fixed distance from each other member of its group. */
interface Member {
  group: Member[];
  distance: bigint;
}

/** Terms whose differences are known. */
class Differences {
  private readonly members = new Map<number, Member>();

  areEqual(left: Term, right: Term): boolean {
    if (left === right) return true;
    const from = this.memberFor(left);
    const to = this.memberFor(right);
    return from.group === to.group && from.distance === to.distance;
  }

  /** Records `left - right`. Says whether that agrees with what is known. */
  record(left: Term, right: Term, difference: bigint): boolean {
    const from = this.memberFor(left);
    const to = this.memberFor(right);
    const gap = from.distance === to.distance ? difference : to.distance + difference - from.distance;
    if (from.group === to.group) return gap === 0n;
    if (from.group.length <= to.group.length) move(from.group, to.group, gap);
    else move(to.group, from.group, -gap);
    return true;
  }

  private memberFor({ id }: Term): Member {
    let member = this.members.get(id);
    if (!member) {
      this.members.set(id, (member = { group: NO_GROUP, distance: 0n }));
      member.group = [member];
    }
    return member;
  }
}

const NO_GROUP: Member[] = [];

function move(members: readonly Member[], group: Member[], shift: bigint): void {
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    member.group = group;
    if (shift !== 0n) member.distance += shift;
    group.push(member);
  }
}

function endsInConflict({ merges, conflict }: EqualityPath, terms: Terms): boolean {
  const known = new Differences();
  for (let at = 0; at < merges.length; at++) {
    const merge = merges[at];
    const difference = differenceBy(merge, known, terms);
    if (difference === undefined) return false;
    if (!known.record(merge.left, merge.right, difference)) return true;
  }
  return conflict !== undefined && differ(conflict, terms) && known.areEqual(conflict.left, conflict.right);
}

/** `left - right` as the link's reason gives it, or nothing if it does not. */
function differenceBy({ left, right, reason }: Link, known: Differences, terms: Terms): bigint | undefined {
  if (reason === BY_OFFSET) {
    const offset = offsetOf(terms, left);
    return offset?.base === right ? offset.amount : undefined;
  }
  if (reason === BY_CONGRUENCE) {
    const areAlike = left.head === right.head && left.args.length === right.args.length && !binds(left);
    return areAlike && left.args.every((arg, at) => known.areEqual(arg, right.args[at])) ? 0n : undefined;
  }
  if (reason < 0) return undefined;
  const atom = atomOf(terms, reason);
  if (equates(atom, reason) && atom.args.includes(left) && atom.args.includes(right)) return 0n;
  const valued = right === terms.true ? reason : right === terms.false ? complement(reason) : undefined;
  return factOf(left) === valued ? 0n : undefined;
}

function differ({ left, right, reason }: Link, terms: Terms): boolean {
  if (reason < 0) return reason === BY_TRUTH && left === terms.true && right === terms.false;
  const atom = atomOf(terms, reason);
  const first = atom.args.indexOf(left);
  return separates(atom, reason) && first >= 0 && atom.args.includes(right, first + 1);
}

/** Unit propagation by counting, over a list of clauses that may grow between calls. */
class Propagation {
  private readonly clauses: Fact[][] = [];
  private readonly holders = new Map<Fact, Fact[][]>();
  private readonly short: Fact[][] = [];

  constructor(private readonly given: readonly (readonly Fact[])[]) {}

  implies(clause: readonly Fact[]): boolean {
    while (this.clauses.length < this.given.length) this.add([...new Set(this.given[this.clauses.length])]);
    if (this.short.some((unit) => unit.length === 0)) return true;
    const falsified = new Set([...clause, ...this.short.map(([fact]) => complement(fact))]);
    const falseCounts = new Map<Fact[], number>();
    for (const fact of falsified) {
      if (falsified.has(complement(fact))) return true;
      for (const holder of this.holders.get(fact) ?? []) {
        const count = (falseCounts.get(holder) ?? 0) + 1;
        falseCounts.set(holder, count);
        if (count < holder.length - 1) continue;
        const last = holder.find((other) => !falsified.has(other));
        if (last === undefined) return true;
        falsified.add(complement(last));
      }
    }
    return false;
  }

  private add(clause: Fact[]): void {
    this.clauses.push(clause);
    if (clause.length < 2) this.short.push(clause);
    for (const fact of clause) {
      if (!this.holders.get(fact)?.push(clause)) this.holders.set(fact, [clause]);
    }
  }
}
