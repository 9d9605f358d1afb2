// Derives nodes again in other ways, from the rest of the proof. It goes beyond the papers, whose algorithms only drop
// or move inferences: a prover's ordering restrictions often rule out the short way to a clause.
//
// Few single changes shorten a proof at once, so this is a seeded random walk that also takes changes which leave the
// length as it is. It hands back the first of the smallest proofs that it has passed.
import type { ProofNode } from "../../logic/first-order/derivation";
import type { Allowance } from "../../logic/first-order/allowance";
import { lowerExactly } from "./lower-units";
import { matchInto } from "./matching";
import { type Need, needsOf } from "./needs";
import { carryOut } from "./closed-tableau";
import { Pool } from "./pool";
import { type ProofGraph, smallerOf } from "./proof-graph";
import { replace } from "./rebuild";
import { recyclePivots } from "./rpi";
import { searchTableau } from "./tableau";

/** Work for one search, and for the few searches that go deeper. */
const SEARCH_WORK = 2000;
const DEEP_SEARCH_WORK = 20_000;
const DEEP_CHANCE = 0.05;
const EARLY_CHANCE = 0.4;
/** Units are lowered and pivots recycled after so many searches for each node. */
const SEARCHES_BETWEEN_PASSES = 2;

export function reprove(start: ProofGraph, work: Allowance): ProofGraph {
  const walk = new Walk(start, work);
  while (!walk.isOver) {
    for (let left = SEARCHES_BETWEEN_PASSES * start.nodes.length; left > 0 && !walk.isOver; left--) walk.rederive();
    if (!walk.isOver) walk.applyPasses();
  }
  return walk.best;
}

class Walk {
  best: ProofGraph;
  private known: { readonly needs: Map<ProofNode, Need>; readonly pool: Pool } | undefined;
  private state = 1;

  constructor(
    private graph: ProofGraph,
    private readonly work: Allowance,
  ) {
    this.best = graph;
  }

  get isOver(): boolean {
    return !this.work.spend(20) || this.work.budget.isSpent;
  }

  rederive(): void {
    const { graph, work, random } = this;
    const node = this.pick(graph.nodes);
    if (!graph.isReplaceable(node)) return;
    if (!this.known) this.work.spend(graph.workPerPass);
    const { needs, pool } = (this.known ??= { needs: needsOf(graph, work), pool: new Pool(graph) });
    const avoided = node.inference && this.pick(node.premises);
    work.spend(graph.nodes.length / 4);
    const effort = work.share(random() < DEEP_CHANCE ? DEEP_SEARCH_WORK : SEARCH_WORK);
    const { target } = needs.get(node)!;
    const plan = searchTableau({ graph, pool, node, target, avoided, random, work: effort });
    const substitute = plan && carryOut(plan, () => random() < EARLY_CHANCE, work)?.node;
    if (!substitute || !matchInto(substitute.clause, target, work)) return;
    this.work.spend(graph.workPerPass);
    const next = replace(graph, needs, [node, substitute], work);
    if (next && next.length <= graph.length) this.moveTo(next);
  }

  applyPasses(): void {
    this.work.spend(2 * this.graph.workPerPass);
    const lowered = lowerExactly(this.graph, this.work);
    const next = smallerOf(lowered, recyclePivots(lowered, this.work));
    if (next !== this.graph) this.moveTo(next);
  }

  private moveTo(graph: ProofGraph): void {
    this.graph = graph;
    this.known = undefined;
    this.best = smallerOf(this.best, graph);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  private readonly random = (): number => (this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
