// Turns a conflict into a clause to learn: resolves back to the first unique implication point (Marques-Silva and
// Sakallah, "GRASP"), then drops the literals that the others imply (Sörensson and Biere, "Minimizing Learned
// Clauses"). Both are chains of resolutions with reasons, so the clause follows by unit propagation.
import { IntVector } from "../../../proof/int-vector";
import type { Literal, Variable } from "../literal";
import { grown } from "../growing";
import { type ClauseRef, CREDIT, GLUE, NO_CLAUSE, type Propagator, SIZE } from "./propagator";
import type { VariableOrder } from "./variable-order";

const Mark = { None: 0, Seen: 1, Implied: 2, Needed: 3 } as const;
const MINIMIZATION_DEPTH = 200;
/** Clauses up to this glue survive two reductions without use, the others one. */
const MIDDLE_GLUE = 6;

export class ConflictAnalysis {
  /** The asserting literal first, then one of the highest level among the rest. */
  readonly learned = new IntVector();
  /** How many decision levels the learned clause spans. */
  glue = 0;
  /** The level at which the learned clause is unit. */
  jumpLevel = 0;

  private marks = new Uint8Array(0);
  private readonly marked = new IntVector();
  /** By decision level: `stamp` if the clause being learned has a literal of it. */
  private levelStamps = new Int32Array(0);
  private stamp = 0;

  constructor(
    private readonly state: Propagator,
    private readonly order: VariableOrder,
  ) {}

  grow(capacity: number): void {
    this.marks = grown(this.marks, capacity);
  }

  analyze(conflict: ClauseRef): void {
    const { state, learned, marks } = this;
    if (this.levelStamps.length <= state.level) this.levelStamps = grown(this.levelStamps, 2 * state.level + 2);
    this.stamp++;
    this.glue = 1;
    learned.length = 1;
    let at = state.trailLength;
    for (let open = this.resolveWith(conflict); ; open += this.resolveWith(state.reasons[state.trail[at] >> 1])) {
      do at--;
      while (marks[state.trail[at] >> 1] === Mark.None);
      if (--open === 0) break;
    }
    learned.items[0] = state.trail[at] ^ 1;
    this.minimize();
    this.placeSecondWatch();
    this.unmark();
  }

  /** The assumptions that make the assumption `failed` false, and itself. Every decision must be an assumption. */
  assumptionsAgainst(failed: Literal): Literal[] {
    const { trail, levels, reasons } = this.state;
    const arena = this.state.arena.items;
    const assumptions = [failed];
    this.mark(failed >> 1, Mark.Seen);
    for (let at = this.state.trailLength - 1; at >= 0 && levels[trail[at] >> 1] > 0; at--) {
      if (this.marks[trail[at] >> 1] === Mark.None) continue;
      const reason = reasons[trail[at] >> 1];
      if (reason === NO_CLAUSE) assumptions.push(trail[at]);
      else for (let k = reason; k < reason + arena[reason + SIZE]; k++) this.mark(arena[k] >> 1, Mark.Seen);
    }
    this.unmark();
    return assumptions;
  }

  /** Takes in the clause's unseen literals. Returns how many of them are of the current level. */
  private resolveWith(clause: ClauseRef): number {
    const { levels, level: current } = this.state;
    const { marks, levelStamps, stamp } = this;
    const arena = this.state.arena.items;
    arena[clause + CREDIT] = arena[clause + GLUE] <= MIDDLE_GLUE ? 2 : 1;
    let open = 0;
    for (let at = clause, end = clause + arena[clause + SIZE]; at < end; at++) {
      const variable = arena[at] >> 1;
      const level = levels[variable];
      if (marks[variable] !== Mark.None || level === 0) continue;
      this.mark(variable, Mark.Seen);
      this.order.bump(variable);
      if (level === current) {
        open++;
        continue;
      }
      this.learned.push(arena[at]);
      if (levelStamps[level] !== stamp) this.glue++;
      levelStamps[level] = stamp;
    }
    return open;
  }

  private minimize(): void {
    const literals = this.learned.items;
    let kept = 1;
    for (let at = 1; at < this.learned.length; at++) {
      if (!this.isImplied(literals[at] >> 1, 0)) literals[kept++] = literals[at];
    }
    this.learned.length = kept;
  }

  /** Whether the variable's value follows from the clause's other literals. */
  private isImplied(variable: Variable, depth: number): boolean {
    const { levels, reasons } = this.state;
    const reason = reasons[variable];
    if (reason === NO_CLAUSE || depth > MINIMIZATION_DEPTH) return false;
    const arena = this.state.arena.items;
    for (let at = reason, end = reason + arena[reason + SIZE]; at < end; at++) {
      const other = arena[at] >> 1;
      if (other === variable || levels[other] === 0) continue;
      if (this.marks[other] === Mark.None) {
        const implied = this.levelStamps[levels[other]] === this.stamp && this.isImplied(other, depth + 1);
        this.mark(other, implied ? Mark.Implied : Mark.Needed);
      }
      if (this.marks[other] === Mark.Needed) return false;
    }
    return true;
  }

  private placeSecondWatch(): void {
    const literals = this.learned.items;
    this.jumpLevel = 0;
    for (let at = 1; at < this.learned.length; at++) {
      const literal = literals[at];
      if (this.state.levels[literal >> 1] <= this.jumpLevel) continue;
      this.jumpLevel = this.state.levels[literal >> 1];
      literals[at] = literals[1];
      literals[1] = literal;
    }
  }

  private mark(variable: Variable, mark: number): void {
    if (this.marks[variable] === Mark.None) this.marked.push(variable);
    this.marks[variable] = mark;
  }

  private unmark(): void {
    while (this.marked.length > 0) this.marks[this.marked.pop()] = Mark.None;
  }
}
