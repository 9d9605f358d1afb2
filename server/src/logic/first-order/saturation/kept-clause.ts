import type { Clause } from "../clause";

/** A clause of a saturation, with where it came from. */
export class KeptClause {
  /** Set when it leaves the search. The indexes keep their entries for it, and skip them. */
  isRemoved = false;
  readonly fromGoal: boolean;

  constructor(
    readonly literals: Clause,
    readonly parents: readonly KeptClause[],
    isGoal = false,
  ) {
    this.fromGoal = isGoal || parents.some((parent) => parent.fromGoal);
  }

  /** The derived clauses that it rests on, itself included, parents first. */
  derivation(): KeptClause[] {
    const ordered = new Set<KeptClause>();
    const open: KeptClause[] = [this];
    while (open.length > 0) {
      const waiting = open.at(-1)!.parents.find((parent) => parent.parents.length > 0 && !ordered.has(parent));
      if (waiting) open.push(waiting);
      else ordered.add(open.pop()!);
    }
    return [...ordered];
  }
}
