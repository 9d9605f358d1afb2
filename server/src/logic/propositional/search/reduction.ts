// Forgets the learned clauses that promise least: those of high glue that no recent conflict used
// (Audemard and Simon, "Predicting Learnt Clauses Quality in Modern SAT Solvers").
import { type ClauseRef, CREDIT, DISCARDED, GLUE, HEADER, type Propagator, SIZE } from "./propagator";

/** Clauses up to this glue are kept for good. */
const CORE_GLUE = 2;
const FORGOTTEN_SHARE = 0.75;

/** Also drops what the top level satisfies. Reasons stay. `onForget` hears only of learned clauses. */
export function reduce(state: Propagator, onForget: (literals: Int32Array) => void): void {
  const arena = state.arena.items;
  const discard = (clause: ClauseRef): void => {
    arena[clause + CREDIT] = DISCARDED;
    if (arena[clause + GLUE] > 0) onForget(arena.subarray(clause, clause + arena[clause + SIZE]));
  };
  const idle: ClauseRef[] = [];
  for (let clause = HEADER; clause < state.arena.length; clause += arena[clause + SIZE] + HEADER) {
    if (state.impliedBy(clause)) continue;
    if (isSatisfiedForGood(state, clause)) discard(clause);
    else if (arena[clause + CREDIT] > 0) arena[clause + CREDIT]--;
    else if (arena[clause + GLUE] > CORE_GLUE) idle.push(clause);
  }
  idle.sort((a, b) => arena[b + GLUE] - arena[a + GLUE] || arena[b + SIZE] - arena[a + SIZE]);
  idle.slice(0, Math.ceil(idle.length * FORGOTTEN_SHARE)).forEach(discard);
  state.collect();
}

function isSatisfiedForGood({ arena: { items: arena }, values, levels }: Propagator, clause: ClauseRef): boolean {
  for (let at = clause; at < clause + arena[clause + SIZE]; at++) {
    if (values[arena[at]] > 0 && levels[arena[at] >> 1] === 0) return true;
  }
  return false;
}
