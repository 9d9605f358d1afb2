// Writes a proof back as eDRAT, with only the definitions that its literals need.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import { variableOf } from "../../logic/propositional/literal";
import type { Source } from "../../proof/source";
import { writeLog } from "../clausal/log-writer";
import type { EdratFile } from "./read";

/** 1 for each statement that defines one of the literals, or a name that such a statement needs, or nothing at all. */
export function neededStatements(
  { file, atoms, mentions, mentionCounts }: EdratFile,
  literals: Iterable<number>,
): Uint8Array {
  const { statements } = file;
  const needed = new Uint8Array(statements.size).fill(1);
  const mentionsOf = (statement: number): typeof mentions.named =>
    mentions.named.slice(mentionCounts.items[statement - 1] ?? 0, mentionCounts.items[statement]);
  for (const { place } of new Set(mentions.named)) needed[statements.indexAt(place.start)] = 0;
  for (const { span } of atoms.definitions.values()) needed[statements.indexAt(span.start)] = 0;
  for (const literal of new Set(literals)) {
    const definition = atoms.definitions.get(variableOf(literal));
    if (definition) needed[statements.indexAt(definition.span.start)] = 1;
  }
  for (let statement = statements.size - 1; statement >= 0; statement--) {
    if (needed[statement]) for (const { place } of mentionsOf(statement)) needed[statements.indexAt(place.start)] = 1;
  }
  return needed;
}

export function writeEdrat(edrat: EdratFile, proof: ClausalProof): Source {
  const needed = neededStatements(edrat, proof.allLiterals);
  return writeLog(edrat.file, proof, {
    keepsStatement: (statement) => needed[statement] === 1,
    deletionId: edrat.hasClauseIds ? (nth) => nth + 1 : undefined,
  });
}
