// The drawn graph in Graphviz's language.
import type { Neighbourhood } from "../../../server/src/service/editor/neighbourhood";

const COLOURS = { verified: "black", pending: "gray", rejected: "red", unchecked: "orange" };

/** Within quotes, Graphviz reads backslash sequences and HTML entities. */
function escaped(text: string): string {
  return text
    .replace(/\p{Cc}/gu, " ")
    .replace(/["\\]/g, "\\$&")
    .replaceAll("&", "&amp;");
}

export function dotOf({ nodes }: Neighbourhood<unknown>): string {
  const lines = nodes.flatMap(({ step, label, conclusion, status, isInput, isUnused, premises, hiddenPremises }) => {
    const text = [label, conclusion, ...(hiddenPremises > 0 ? [`(${hiddenPremises} more premises)`] : [])];
    const style = [...(isInput ? [] : ["rounded"]), isUnused ? "dashed" : "solid"].join(",");
    return [
      `  s${step} [label="${text.map(escaped).join("\\n")}", color=${COLOURS[status]}, style="${style}"];`,
      ...premises.map((premise) => `  s${premise} -> s${step};`),
    ];
  });
  return ["digraph proof {", "  node [shape=box];", ...lines, "}", ""].join("\n");
}
