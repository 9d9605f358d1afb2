// Replays a proof into the state of the solver that wrote it (Biere, Chowdhury, Heule, Kiesl and Whalen, "Migrating
// Solver State"). Nothing is checked here: what a later run proves from the state is checked when the proofs are joined.
import { NO_CLAUSE } from "../../logic/propositional/clause-arena";
import { ClauseKind } from "../../logic/propositional/clause-log";
import { literalOf } from "../../logic/propositional/literal";
import type { StackEntry } from "../../logic/propositional/reconstruction";
import { NEVER, replay } from "../../logic/propositional/timeline";
import { IntVector } from "../../proof/int-vector";
import { LogFile } from "../clausal/log-file";
import type { RecordScanner } from "../clausal/record-scanner";
import { Tag } from "../clausal/record-syntax";
import type { VariableMap } from "../clausal/variable-map";
import type { Formula } from "../dimacs/formula";
import type { Context } from "../format";
import { forEachStep, type Run } from "./runs";
import { witnessStart } from "./syntax";

export interface SolverState {
  readonly variables: VariableMap;
  readonly irredundant: readonly Int32Array[];
  /** With their literal block distances. */
  readonly learned: readonly { readonly clause: Int32Array; readonly score: number }[];
  /** Bottom first. Each clause starts with the first literal of its witness. */
  readonly stack: readonly StackEntry[];
  /** Whether unit propagation alone refutes it. */
  readonly isRefuted: boolean;
  readonly remarks: readonly string[];
}

export function solverStateAfter(run: Run, formula: Formula, { settings, budget }: Context): SolverState {
  const file = new LogFile(run.proof, formula);
  const { log, variables } = file;
  const scores = new IntVector();
  const stack: StackEntry[] = [];
  for (let clause = 0; clause < formula.size; clause++) scores.push(0);

  function takeDeletion(scanner: RecordScanner): void {
    const numbers = scanner.numbers.view();
    const split = run.isDual ? witnessStart(numbers) : numbers.length;
    if (split < numbers.length) {
      const literals = numbers.map((signed) => variables.literal(signed));
      stack.push({ clause: literals.subarray(0, split), witness: literals.subarray(split) });
    }
    scanner.numbers.length = split;
    file.delete(scanner);
  }

  const remarks = forEachStep(run, budget, (scanner) => {
    if (scanner.tag === Tag.D) return takeDeletion(scanner);
    if (scanner.tag === Tag.R && !run.isDual) return file.restore(scanner);
    file.add(ClauseKind.Lemma, scanner);
    scores.push(scanner.id);
  });
  // The replay carries out only deletions that a clause follows, so one more is added, which is always true.
  log.add(ClauseKind.Lemma, Int32Array.of(literalOf(1, false), literalOf(1, true)));
  const { deaths, end, conflict } = replay(log, settings.deletion, budget);
  const live = [...scores.view().keys()].filter((clause) => clause < end && deaths[clause] === NEVER);
  return {
    variables,
    irredundant: live.filter((clause) => scores.items[clause] === 0).map((clause) => log.literals(clause)),
    learned: live
      .filter((clause) => scores.items[clause] > 0)
      .map((clause) => ({ clause: log.literals(clause), score: scores.items[clause] })),
    stack,
    isRefuted: conflict !== NO_CLAUSE,
    remarks,
  };
}
