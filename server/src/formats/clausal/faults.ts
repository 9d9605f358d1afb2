import { faultKinds } from "../../proof/fault";
import type { Place } from "../../proof/span";
import type { FaultList } from "./fault-list";
import { Oddity } from "./variable-map";

/** The kinds that the formats of integer clauses share. */
export const CLAUSAL_FAULTS = faultKinds({
  "repeated-literal": ["warning", "A clause holds a literal twice. It counts once."],
  tautology: ["warning", "A clause holds a literal and its negation, so it is always true and of no use."],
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
