// Damages the examples, text and binary, and the formulas and problems beside them. FUZZ_RUNS makes the run longer.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../server/src/proof/budget";
import { Refusal } from "../../server/src/proof/refusal";
import { StepStatus } from "../../server/src/proof/step-graph";
import type { Analysis } from "../../server/src/service/analysis";
import { compress } from "../../server/src/service/compression";
import { conversionsFrom, convert } from "../../server/src/service/conversion";
import { check, contextWith, diagnostics } from "../support/checking";
import { examples } from "../support/examples";
import { SATISFIABLE } from "./satisfiable";

const RUNS = Number(process.env.FUZZ_RUNS ?? 120);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const TOKENS = [
  "0",
  "-",
  " 0\n",
  "\n",
  "\r",
  "\0",
  "(",
  ")",
  ".",
  ",",
  "d ",
  "'",
  "|",
  "99999999999",
  "2147483647",
  "$false",
  "\x80",
  "\xff\xff\xff\xff\x7f",
];

const edit = fc.record({
  kind: fc.nat(5),
  at: fc.nat(1 << 16),
  from: fc.nat(1 << 16),
  length: fc.integer({ min: 1, max: 24 }),
  token: fc.constantFrom(...TOKENS),
});
const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

function damage(text: string, { kind, at: anywhere, from, length, token }: Edit): string {
  const at = anywhere % (text.length + 1);
  const replaceOne = (pattern: RegExp) => {
    const parts = text.split(pattern);
    const slot = (index: number) => 2 * (index % (parts.length >> 1)) + 1;
    return parts.length < 3 ? text : parts.with(slot(anywhere), parts[slot(from)]).join("");
  };
  return [
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at + length),
    () => text.slice(0, at) + token + text.slice(at),
    () => text.slice(0, at) + text.substr(from % (text.length + 1), length) + text.slice(at),
    () => replaceOne(/(-?\w+)/),
    () => replaceOne(/([^\n\0]+)/),
  ][kind]();
}

const bytes = (text: string) => Buffer.from(text, "latin1");
const damaged = (text: string, changes: Edit[]) => bytes(changes.reduce(damage, text));
const latin1 = (text: string) => Buffer.from(text).toString("latin1");

/** Each example, and what it converts to that can be checked against the same input. */
function subjects() {
  return examples().flatMap(({ path, text, input, analysis }) => {
    const own = { path, format: analysis.format.id, proof: latin1(text), input: input && latin1(input.text) };
    const conversions = path.includes("valid.drat")
      ? conversionsFrom(analysis.format).filter(({ to }) => /binary|tracecheck/.test(to))
      : [];
    const converted = conversions.map(({ to, recheckAs }) => {
      const { output } = convert({ proof: analysis.proof, input: analysis.input }, to, contextWith());
      return {
        ...own,
        path: `${path} as ${to}`,
        format: recheckAs ?? to.replace("-binary", ""),
        proof: output.slice(0, output.length),
      };
    });
    return [own, ...converted];
  });
}

function useAsAnEditorWould(analysis: Analysis) {
  const { checked, proof } = analysis.withPendingChecked(new Budget());
  const graph = checked.graph();
  diagnostics(analysis);
  analysis.measures(new Budget());
  checked.sections?.();
  for (let step = 0; step < graph.size; step++) {
    expect(typeof (checked.label(step) + checked.conclusion(step))).toBe("string");
    checked.explain(step);
    if (analysis.verdict === "verified" && graph.used()[step]) expect(graph.status(step)).toBe(StepStatus.Verified);
  }
  for (let offset = 0; offset <= proof.length; offset += 23) checked.mentionAt(offset)?.occurrences();
  if (analysis.verdict !== "rejected")
    compress(analysis, { techniques: ["trim", "lower-units", "rpi"] }, contextWith());
}

describe("no damage makes a reader crash", () => {
  test.each(subjects())("$path", ({ format, proof, input }) => {
    const verdicts = new Set<string>();
    const property = fc.property(edits, fc.nat(3), (changes, choice) => {
      const damagesInput = input !== undefined && choice === 0;
      const inputBytes = input === undefined ? undefined : damagesInput ? damaged(input, changes) : bytes(input);
      try {
        const analysis = check(damagesInput ? bytes(proof) : damaged(proof, changes), {
          input: inputBytes,
          format: choice === 1 ? undefined : format,
        });
        verdicts.add(analysis.verdict);
        useAsAnEditorWould(analysis);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
    expect(verdicts).toContain("rejected");
  });
});

describe("no damage makes a proof of a satisfiable problem verified", () => {
  const cases = subjects().flatMap((subject) => {
    const weaken = SATISFIABLE[subject.path.replace(/ as .*/, "").replaceAll("\\", "/")];
    return weaken && subject.input !== undefined
      ? [{ ...subject, input: subject.input.replace(...weaken), original: subject.input }]
      : [];
  });

  test.each(cases)("$path", ({ format, proof, input, original }) => {
    expect(input).not.toBe(original);
    const property = fc.property(
      edits,
      (changes) => check(damaged(proof, changes), { input: bytes(input), format }).verdict !== "verified",
    );
    fc.assert(property, { seed: SEED, numRuns: 3 * RUNS });
  });
});
