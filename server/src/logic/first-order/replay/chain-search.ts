// Follows a step's own inference records: each is one stage of a chain, and a depth-first search, nearest clause first,
// chooses the inference at each stage. This recovers the intermediate clauses that nested records leave out.

import { renumbered } from "../clause";
import { clauseKey, type Goal } from "./goal";
import { type Chain, chainsOf, type Family, type Hint, type Stage } from "./hint";
import type { Derived, Inference } from "./inference";
import { positionsAfter } from "./innermost";
import type { Moves, Rewriting } from "./moves";

/** How many results of a nested side premise, and how many factors of one clause, are tried. */
const ALTERNATIVES = 200;

export interface ChainOptions {
  /** Rewrites only as E does: from left to right as the rule is written, and innermost first. */
  readonly inOrder?: boolean;
  /** Tries every kind of inference at every stage, whatever its name. */
  readonly anyRule?: boolean;
  /** Lets resolution factor its premises first. */
  readonly factorsFirst?: boolean;
  /** Is shown each clause that the whole chain gives. With it, no inference is passed over for being hopeless. */
  readonly onEnd?: (node: Derived) => void;
}

interface Frame {
  readonly node: Derived;
  /** How many stages lie behind it. */
  readonly done: number;
  /** Where it may be rewritten next. */
  readonly allows?: Rewriting["allows"];
}

export class ChainSearch {
  /** Whether a limit other than the work left some inference untried. */
  isCutShort = false;
  private readonly sides = new Map<Hint, Derived[]>();

  constructor(
    private readonly parents: readonly Derived[],
    private readonly goal: Goal,
    private readonly moves: Moves,
    private readonly options: ChainOptions = {},
  ) {}

  follow({ start, stages }: Chain): Derived | undefined {
    const lastInference = stages.findLastIndex(({ family }) => family !== "tidying");
    const seen = new Set<string>();
    const isNew = ({ clause }: Derived, done: number): boolean =>
      seen.size < seen.add(`${done} ${clauseKey(clause)}`).size;
    const open: Frame[] = [{ node: this.parents[start], done: 0 }];
    for (let frame = open.pop(); frame && !this.moves.work.isSpent; frame = open.pop()) {
      const { node, done } = frame;
      const stage = stages[done];
      if (!stage) {
        this.options.onEnd?.(node);
        continue;
      }
      const focus = done >= lastInference && !this.options.onEnd ? this.goal.firstStray(node.clause) : undefined;
      const results = this.results(node, stage, { focus, allows: frame.allows });
      const undone = frame.allows && clauseKey(renumbered(node.premises[0].clause));
      const isProgress = (child: Derived): boolean =>
        !(undone && undone === clauseKey(child.clause)) && isNew(child, done);
      const { reached, others } = this.sorted(results, isProgress);
      if (reached) return reached;
      if (this.maySkip(stage, stages.length, others.length) && isNew(node, done))
        open.push({ ...frame, done: done + 1 });
      const keepsOrder = this.options.inOrder && stage.family === "rewriting";
      for (const child of others)
        open.push({ node: child, done: done + 1, allows: keepsOrder ? positionsAfter(child) : undefined });
    }
    return undefined;
  }

  /** A result that reaches the goal, if possible without a further factoring; or else all of them, nearest last. */
  private sorted(
    results: Iterable<Derived>,
    isNew: (node: Derived) => boolean,
  ): { reached?: Derived; others: Derived[] } {
    const { goal } = this;
    const others: [Derived, number][] = [];
    let reached: Derived | undefined;
    for (const result of results) {
      const node = goal.tidied(result);
      if (!isNew(node)) continue;
      if (!goal.isReachedBy(node.clause)) others.push([node, goal.distance(node.clause)]);
      else if (node.clause.length <= goal.conclusion.length) return { reached: node, others: [] };
      else reached ??= node;
    }
    others.reverse().sort((one, other) => other[1] - one[1]);
    return { reached, others: others.map(([node]) => node) };
  }

  /** An earlier inference may have done a stage's work too, since it merges literals and rewrites in many places. */
  private maySkip({ family, side }: Stage, stages: number, alternatives: number): boolean {
    if (family === "tidying" || (family === "unknown" && side === undefined)) return true;
    return stages > 1 && (alternatives === 0 || !this.options.onEnd);
  }

