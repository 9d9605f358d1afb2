import { faultKinds } from "../../proof/fault";
import type { Place } from "../../proof/span";
import type { FaultList } from "./fault-list";
import { Oddity } from "./variable-map";

/** The kinds that the formats of integer clauses share. */
export const CLAUSAL_FAULTS = faultKinds({
  "repeated-literal": ["warning", "A clause holds a literal twice. It counts once."],
  tautology: ["warning", "A clause holds a literal and its negation, so it is always true and of no use."],
  "lemma-fails": [
    "error",
    "A lemma does not follow by unit propagation (RUP) and, where RAT is allowed, is not RAT on any of its literals. The message says where propagation stalls and which clause defeats RAT. If a deletion is the cause, a quick fix removes it.",
  ],
  "early-empty-clause": ["error", "The empty clause is added where unit propagation gives no conflict."],
  "merely-rat": [
    "error",
    "A step is RAT but not RUP, in a format that allows only RUP. RAT keeps a formula satisfiable, but not modulo a theory.",
  ],
  "unused-lemma-fails": [
    "warning",
    "A lemma is wrong, but the refutation does not use it. With `--all` it rejects the proof.",
  ],
  "absent-deletion": ["warning", "A deletion names a clause that is not live. It does nothing."],
  "stray-restore": ["error", "A restore step has no earlier deletion of its clause to undo."],
  "deletion-mode": [
    "info",
    "The proof passes under the other reading of deletions. `operational` skips the deletion of a unit clause or a top-level reason, as drat-trim does; `specified` carries it out.",
  ],
});

/** Reports the flags that `VariableMap.appendClause` returned for the first `count` signed numbers. */
export function reportOddities(
  oddities: number,
  signed: Int32Array,
  count: number,
  place: Place,
  faults: FaultList,
): void {
  const firstWith = (partner: (number: number) => number): number => {
    const seen = new Set<number>();
    return signed.subarray(0, count).find((number) => seen.has(partner(number)) || !seen.add(number)) ?? 0;
  };
  if (oddities & Oddity.RepeatedLiteral) {
    faults.report(CLAUSAL_FAULTS["repeated-literal"], place, () => {
      return `The literal ${firstWith((number) => number)} is repeated in this clause.`;
    });
  }
  if (oddities & Oddity.Tautology) {
    faults.report(CLAUSAL_FAULTS.tautology, place, () => {
      const variable = Math.abs(firstWith((number) => -number));
      return `This clause holds both ${variable} and -${variable}, so it is always true.`;
    });
  }
}
