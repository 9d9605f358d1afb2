// Faults, with a cap for each kind: a damaged file can have millions, and wording one costs time.
import { COMMON_FAULTS, type Fault, type FaultKind } from "../../proof/fault";
import type { Place } from "../../proof/span";

export const LISTED_PER_KIND = 100;

export class FaultList {
  private readonly listed: Fault[] = [];
  private readonly counts = new Map<FaultKind, number>();
  private readonly firstUnlisted = new Map<FaultKind, Place>();

  /** `word` is called only if the fault will be listed. */
  report(kind: FaultKind, place: Place, word: () => string | Omit<Fault, "kind" | "place">): void {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    if (count === LISTED_PER_KIND + 1) this.firstUnlisted.set(kind, place);
    if (count > LISTED_PER_KIND) return;
    const worded = word();
    this.listed.push(typeof worded === "string" ? { kind, place, message: worded } : { kind, place, ...worded });
  }

  /** The listed faults, and a note for each kind that has more. */
  all(): Fault[] {
    const notes = [...this.firstUnlisted].map(([kind, place]) => ({
      kind: COMMON_FAULTS["more-faults"],
      place,
      message: `From here on, ${(this.counts.get(kind) ?? 0) - LISTED_PER_KIND} more of the kind ${kind.code} are not listed.`,
    }));
    return [...this.listed, ...notes];
  }
}
