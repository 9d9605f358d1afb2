import { UNKNOWN_SORT } from "../../logic/smt/sorts";
import type { Term } from "../../logic/smt/term";
import type { Terms } from "../../logic/smt/terms";

/** Which of the terms made so far have a part whose sort is not known. */
export class UnsortedTerms {
  /** By term id: the id of an innermost such part, or 0. */
  private readonly culprits: Int32Array;

  constructor(private readonly terms: Terms) {
    this.culprits = new Int32Array(terms.size + 1);
    for (let id = 1; id <= terms.size; id++) {
      const { sort, args } = terms.withId(id);
      const inner = args.find((arg) => this.includes(arg));
      this.culprits[id] = inner ? this.culprits[inner.id] : sort === UNKNOWN_SORT ? id : 0;
    }
  }

  includes({ id }: Term): boolean {
    return this.culprits[id] > 0;
  }

  culpritIn({ id }: Term): Term {
    return this.terms.withId(this.culprits[id]);
  }
}
