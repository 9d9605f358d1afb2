// Searches for another derivation of what is needed of one node, from the nodes that do not rest on it.
//
// It is a connection tableau, deepened by one resolution at a time. A literal is closed by one of the need, or by one
// that a later resolution of the tableau removes; or it is resolved with a node. A node that the rest of the proof uses
// anyway is free, while one that only the replaced node needs costs its subproof.
import {
  type Clause,
  complement,
  type Literal,
  orientationsOf,
  renumbered,
  substituteClause,
  variablesOfClause,
} from "../../logic/first-order/clause";
import type { ProofNode } from "../../logic/first-order/derivation";
import { instanceOf } from "../../logic/first-order/replay/inference";
import type { Allowance } from "../../logic/first-order/allowance";
import { TermSymbol } from "../../logic/first-order/term";
import { Unifier } from "../../logic/first-order/unification";
import type { Plan } from "./closed-tableau";
import { Pool } from "./pool";
import { lengthOf, type ProofGraph } from "./proof-graph";

/** A node's clause within the tableau, with the branches that its literals are resolved with. */
interface Branch {
  readonly node: ProofNode;
  readonly clause: Clause;
  readonly children: (Branch | undefined)[];
}

interface Link<Item> {
  readonly item: Item;
  readonly next: Link<Item> | undefined;
}

/** A literal that is yet to be closed. `above` are the literals that the resolutions on its path remove. */
interface Open {
  readonly branch: Branch;
  readonly index: number;
  readonly above: Link<Literal> | undefined;
}

export interface TableauRequest {
  readonly graph: ProofGraph;
  readonly pool: Pool;
  readonly node: ProofNode;
  readonly target: Clause;
  /** A premise of the node to do without, so that the search does not find the derivation that there is. */
  readonly avoided?: ProofNode;
  readonly random: () => number;
  readonly work: Allowance;
}

const MOST_RESOLUTIONS = 12;
/** These keep the cost of starting a search apart from the size of the proof. */
const MOST_OWNED = 256;
const MOST_STARTS_PER_PREDICATE = 256;
const copies = new WeakMap<Clause, Clause[]>();

/** One of the shortest derivations found, chosen at random. It is no longer than the present one, but for factorings. */
export function searchTableau(request: TableauRequest): Plan | undefined {
  return new Tableau(request).search();
}

class Tableau {
  private readonly unifier = new Unifier();
  private readonly target: Clause;
  private readonly excluded: Uint8Array;
  /** For each node that only the replaced one needs, how many users it has in the tableau so far. */
  private readonly uses = new Map<ProofNode, number>();
  private cost = 0;
  private bound = 0;
  private ties = 0;
  private best: Plan | undefined;
  private start!: Branch;
  private wasCut = false;

  constructor(private readonly request: TableauRequest) {
    const { graph, node, target, avoided } = request;
    const constants = [...variablesOfClause(target)].map(
      (one) => [one, new TermSymbol("", 0, one.sort).apply()] as const,
    );
    this.target = substituteClause(target, new Map(constants));
    this.excluded = graph.descendantsOf(node);
    if (avoided) this.excluded[graph.rankOf(avoided)] = 1;
    for (const owned of graph.ownedBy(node, MOST_OWNED)) {
      this.uses.set(owned, 0);
      this.bound += lengthOf(owned);
    }
    request.work.spend(2 * this.uses.size);
  }

  search(): Plan | undefined {
    const { work } = this.request;
    const starts = this.starts();
    for (let resolutions = 0; resolutions <= Math.min(this.bound, MOST_RESOLUTIONS); resolutions++) {
      this.wasCut = false;
      for (const [node, index] of starts) {
        if (!work.spend(node.clause.length / 4)) return this.best;
        this.start = branchOf(node, resolutions + 1);
        const open = pushed(this.start, index, undefined, undefined);
        const proceed = (): void => this.paying(node, 0, () => this.close(open, resolutions));
        if (index < 0) proceed();
        else for (const literal of this.target) this.unifying(this.start.clause[index], literal, proceed);
      }
      if (!this.wasCut) break;
    }
    return this.best;
  }

  /** Nodes with a literal that may be in the target. A refutation has a negative clause instead. */
  private starts(): [ProofNode, number][] {
    const { graph, pool, node: replaced, random, work } = this.request;
    const lists = [...new Set(this.target.map((literal) => pool.like(literal, literal.positive)))];
    const near = lists.flatMap((list) => Pool.near(list, graph.rankOf(replaced), MOST_STARTS_PER_PREDICATE));
    const negative = (node: ProofNode): boolean => node.clause.every(({ positive }) => !positive);
    const starts: [ProofNode, number][] =
      this.target.length > 0
        ? near.map(({ node, index }) => [node, index])
        : graph.nodes.filter(negative).map((node) => [node, -1]);
    work.spend(this.target.length > 0 ? starts.length : graph.nodes.length);
    const usable = starts.filter(([node]) => this.isUsable(node, graph.rankOf(node)));
    const turn = Math.floor(random() * usable.length);
    return [...usable.slice(turn), ...usable.slice(0, turn)];
  }

