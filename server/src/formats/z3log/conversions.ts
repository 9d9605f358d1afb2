import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { Source } from "../../proof/source";
import type { Conversion } from "../conversion";
import { LiteralWriter } from "../edrat/literal-writer";
import type { CheckedZ3Log } from "./format";

export const z3logConversions: readonly Conversion[] = [
  {
    to: "edrat",
    from: ["z3log"],
    summary: "Z3's clause log as eDRAT, with its clausification as input clauses",
    suffix: ".edrat",
    recheckAs: "edrat",
    convert: (request) => ({ output: asEdrat(request.checked() as CheckedZ3Log) }),
  },
];

function asEdrat({ z3log, refutes }: CheckedZ3Log): Source {
  const { file, atoms, signature, declarations, clausifying } = z3log;
  const { log, proof } = file;
  const writer = new LiteralWriter(signature);
  const factsOf = (clause: number): number[] => Array.from(log.literals(clause), (literal) => atoms.factFor(literal)!);
  for (let clause = 0, deletion = 0; clause < log.size; clause++) {
    for (; deletion < log.deletions && log.deletionTime(deletion) <= clause; deletion++) {
      if (log.deletedClause(deletion) !== NO_CLAUSE) writer.clause("d ", factsOf(log.deletedClause(deletion)));
    }
    const kind = clausifying.has(clause) ? ClauseKind.Input : log.kind(clause);
    writer.clause(kind === ClauseKind.Input ? "a " : kind === ClauseKind.Theory ? "t " : "", factsOf(clause));
  }
  if (refutes && writer.lines.at(-1) !== "0") writer.clause("", []);
  return Source.fromText(proof.path, [...declarations, ...writer.lines, ""].join(proof.lineEnd));
}
