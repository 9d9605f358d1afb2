// Splits the rebuilding of a proof into jobs that any SAT solver can do, in any order and on any machine.
// A job proves some clauses of the skeleton from the formula and the clauses before them; the last proves the empty one.
import { Refusal } from "../../proof/refusal";
import type { Source } from "../../proof/source";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import type { Formula } from "../dimacs/formula";

/** `icnf` asks an incremental solver one query for each clause. `dimacs` proves one clause, by adding its negation. */
export type JobKind = "icnf" | "dimacs";

/** Clauses here are as files number them. */
export interface Job {
  readonly kind: JobKind;
  readonly goals: readonly Int32Array[];
}

const GOAL_COMMENT = "c proves";
const HEADER = /^p\s+(inccnf|cnf)\b/m;
const HEAD_BYTES = 1 << 16;

/** Consecutive chunks of about equal size, as in the paper; with `dimacs`, a job for each clause. */
export function planJobs(skeleton: readonly Int32Array[], kind: JobKind, chunks: number): Job[] {
  const goals = [...skeleton, new Int32Array(0)];
  const count = kind === "dimacs" ? goals.length : Math.min(chunks, goals.length);
  const bound = (job: number): number => Math.floor((job * goals.length) / count);
  return Array.from({ length: count }, (_, job) => ({ kind, goals: goals.slice(bound(job), bound(job + 1)) }));
}

/** The problem for one of the jobs. Its opening comments say what it proves. */
export function writeJob(formula: Formula, jobs: readonly Job[], index: number, path: string): Source {
  const { kind, goals } = jobs[index];
  const given = jobs.slice(0, index).flatMap((job) => job.goals);
  const negations = goals.map((goal) => goal.map((literal) => -literal));
  if (kind === "dimacs") for (const literal of negations[0]) given.push(Int32Array.of(literal));
  const writer = new RecordWriter(false);
  for (const goal of goals) writer.text(`${GOAL_COMMENT} `).list(goal).endRecord();
  writer.text(kind === "icnf" ? "p inccnf" : `p cnf ${largestVariable(formula, given)} ${formula.size + given.length}`);
  writer.endRecord();
  for (let clause = 0; clause < formula.size; clause++)
    writer.clause(Tag.None, formula.literals(clause), formula.variables);
  for (const clause of given) writer.list(clause).endRecord();
  for (const cube of kind === "icnf" ? negations : []) writer.tag(Tag.A).list(cube).endRecord();
  return writer.toSource(path);
}

function largestVariable({ variables }: Formula, clauses: readonly Int32Array[]): number {
  let largest = 0;
  for (let variable = 1; variable <= variables.size; variable++)
    largest = Math.max(largest, variables.numberOf(variable));
  for (const clause of clauses) for (const literal of clause) largest = Math.max(largest, Math.abs(literal));
  return largest;
}

/** What a file that `writeJob` wrote is to prove. */
export function readJob(source: Source): Job {
  let head = source.slice(0, HEAD_BYTES);
  while (!HEADER.test(head) && head.length < source.length && head.startsWith(GOAL_COMMENT)) {
    head = source.slice(0, 2 * head.length);
  }
  const header = HEADER.exec(head);
  const lines = head.slice(0, header?.index ?? 0).split(/[\r\n]+/);
  const goals = lines
    .filter((line) => line.startsWith(GOAL_COMMENT))
    .map((line) => Int32Array.from(line.slice(GOAL_COMMENT.length).trim().split(/\s+/), Number).filter(Boolean));
  if (!header || goals.length === 0)
    throw new Refusal(`${source.path} is not a job: it lacks the line "${GOAL_COMMENT} …".`);
  return { kind: header[1] === "cnf" ? "dimacs" : "icnf", goals };
}
