// Finds the formula or problem that a proof belongs to.
import { extname } from "node:path";
import type { Format } from "../formats/format";
import type { Host } from "../proof/host";
import { Refusal } from "../proof/refusal";
import type { Source } from "../proof/source";
import { isSameFile, stemOf } from "./paths";

/** `a.small.drat.gz` may belong to `a.small.cnf` or to `a.cnf`, and `a.cnf.drat` to `a.cnf`. */
function* siblings(proofPath: string, suffixes: readonly string[]): Generator<string> {
  let stem = proofPath;
  do {
    stem = stemOf(stem);
    if (suffixes.includes(extname(stem).toLowerCase())) yield* [stem, `${stem}.gz`];
    for (const suffix of suffixes) yield* [stem + suffix, stem + suffix.toUpperCase(), `${stem}${suffix}.gz`];
  } while (extname(stem) !== "");
}

/** The input, if one is found, and the reason why each file that might have been it was not read. */
export function findInput(format: Format, proof: Source, host: Host): { input?: Source; remarks: string[] } {
  const remarks: string[] = [];
  if (!format.input) return { remarks };
  const references = format.input.references?.(proof) ?? [];
  for (const path of new Set([...references, ...siblings(proof.path, format.input.suffixes)])) {
    if (isSameFile(path, proof.path)) continue;
    try {
      const input = host.read(path);
      if (input) return { input, remarks: [] };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      remarks.push(error.message);
    }
  }
  return { remarks };
}
