// docs/diagnostics.md is made from the kinds that the formats declare. `npm test -- --update` rewrites it.
import { expect, test } from "vitest";
import { FORMATS } from "../../server/src/formats/table";
import { COMMON_FAULTS, type FaultKind, type Weight } from "../../server/src/proof/fault";

const EFFECTS: Readonly<Record<Weight, string>> = {
  error: "Error: the proof is rejected.",
  gap: "Warning: the proof is incomplete at best.",
  warning: "Warning: the verdict is not affected.",
  info: "Information.",
};

const INTRODUCTION = `# Diagnostics

Every diagnostic has a code, which the command line prints in brackets and the editor links to this page. A code that
several formats share is listed under the first of them.
`;

function diagnosticsPage(): string {
  const listed = new Set<FaultKind>();
  const groups = [{ title: "All formats", faultKinds: Object.values(COMMON_FAULTS) }, ...FORMATS];
  const sections = groups.flatMap(({ title, faultKinds }) => {
    const kinds = faultKinds.filter((kind) => !listed.has(kind) && listed.add(kind));
    const entries = kinds.map(({ code, weight, meaning }) => `### ${code}\n\n${meaning}\n\n_${EFFECTS[weight]}_\n`);
    return kinds.length === 0 ? [] : [`## ${title}\n`, ...entries];
  });
  return [INTRODUCTION, ...sections].join("\n");
}

test("the manual lists every diagnostic", async () => {
  await expect(diagnosticsPage()).toMatchFileSnapshot("../../docs/diagnostics.md");
});

test("no two kinds share a code", () => {
  const kinds = new Set([...Object.values(COMMON_FAULTS), ...FORMATS.flatMap(({ faultKinds }) => faultKinds)]);
  const codes = [...kinds].map(({ code }) => code);
  expect(codes.filter((code, at) => codes.indexOf(code) !== at)).toEqual([]);
});
