// Checks an addition against ordered hints (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, "Efficient
// Certified RAT Verification"). With the clause false, each hint must be unit until one is false, which shows that
// the hints imply the clause. Failing that, the clause is RAT on its first literal p if every live clause with ¬p is
// satisfied without it or is refuted by a group of hints of its own; adding it then keeps the formula satisfiable.
import type { IntLists } from "../../../proof/int-lists";
import type { ClauseId } from "../clause-arena";
import { complement, type Literal } from "../literal";
import { type Chain, HintTrail } from "./hint-trail";
import { Occurrences } from "./occurrences";

/** `candidate` is the RAT candidate whose group failed. `implied` is what the hints made true before that. */
export type HintFailure = { readonly implied: readonly Literal[]; readonly candidate?: ClauseId } & (
  | { readonly kind: "not-unit"; readonly position: number; readonly open: readonly Literal[] }
  | { readonly kind: "no-conflict" }
  | { readonly kind: "no-group"; readonly candidate: ClauseId }
);

export type HintOutcome = "implied" | "rat" | HintFailure;

const Stop = { Conflict: 0, NotUnit: 1, Exhausted: 2 } as const;
type Stop = (typeof Stop)[keyof typeof Stop];

/** The clauses must hold each literal once. Among hints, `~clause` opens the group of a RAT candidate. */
export class HintChecker {
  private readonly trail: HintTrail;
  private readonly occurrences: Occurrences;
  /** The hint at which `follow` stopped. */
  private position = 0;

  constructor(
    private readonly clauses: IntLists,
    isLive: (clause: ClauseId) => boolean,
  ) {
    this.trail = new HintTrail(clauses);
    this.occurrences = new Occurrences(clauses, isLive);
  }

  /** Checks clause `added` against the first `count` hints. Additions must be checked in their order. */
  check(added: ClauseId, hints: Int32Array, count: number, variables: number): HintOutcome {
    if (!this.assumeNegation(added, variables)) return "implied";
    const stop = this.follow(hints, 0, count);
    if (stop === Stop.Conflict) return "implied";
    if (stop === Stop.NotUnit || this.clauses.lengthOf(added) === 0) return this.failure(stop, hints);
    return this.checkRat(added, hints.subarray(0, count));
  }

  /** The chain of an addition that is implied; nothing for a tautology, or if the hints reach no conflict. */
  chain(added: ClauseId, hints: Int32Array, variables: number): Chain | undefined {
    const isRefuted = this.assumeNegation(added, variables) && this.follow(hints, 0, hints.length) === Stop.Conflict;
    return isRefuted ? this.trail.chainTo(hints[this.position]) : undefined;
  }

  private assumeNegation(clause: ClauseId, variables: number): boolean {
    const bounds = this.clauses.bounds.items;
    this.trail.reset(variables);
    return this.trail.assumeFalse(this.clauses.arena.items, bounds[clause], bounds[clause + 1]);
  }

  /** Propagates the hints from `from` on, up to `to` or the next group. A hint whose unit is true already is passed. */
  private follow(hints: Int32Array, from: number, to: number): Stop {
    const { trail } = this;
    const { isFalse } = trail;
    const literals = this.clauses.arena.items;
    const bounds = this.clauses.bounds.items;
    let stop: Stop = Stop.Exhausted;
    let position = from;
    for (; position < to && hints[position] >= 0; position++) {
      const hint = hints[position];
      let open = 0;
      let unit = 0;
      // Without a branch, since which literal is open cannot be predicted.
      for (let at = bounds[hint], end = bounds[hint + 1]; at < end; at++) {
        const literal = literals[at];
        const mask = isFalse[literal] - 1;
        open = (open - mask) | 0;
        unit |= literal & mask;
      }
      if (open !== 1) {
        stop = open === 0 ? Stop.Conflict : Stop.NotUnit;
        break;
      }
      if (isFalse[unit ^ 1] === 0) trail.falsify(unit ^ 1, hint);
    }
    this.position = position;
    return stop;
  }

  private checkRat(added: ClauseId, hints: Int32Array): HintOutcome {
    const { trail } = this;
    const negatedPivot = complement(this.clauses.get(added)[0]);
    const shared = trail.length;
    const groups = new Map<ClauseId, number>();
    for (let at = this.position; at < hints.length; at++) if (hints[at] < 0) groups.set(~hints[at], at + 1);
    for (const candidate of this.occurrences.liveBefore(added, negatedPivot)) {
      const literals = this.clauses.get(candidate);
      const group = groups.get(candidate);
      // A clause with both the pivot and its complement is true whatever the pivot becomes.
      if (
        !literals.includes(complement(negatedPivot)) &&
        trail.assumeFalse(literals, 0, literals.length, negatedPivot)
      ) {
        if (groups.size === 0) return this.failure(Stop.Exhausted, hints);
        if (group === undefined) return { kind: "no-group", candidate, implied: trail.implied() };
        const stop = this.follow(hints, group, hints.length);
        if (stop !== Stop.Conflict) return { ...this.failure(stop, hints), candidate };
      }
      trail.cutTo(shared);
    }
    return "rat";
  }

  private failure(stop: Stop, hints: Int32Array): HintFailure {
    const { trail, position } = this;
    if (stop !== Stop.NotUnit) return { kind: "no-conflict", implied: trail.implied() };
    const open = [...this.clauses.get(hints[position])].filter((literal) => trail.isFalse[literal] === 0);
    return { kind: "not-unit", position, open, implied: trail.implied() };
  }
}
