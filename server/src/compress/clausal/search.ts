// A local search over whole passes. A move is a few passes in a row, which may enlarge the proof on the way.
// The search repeats a move while it pays well, goes on to the next when it does not, and ends when none gains.
import type { ClausalProof } from "../../logic/propositional/clausal-proof";
import type { Effort, Pass } from "./effort";
import { isSmaller, lengthOf, literalsOf, type Size, stepsOf } from "./graph/size";

export interface Stage {
  /** The technique to credit. */
  readonly name: string;
  readonly pass: Pass;
}

export type Move = readonly Stage[];

export interface Candidate {
  readonly proof: ClausalProof;
  readonly applied: readonly string[];
}

/** A move is repeated at once if it removes this share of the proof. */
const GOOD_GAIN = 0.02;
/** Ticks for each node and hint that a pass spends on copying and measuring. */
const OVERHEAD = 3;

export class Search {
  /** The ticks that each move took when it was last made. */
  private readonly costs = new Map<Move, number>();
  private latestCost = 0;

  constructor(
    public best: Candidate,
    private readonly sizes: readonly Size[],
    private readonly effort: Effort,
  ) {}

  /** Keeps the smallest proof that it passes through. It starts no pass once the effort is over. */
  make(move: Move): void {
    const { effort } = this;
    const before = effort.spent;
    let current = this.best;
    for (const { name, pass } of move) {
      if (effort.isOver) break;
      const proof = pass(current.proof, effort);
      effort.spend(OVERHEAD * (proof.size + proof.allHints.length));
      const isChanged = [lengthOf, literalsOf, stepsOf].some((sizeOf) => sizeOf(proof) !== sizeOf(current.proof));
      current = { proof, applied: isChanged ? [...new Set([...current.applied, name])] : current.applied };
      this.offer(current);
    }
    this.latestCost = effort.spent - before;
    this.costs.set(move, this.latestCost);
  }

  offer(candidate: Candidate): void {
    if (isSmaller(candidate.proof, this.best.proof, this.sizes)) this.best = candidate;
  }

  /** Passes over a move that would not finish, going by what it or else the latest move took. */
  descend(moves: readonly Move[]): void {
    const [sizeOf] = this.sizes;
    for (let turn = 0, failures = 0; failures < moves.length && !this.effort.isOver;) {
      const move = moves[turn % moves.length];
      const before = sizeOf(this.best.proof);
      if (this.effort.affords(this.costs.get(move) ?? this.latestCost)) this.make(move);
      const gain = before - sizeOf(this.best.proof);
      failures = gain > 0 ? 0 : failures + 1;
      if (gain <= GOOD_GAIN * before) turn++;
    }
  }
}
