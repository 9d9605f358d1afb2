import type { Section } from "../../format";
import type { Step, Structure } from "../structure";

const SHORTEST_RUN = 2;

/** The proof's SZS output block, and within it each run of declarations, inputs or introduced formulas. */
export function sectionsOf({ steps, document, block }: Structure): Section[] {
  const output = document.blocks[block - 1];
  const sections: Section[] = output
    ? [{ title: output.form || "Proof", span: { start: output.start, end: output.end } }]
    : [];
  const titleOf = ({ statement, start }: Step): string | undefined => {
    if (statement.kind !== "annotated" || (output && (start < output.start || start >= output.end))) return undefined;
    if (statement.content.kind === "declaration") return "Type declarations";
    const { kind } = statement.origin;
    if (kind === "introduced") return "Introduced formulas";
    return kind === "inference" ? undefined : "Inputs";
  };
  for (let first = 0, next = 1; first < steps.length; first = next++) {
    const title = titleOf(steps[first]);
    while (next < steps.length && titleOf(steps[next]) === title) next++;
    if (title && next - first >= SHORTEST_RUN)
      sections.push({ title, span: { start: steps[first].start, end: steps[next - 1].end } });
  }
  return sections;
}
