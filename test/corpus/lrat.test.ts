import { describe, expect, test } from "vitest";
import { convert } from "../../server/src/service/conversion";
import { readSource } from "../../server/src/service/reading";
import { hasRat } from "../formats/lrat/support";
import { checkFile, contextWith } from "../support/checking";
import { corpusCases } from "../support/processes";

const cases = corpusCases(/^(lrat|tracecheck)/);

describe("real LRAT and TraceCheck proofs", () => {
  test.each(cases.filter(({ expected, group }) => expected === "valid" && group !== "lrat-cadical"))(
    "$name stays verified as DRAT, LRAT and, without RAT, TraceCheck",
    ({ file, input }) => {
      const files = { proof: readSource(file), input: input ? readSource(input) : undefined };
      const targets = ["drat", "lrat-binary", ...(hasRat(checkFile(file, input)) ? [] : ["tracecheck"])];
      for (const to of targets) {
        expect(convert(files, to, contextWith()).remarks).toContain("The output was rechecked: verified.");
      }
    },
  );

  test.each(cases.filter(({ expected }) => expected === "invalid"))("$name is not verified", ({ file, input }) => {
    expect(checkFile(file, input).verdict).toBe(readSource(file).length === 0 ? "incomplete" : "rejected");
  });
});