  private *results(node: Derived, stage: Stage, where: Rewriting): Generator<Derived> {
    const family = this.options.anyRule ? "unknown" : stage.family;
    if (stage.side === undefined) yield* this.unary(node, family, where.focus);
    else for (const side of this.sideClauses(stage.side)) yield* this.binary(node, side, family, where);
  }

  private *unary(node: Derived, family: Family, focus: number | undefined): Generator<Derived> {
    if (family === "tidying") {
      yield node;
      return;
    }
    if (family !== "factoring") yield* this.moves.equalityResolvents(node, focus);
    if (family === "equality-resolution") return;
    yield* this.moves.equalityFactors(node);
    yield* this.factors(node);
  }

  private *binary(node: Derived, side: Derived, family: Family, { focus, allows }: Rewriting): Generator<Derived> {
    const { moves } = this;
    if (side.clause.length > 1 && (family === "subsumption-resolution" || family === "unknown")) {
      yield* moves.subsumptionResolvents(node, side, focus);
      if (family === "subsumption-resolution" && !this.options.onEnd) return;
    }
    yield* moves.resolvents(node, side, focus);
    if (this.options.factorsFirst) yield* this.factoredResolvents(node, side, focus !== undefined);
    if (family === "resolution") return;
    if (family === "rewriting" || family === "subsumption-resolution") {
      yield* moves.paramodulants(node, side, { focus, allows, matching: true, oneWay: this.options.inOrder });
      return;
    }
    const intoVariables = this.options.anyRule;
    yield* moves.paramodulants(node, side, { focus, intoVariables });
    yield* moves.paramodulants(side, node, { equation: focus, intoVariables });
  }

  private *factoredResolvents(main: Derived, side: Derived, isLast: boolean): Generator<Derived> {
    const [mains, sides] = [main, side].map((node) => [node, ...this.factors(node, isLast)]);
    const pairs = mains.flatMap((one, rank) =>
      sides.map((other, otherRank) => ({ one, other, rank: rank + otherRank })),
    );
    const strayOf = ({ clause }: Derived): number | undefined => (isLast ? this.goal.firstStray(clause) : undefined);
    for (const { one, other } of pairs.sort((left, right) => left.rank - right.rank).slice(1)) {
      if (this.moves.work.isSpent) return;
      yield* this.moves.resolvents(one, other, strayOf(one), strayOf(other));
    }
  }

  /** All factors, fewest merges first. Before the last resolution, only those that serve its pivot. */
  private factors(node: Derived, onPivot = false): Derived[] {
    const found = [node];
    const seen = new Set([clauseKey(node.clause)]);
    for (const known of found) {
      const strays = onPivot ? known.clause.flatMap((one, index) => (this.goal.isStray(one) ? [index] : [])) : [];
      for (const factor of this.moves.factors(known, strays[0])) {
        if (strays.length > 1 && !mergesWith(factor.inference!, strays[1])) continue;
        if (found.length > ALTERNATIVES) this.isCutShort = true;
        else if (seen.size < seen.add(clauseKey(factor.clause)).size) found.push(factor);
      }
      if (found.length > ALTERNATIVES) break;
    }
    this.isCutShort ||= found.length > ALTERNATIVES;
    return found.slice(1);
  }

  private sideClauses(side: Hint): Derived[] {
    if (typeof side === "number") return [this.parents[side]];
    let clauses = this.sides.get(side);
    if (!clauses) {
      const found: Derived[] = [];
      const onEnd = (node: Derived): unknown => found.push(node);
      const search = new ChainSearch(this.parents, this.goal, this.moves, { ...this.options, onEnd });
      for (const chain of chainsOf(side)) {
        const reached = search.follow(chain);
        if (reached) found.push(reached);
      }
      this.isCutShort = true;
      this.sides.set(side, (clauses = found.slice(0, ALTERNATIVES)));
    }
    return clauses;
  }
}

function mergesWith(inference: Inference, index: number): boolean {
  return inference.rule === "factoring" && inference.merges[0][1].index === index;
}
