import type { Conversion } from "../conversion";
import type { CheckedSpass } from "./checked";

export const spassConversions: readonly Conversion[] = [
  {
    to: "tstp",
    from: ["spass"],
    summary: "a record for each clause, with the cases of splits as defined propositions",
    suffix: ".tstp",
    recheckAs: "tstp",
    convert: (request) => ({ output: (request.checked() as CheckedSpass).asTstp() }),
  },
];
