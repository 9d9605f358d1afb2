import { faultKinds } from "../../proof/fault";

export const DRAT_FAULTS = faultKinds({
  idrup: ["gap", "The file is an IDRUP proof, which ProofLens recognises but does not check."],
  "line-ends-converted": [
    "warning",
    "In a binary proof every byte 0a has become 0d 0a, as when it is written or copied in text mode on Windows. Make or copy it again in binary mode.",
  ],
  "no-such-query": ["gap", "The query chosen with `--query` is not in the formula file."],
});
