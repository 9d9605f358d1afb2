import { expect } from "vitest";
import { StepKind } from "../../../server/src/proof/step-graph";
import type { Analysis } from "../../../server/src/service/analysis";
import { compress } from "../../../server/src/service/compression";
import { check, contextWith } from "../../support/checking";

export function stepNamed({ checked }: Analysis, name: string) {
  const step = [...Array(checked.graph().size).keys()].find((candidate) => checked.label(candidate) === name);
  if (step === undefined) throw new Error(`there is no step ${name}`);
  return step;
}

/** Compresses through the service, and asserts what must hold of every result. */
export function compressed(proof: string | Analysis, techniques?: string[], at?: string) {
  const analysis = typeof proof === "string" ? check(proof, { format: "tstp" }) : proof;
  const outcome = compress(analysis, { techniques, at: at ? stepNamed(analysis, at) : undefined }, contextWith());
  const { result, before, after, refused, remarks } = outcome;
  const about = `${techniques ?? "the default"} on ${typeof proof === "string" ? `\n${proof}` : analysis.proof.path}`;
  expect(refused, `${remarks.join(" ")} ${about}`).toBe(0);
  expect([analysis.verdict, "verified"], about).toContain(result.verdict);
  expect(after.length, about).toBeLessThanOrEqual(before.length);
  expect(after.steps, about).toBeLessThanOrEqual(before.steps);
  return { ...outcome, text: result.proof.text, size: `${after.length}/${after.resolutions}` };
}

/** The conclusions of the inputs or of the derived steps, in the file's order. */
export function conclusions({ checked }: Analysis, kind: StepKind = StepKind.Derived) {
  const graph = checked.graph();
  return [...Array(graph.size).keys()]
    .filter((step) => graph.kind(step) === kind)
    .map((step) => checked.conclusion(step));
}

/** A proof from lines such as `n1: p | q` and `n3: q <- n1 n2`. One parent makes a factoring, two a resolution. */
export function proofOf(...lines: string[]) {
  const records = lines.map((line) => {
    const [, name, clause, cited] = /^(\w+): (.*?)(?: <- (.*))?$/.exec(line)!;
    if (!cited) return `cnf(${name}, axiom, ${clause}).`;
    const parents = cited.split(" ");
    const rule = parents.length === 1 ? "factoring" : "resolution";
    return `cnf(${name}, plain, ${clause}, inference(${rule}, [status(thm)], [${parents.join(", ")}])).`;
  });
  return `${records.join("\n")}\n`;
}
