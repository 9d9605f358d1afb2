// Finds the clauses that a conflict rests on, in an order in which each is unit and the last is false.
import { IntVector } from "../../proof/int-vector";
import type { Assignment } from "./assignment";
import type { ClauseId } from "./clause-arena";
import type { LoggedClauses } from "./clause-log";
import type { Literal } from "./literal";
import { ID, type LiveClauses, WIDTH } from "./live-clauses";

export class ConflictTracer {
  /** By literal: 1 if it is assumed false. It then needs no reason, even if it has one. */
  readonly assumed: Uint8Array;

  /** By place in the trail: the last trace that reached it. */
  private readonly reached: Int32Array;
  private trace = 0;
  private readonly fixedPlaces = new IntVector();

  constructor(
    private readonly clauses: LoggedClauses,
    private readonly live: LiveClauses,
    private readonly assignment: Assignment,
  ) {
    this.assumed = new Uint8Array(2 * clauses.variables + 2);
    this.reached = new Int32Array(clauses.variables + 1);
  }

  /** Appends the chain for a watched clause that is false. */
  fromSlot(slot: number, chain: IntVector): void {
    const first = this.begin(chain);
    this.walkTrail(slot, chain);
    this.finish(first, chain);
  }

  /** Appends the chain for a clause that is false at the top level. */
  fromClause(clause: ClauseId, chain: IntVector): void {
    const first = this.begin(chain);
    this.useClause(clause, chain);
    this.finish(first, chain);
  }

  /** Appends the clauses that make the literals true. */
  fromLiterals(literals: ArrayLike<Literal>, chain: IntVector): void {
    const first = this.begin(chain);
    for (let at = 0; at < literals.length; at++) this.reach(literals[at] ^ 1);
    this.finish(first, chain);
  }

  private begin(chain: IntVector): number {
    this.trace++;
    this.fixedPlaces.length = 0;
    return chain.length;
  }

  private finish(first: number, chain: IntVector): void {
    const { fixedPlaces } = this;
    const { reasons } = this.assignment;
    // The top level may be long, so it is searched and not walked. Its reasons are put in order afterwards.
    let isOrdered = true;
    for (let at = 0; at < fixedPlaces.length; at++) {
      const reason = reasons[fixedPlaces.items[at]];
      isOrdered &&= this.clauses.offsets[reason + 1] - this.clauses.offsets[reason] === 1;
      this.useClause(reason, chain);
    }
    if (!isOrdered)
      fixedPlaces
        .view()
        .sort()
        .forEach((place, at) => (chain.items[chain.length - 1 - at] = reasons[place]));
    reverse(chain.items, first, chain.length - 1);
  }

  /** Follows reasons down the trail from a false clause, until only the top level is left to explain. */
  private walkTrail(conflict: number, chain: IntVector): void {
    const { assumed, reached, trace, fixedPlaces } = this;
    const { positions, reasons, fixed, size } = this.assignment;
    const { arena } = this.live;
    let open = 0;
    for (let slot = conflict, next = size; ; slot = reasons[next], open--) {
      chain.push(arena[slot + ID]);
      for (let at = slot, end = slot + arena[slot + WIDTH]; at < end; at++) {
        const literal = arena[at];
        const place = positions[literal >> 1];
        if (assumed[literal] === 1 || reached[place] === trace) continue;
        reached[place] = trace;
        if (place < fixed) fixedPlaces.push(place);
        else open++;
      }
      if (open === 0) return;
      do next--;
      while (reached[next] !== trace);
    }
  }

  private useClause(clause: ClauseId, chain: IntVector): void {
    const { literals, offsets } = this.clauses;
    chain.push(clause);
    for (let at = offsets[clause]; at < offsets[clause + 1]; at++) this.reach(literals[at]);
  }

  /** Notes that the falsity of a literal at the top level is needed. */
  private reach(literal: Literal): void {
    if (this.assumed[literal] === 1) return;
    const place = this.assignment.positions[literal >> 1];
    if (this.reached[place] === this.trace) return;
    this.reached[place] = this.trace;
    this.fixedPlaces.push(place);
  }
}

function reverse(items: Int32Array, first: number, last: number): void {
  for (; first < last; first++, last--) {
    const item = items[first];
    items[first] = items[last];
    items[last] = item;
  }
}
