// Stitches the proofs of a skeleton's jobs into one DRAT proof (Reeves, Kiesl-Reiter and Heule, "Propositional Proof
// Skeletons"). Unit propagation only gains from more clauses, so the proofs can follow each other as long as none
// deletes a clause of the formula or the skeleton. Nothing here is trusted: the result is checked.
import { ClauseKind, ClauseLog } from "../../logic/propositional/clause-log";
import type { Literal } from "../../logic/propositional/literal";
import type { Budget } from "../../proof/budget";
import { IntVector } from "../../proof/int-vector";
import type { Source } from "../../proof/source";
import type { RecordScanner } from "../clausal/record-scanner";
import { Tag } from "../clausal/record-syntax";
import { RecordWriter } from "../clausal/record-writer";
import { Oddity, VariableMap } from "../clausal/variable-map";
import { forEachRecord } from "../clausal/whole-records";
import { DRAT_SYNTAX } from "../drat/read";
import type { Job } from "./jobs";

export interface SolvedJob extends Job {
  /** In DRAT, with RUP steps only. */
  readonly proof: Source;
}

export interface StitchOptions {
  readonly path: string;
  readonly isBinary: boolean;
  /** False to drop the solvers' own deletions, as is needed if they bring clauses back without saying so. */
  readonly keepsDeletions: boolean;
}

export interface Stitched {
  readonly proof: Source;
  /** For each job that was needed, how many lemmas the proof has up to its end. */
  readonly lemmasUpTo: readonly number[];
}

export function stitch(jobs: readonly SolvedJob[], options: StitchOptions, budget: Budget): Stitched {
  const writer = new RecordWriter(options.isBinary);
  const variables = new VariableMap();
  const lemmasUpTo: number[] = [];
  for (const job of jobs) {
    const part = new Part(job, writer, variables, options.keepsDeletions);
    part.write(budget);
    lemmasUpTo.push((lemmasUpTo.at(-1) ?? 0) + part.lemmas);
    if (part.refutes) break;
  }
  return { proof: writer.toSource(options.path), lemmasUpTo };
}

/** One job's share of the proof. It leaves behind its goals and nothing else. */
class Part {
  lemmas = 0;
  refutes = false;

  /** The solver's lemmas, which are all that it may delete. */
  private readonly own = new ClauseLog();
  private readonly isDeleted = new IntVector();
  private readonly goals: readonly Literal[][];
  private readonly goalsWith = new Map<Literal, Set<Literal>[]>();
  private readonly clause = new IntVector();

  constructor(
    private readonly job: SolvedJob,
    private readonly writer: RecordWriter,
    private readonly variables: VariableMap,
    private readonly keepsDeletions: boolean,
  ) {
    this.goals = job.goals.map((goal) => Array.from(goal, (signed) => variables.literal(signed)));
    for (const goal of this.goals.map((literals) => new Set(literals))) {
      for (const literal of goal) if (!this.goalsWith.get(literal)?.push(goal)) this.goalsWith.set(literal, [goal]);
    }
  }

  write(budget: Budget): void {
    forEachRecord(this.job.proof, DRAT_SYNTAX, budget, (scanner) => this.take(scanner));
    for (const goal of this.goals) if (!this.refutes) this.add(goal);
    for (let lemma = 0; lemma < this.own.size && !this.refutes; lemma++) {
      const literals = this.own.literals(lemma);
      if (!this.isDeleted.items[lemma] && literals.length > 1) this.writer.clause(Tag.D, literals, this.variables);
    }
  }

  /** Returns false after the empty clause. */
  private take({ tag, numbers }: RecordScanner): boolean {
    const { clause, own } = this;
    const isLast = tag === Tag.None && numbers.length === 0;
    // A DIMACS job took its goal's literals as false, so each of its lemmas holds only together with them.
    if (this.job.kind === "dimacs") numbers.pushAll(this.job.goals[0]);
    clause.length = 0;
    if (this.variables.appendClause(numbers.items, numbers.length, clause) & Oddity.Tautology) return true;
    const literals = clause.view();
    if (tag !== Tag.D) {
      own.add(ClauseKind.Lemma, literals);
      this.isDeleted.push(0);
      this.add(literals);
    } else if (this.keepsDeletions && literals.length > 1 && !this.subsumesGoal(literals)) {
      const lemma = own.delete(literals);
      if (lemma < 0) return true;
      this.isDeleted.items[lemma] = 1;
      this.writer.clause(Tag.D, literals, this.variables);
    }
    return !isLast;
  }

  /** Such a clause answers a query. A solver may delete it from the proof and yet go on using it. */
  private subsumesGoal(literals: Int32Array): boolean {
    const goals = this.goalsWith.get(literals[0]) ?? [];
    return goals.some((goal) => literals.length <= goal.size && literals.every((literal) => goal.has(literal)));
  }

  private add(literals: ArrayLike<Literal>): void {
    this.writer.clause(Tag.None, literals, this.variables);
    this.lemmas++;
    this.refutes = literals.length === 0;
  }
}
