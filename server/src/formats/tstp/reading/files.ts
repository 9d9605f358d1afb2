// Reads a proof and its problem with one signature.
import type { Budget } from "../../../proof/budget";
import type { Problem, ProblemFiles } from "../problem";
import type { Document, Located } from "./document";
import { inferDeclarations } from "./inferred-types";
import { Reader } from "./reader";

export interface Read {
  readonly statements: readonly Located[];
  readonly problem?: Problem;
  /** The one with the stated types, and after it the one with inferred types too, if that was needed. */
  readonly readers: readonly Reader[];
}

export function readFiles(
  proof: Document,
  files: ProblemFiles | undefined,
  earlier: readonly Reader[],
  budget: Budget,
): Read {
  const stated = [...(files?.declarations() ?? []), ...proof.declarations()];
  const readWith = (reader: Reader): Read => {
    const read = { problem: files?.read(reader), statements: proof.read(reader, budget), readers: [reader] };
    reader.finish();
    return read;
  };
  const first = readWith(new Reader(stated, earlier[0]));
  const mixed = first.statements.flatMap(({ statement }) =>
    statement.kind === "annotated" && statement.content.kind === "opaque" ? (statement.content.mixed ?? []) : [],
  );
  const inferred = inferDeclarations(mixed);
  if (inferred.length === 0) return first;
  const second = readWith(new Reader([...stated, ...inferred], earlier[1]));
  return { ...second, readers: [...first.readers, ...second.readers] };
}
