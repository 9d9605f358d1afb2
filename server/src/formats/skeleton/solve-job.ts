// Does an iCNF job with the built-in search.
import { complement } from "../../logic/propositional/literal";
import { type Answer, Solver } from "../../logic/propositional/search/solver";
import type { Budget } from "../../proof/budget";
import type { Source } from "../../proof/source";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import { readDimacs } from "../dimacs/read";

/** A DRAT proof of every query, or the answer that stopped the job, with the query that had it if that is known. */
export type JobResult =
  | { readonly answer: "unsatisfiable"; readonly proof: Source }
  | { readonly answer: Exclude<Answer, "unsatisfiable">; readonly query?: number };

export function solveJob(job: Source, budget: Budget): JobResult {
  const formula = readDimacs(job, budget);
  const writer = new RecordWriter(true);
  const proof = {
    learned: (literals: ArrayLike<number>) => void writer.clause(Tag.None, literals, formula.variables),
    deleted: (literals: ArrayLike<number>) => void writer.clause(Tag.D, literals, formula.variables),
  };
  const solver = new Solver({ budget, proof });
  for (let clause = 0; clause < formula.size; clause++) solver.addClause(formula.literals(clause));
  for (const [query, { assumptions }] of formula.queries.entries()) {
    const answer = solver.solve(assumptions);
    if (answer !== "unsatisfiable") return { answer, query };
    const proved = solver.failedAssumptions().map(complement);
    if (proved.length === 0) break;
    proof.learned(proved);
    solver.addClause(proved);
  }
  return { answer: "unsatisfiable", proof: writer.toSource(job.path) };
}
