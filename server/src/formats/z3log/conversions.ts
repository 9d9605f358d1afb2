import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { Source } from "../../proof/source";
import { StepStatus } from "../../proof/step-graph";
import type { Conversion } from "../conversion";
import { LiteralWriter } from "../edrat/literal-writer";
import { numeralsFor } from "../smtlib/term-names";
import type { CheckedZ3Log } from "./format";

export const z3logConversions: readonly Conversion[] = [
  {
    to: "edrat",
    from: ["z3log"],
    summary: "Z3's clause log as eDRAT, with its clausification as input clauses",
    suffix: ".edrat",
    recheckAs: "edrat",
    convert(request) {
      const checked = request.checked() as CheckedZ3Log;
      const { statuses } = checked.outcome.check;
      const trusted = [...checked.z3log.clausifying].filter((step) => statuses[step] !== StepStatus.Verified).length;
      const remark = `Of Z3's clausification, ${trusted} clauses could not be checked. They are inputs now, and taken on trust.`;
      return { output: asEdrat(checked), remarks: trusted > 0 ? [remark] : [] };
    },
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
  const logic = numeralsFor(signature) === "real" ? [] : ["(set-logic ALL)"];
  return Source.fromText(proof.path, [...logic, ...declarations, ...writer.lines, ""].join(proof.lineEnd));
}