  private isUsable(node: ProofNode, rank: number): boolean {
    return !this.excluded[rank] && this.request.graph.mayServe(node, this.request.node);
  }

  /** Closes all the literals with exactly so many resolutions, in every way. */
  private close(open: Link<Open> | undefined, resolutions: number): void {
    if (!open) return resolutions === 0 ? this.record() : undefined;
    const { branch, index, above } = open.item;
    const literal = branch.clause[index];
    const proceed = (): void => this.close(open.next, resolutions);
    if (!this.request.work.spend(2 + this.target.length / 4)) return;
    for (const other of this.target) if (this.unifying(literal, other, proceed)) return;
    for (let link = above; link; link = link.next) if (this.unifying(literal, link.item, proceed)) return;
    for (let link = open.next; link; link = link.next) {
      if (this.unifying(literal, link.item.branch.clause[link.item.index], proceed)) return;
    }
    if (resolutions === 0) this.wasCut = true;
    else if (this.cost + resolutions <= this.bound) this.extend(open, resolutions);
  }

  private extend({ item: { branch, index, above }, next }: Link<Open>, resolutions: number): void {
    const pivot = complement(branch.clause[index]);
    for (const { node, rank, index: entry } of this.request.pool.like(pivot, pivot.positive)) {
      if (!this.request.work.spend(0.25)) return;
      if (!this.isUsable(node, rank)) continue;
      const clause = copyOf(node.clause, resolutions);
      this.unifying(pivot, clause[entry], () => {
        const child = (branch.children[index] = { node, clause, children: [] });
        const open = pushed(child, entry, { item: clause[entry], next: above }, next);
        this.paying(node, 1, () => this.close(open, resolutions - 1));
        branch.children[index] = undefined;
      });
    }
  }

  /** Proceeds under each unifier. True if the literals are equal already, so that no other way can do better. */
  private unifying(one: Literal, other: Literal, proceed: () => void): boolean {
    if (one.positive !== other.positive || one.atom.symbol !== other.atom.symbol) return false;
    const { unifier } = this;
    const mark = unifier.mark;
    for (const atom of orientationsOf(other.atom)) {
      if (!this.request.work.spend(2 + Math.min(one.atom.size, atom.size) / 4) || !unifier.unify(one.atom, atom))
        continue;
      const isEqual = unifier.mark === mark;
      proceed();
      unifier.undo(mark);
      if (isEqual) return true;
    }
    return false;
  }

  private paying(node: ProofNode, resolutions: number, proceed: () => void): void {
    const before = this.cost;
    this.cost += resolutions + this.recount(node, 1);
    if (this.cost <= this.bound) proceed();
    this.recount(node, -1);
    this.cost = before;
  }

  /** Adds or removes a use. Gives the length of what becomes needed or unneeded. */
  private recount(node: ProofNode, change: 1 | -1): number {
    if (!this.uses.has(node)) return 0;
    let length = 0;
    const pending = [node];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const uses = this.uses.get(next);
      if (uses === undefined) continue;
      this.uses.set(next, uses + change);
      if (uses + Math.min(change, 0) > 0) continue;
      length += lengthOf(next);
      pending.push(...next.premises);
    }
    this.request.work.spend(length);
    return length;
  }

  private record(): void {
    if (this.cost < this.bound) [this.bound, this.ties] = [this.cost, 0];
    if (this.request.random() * ++this.ties < 1) this.best = this.planOf(this.start);
  }

  private planOf({ node, clause, children }: Branch): Plan {
    const instance = instanceOf(clause, this.unifier);
    const resolved = children.flatMap((child, index) =>
      child ? { pivot: instance[index], plan: this.planOf(child) } : [],
    );
    return { node, instance, children: resolved };
  }
}

/** Each branch has a different number of resolutions left, which serves to keep their variables apart. */
function copyOf(clause: Clause, slot: number): Clause {
  const known = copies.get(clause) ?? copies.set(clause, []).get(clause)!;
  return (known[slot] ??= renumbered(clause, `′${slot}_`));
}

function branchOf(node: ProofNode, slot: number): Branch {
  return { node, clause: copyOf(node.clause, slot), children: [] };
}

/** Puts the branch's literals, except one, in front of those that are open. */
function pushed(
  branch: Branch,
  except: number,
  above: Open["above"],
  open: Link<Open> | undefined,
): Link<Open> | undefined {
  for (let index = branch.clause.length - 1; index >= 0; index--) {
    if (index !== except) open = { item: { branch, index, above }, next: open };
  }
  return open;
}
