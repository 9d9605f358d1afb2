import type { Fault } from "./fault";

export type Verdict = "verified" | "rejected" | "incomplete";

/** The derived steps that count towards the verdict. */
export interface Tally {
  readonly verified: number;
  readonly rejected: number;
  readonly unchecked: number;
}

/** What a format's checker found. The verdict follows from it alone. */
export interface Findings {
  readonly faults: readonly Fault[];
  readonly tally: Tally;
  /** Whether the steps end in the empty clause, with no assumption left open. */
  readonly refutes: boolean;
}

export function verdictOf({ faults, tally, refutes }: Findings): Verdict {
  if (tally.rejected > 0 || faults.some(({ kind }) => kind.weight === "error")) return "rejected";
  if (!refutes || tally.unchecked > 0 || faults.some(({ kind }) => kind.weight === "gap")) return "incomplete";
  return "verified";
}
