import type { IntLists } from "../../../proof/int-lists";
import { IntVector } from "../../../proof/int-vector";
import type { ClauseId } from "../clause-arena";
import type { Literal } from "../literal";

const NONE = 0;

/** The live clauses that hold a literal. Nothing is indexed until asked, as most proofs never ask. */
export class Occurrences {
  /** By literal: its latest entry. */
  private readonly heads = new IntVector();
  /** Pairs of a clause and the literal's entry before this one. */
  private readonly entries = new IntVector();
  private indexed = 0;

  /** A clause that is not live must never become so. */
  constructor(
    private readonly clauses: IntLists,
    private readonly isLive: (clause: ClauseId) => boolean,
  ) {
    this.entries.pushAll([0, NONE]);
  }

  /** In their order. `end` must not decrease from call to call. */
  liveBefore(end: ClauseId, literal: Literal): ClauseId[] {
    for (; this.indexed < end; this.indexed++) if (this.isLive(this.indexed)) this.index(this.indexed);
    if (literal >= this.heads.length) return [];
    const entries = this.entries.items;
    const live: ClauseId[] = [];
    let later = NONE;
    for (let entry = this.heads.items[literal]; entry !== NONE; entry = entries[entry + 1]) {
      if (this.isLive(entries[entry])) live.push(entries[(later = entry)]);
      else if (later === NONE) this.heads.items[literal] = entries[entry + 1];
      else entries[later + 1] = entries[entry + 1];
    }
    return live.reverse();
  }

  private index(clause: ClauseId): void {
    const { heads, entries } = this;
    for (const literal of this.clauses.get(clause)) {
      while (heads.length <= literal) heads.push(NONE);
      entries.push(clause);
      entries.push(heads.items[literal]);
      heads.items[literal] = entries.length - 2;
    }
  }
}
